import fc from "fast-check";
import { expect, test } from "vitest";
import { zerosTask } from "../../../src/counting/zeros/zeros-task.js";
import { countZeros, GF, PolynomialRing, parseMultiPolynomials, ZZ } from "../../../src/index.js";
import { fieldData } from "../../../src/rings/gf.js";
import { toDigits } from "../../../src/rings/integer.js";
import { elements, fields, run, runJson } from "../../support.js";

const systems = (least, degreeOf) =>
  fc.tuple(fields(2, 3, 4, 5, 8, 9, 13), fc.integer({ min: least, max: 3 })).chain(([field, n]) => {
    const ring = new PolynomialRing(field, ["a", "b", "c"].slice(0, n));
    const term = fc.tuple(
      elements(field),
      fc.array(fc.nat(degreeOf(Number(field.order))), { minLength: n, maxLength: n }),
    );
    const polynomial = fc.array(term, { maxLength: 5 }).map((terms) => ring.fromTerms(terms));
    return fc.array(polynomial, { minLength: 1, maxLength: 3 });
  });

function byEvaluation(polynomials) {
  const { ring, variables } = polynomials[0];
  const counts = { total: ring.order ** BigInt(variables.length), zeros: 0n, nonZeros: 0n };
  for (let i = 0n; i < counts.total; i++) {
    const values = polynomials.map((P) => P.evaluate(toDigits(i, ring.order, variables.length)));
    if (values.every((value) => value === 0n)) counts.zeros++;
    if (!values.includes(0n)) counts.nonZeros++;
  }
  return counts;
}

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
  expect(run(["zeros", "-q", 7, "x", "--thread", 2]).stderr).toContain("no option --thread");
  for (const option of ["--j", "--J"])
    expect(run(["zeros", "-q", 7, "x", option]).stderr).toContain(`no option ${option}`);
});
