import { expect, test } from "vitest";
import { hookBound, partitionsWithin } from "../../../src/symmetric/partitions/bounds.js";
import { countWithin, intervalCounts } from "../../../src/symmetric/partitions/census.js";
import { plus, times } from "../../../src/symmetric/partitions/counts.js";
import { mapTerms } from "../../../src/symmetric/partitions/packed.js";
import { keyOf, transposed } from "../../../src/symmetric/partitions/sums.js";
import { TupleTally } from "../../../src/symmetric/partitions/tally.js";
import { allPartitions, contains } from "../support.js";

test("a long sum that stays packed has the terms of a plain one, in the same order", () => {
  const shapes = [23, 3, 24, 0].flatMap((n) => allPartitions(n).reverse());
  const plain = new Map(shapes.map((shape, i) => [keyOf(shape), BigInt(i + 1) ** BigInt(i % 7)]));
  const listed = (sum) => mapTerms(sum, (c, shape) => `${c} ${shape}`).join();
  for (const [conjugate, expected] of [
    [false, plain],
    [true, transposed(plain)],
  ]) {
    const packed = TupleTally.of(plain, hookBound(24)).toSum(conjugate);
    expect(packed).not.toBeInstanceOf(Map);
    expect(listed(packed)).toBe(listed(expected));
    expect([...expected].every(([key, c]) => packed.get(key) === c)).toBe(true);
    expect(packed.size).toBe(expected.size);
  }
});

test("counts are exact on both sides of 2^53, and zero is a double", () => {
  const top = Number.MAX_SAFE_INTEGER;
  expect([plus(top - 1, 1), plus(top, 1), plus(top, 2), plus(-top, -2)]).toEqual([
    top,
    2n ** 53n,
    2n ** 53n + 1n,
    -(2n ** 53n) - 1n,
  ]);
  expect([times(3, 3002399751580331), times(3, 3002399751580330)]).toEqual([2n ** 53n + 1n, 2 ** 53 - 2]);
  expect(plus(2n ** 60n, -(2n ** 60n))).toBe(0);
});

test("the partitions between two shapes are counted and listed", () => {
  const [low, high] = [
    [3, 1, 1],
    [6, 5, 5, 2, 1, 1],
  ];
  const between = (n, least) => allPartitions(n).filter((shape) => contains(high, shape) && contains(shape, least));
  expect([...intervalCounts(low, high, 21)]).toEqual(Array.from({ length: 17 }, (_, i) => between(5 + i, low).length));
  for (let n = 0; n <= 21; n++) {
    expect([...partitionsWithin(high, n)]).toEqual(between(n, []));
    expect(countWithin(high, n)).toBe(between(n, []).length);
  }
});
