import fc from "fast-check";
import { expect, test } from "vitest";
import { parseSymmetricFunction } from "../../src/output/sym/sym.js";
import { Sym } from "../../src/symmetric/function.js";
import { conjugatePartition } from "../../src/symmetric/partitions/partitions.js";
import { kostkaNumber, lrCoefficient, symmetricCharacter } from "../../src/symmetric/products/numbers.js";
import { fixture } from "../support.js";
import {
  allPartitions,
  BASES,
  bases,
  contains,
  functions,
  latticeTableaux,
  shapes,
  shapesOf,
  size,
  tableaux,
  weightOf,
} from "./support.js";

const same = (f, g) => expect(f.to("m").toString()).toBe(g.to("m").toString());
const sumOf = (list) =>
  Sym.fromTerms(
    "s",
    list.map((shape) => [1, shape]),
  );

test("every value of Sage's reference", () => {
  for (const { expression, basis, terms } of fixture("symmetric.json")) {
    expect(parseSymmetricFunction(expression).to(basis).toJSON(), expression).toEqual({ basis, terms });
  }
});

test("a change of basis does not depend on the way, and its text parses back", () => {
  const property = fc.property(functions(8), (f) => {
    for (const first of BASES) {
      expect(
        parseSymmetricFunction(`${f.to(first)}`)
          .to(first)
          .toJSON(),
      ).toEqual(f.to(first).toJSON());
      for (const second of BASES) expect(f.to(first).to(second).toJSON()).toEqual(f.to(second).toJSON());
    }
  });
  fc.assert(property, { numRuns: 40 });
});

test("sums and products do not depend on the bases, and take the left one", () => {
  const property = fc.property(functions(5), functions(5), bases, (f, g, basis) => {
    expect([f.add(g).basis, f.mul(g).basis]).toEqual([f.basis, f.basis]);
    same(f.mul(g), g.to(basis).mul(f.to(basis)));
    same(f.add(g).sub(f.to(basis)), g);
    same(f.pow(2), f.to("p").mul(f.to("p")));
  });
  fc.assert(property);
});

test("products, skews and single coefficients count lattice tableaux", () => {
  const property = fc.property(shapes(6), shapes(5), fc.nat(6), (lambda, mu, rows) => {
    const terms = allPartitions(size(lambda) + size(mu)).map((nu) => [latticeTableaux(nu, lambda, mu), nu]);
    for (const [c, nu] of terms) {
      expect(lrCoefficient(nu, lambda, mu)).toBe(c);
      expect(Sym.s(nu).skew(Sym.s(lambda)).coefficient(mu).toFraction()).toBe(`${c}`);
    }
    const short = terms.filter(([, nu]) => nu.length <= rows);
    expect(`${Sym.s(lambda).mul(Sym.s(mu))}`).toBe(`${Sym.fromTerms("s", terms)}`);
    expect(`${Sym.s(lambda).mul(Sym.s(mu), { rows })}`).toBe(`${Sym.fromTerms("s", short)}`);
  });
  fc.assert(property, { numRuns: 60 });
});

test("weights stay exact on both sides of 2^53", () => {
  // Both shapes grow into [2,1], which so gets a + b.
  for (const total of [2n ** 53n - 1n, 2n ** 53n, 2n ** 53n + 1n, -(2n ** 53n) - 1n]) {
    const [a, b] = [total / 2n, total - total / 2n];
    const f = Sym.s([2])
      .scale(a)
      .add(Sym.s([1, 1]).scale(b));
    expect(
      f
        .mul(Sym.s([1]))
        .coefficient([2, 1])
        .toFraction(),
    ).toBe(`${total}`);
  }
});

test("Pieri's rules", () => {
  const property = fc.property(shapes(9), fc.nat(5), (lambda, k) => {
    const isStrip = (nu) => contains(nu, lambda) && contains(lambda, nu.slice(1));
    const strips = allPartitions(size(lambda) + k).filter(isStrip);
    expect(`${Sym.s(lambda).mul(Sym.h([k]))}`).toBe(`${sumOf(strips)}`);
    expect(`${Sym.s(conjugatePartition(lambda)).mul(Sym.e([k]))}`).toBe(`${sumOf(strips.map(conjugatePartition))}`);
  });
  fc.assert(property);
});

