import { expect, test } from "vitest";
import { determinant } from "../../../src/polynomials/determinant.js";
import { genericDiscriminant } from "../../../src/polynomials/elimination/cayley/discriminant.js";
import { solveInvariant } from "../../../src/polynomials/elimination/cayley/recursion.js";
import { MultiPolynomial } from "../../../src/polynomials/sparse/multivariate.js";
import { GF } from "../../../src/rings/gf.js";
import { ZZ } from "../../../src/rings/integers.js";
import { LimitError } from "../../../src/runtime/errors.js";

test.each([1, 2, 3, 4, 5, 6])("the discriminant of degree %i is Sylvester's determinant", (n) => {
  const discriminant = genericDiscriminant(n);
  const ring = discriminant.parent;
  const a = ring.generators();
  const derivative = a.slice(0, n).map((c, i) => c.scale(n - i));
  const rows = (entries, count) =>
    Array.from({ length: count }, (_, i) => Array.from({ length: 2 * n - 1 }, (_, j) => entries[j - i] ?? ring.zero));
  const resultant = determinant(ring, [...rows(a, n - 1), ...rows(derivative, n)]);
  expect(
    discriminant
      .mul(a[0])
      .scale((-1) ** ((n * (n - 1)) / 2))
      .equals(resultant),
  ).toBe(true);
});

test.each([
  [8, 5247],
  [9, 26059],
  [10, 133881],
])("that of degree %i has %i terms, and is the product of the squared differences of the roots", (n, terms) => {
  const roots = Array.from({ length: n }, (_, i) => BigInt(i * i - 17));
  const coefficients = roots.reduce((a, root) => a.concat(0n).map((c, i) => c - root * (a[i - 1] ?? 0n)), [3n]);
  const differences = roots.flatMap((x, i) => roots.slice(0, i).map((y) => (x - y) ** 2n));
  const discriminant = genericDiscriminant(n);
  expect(discriminant.termCount).toBe(terms);
  expect(discriminant.evaluate(coefficients)).toBe(differences.reduce((x, y) => x * y, 3n ** BigInt(2 * n - 2)));
});

test("the recursion stays exact where coefficients pass 2^53, and needs no bounds on the monomials", () => {
  const discriminant = genericDiscriminant(6);
  const invariant = { forms: [[0, 1, 2, 3, 4, 5, 6]], degrees: [10], weight: 30, tailLength: 3 };
  for (const factor of [2n ** 36n + 1n, 2n ** 45n - 1n, 2n ** 53n - 1n, 3n ** 50n]) {
    const multiple = discriminant.scale(factor);
    const solved = solveInvariant(invariant, multiple.coefficientIn("a6", 0).packed);
    expect(new MultiPolynomial(multiple.parent, solved).equals(multiple)).toBe(true);
  }
});

test("over a field it is the image of that over Z", () => {
  for (const field of [GF(2), GF(9), GF("2^61-1")]) {
    const image = genericDiscriminant(6, ZZ).map(field, (c) => field.from(c));
    expect(genericDiscriminant(6, field).equals(image)).toBe(true);
  }
});

test("a degree past the memory is refused", () => {
  expect(() => genericDiscriminant(14)).toThrow(LimitError);
  expect(() => genericDiscriminant(10 ** 6, ZZ, { force: true })).toThrow(/at most 13/);
  expect(() => genericDiscriminant(0)).toThrow(/at least 1/);
});
