import { describe, expect, it } from "vitest";
import { wholeNumber } from "../../../src/cli/batch/cells.js";
import { readSheet } from "../../../src/cli/batch/sheet.js";

const read = (text) => readSheet(text, () => {});
const CLEAN = [
  { q: "67", g: "T^7+T+3", d: "3" },
  { q: "7", g: "-T^7+T", d: "2" },
];

describe("a table", () => {
  it.each([
    ["commas", "q,g,d\n67,T^7+T+3,3\n7,-T^7+T,2\n", [2, 3]],
    [
      "semicolons, a title and empty rows",
      'Cases;;;\n;;;\nD;Note;G;Q\n3;"a; b";T^7+T+3;67\n;;;\n2;;"-T^7+T";7',
      [4, 6],
    ],
    ["tabs and an empty first column", "\tq\tg\td\n\t67\tT^7+T+3\t3\n\t7\t-T^7+T\t2", [2, 3]],
    ["spaces around quotes", ' q , "g(T)" , d \n 67 , "T^7+T+3" , 3\n7, -T^7+T ,2', [2, 3]],
    ["guards and formulas", "sep=,\nq,g,d\n'67,=T^7+T+3,3\n=\"7\",'-T^7+T,2", [3, 4]],
    ["a title that names columns", "Counts by q, g, d\nq,g,d\n67,T^7+T+3,3\n7,-T^7+T,2", [3, 4]],
    ["a note of two lines", 'q,g,d,note\n67,T^7+T+3,3,"one\n5,T^3,1"\n7,-T^7+T,2,5" long', [2, 4]],
    ["comments", "# q, g\nq,g,d\n67,T^7+T+3,3\n#5,T^3,1\n7,-T^7+T,2", [3, 5]],
    ["numbered rows", "#,q,g,d\n#1,67,T^7+T+3,3\n#2,7,-T^7+T,2", [2, 3]],
    ["a second header", "q,g,d\n67,T^7+T+3,3\n\ufeffd,q,g\n2,7,-T^7+T", [2, 4]],
  ])("with %s gives the clean rows", (_, text, lines) => {
    expect(read(text)).toEqual(CLEAN.map((cells, i) => ({ line: lines[i], cells })));
  });

  it.each([
    ['5,"T^3,1', /quote is opened/],
    ["5,0,T^3,1", /4 cells, but the header has 3/],
  ])("names the row %s, and keeps the next", (row, cause) => {
    const [bad, next] = read(`q,g,d\n${row}\n67,"T^7+T+3",3`);
    expect([bad.line, bad.fault, next]).toEqual([2, expect.stringMatching(cause), { line: 3, cells: CLEAN[0] }]);
  });

  it.each([
    ["q,polynomial,d\n7,T^3,2", /line 1 has no column g/],
    ["g,d,D\nT^3,1,2", /two columns d/],
  ])("%j is refused", (text, cause) => {
    expect(() => read(text)).toThrow(cause);
  });

  it("tells of a polynomial above the header", () => {
    const notices = [];
    readSheet("T^5+1\ng\nT^3", (text) => notices.push(text));
    expect(notices).toEqual([expect.stringMatching(/line 1 stands above the header/)]);
  });
});

it("reads one g a line, and takes neither a comment for a header nor an error value for a comment", () => {
  expect(read('# g\nT^3+1 # for q, d\n\n"[1,2,3]",\n#NAME?').map(({ line, cells }) => [line, cells.g])).toEqual([
    [2, "T^3+1"],
    [4, "[1,2,3]"],
    [5, "#NAME?"],
  ]);
});

it.each(["67\tT^7+T+3\t3", "T^7+T+3;3"])("does not take the cells of %j for a polynomial", (text) => {
  expect(read(text)[0].fault).toMatch(/several cells/);
});

it("reads a number where it has one reading", () => {
  const cells = ["67.0", "67,00", "67.000", "1 009", "2^61-1", "67.5", "6.70E+01"];
  expect(cells.map((cell) => wholeNumber("q", cell))).toEqual(["67", "67", "67", "1009", "2^61-1", "67.5", "67"]);
  expect(() => wholeNumber("q", "3.125")).toThrow(/thousands or decimals/);
  expect(() => wholeNumber("d", "1,000")).toThrow(/thousands or decimals/);
  expect(() => wholeNumber("q", "2.30584E+18")).toThrow(/rounded/);
});
