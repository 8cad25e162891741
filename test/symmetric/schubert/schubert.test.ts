import fc from "fast-check";
import { expect, it } from "vitest";
import { PolynomialRing } from "../../../src/polynomials/sparse/multivariate.js";
import { GF } from "../../../src/rings/gf.js";
import { binomial } from "../../../src/rings/integer.js";
import { ZZ } from "../../../src/rings/integers.js";
import { LimitError } from "../../../src/runtime/errors.js";
import { BruhatGraph } from "../../../src/symmetric/schubert/bruhat.js";
import { dividedDifference, schubert, schubertExpand } from "../../../src/symmetric/schubert/polynomials.js";
import { schubertProduct } from "../../../src/symmetric/schubert/product.js";

const identity = (n) => Array.from({ length: n }, (_, i) => i + 1);
const permutations = (n) => fc.shuffledSubarray(identity(n), { minLength: n });
const exchange = (w, i, j) => w.with(i, w[j]).with(j, w[i]);
const inversions = (w) => w.flatMap((a, i) => w.slice(i).filter((b) => b < a)).length;
const trimmed = (w) => w.slice(0, w.findLastIndex((a, i) => a !== i + 1) + 1);
const check = (...property) => fc.assert(fc.property(...property), { seed: 3, numRuns: 50 });

it("starts from the staircase monomial and descends by divided differences", () => {
  expect(`${schubert([4, 3, 2, 1])}`).toBe("x1^3*x2^2*x3");
  expect([`${schubert([])}`, `${schubert([1, 2])}`]).toEqual(["1", "1"]);
  check(permutations(7), fc.integer({ min: 1, max: 6 }), (w, i) => {
    expect(`${dividedDifference(schubert(w), i)}`).toBe(w[i - 1] > w[i] ? `${schubert(exchange(w, i - 1, i))}` : "0");
  });
});

it("follows Monk's rule", () => {
  check(permutations(8), fc.integer({ min: 1, max: 7 }), (given, r) => {
    const w = [...given, 9];
    const pairs = identity(r).flatMap((i) => identity(9 - r).map((j) => exchange(w, i - 1, r + j - 1)));
    const covers = pairs.filter((v) => inversions(v) === inversions(w) + 1).sort();
    expect(schubertProduct(given, exchange(identity(8), r - 1, r))).toEqual(covers.map((v) => [1n, trimmed(v)]));
  });
});

it("multiplies as the polynomials do", () => {
  check(fc.array(permutations(5), { maxLength: 3 }), (factors) => {
    const product = factors.reduce((all, w) => all.mul(schubert(w)), schubert(identity(5)));
    expect(schubertProduct(...factors)).toEqual(schubertExpand(product));
  });
});

it("keeps coefficients past 2^53", () => {
  const terms = schubertProduct(...Array(80).fill([1, 3, 2]));
  expect(terms.at(-1)).toEqual([binomial(80, 40) / 41n, [41, 42, ...identity(40)]]);
});

it("reads variables by name, over any ring", () => {
  const ring = new PolynomialRing(GF(5), ["y", "x3", "x1"]);
  const [y, x3, x1] = ring.generators();
  expect(schubertExpand(x3.add(ring.one))).toEqual([
    [1n, []],
    [1n, [1, 2, 4, 3]],
    [4n, [1, 3, 2]],
  ]);
  expect(`${dividedDifference(y.mul(x1).mul(x1), 1)}`).toBe("y*x2 + y*x1");
  expect(() => schubertExpand(y)).toThrow(/but this one has y/);
});

it("names what makes a list no permutation", () => {
  expect(() => schubert([1, 1, 2])).toThrow(/not a permutation.*1 twice/);
  expect(() => schubert([0, 1])).toThrow(/not a permutation.*has 0/);
  expect(() => schubertProduct([2, 1], [1, 3])).toThrow(/not a permutation.*has 3/);
  expect(() => dividedDifference(schubert([2, 1]), 0)).toThrow(/at least 1/);
  expect(() => schubertExpand(new PolynomialRing(ZZ, ["x99999"]).variable("x99999"))).toThrow(LimitError);
});

it("notices a coefficient that leaves the exact range of doubles", () => {
  const stepAt = (c) => {
    const graph = new BruhatGraph(3, 1);
    const { coefficients } = graph.step(0, graph.combinationOf([[[], c]]), [graph.combinationOf([[[2, 1], c - 1]])]);
    return graph.exact && [...coefficients];
  };
  expect(stepAt(2 ** 51 - 1)).toEqual([2 ** 52 - 3]);
  expect(stepAt(2 ** 51)).toBe(false);
});
