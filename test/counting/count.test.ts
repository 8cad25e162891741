import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { independentMethods } from "../../src/counting/choice.js";
import { dispatch } from "../../src/dispatch.js";
import { CheckError, countGeneric, countToJson, estimateCount, GF, parsePolynomial, ZZ } from "../../src/index.js";
import { threadWorkers } from "../../src/node/threads.js";
import { fields, fixture, run, runJson } from "../support.js";
import { fixedPolynomials } from "./support.js";

const g = parsePolynomial("T^7 + T + 3", GF(67));
const sorted = (sequences) => sequences.toSorted((a, b) => `${a.degrees}`.localeCompare(`${b.degrees}`));

describe.each(fixture("counts.json"))("q = $q, g = $g, d = $d", (expected) => {
  const problem = { g: parsePolynomial(expected.g, GF(expected.q)), d: expected.d };
  const fastest = estimateCount(problem).method;
  const methods = ["points", "euclid", "fibres"].filter(
    (method) => method === fastest || estimateCount({ ...problem, method }).seconds < 0.1,
  );
  test.each(methods)("%s gives the reference sequences", async (method) => {
    const options = { ...problem, method };
    const { degreeSequences, ...json } = countToJson(await countGeneric({ ...options, sequences: true }));
    const { degreeSequences: sequences, ...head } = expected;
    expect(json).toMatchObject({ ...head, methods: [method] });
    if (sequences) expect(sorted(degreeSequences)).toEqual(sorted(sequences));
    expect(`${(await countGeneric(options)).generic}`).toBe(expected.generic);
  });
});

test("points and euclid give the same sequences, from d = 1 to d = e − 1", async () => {
  const cases = fc
    .tuple(fields(2, 3, 4, 5, 7, 8, 9, 13), fc.integer({ min: 2, max: 6 }))
    .chain(([field, e]) =>
      fc.tuple(fixedPolynomials(field, e), fc.oneof(fc.constantFrom(1, e - 1), fc.integer({ min: 1, max: e - 1 }))),
    );
  await fc.assert(
    fc.asyncProperty(cases, async ([g, d]) => {
      const [points, euclid] = await Promise.all(
        ["points", "euclid"].map((method) => countGeneric({ g, d, method, sequences: true })),
      );
      expect(points.degreeSequences).toEqual(euclid.degreeSequences);
      expect(points.generic).toBeGreaterThanOrEqual(points.lowerBound);
    }),
  );
});

test("the command checks a quick count by both methods, and gives the bound beside it", () => {
  expect(runJson(["count", "-q", 67, "-g", "T^7+T+3", "-d", 3])).toEqual({
    q: "67",
    g: "T^7 + T + 3",
    e: 7,
    d: 3,
    methods: ["points", "euclid"],
    checked: true,
    total: "300763",
    generic: "291889",
    probability: "291889/300763",
    lowerBound: `${67 ** 2 * (67 - 18)}`,
  });
  expect(run(["count", "-q", 49, "-g", "T^7+z*T^2+1", "-d", 3]).stdout).toMatch(
    /modulus z\^2 \+ 6\*z \+ 3[\s\S]*110592 of 117649/,
  );
});

test.each([1, 3])("%i threads give the reference count", (threads) => {
  expect(runJson(["count", "-q", 131, "-g", "T^9+T+1", "-d", 4, "--threads", threads]).generic).toBe("283428187");
});

test("counts past 2^53 are exact", async () => {
  const field = GF("2^127-1");
  const { generic } = await countGeneric({ g: parsePolynomial("T^3 - T", field), d: 1 });
  expect(generic).toBe(field.order - 3n);
});

test.each([
  [409, "T^9+T+1", 4, "points"],
  [1000003, "T^7+T+3", 2, "fibres"],
  [2, "T^26+T+1", 24, "euclid"],
  [2, "T^26+T+1", 25, "linear"],
  [2003, "T^9+T+1", 4, "fibres"],
  [1009, "T^q-T", 3, "euclid"],
])("the default for q = %i, g = %s, d = %i is %s", (q, text, d, method) => {
  expect(estimateCount({ g: parsePolynomial(text, GF(q)), d }).method).toBe(method);
});

test.each([
  ["generic f", (tally) => tally.generic--, /points finds 291889 generic and euclid finds 291888/],
  ["sequences", (tally) => tally.patterns.set(7, 1n), /points finds 0 with degrees \[\] and euclid finds 1/],
])("methods that disagree on %s give no result", async (_, spoil, message) => {
  const run = async (name, input) => {
    const output = dispatch({ name, input: { ...input, range: [0n, 300763n] } });
    spoil(output.result[1]);
    return output;
  };
  const workers = { cores: 2, open: (size) => ({ size, run, close: async () => {} }) };
  const counting = countGeneric({ g, d: 3, sequences: true, check: true, threads: 2, workers });
  await expect(counting).rejects.toThrow(message);
  await expect(counting).rejects.toThrow(CheckError);
});

