import fc from "fast-check";
import JSBI from "jsbi";
import * as mathjs from "mathjs";
import { describe, expect, it } from "vitest";
import { parsePolynomial } from "../../src/language/parse.js";
import { toFraction, toJSBI } from "../../src/output/conversions.js";
import { toCsv } from "../../src/output/csv.js";
import { fromMathjs, toMathjs } from "../../src/output/index.js";
import { GF } from "../../src/rings/gf.js";
import { toBigInt } from "../../src/rings/integer.js";
import { ZZ } from "../../src/rings/integers.js";
import { QQ } from "../../src/rings/rationals.js";
import { densePolynomials, longPolynomial, rings, sparsePolynomials } from "./support.js";

describe.each(["number", "bigint", "BigNumber", "Fraction"])("a mathjs instance with %s constants", (number) => {
  const math = mathjs.create(mathjs.all, { number });

  it("takes a polynomial and gives it back", () => {
    const pairs = rings.chain((ring) => fc.tuple(densePolynomials(ring), sparsePolynomials(ring, ["in", "x2", "xy"])));
    fc.assert(
      fc.property(pairs, ([f, F]) => {
        expect(fromMathjs(toMathjs(f, math), f.ring).equals(f)).toBe(true);
        expect(fromMathjs(toMathjs(F, math), F.parent).equals(F)).toBe(true);
      }),
      { numRuns: 30 },
    );
  });

  it("divides with the remainder", () => {
    const value = (text) => toMathjs(parsePolynomial(text, QQ), math).evaluate({ T: math.evaluate("4") });
    expect(Number(value("T/2"))).toBe(2);
    expect(Number(value("(3^50 + 1)*T/(2*3^50)"))).toBe(2);
  });

  it("takes back its own power of ten", () => {
    const f = parsePolynomial("10^80*T + 10^63/3", QQ);
    expect(fromMathjs(toMathjs(f, math), QQ).equals(f)).toBe(true);
  });

  it("evaluates and prints our nodes as its own", () => {
    const node = toMathjs(parsePolynomial("-T^4 - 2T + 5", ZZ), math);
    expect(node).toBeInstanceOf(math.OperatorNode);
    expect(Number(node.evaluate({ T: math.evaluate("3") }))).toBe(-82);
    expect(`${fromMathjs(math.parse(`${node}`), ZZ)}`).toBe("-T^4 - 2*T + 5");
  });
});

describe("mathjs", () => {
  it("gets a long sum as a shallow tree", () => {
    const G = longPolynomial(ZZ, 10_000, (i) => BigInt(i % 2 ? i : -i - 1));
    const node = toMathjs(G, mathjs);
    const point = { s1: 1, s2: 2, s3: -1, s4: 1, s5: 2, s6: 1 };
    expect(BigInt(node.evaluate(point))).toBe(G.evaluate(point));
    expect(fromMathjs(node, G.parent).equals(G)).toBe(true);
  });

  it("gives nodes that it built itself, and symbols with digits", () => {
    expect(`${fromMathjs(mathjs.derivative("(x2 - 1)^3 / 2", "x2"), QQ)}`).toBe("3/2*T^2 - 3*T + 3/2");
    expect(`${fromMathjs(mathjs.parse("x^q + z^2 x"), GF(9))}`).toBe("T^9 + (z + 1)*T");
  });

  it.each(["3^200*x", "10^64/3*x", "(10^70 + 1)*x"])("is refused the BigNumber in %s, which is rounded", (text) => {
    const math = mathjs.create(mathjs.all, { number: "BigNumber" });
    expect(() => fromMathjs(math.simplify(text), GF(7))).toThrow("may be rounded");
    expect(`${fromMathjs(math.parse(`${3n ** 200n}*x`), GF(7))}`).toBe("2*T");
  });

  it.each([
    ["x + 9007199254740993", "may be rounded"],
    ["x + 0.5", "not an exact integer"],
    ["sin(x)", "not a polynomial"],
    ["x * y", "two variables"],
    ["x^(2^21)", "past the limit"],
  ])("is refused %s", (text, cause) => {
    expect(() => fromMathjs(mathjs.parse(text), ZZ)).toThrow(cause);
  });
});

it("converts to JSBI and back", () => {
  fc.assert(fc.property(fc.bigInt(), (n) => JSBI.equal(toJSBI(n), JSBI.BigInt(`${n}`)) && toBigInt(toJSBI(n)) === n));
});

it("makes exact fractions, and refuses what may be rounded", () => {
  const values = [toFraction("-6/134"), toFraction(mathjs.fraction(-3, 67)), toFraction(toJSBI(3), -67)];
  expect(values.map((value) => value.toFraction())).toEqual(["-3/67", "-3/67", "-3/67"]);
  expect(() => toFraction(0.1)).toThrow("must be an integer");
  expect(() => toFraction("0.1")).toThrow("such as 3/67");
  expect(() => toFraction("1/0")).toThrow("Division by zero");
});

it("writes plain cells as the CSV library does", () => {
  const cells = fc.string({ unit: fc.constantFrom(...'1x -+(["^,\n=') });
  fc.assert(
    fc.property(fc.array(cells, { minLength: 1, maxLength: 2 }), (row) => {
      expect(`${toCsv([row])}","\n`).toBe(toCsv([row, [","]]));
    }),
    { numRuns: 500 },
  );
});

it("keeps a CSV cell from being a formula", () => {
  const cells = ["=1+1", " @A1", "+T", "-T + 1", "-2+3", "-2.5", "-3/7", "-3/A1", 'a,"b"'];
  expect(toCsv([cells])).toBe(`'=1+1,'@A1,'+T,'-T + 1,'-2+3,-2.5,-3/7,'-3/A1,"a,""b"""\n`);
});
