import fc from "fast-check";
import { expect, test } from "vitest";
import { Sym } from "../../../src/symmetric/function.js";
import { hookBound } from "../../../src/symmetric/partitions/bounds.js";
import { dimension } from "../../../src/symmetric/partitions/partitions.js";
import { keyOf } from "../../../src/symmetric/partitions/sums.js";
import { byCharacters, byLittlewood } from "../../../src/symmetric/products/kronecker.js";
import { shapes, shapesOf } from "../support.js";

test("Littlewood's formula agrees with the product of characters, on sums and within bounds", () => {
  const sums = (n) =>
    fc
      .array(fc.tuple(shapesOf(n).map(keyOf), fc.constantFrom(1n, -2n, 3n)), { minLength: 1, maxLength: 2 })
      .map((terms) => new Map(terms));
  const cases = fc.integer({ min: 1, max: 11 }).chain((n) => fc.tuple(fc.constant(n), sums(n), sums(n)));
  const property = fc.property(cases, fc.option(shapes(18)), ([n, f, g], cut) => {
    const bound = cut ?? hookBound(n);
    expect(byLittlewood(f, g, bound)).toEqual(byCharacters(f, g, n, bound));
  });
  fc.assert(property, { numRuns: 60 });
});

test("each term of a sum goes by its own long row or column", () => {
  const [f, g] = [Sym.s([79, 1]), Sym.s([30, 25, 15, 10])];
  const product = f.kronecker(g);
  // Tensoring with the permutation character restricts to S_79 and induces back.
  expect(`${product.add(g)}`).toBe(`${g.skew(Sym.s([1])).mul(Sym.s([1]))}`);
  expect(`${f.add(f.omega()).kronecker(g)}`).toBe(`${product.add(product.omega())}`);
});

const hook = (arm, leg) => [arm, ...new Array(leg).fill(1)];

test.each([
  [
    [96, 3, 1],
    [94, 4, 2],
  ],
  [
    [30, 30],
    [36, 24],
  ],
  [hook(3, 70), [70, 2, 1]],
  [hook(30, 20), hook(25, 25)],
])("a product of high degree has the product of the dimensions: %#", (lambda, mu) => {
  const terms = Sym.s(lambda).kronecker(Sym.s(mu)).terms();
  expect(terms.every(([c]) => c.s > 0n)).toBe(true);
  expect(terms.reduce((all, [c, shape]) => all + c.n * dimension(shape), 0n)).toBe(dimension(lambda) * dimension(mu));
});
