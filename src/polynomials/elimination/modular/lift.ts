import { reduce } from "../../../rings/words.js";
import { WORD_SECONDS } from "../../../runtime/limits.js";
import { requireRoom, spend } from "../../../runtime/meter.js";
import { PRIME_BITS } from "./primes.js";
import type { Codes, Workspace } from "./workspace.js";

/** A vector over Z or F_q, as far as its images tell. */
export interface Lift {
  /** A lower bound on log2 of the product of the primes so far. Over a field one image tells all, and it is infinite. */
  readonly bits: number;
  /** Whether the last image changed nothing, or was the only one needed. */
  readonly settled: boolean;
  /** Takes the image in the current workspace. False if it is that of no vector over the ring. */
  add(w: Workspace, at: number): boolean;
  /** Over Z, the solution of the congruences that is under half their modulus in size. A `number` is below 2^53. */
  value(i: number): number | bigint;
  /** 0 if the value is 0, and otherwise a positive bound on its bits over Z. */
  bitsOf(i: number): number;
}

/** A digit in its growing list, in a workspace and in the result. */
export const DIGIT_BYTES = 32;

/** The seconds that the image after that many adds to a lift of n values, with its share of reading them. */
export const liftSeconds = (n: number, primes: number) => (n * (20 + primes / 2) + 4 * primes) * WORD_SECONDS;

/** Garner's form of the Chinese remainder theorem: a value is d_0 + p_0·(d_1 + p_1·(…)) with |d_k| < p_k/2. */
export class IntegerLift implements Lift {
  bits = 0;
  settled = false;
  private readonly primes: number[] = [];
  /** Row k holds the d_k. */
  private readonly digits: number[] = [];
  /** p_(2k)·p_(2k+1). */
  private readonly radices: bigint[] = [];

  constructor(private readonly length: number) {}

  add(w: Workspace, at: number): boolean {
    const { primes, digits, length } = this;
    const p = w.size;
    spend(liftSeconds(length, primes.length));
    requireRoom({ bytes: DIGIT_BYTES * digits.length });
    if (primes.length > 0) this.subtractKnown(w, at);
    const codes = w.read(at, length) as ArrayLike<number>;
    let any = primes.length > 0 ? 0 : 1;
    for (let i = 0; i < length; i++) {
      any |= codes[i];
      digits.push(codes[i] - (p & (((p >> 1) - codes[i]) >> 31)));
    }
    if (primes.push(p) % 2 === 0) this.radices.push(BigInt(p * primes[primes.length - 2]));
    this.settled = any === 0;
    this.bits += Math.log2(p - 1);
    return true;
  }

  /** Turns residues into the next digits: (residue − known part)/(product of the primes so far). */
  private subtractKnown(w: Workspace, at: number): void {
    const { primes, digits, length } = this;
    const radices = [1];
    for (let k = 0; k < primes.length; k++) radices.push(reduce(radices[k] * primes[k], w.size));
    const [known, weights] = [w.allocate(length), w.write(radices)];
    w.combine(known, weights, primes.length, w.write(digits), length, length);
    w.addMultiple(at, w.minusOne, known, length);
    w.invert(known, weights + primes.length);
    w.scale(at, known, at, length);
    w.top = known;
  }

  /** Horner's rule, two digits at a time: they and their radix are below 2^52. */
  value(i: number): number | bigint {
    const { primes, digits, length } = this;
    let k = primes.length - 1;
    while (k > 0 && digits[k * length + i] === 0) k--;
    const top = k % 2 ? this.pair(--k, i) : digits[k * length + i];
    if (k === 0) return top;
    let value = BigInt(top);
    for (k -= 2; k >= 0; k -= 2) value = value * this.radices[k / 2] + BigInt(this.pair(k, i));
    return value;
  }

  bitsOf(i: number): number {
    const { digits, length } = this;
    let k = this.primes.length - 1;
    while (k > 0 && digits[k * length + i] === 0) k--;
    return k * (PRIME_BITS + 1) + 32 - Math.clz32(Math.abs(digits[k * length + i]));
  }

  private pair(k: number, i: number): number {
    const { digits, length } = this;
    return digits[k * length + i] + this.primes[k] * digits[(k + 1) * length + i];
  }
}

/** One image in a field that holds the field of the coefficients. `restrict` gives undefined outside of that. */
export class FieldLift implements Lift {
  readonly bits = Infinity;
  readonly settled = true;
  private codes: Codes = [];

  constructor(
    private readonly length: number,
    private readonly restrict?: (code: number | bigint) => number | undefined,
  ) {}

  add(w: Workspace, at: number): boolean {
    this.codes = w.read(at, this.length);
    if (!this.restrict) return true;
    const codes = (this.codes as number[]).map(this.restrict);
    this.codes = codes as number[];
    return !codes.includes(undefined);
  }

  value(i: number): number | bigint {
    return this.codes[i];
  }

  bitsOf(i: number): number {
    return this.codes[i] ? 1 : 0;
  }
}
