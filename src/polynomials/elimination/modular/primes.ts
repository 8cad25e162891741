import { refusal } from "../../../runtime/limits.js";
import { DOUBLE_BOUND } from "./kernels/kinds.js";

/** Every prime of the multimodular methods has more than this many bits. */
export const PRIME_BITS = 25;

const BLOCK = 1024;
const primes: number[] = [];
let sieved = DOUBLE_BOUND;

/** The primes below 2^26 from the greatest down. There are 1.9 million above 2^25. */
export function primeAt(index: number): number {
  while (index >= primes.length) {
    if (sieved <= 2 ** PRIME_BITS)
      throw refusal("The coefficients of this result are past the limit of 48 million bits.");
    sieved -= BLOCK;
    const composite = new Uint8Array(BLOCK);
    for (let d = 3; d * d < DOUBLE_BOUND; d += 2)
      for (let i = (d - (sieved % d)) % d; i < BLOCK; i += d) composite[i] = 1;
    for (let i = BLOCK - 1; i > 0; i -= 2) if (!composite[i]) primes.push(sieved + i);
  }
  return primes[index];
}
