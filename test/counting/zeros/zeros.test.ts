import fc from "fast-check";
import { expect, test } from "vitest";
import { zerosTask } from "../../../src/counting/zeros/zeros-task.js";
import { countZeros, GF, parseMultiPolynomials, ZZ } from "../../../src/index.js";
import { fieldData } from "../../../src/rings/gf.js";
import { run, runJson } from "../../support.js";
import { evaluated, homogeneousSystems, systems } from "./support.js";

function byEvaluation(polynomials, projective) {
  const points = evaluated(polynomials, projective);
  const having = (n) => BigInt(points.filter(({ vanishing }) => vanishing === n).length);
  return { total: BigInt(points.length), zeros: having(polynomials.length), nonZeros: having(0) };
}

test("a projective count equals evaluation", async () => {
  const check = async (polynomials) =>
    void expect(await countZeros({ polynomials, projective: true })).toEqual(byEvaluation(polynomials, true));
  await fc.assert(fc.asyncProperty(homogeneousSystems, check));
});

test("projective space needs forms, also where x^q = x would make them so", async () => {
  const count = (text) => countZeros({ polynomials: parseMultiPolynomials([text], GF(5)), projective: true });
  await expect(count("x^5 + y")).rejects.toThrow(/homogeneous, but .* degree 5 and 1/);
  await expect(count("3")).rejects.toThrow(/needs a coordinate/);
});

test("countZeros equals evaluation, for any degrees and with unused variables", async () => {
  const check = async (polynomials) =>
    void expect(await countZeros({ polynomials })).toEqual(byEvaluation(polynomials));
  await fc.assert(
    fc.asyncProperty(
      systems(0, (q) => 3 * q),
      check,
    ),
    { numRuns: 150 },
  );
});

test.each(["sieve", "fibres", "pointwise"])("the %s kernel equals evaluation", (kernel) => {
  fc.assert(
    fc.property(
      systems(2, (q) => q - 1),
      (polynomials) => {
        const { total, zeros, nonZeros } = byEvaluation(polynomials);
        const terms = polynomials.map(({ coefficients, exponents }) => ({ coefficients, exponents }));
        const job = {
          field: fieldData(polynomials[0].ring),
          variables: polynomials[0].variables,
          polynomials: terms,
          kernel,
        };
        const { all, none } = zerosTask.run({ job, range: [0n, total] }).result;
        expect([all, none]).toEqual([Number(zeros), Number(nonZeros)]);
      },
    ),
  );
});

test.each([
  // SL_2 has q^3 − q elements.
  ["101", ["a*d - b*c - 1"], 101n ** 3n - 101n],
  // The Hermitian curve over F_(r^2) has r^3 affine points.
  ["2^10", ["y^32 + y - x^33"], 32n ** 3n],
  // y^2 = x^3 + x is supersingular for p ≡ 3 mod 4.
  ["100003", ["y^2 - x^3 - x"], 100003n],
  ["2^61-1", ["x^6 - 1", "x^4 - 1"], 2n],
  ["65537", ["x^4096 - 1"], 4096n],
])("zeros -q %s %s follows the theorem", (q, texts, zeros) => {
  expect(runJson(["zeros", "-q", q, ...texts, "--threads", 2]).zeros).toBe(`${zeros}`);
});

test("counts past 2^53 are exact", () => {
  const counts = runJson(["zeros", "-q", "1009", "x*y - 1", "--variables", "x,y,a,b,c,d,e"]);
  expect([counts.total, counts.zeros]).toEqual([`${1009n ** 7n}`, `${1008n * 1009n ** 5n}`]);
});

test("bad input is refused", async () => {
  await expect(countZeros({ polynomials: [] })).rejects.toThrow(/at least one/);
  await expect(countZeros({ polynomials: parseMultiPolynomials(["x"], ZZ) })).rejects.toThrow(/finite field/);
  await expect(
    countZeros({ polynomials: parseMultiPolynomials(["x*y - 1"], GF("2^61-1")), force: true }),
  ).rejects.toThrow(/2\^50/);
  expect(run(["zeros", "-q", "1009", "a*b*c*d*e*f - 1"])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/limit of an hour/),
  });
});

test("a polynomial may start with a minus sign, and a mistyped option is no polynomial", () => {
  expect(runJson(["zeros", "-q", 7, "-x^2+1", "-x*y+1"])).toMatchObject({ total: "49", zeros: "2" });
  const { status, stderr } = run(["zeros", "-q", 7, "x", "--j"]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/option .?--j/)]);
});
