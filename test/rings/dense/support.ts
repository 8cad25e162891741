import fc from "fast-check";
import { Heap } from "../../../src/rings/dense/kernels/heap.js";
import { PlainPolynomials } from "../../../src/rings/dense/plain.js";
import { randomBelow, seededRandom } from "../../../src/rings/random.js";

/** Each representation: bits, lanes, limbs and bigints, with the primes on either side of every bound between them. */
export const PRIMES = [2, 3, 1009, 67108859, 67108879, "2^31-1", "2^31+11", "2^32-5", "2^32+15", "2^64-59", "2^64+13"];
export const LARGE_PRIMES = ["2^128-159", "2^1024-105", "2^1024+643"];
export const EXTENSIONS = [4, 243, 256, "3^11", "2^23", "2^130", "3^40", "65537^2", "4294967311^2"];

/** Coefficients of a given length: random, all the greatest, or mostly zero. */
export const shapes = (field, lengths) =>
  fc
    .tuple(lengths, fc.constantFrom("random", "random", "greatest", "sparse"), fc.nat())
    .map(([length, shape, seed]) => {
      const random = seededRandom(seed);
      return Array.from({ length }, (_, i) => {
        if (shape === "greatest") return field.order - 1n;
        if (i === length - 1) return 1n + randomBelow(random, field.order - 1n);
        return shape === "sparse" && randomBelow(random, 8n) > 0n ? 0n : randomBelow(random, field.order);
      });
    });

/** The school methods alone, on the field's own operations. */
export const plainOver = (ring) => new PlainPolynomials(ring);

/** Fills all room that a kernel gets, and the vector after it, with bits that it must not rely on. */
export function soilHeap() {
  const { take } = Heap.prototype;
  Heap.prototype.take = function (words) {
    const address = take.call(this, words);
    this.fill(address, 16 * Math.ceil(words / 16) + 4, 0xdeadbeef);
    return address;
  };
}
