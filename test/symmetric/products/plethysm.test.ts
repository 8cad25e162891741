import fc from "fast-check";
import { expect, test } from "vitest";
import { Sym, SymmetricFunction } from "../../../src/symmetric/function.js";
import { kroneckerCoefficient, plethysmCoefficient } from "../../../src/symmetric/products/numbers.js";
import { innerPlethysm, plethysm } from "../../../src/symmetric/products/operations.js";
import { contains, functions, shapes, shapesOf } from "../support.js";

const within = (f, bound) =>
  Sym.fromTerms(
    "s",
    f.terms().filter(([, shape]) => contains(bound, shape)),
  );
const inSchur = (operation, f, g, limit) => new SymmetricFunction(operation(f.expansion, g.expansion, "s", limit));

/** By the definition: p_k multiplies the parts of g in the basis p. */
function byDefinition(
  f,
  g,
  image = (k) =>
    Sym.fromTerms(
      "p",
      g
        .to("p")
        .terms()
        .map(([c, parts]) => [c, parts.map((part) => k * part)]),
    ),
) {
  const term = ([c, parts]) => parts.reduce((product, k) => product.mul(image(k)), Sym.constant(c, "p"));
  return f
    .to("p")
    .terms()
    .map(term)
    .reduce((a, b) => a.add(b), Sym.constant(0, "p"))
    .to("s");
}

test("plethysm in the basis s is substitution in p, for any bases, constants, fractions and bounds", () => {
  const property = fc.property(functions(4), functions(3), shapes(12), (f, g, bound) => {
    const expected = byDefinition(f, g);
    expect(`${inSchur(plethysm, f, g)}`).toBe(`${expected}`);
    expect(`${inSchur(plethysm, f, g, bound)}`).toBe(`${within(expected, bound)}`);
  });
  fc.assert(property, { numRuns: 120 });
});

test("plethysms of two Schur functions", () => {
  const pairs = fc
    .constantFrom([2, 7], [3, 5], [4, 4], [5, 3], [7, 2])
    .chain(([a, b]) => fc.tuple(shapesOf(a), shapesOf(b)));
  const property = fc.property(pairs, fc.nat(6), ([outer, inner], rows) => {
    const [f, g] = [Sym.s(outer), Sym.s(inner)];
    const expected = byDefinition(f, g);
    expect(`${f.plethysm(g)}`).toBe(`${expected}`);
    expect(`${f.plethysm(g, { rows })}`).toBe(`${expected.to("s", { rows })}`);
  });
  fc.assert(property, { numRuns: 40 });
});

test("an inner function of many rows and columns, whose p_k comes from its coproduct", () => {
  const inners = [Sym.s([4, 1, 1, 1]), Sym.s([4, 1, 1, 1, 1]).sub(Sym.s([4, 2, 1]).scale(2))];
  for (const [f, g] of [
    [Sym.s([1, 1]), inners[1]],
    [Sym.s([2]), inners[0]],
    [Sym.p([2]), inners[1]],
  ]) {
    const expected = byDefinition(f, g);
    for (const rows of [undefined, 5]) expect(`${inSchur(plethysm, f, g, rows)}`).toBe(`${expected.to("s", { rows })}`);
  }
  const [g, square] = [inners[0], Sym.s([2]).plethysm(inners[0])];
  expect(`${Sym.h([2, 1]).to("s").plethysm(g, { rows: 7 })}`).toBe(`${square.mul(g, { rows: 7 })}`);
});

test("Littlewood's four plethysms of degree 2 inside", () => {
  for (const outer of [[7], [1, 1, 1, 1, 1, 1, 1], [1, 1, 1, 1, 1, 1]]) {
    for (const inner of [[2], [1, 1]]) {
      const expected = byDefinition(Sym.s(outer), Sym.s(inner));
      for (const bound of [new Array(14).fill(14), [7, 5, 3, 1], [4, 4, 4, 2], [3, 3, 2, 2, 2, 1, 1, 1]]) {
        expect(`${inSchur(plethysm, Sym.s(outer), Sym.s(inner), bound)}`).toBe(`${within(expected, bound)}`);
      }
    }
  }
});

test("small answers of large degree", () => {
  const evenRows = Array.from({ length: 16 }, (_, i) => [1, [60 - 2 * i, 2 * i]]);
  expect(`${Sym.s([2]).plethysm(Sym.s([30]))}`).toBe(`${Sym.fromTerms("s", evenRows)}`);
  expect(plethysmCoefficient([40, 24, 16], [2, 2], [20])).toBe(112n);
  expect(kroneckerCoefficient([30, 18, 6], [30, 24], [33, 21])).toBe(20n);
  // Hermite's reciprocity.
  expect(`${Sym.s([9]).plethysm(Sym.s([14]), { rows: 2 })}`).toBe(`${Sym.s([14]).plethysm(Sym.s([9]), { rows: 2 })}`);
});

test("inner plethysm splits the Kronecker square and cube, in the stable range and below it", () => {
  const long = fc.tuple(fc.integer({ min: 3, max: 40 }), shapes(2), fc.boolean()).map(([first, rest, turn]) => {
    const g = Sym.s([first, ...rest]);
    return turn ? g.omega() : g;
  });
  const property = fc.property(
    fc.oneof(
      long,
      shapes(8).map((shape) => Sym.s(shape)),
    ),
    (g) => {
      const of = (shape) => inSchur(innerPlethysm, Sym.s(shape), g);
      const square = g.kronecker(g);
      expect(`${of([2]).add(of([1, 1]))}`).toBe(`${square}`);
      expect(`${of([2, 1]).add(of([1, 1, 1]))}`).toBe(`${of([1, 1]).kronecker(g)}`);
    },
  );
  fc.assert(property, { numRuns: 25 });
});

test("the exterior powers of the standard character are the hooks", () => {
  for (const [n, k] of [
    [5, 3],
    [6, 3],
    [7, 3],
    [60, 4],
  ]) {
    const hook = Sym.s([n - k, ...new Array(k).fill(1)]);
    expect(`${inSchur(innerPlethysm, Sym.e([k]), Sym.s([n - 1, 1]))}`).toBe(`${hook}`);
    const turned = inSchur(innerPlethysm, Sym.e([k]), Sym.s([n - 1, 1]).omega());
    expect(`${turned}`).toBe(`${k % 2 ? hook.omega() : hook}`);
  }
});
