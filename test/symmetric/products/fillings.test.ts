import fc from "fast-check";
import { expect, test } from "vitest";
import { Sym } from "../../../src/symmetric/function.js";
import { hullOf, meet, productBound } from "../../../src/symmetric/partitions/bounds.js";
import { mapTerms, packedSum } from "../../../src/symmetric/partitions/packed.js";
import { dimension, factorial } from "../../../src/symmetric/partitions/partitions.js";
import { keyOf, single, sortedKeys } from "../../../src/symmetric/partitions/sums.js";
import { TupleTally } from "../../../src/symmetric/partitions/tally.js";
import { productByFrontiers } from "../../../src/symmetric/products/frontiers.js";
import { Listing } from "../../../src/symmetric/products/listing.js";
import { listInKernel } from "../../../src/symmetric/products/listing-run.js";
import { schurProduct } from "../../../src/symmetric/products/littlewood-richardson.js";
import { estimateListing } from "../../../src/symmetric/products/sampling.js";
import { contains, shapes, size } from "../support.js";

const AMPLE = { runs: 1e9, terms: 1e5 };

test("the listing, its kernel and the count by frontiers agree, on skew shapes and within bounds", () => {
  const starts = fc.array(fc.tuple(shapes(9), fc.bigInt({ min: 1n, max: 2n ** 54n })), { minLength: 1, maxLength: 3 });
  const property = fc.property(starts, shapes(12), shapes(5), fc.option(shapes(24)), (terms, outer, inner, cut) => {
    fc.pre(contains(outer, inner) && size(outer) > size(inner) && cut?.length !== 0);
    const start = new Map(terms.map(([shape, c]) => [keyOf(shape), c]));
    const full = productBound(hullOf(start), outer);
    const bound = cut ? meet(full, cut) : full;
    const f = TupleTally.of(start, bound);
    const plain = new TupleTally(bound.length);
    expect(new Listing({ outer, inner }, bound).addProduct(plain, f)).toBe(true);
    const expected = new Map(plain.toSum());
    expect(new Map(packedSum(listInKernel(new Listing({ outer, inner }, bound), f, AMPLE)))).toEqual(expected);
    expect(new Map(productByFrontiers(f, { outer, inner }, bound).toSum())).toEqual(expected);
  });
  fc.assert(property, { numRuns: 80 });
});

test("the kernel compares shapes where their codes do not fit in 64 bits", () => {
  const outer = [45, ...new Array(44).fill(1)];
  const bound = productBound(outer, outer);
  const [f, plain] = [TupleTally.of(single(keyOf(outer)), bound), new TupleTally(bound.length)];
  new Listing({ outer, inner: [] }, bound).addProduct(plain, f);
  const fast = listInKernel(new Listing({ outer, inner: [] }, bound), f, AMPLE);
  expect(mapTerms(packedSum(fast), (c, shape) => `${c} ${shape}`).join()).toBe(
    mapTerms(plain.toSum(), (c, shape) => `${c} ${shape}`).join(),
  );
});

test("the kernel gives up when its runs or its table are used up", () => {
  const outer = [4, 3, 2, 1];
  const bound = productBound(outer, outer);
  const run = (limits) => {
    const f = TupleTally.of(single(keyOf(outer)), bound);
    return listInKernel(new Listing({ outer, inner: [] }, bound), f, limits) !== undefined;
  };
  // The square has 206 terms, by lrcalc.
  expect([205, 206].map((terms) => run({ ...AMPLE, terms }))).toEqual([false, true]);
  expect(run({ ...AMPLE, runs: 20 })).toBe(false);
});

test("a sample gives the number of fillings within a factor 3, or for a large rectangle its order", () => {
  // lrcalc's sums of coefficients, and for the rectangle the partitions that fit in it.
  const cases = [
    [[20, 16, 12], 2802764],
    [[6, 5, 4, 3, 2, 1], 1458444],
    [[8, 8, 8, 4, 4, 4], 3872890],
    [new Array(10).fill(30), 847660528, 30],
  ];
  for (const [outer, count, factor = 3] of cases) {
    const bound = productBound(outer, outer);
    const { fillings } = estimateListing(
      new Listing({ outer, inner: [] }, bound),
      TupleTally.of(single(keyOf(outer)), bound),
    );
    expect(Math.abs(Math.log(fillings / count))).toBeLessThan(Math.log(factor));
  }
});

test("the closed form for two rectangles agrees with the fillings, and comes in order", () => {
  const rectangles = fc
    .tuple(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 6 }))
    .map(([p, a]) => new Array(p).fill(a));
  const property = fc.property(rectangles, rectangles, fc.nat(11), (a, b, rows) => {
    const [f, g] = [single(keyOf(a), 2n), single(keyOf(b), -3n)];
    const closed = schurProduct(f, g, rows);
    expect(closed).toEqual(schurProduct(f, g, new Array(rows).fill(12)));
    expect([...closed.keys()]).toEqual(sortedKeys(closed));
  });
  fc.assert(property);
});

/** Σ c_ν·f^ν for a product or a skew, with f^ν the number of standard tableaux. */
const tableauxOf = (f) => f.terms().reduce((all, [c, shape]) => all + c.n * dimension(shape), 0n);

// The numbers of terms are lrcalc's.
test.each([
  ["a wide shape", [24, 12], 2119],
  ["a rectangle", [6, 6, 6, 6, 6, 6, 6], 1716],
  ["a tall shape", [3, 3, 3, 3, 3, 2, 2, 2, 1, 1], 3071],
  ["a hook", [20, ...new Array(20).fill(1)], 1181],
  ["a staircase", [5, 4, 3, 2, 1], 1433],
])("the square of %s has the dimension of the induced character", (_, shape, terms) => {
  const square = Sym.s(shape).pow(2);
  const n = size(shape);
  expect(square.termCount).toBe(terms);
  expect(tableauxOf(square)).toBe((factorial(2 * n) / factorial(n) ** 2n) * dimension(shape) ** 2n);
});

test("a product of long sums is the sum of the products of their terms", () => {
  const f = Sym.s([2, 1]).pow(3);
  const g = Sym.s([1])
    .pow(7)
    .sub(Sym.s([3, 1]));
  const termwise = (operate) =>
    g.terms().reduce((all, [c, shape]) => all.add(operate(Sym.s(shape)).scale(c)), Sym.constant(0));
  expect(`${f.mul(g)}`).toBe(`${f.to("p").mul(g).to("s")}`);
  expect(`${g.skew(Sym.s([2, 1]))}`).toBe(`${termwise((term) => term.skew(Sym.s([2, 1])))}`);
});
