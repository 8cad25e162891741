import { reduce } from "../../../rings/words.js";
import { WORD_SECONDS } from "../../../runtime/limits.js";
import { requireRoom, spend } from "../../../runtime/meter.js";
import type { Workspace } from "./workspace.js";

/** A vector over Z or F_q, as far as its images tell. */
export interface Lift {
  /** A lower bound on log2 of the product of the primes so far. Over a field one image tells all, and it is infinite. */
  readonly bits: number;
  /** Whether the last image changed nothing, or was the only one needed. */
  readonly settled: boolean;
  /** Takes the image in the current workspace. False if it is that of no vector over the ring. */
  add(w: Workspace, at: number): boolean;
  /** Over Z, a solution of the congruences that is at most half their modulus in size. */
  value(i: number): bigint;
}

/** The seconds of a lift of n values over this many primes. */
export const liftSeconds = (n: number, primes: number) => (n + 4) * primes * (primes / 3 + 10) * WORD_SECONDS;

/**
 * Garner's form of the Chinese remainder theorem: a value is d_0 + p_0·(d_1 + p_1·(…)) with |d_k| < p_k/2. A digit
 * times a residue is below 2^51, so three such products and a residue are exact.
 */
export class IntegerLift implements Lift {
  bits = 0;
  settled = false;
  private readonly primes: number[] = [];
  private readonly digits: number[][] = [];

  constructor(private readonly length: number) {}

  add(w: Workspace, at: number): boolean {
    const { primes, digits, length } = this;
    const p = w.size;
    const codes = w.read(at, length) as number[];
    if (primes.length > 0) {
      spend(liftSeconds(length, primes.length + 1) - liftSeconds(length, primes.length));
      requireRoom({ bytes: 12 * length * primes.length });
      this.subtractKnown(w, codes);
    }
    this.settled = codes.every((code) => code === 0) && primes.length > 0;
    for (let i = 0; i < length; i++) if (2 * codes[i] > p) codes[i] -= p;
    digits.push(codes);
    primes.push(p);
    this.bits += Math.log2(p - 1);
    return true;
  }

  /** Turns residues into the next digits: (residue − known part)/(product of the primes so far). */
  private subtractKnown(w: Workspace, codes: number[]): void {
    const { primes, digits, length } = this;
    const p = w.size;
    const sums = Float64Array.from(codes);
    let radix = 1;
    for (let k = 0; k < primes.length; k++) {
      const row = digits[k];
      if (k % 3 === 2) for (let i = 0; i < length; i++) sums[i] = reduce(sums[i] - radix * row[i], p);
      else for (let i = 0; i < length; i++) sums[i] -= radix * row[i];
      radix = reduce(radix * primes[k], p);
    }
    const cell = w.write([radix]);
    w.invert(cell, cell);
    const inverse = Number(w.read(cell, 1)[0]);
    for (let i = 0; i < length; i++) codes[i] = reduce(reduce(sums[i], p) * inverse, p) | 0;
  }

  /** Horner's rule, two digits at a time: they and their radix are below 2^52. */
  value(i: number): bigint {
    const { primes, digits } = this;
    let k = primes.length - 1;
    while (k >= 0 && digits[k][i] === 0) k--;
    if (k < 0) return 0n;
    let value = BigInt(k % 2 ? digits[k][i] * primes[--k] + digits[k][i] : digits[k][i]);
    for (k -= 2; k >= 0; k -= 2) {
      value = value * BigInt(primes[k] * primes[k + 1]) + BigInt(digits[k + 1][i] * primes[k] + digits[k][i]);
    }
    return value;
  }
}

/** One image in a field that holds the field of the coefficients. `restrict` gives undefined outside of that. */
export class FieldLift implements Lift {
  readonly bits = Infinity;
  readonly settled = true;
  private codes: ArrayLike<number | bigint> = [];

  constructor(
    private readonly length: number,
    private readonly restrict?: (code: bigint) => bigint | undefined,
  ) {}

  add(w: Workspace, at: number): boolean {
    const { restrict } = this;
    this.codes = w.read(at, this.length);
    if (!restrict) return true;
    const codes = Array.from(this.codes, (code) => (code ? restrict(BigInt(code)) : 0n));
    this.codes = codes as bigint[];
    return !codes.includes(undefined);
  }

  value(i: number): bigint {
    const code = this.codes[i];
    return code ? BigInt(code) : 0n;
  }
}
