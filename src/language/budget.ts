import type Fraction from "fraction.js";
import { bitLength } from "../rings/integer.js";
import { isFiniteField, type Ring } from "../rings/ring.js";
import { LimitError } from "../runtime/errors.js";
import { MAX_EXPANSION_STEPS, MAX_INTEGER_BITS } from "./limits.js";

/** The binary logarithm of an integer, or of a fraction's numerator times its denominator; 0 for 0 and ±1. */
export function bitsOf(c: unknown): number {
  if (typeof c !== "bigint") return bitsOf((c as Fraction).n) + bitsOf((c as Fraction).d);
  const size = Math.abs(Number(c));
  return size === Infinity ? c.toString(16).length * 4 : Math.log2(size || 1);
}

export function requireBits(bits: number): void {
  if (bits > MAX_INTEGER_BITS) throw new LimitError(`A coefficient is past the limit of ${MAX_INTEGER_BITS} bits.`);
}

/** The steps in one product in a finite field; 0 for Z and Q, where they depend on the operands. */
export function fieldSteps(ring: Ring<unknown>): number {
  if (!isFiniteField(ring)) return 0;
  const digit = 1 + (bitLength(ring.characteristic) / 256) ** 1.6;
  if (ring.degree === 1) return digit;
  return ring.order <= 1n << 16n ? 2 : digit * (8 * ring.degree + ring.degree ** 2);
}

const isWhole = (c: unknown) => typeof c === "bigint" || (c as Fraction).d === 1n;

/** Fractions are reduced by Euclid's algorithm, which is quadratic. */
const gcdSteps = (bits: number) => bits / 4 + bits ** 2 / 8192;

/** The steps in the dearest product of one of the integers or fractions a by one of b. */
export function productSteps(a: readonly unknown[], b: readonly unknown[]): number {
  const [m, n] = [a, b].map((numbers) => numbers.reduce((most: number, c) => Math.max(most, bitsOf(c)), 0));
  requireBits(m + n);
  const product = (m * n) ** 0.8 / 8192;
  if (typeof (a[0] ?? b[0]) === "bigint") return 1 + (m + n) / 1024 + product;
  return 6 + (m + n) / 128 + (a.every(isWhole) && b.every(isWhole) ? product : gcdSteps(m + n));
}

/** Counts work in steps, each about one product of two small terms, so that a refusal does not depend on the machine. */
export class Budget {
  private left: number;

  /** Reading a text takes a step or two a character in any case, and expanding it may take as many more. */
  constructor(characters: number) {
    this.left = MAX_EXPANSION_STEPS + characters;
  }

  spend(steps: number): void {
    this.left -= steps;
    if (this.left >= 0) return;
    throw new LimitError(
      `Expanding the products and powers is past the limit of ${MAX_EXPANSION_STEPS} steps. Lower the degree, or give the polynomial expanded.`,
    );
  }

  /** The same ring, but that Q pays for each sum: a long one has an ever larger denominator. */
  metered<T>(ring: Ring<T>): Ring<T> {
    if (ring.id !== "Q") return ring;
    const add = (a: T, b: T) => {
      if (!isWhole(a) || !isWhole(b)) this.spend(gcdSteps(bitsOf(a) + bitsOf(b)));
      return ring.add(a, b);
    };
    return Object.assign(Object.create(ring), { add });
  }
}