test.each([1, 2])("progress rises, and a signal stops a count on %i threads", async (threads) => {
  const controller = new AbortController();
  const seen = [];
  const onProgress = ({ done, total }) => {
    expect(total).toBe(1009n ** 4n);
    if (seen.push(done) === 3) controller.abort(new Error("enough"));
  };
  const workers = threadWorkers();
  const options = {
    g: parsePolynomial("T^9+T+1", GF(1009)),
    d: 4,
    signal: controller.signal,
    onProgress,
    threads,
    workers,
  };
  await expect(countGeneric(options)).rejects.toThrow("enough");
  expect(seen[0] === 0n && seen[1] > 0n && seen[2] > seen[1]).toBe(true);
});

test.each([
  ["-q 42 -g T^4+1 -d 2", /2·3·7/],
  ["-q 67 -g T^4+1 -d 1.5", /whole number/],
  ["-q 67 -d 2", /g is missing/],
  ["-q 67 -g T^4+1 -d 2 --shard 3", /I\/N/],
  ["-q 67 -g T^4+1 -d 2 --method guess", /points, euclid, fibres/],
  ["-q 211 -g T^17+T+1 -d 7", /would take about .* hour[\s\S]*--force.*--shard.*sample/],
])("count %s is refused", (line, cause) => {
  expect(run(["count", ...line.split(" ")])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(cause),
  });
});

test.each([
  [67, "T^2+1", { d: 2 }, /must exceed d/],
  [67, "0", { d: 2 }, /zero polynomial/],
  [67, "T^4+1", { d: 0 }, /d must be a whole number of at least 1/],
  [67, "T^4+1", { d: 2, threads: 0 }, /threads must be/],
  [67, "T^4+1", { d: 2, shard: { index: 0, count: 3 } }, /from 1 to 3/],
  ["2^61-1", "T^7+T+3", { d: 3, force: true }, /q > 2\^50/],
  [2, "T^9000+T+1", { d: 8000 }, /limit of an hour/],
  [2, "T^30+T+1", { d: 25, sequences: true }, /past the limit of 20. Leave out `sequences`/],
  [1009, "T^q-T", { d: 4, method: "fibres" }, /too large/],
  [3, "T^5+1", { d: 4, method: "linear" }, /needs q = 2 and d = e − 1/],
  [2, "T^5+1", { d: 4, method: "linear", sequences: true }, /only the generic f/],
])("over F_%s, %s with %j is refused", async (q, text, options, cause) => {
  await expect(countGeneric({ g: parsePolynomial(text, GF(q)), ...options })).rejects.toThrow(cause);
});

test("the library refuses what the command cannot pass", async () => {
  await expect(countGeneric({ g: parsePolynomial("T^3+1", ZZ), d: 1 })).rejects.toThrow(/finite field/);
  await expect(countGeneric({ g: "T^3+1", d: 1 })).rejects.toThrow(/parsePolynomial/);
  await expect(countGeneric({ g, d: 3, method: "guess" })).rejects.toThrow(/one of points/);
  await expect(countGeneric({ g, d: 3, checkpoint: "file" })).rejects.toThrow(/file system/);
});

test("a batch gives a row a line, and goes on past a bad one", () => {
  const input = "# two cases\nT^7+T+3\nT^7+y\n\nT^7 + 46*T^6 + 41*T^5 + 2*T^4 + 16*T^3 + 45*T^2 + 50*T\n";
  const batch = (format) => run(["count", "-q", 67, "-d", 3, "--batch", "-", "--format", format], { input });
  const { status, stdout, stderr } = batch("json");
  expect([status, stderr]).toEqual([2, expect.stringMatching(/line 3: .*two variables/i)]);
  expect(JSON.parse(stdout).rows).toMatchObject([
    { line: 2, generic: "291889" },
    { line: 3 },
    { line: 5, generic: "262762" },
  ]);
  expect(batch("csv").stdout).toContain("2,T^7 + T + 3,67,3,7,300763,291889,291889/300763,219961,points euclid,");
  expect(batch("text").stdout).toMatch(/5 +T\^7 .* 300763 +262762 +0\.873651/);
});

test("the independent methods are euclid on every f, and the best other one", () => {
  const plan = (q, text, d) =>
    independentMethods({ g: parsePolynomial(text, GF(q)), d }).map(({ method, symmetry }) => [method, symmetry]);
  expect(plan(67, "T^7+T+3", 3)).toEqual([
    ["points", true],
    ["euclid", false],
  ]);
  expect(plan(1000003, "T^7+T+3", 2)).toEqual([
    ["fibres", true],
    ["euclid", false],
  ]);
  expect(plan(2, "T^200+T+1", 199)).toEqual([
    ["linear", true],
    ["euclid", false],
  ]);
  expect(plan(11, "T^17+T^3+2", 7)).toEqual([
    ["euclid", false],
    ["points", true],
  ]);
});

test("a count of roots over a huge field, and one of a high degree, are within the limit", async () => {
  const field = GF("2^2203-1");
  // −1 is no square, since q ≡ 3 mod 4.
  expect((await countGeneric({ g: parsePolynomial("T^3+T", field), d: 1 })).generic).toBe(field.order - 1n);
  const { method, seconds } = estimateCount({ g: parsePolynomial("(T+2)^280+T+5", GF(65537)), d: 2 });
  expect([method, seconds < 60]).toEqual(["fibres", true]);
});
