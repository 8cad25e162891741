import { refusal } from "../runtime/limits.js";
import { toDigits } from "./integer.js";
import { leastPrimitiveRoot, residuesModulo } from "./moduli.js";
import { primeDivisors } from "./primes.js";
import type { FiniteField } from "./ring.js";

/** The greatest q with tables, which take 12·q bytes. Products of two digits stay below 2^44. */
export const LOGARITHM_BOUND = 2 ** 22;

/** Of building the tables for a field of this order. The price of an entry grows as they leave the caches. */
export const tablesSeconds = (order: bigint) => Number(order) * (4e-8 + Number(order) * 2e-14);

/** The powers of a primitive element α of F_q. */
export interface Logarithms {
  /** exp[i] = α^i for 0 ≤ i < 2(q − 1), so that a sum of two logarithms needs no reduction. */
  readonly exp: Int32Array;
  /** α^log[a] = a for a ≠ 0, and log[0] = −1. */
  readonly log: Int32Array;
}

const cache = new WeakMap<FiniteField, Logarithms>();

/** The map a ↦ α·a on codes, for the primitive α with the least code. */
function primitiveStep({ order, characteristic, degree: n, modulus }: FiniteField): (a: number) => number {
  const cofactors = primeDivisors(order - 1n).map((r) => (order - 1n) / r);
  const p = Number(characteristic);
  if (n === 1) {
    const alpha = Number(leastPrimitiveRoot(order));
    return (a) => (a * alpha) % p;
  }
  const residues = residuesModulo(characteristic, modulus);
  const { ring } = residues;
  const isPrimitive = (code: bigint) =>
    cofactors.every((m) => ring.codeOf(residues.pow(ring.digitsOf(code), m)) !== 1n);
  let alpha = characteristic;
  while (!isPrimitive(alpha)) alpha++;
  // Column i holds the digits of α·z^i.
  const columns = Array.from({ length: n }, (_, i) =>
    toDigits(ring.codeOf(residues.reduce(ring.shift(ring.digitsOf(alpha), i))), characteristic, n).map(Number),
  );
  if (p === 2) {
    const masks = columns.map((column) => column.reduceRight((mask, bit) => 2 * mask + bit));
    return (a) => {
      let product = 0;
      for (let i = 0; i < n; i++) product ^= masks[i] & -((a >> i) & 1);
      return product;
    };
  }
  // n·p² < 2^31, since n ≥ 2 and p^n ≤ 2^22.
  const sums = new Int32Array(n);
  return (a) => {
    sums.fill(0);
    for (let i = 0, rest = a; rest > 0; i++, rest = (rest / p) | 0) {
      const digit = rest % p;
      if (digit !== 0) for (let j = 0; j < n; j++) sums[j] += digit * columns[i][j];
    }
    let product = 0;
    for (let j = n - 1; j >= 0; j--) product = product * p + (sums[j] % p);
    return product;
  };
}

export function logarithms(field: FiniteField): Logarithms {
  const known = cache.get(field);
  if (known) return known;
  if (field.order > LOGARITHM_BOUND) throw refusal(`Tables need q ≤ 2^22, but the field is ${field.name}.`);
  const units = Number(field.order) - 1;
  const step = primitiveStep(field);
  const exp = new Int32Array(2 * units);
  const log = new Int32Array(units + 1).fill(-1);
  for (let i = 0, a = 1; i < units; i++, a = step(a)) {
    exp[i] = exp[i + units] = a;
    log[a] = i;
  }
  cache.set(field, { exp, log });
  return { exp, log };
}
