import fc from "fast-check";
import { expect, test } from "vitest";
import * as schurkit from "../../../src/index.js";
import { allPartitions, contains, shapes, shapesOf, size, tableaux } from "../support.js";

const { Alphabet, conjugatePartition, dominates, hookLengths, kostkaNumber, partitions, Sym, ZZ } = schurkit;

test("partitions in a box are those of the plain recursion, in order", () => {
  const property = fc.property(fc.nat(12), fc.nat(13), fc.nat(13), (n, rows, columns) => {
    expect([...partitions(n, { rows, columns })]).toEqual(allPartitions(n, columns).filter((p) => p.length <= rows));
  });
  fc.assert(property);
  expect([...partitions(30)]).toHaveLength(5604);
});

test("conjugation keeps containment and reverses dominance, which is where Kostka numbers are positive", () => {
  const pairs = fc.nat(9).chain((n) => fc.tuple(shapesOf(n), shapesOf(n), shapes(n)));
  const property = fc.property(pairs, ([lambda, mu, nu]) => {
    const [a, b, c] = [lambda, mu, nu].map(conjugatePartition);
    expect(conjugatePartition(a)).toEqual(lambda);
    expect(schurkit.partitionContains(a, c)).toBe(contains(lambda, nu));
    expect(dominates(lambda, mu)).toBe(dominates(b, a));
    expect(dominates(lambda, mu)).toBe(kostkaNumber(lambda, mu) > 0n);
  });
  fc.assert(property);
});

test("hooks and contents count the tableaux", () => {
  const property = fc.property(shapes(7), fc.nat(4), (lambda, n) => {
    const boxes = hookLengths(lambda).flatMap((row, i) => row.map((hook, j) => [n + j - i, hook]));
    const [top, bottom] = [0, 1].map((side) => boxes.reduce((product, box) => product * BigInt(box[side]), 1n));
    expect(top).toBe(bottom * BigInt(tableaux(lambda, [], n).length));
  });
  fc.assert(property);
});

test("any index is straightened as its determinant is", () => {
  const index = fc.array(fc.integer({ min: -2, max: 5 }), { maxLength: 4 });
  const property = fc.property(index, fc.array(fc.bigInt(-9n, 9n), { minLength: 4, maxLength: 5 }), (J, letters) => {
    const A = Alphabet.letters(ZZ, letters);
    const matrix = J.map((part, i) => J.map((_, j) => A.complete(part - i + j)));
    expect(Sym.s(J).evaluate(A)).toBe(schurkit.determinant(ZZ, matrix));
    expect(schurkit.schur(J.toReversed(), A)).toBe(schurkit.determinant(ZZ, matrix));
  });
  fc.assert(property);
  expect([Sym.h([2, -1]).isZero(), Sym.e([-3]).isZero()]).toEqual([true, true]);
});

test("increasing indices go there and back", () => {
  const property = fc.property(shapes(9), (lambda) => {
    const index = schurkit.toIncreasingIndex(lambda, 9);
    expect([index.length, size(index), index.toSorted()]).toEqual([9, size(lambda), index]);
    expect(schurkit.fromIncreasingIndex(index)).toEqual(lambda);
  });
  fc.assert(property);
});

test("a part fills a UTF-16 unit and no more", () => {
  expect(
    Sym.h([65534])
      .mul(Sym.h([1]))
      .toString(),
  ).toBe("h[65534,1]");
  expect(Sym.p([65535]).toString()).toBe("p[65535]");
  expect(() => Sym.p([65536])).toThrow(/past the limit of 65535/);
  expect(() => Sym.p([65535]).mul(Sym.p([1]))).toThrow(/past the limit of 65535/);
  expect(() => conjugatePartition([1, 2])).toThrow(/never increase/);
});
