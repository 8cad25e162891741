import fc from "fast-check";
import { expect, it } from "vitest";
import { LimitError } from "../../../src/runtime/errors.js";
import { rsk } from "../../../src/symmetric/tableaux/rsk.js";
import { tableaux } from "../../../src/symmetric/tableaux/tableaux.js";
import { tableaux as allTableaux, shapes, size, weightOf } from "../support.js";

const check = (...property) => fc.assert(fc.property(...property), { seed: 8, numRuns: 60 });
const ones = (n) => Array(n).fill(1);

it("lists the fillings that a search of all finds, in the same order", () => {
  const weights = (n) => fc.array(fc.nat(3), { minLength: n, maxLength: n }).map((word) => weightOf([word], 4));
  check(
    shapes(7).chain((shape) => fc.tuple(fc.constant(shape), weights(size(shape)))),
    ([shape, weight]) => {
      const expected = allTableaux(shape, [], 4).filter((tableau) => `${weightOf(tableau, 4)}` === `${weight}`);
      expect(tableaux(shape, weight)).toEqual(expected.map((rows) => rows.map((row) => row.map((a) => a + 1))));
    },
  );
});

it("lists the standard tableaux", () => {
  expect(new Set(tableaux([4, 3, 2, 1]).map(String)).size).toBe(768);
  expect(tableaux([])).toEqual([[]]);
  expect(tableaux([20000])).toHaveLength(1);
  expect(tableaux(ones(3000))).toHaveLength(1);
});

it("names the cause of bad input", () => {
  expect(() => tableaux([2, 1], [1, 1])).toThrow(/one size/);
  expect(() => tableaux([2, 1], [4, -1])).toThrow(/negative/);
  expect(() => tableaux([10, 9, 8, 7])).toThrow(LimitError);
  expect(() => rsk([1, 0])).toThrow(/at least 1/);
});

it("exchanges the tableaux of RSK for the inverse permutation", () => {
  check(fc.shuffledSubarray([1, 2, 3, 4, 5, 6, 7, 8], { minLength: 8 }), (w) => {
    expect(rsk(w.map((_, i) => w.indexOf(i + 1) + 1))).toEqual(rsk(w).toReversed());
  });
});

it("is a bijection from words to pairs of one shape", () => {
  const words = Array.from({ length: 3 ** 5 }, (_, n) => [...n.toString(3).padStart(5, "0")].map((a) => 1 + Number(a)));
  expect(new Set(words.map((word) => JSON.stringify(rsk(word)))).size).toBe(words.length);
  for (const word of words) {
    const [P, Q] = rsk(word);
    const shape = P.map((row) => row.length);
    expect(tableaux(shape, weightOf([word], 4).slice(1))).toContainEqual(P);
    expect(tableaux(shape)).toContainEqual(Q);
  }
});
