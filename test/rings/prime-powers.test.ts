import { expect, it } from "vitest";
import { primePowers } from "../../src/rings/prime-powers.js";
import { primePower } from "../../src/rings/primes.js";

it.each([
  [-3n, 4600n],
  [67n ** 4n - 50n, 67n ** 4n + 50n],
  [(67n * 71n) ** 2n - 5n, (67n * 71n) ** 2n + 5n],
  [2n ** 61n - 3n, 2n ** 61n + 3n],
])("finds from %d to %d the numbers that factoring finds", (from, to) => {
  const all = Array.from({ length: Number(to - from) + 1 }, (_, i) => from + BigInt(i));
  expect([...primePowers(from, to)]).toEqual(all.filter((q) => q > 1n && primePower(q)));
});