test("Kostka numbers count tableaux, and expand s in m", () => {
  const pairs = fc.nat(7).chain((n) => fc.tuple(shapesOf(n), shapesOf(n)));
  const property = fc.property(pairs, ([lambda, mu]) => {
    const weight = mu.toReversed();
    const count = tableaux(lambda, [], mu.length).filter((t) => `${weightOf(t, mu.length)}` === `${weight}`).length;
    expect(kostkaNumber(lambda, weight)).toBe(BigInt(count));
    expect(Sym.s(lambda).to("m").coefficient(mu).valueOf()).toBe(count);
  });
  fc.assert(property);
});

test("characters are orthogonal, and the Kronecker product multiplies them", () => {
  const triples = fc.nat(8).chain((n) => fc.tuple(shapesOf(n), shapesOf(n), shapesOf(n)));
  const property = fc.property(triples, ([lambda, mu, cycles]) => {
    const products = allPartitions(size(mu)).map((nu) => symmetricCharacter(nu, lambda) * symmetricCharacter(nu, mu));
    const centralizer = mu.reduce((z, part, i) => z * BigInt(part * (i + 1 - mu.indexOf(part))), 1n);
    expect(products.reduce((a, b) => a + b)).toBe(`${lambda}` === `${mu}` ? centralizer : 0n);
    const value = Sym.s(lambda).kronecker(Sym.s(mu)).inner(Sym.p(cycles));
    expect(value.toFraction()).toBe(`${symmetricCharacter(lambda, cycles) * symmetricCharacter(mu, cycles)}`);
  });
  fc.assert(property);
});

test("ω is an involution that conjugates shapes and keeps products", () => {
  const property = fc.property(functions(5), functions(4), shapes(8), bases, (f, g, lambda, basis) => {
    expect(f.omega().omega().toJSON()).toEqual(f.toJSON());
    same(f.mul(g).omega(), f.omega().mul(g.omega()));
    same(Sym.s(lambda).to(basis).omega(), Sym.s(conjugatePartition(lambda)));
  });
  fc.assert(property);
});

test("the inner product makes s orthonormal in any bases, and skewing is adjoint to the product", () => {
  const property = fc.property(functions(6), functions(3), functions(3), bases, (f, g, h, basis) => {
    const product = g.mul(h).to("s");
    const expected = f
      .to("s")
      .terms()
      .reduce((sum, [c, shape]) => c.mul(product.coefficient(shape)).add(sum), 0);
    expect(f.inner(product.to(basis)).equals(expected)).toBe(true);
    expect(f.skew(g).inner(h).equals(expected)).toBe(true);
  });
  fc.assert(property);
});

test("h_n[h_2] is the sum of the shapes with even rows, and plethysm is associative", () => {
  for (let n = 0; n <= 8; n++) {
    same(Sym.h([n]).plethysm(Sym.h([2])), sumOf(allPartitions(n).map((shape) => shape.map((part) => 2 * part))));
  }
  const property = fc.property(functions(2), functions(2), functions(2), (f, g, h) => {
    same(f.plethysm(g).plethysm(h), f.plethysm(g.plethysm(h)));
  });
  fc.assert(property);
});

test("a limit on rows drops the longer shapes, in every basis", () => {
  const property = fc.property(functions(7), bases, fc.nat(4), (f, basis, rows) => {
    const short = (g) =>
      g
        .to("s")
        .terms()
        .filter(([, shape]) => shape.length <= rows);
    const limited = f.to(basis, { rows });
    expect(short(limited)).toEqual(short(f));
    for (const [, shape] of limited.terms())
      expect(basis === "e" ? (shape[0] ?? 0) : shape.length).toBeLessThanOrEqual(rows);
  });
  fc.assert(property);
});
