import { excerpt, InputError, LimitError } from "../runtime/errors.js";
import { ExtensionField, formatDigits } from "./extension-field.js";
import { bitLength, type IntegerLike, toBigInt } from "./integer.js";
import { CONWAY_BOUND, conwayModulus, defaultModulus } from "./moduli.js";
import { readOrder } from "./order.js";
import { PrimeField } from "./prime-field.js";
import { formatFactors, isPrime, primePower } from "./primes.js";
import { Residues } from "./residues.js";
import type { FiniteField } from "./ring.js";

/** Finding a modulus takes about n^3·log p operations on digits; this bound on them keeps it to seconds. */
const MAX_SEARCH_STEPS = 2 ** 26;
const CACHE_SIZE = 32;

const recent = new Map<string, FiniteField>();

/** p and n with q = p^n, or an error that says why there are none. */
export function splitOrder(q: IntegerLike): [p: bigint, n: number] {
  const order = readOrder(q);
  if (order < 2n) throw new InputError(`q must be a prime or a prime power, but it is ${excerpt(`${order}`)}.`);
  const split = primePower(order);
  if (split) return split;
  const factors = formatFactors(order);
  const shown = excerpt(`${order}`) + (factors.includes("·") ? ` = ${excerpt(factors)}` : "");
  throw new InputError(`q = ${shown} is not a prime power, so there is no field of that order. Try 67, 49 or 2^61-1.`);
}

function checkedModulus(base: PrimeField, n: number, given: readonly bigint[]): bigint[] {
  const digits = given.map((c) => base.from(c));
  while (digits.at(-1) === 0n) digits.pop();
  const text = excerpt(formatDigits(digits));
  if (digits.length !== n + 1) {
    throw new InputError(`The modulus must have degree ${n} over ${base.name}, but it is ${text}.`);
  }
  const monic = digits.map((c) => base.divide(c, digits[n]));
  if (n > 1 && !new Residues(base.order, monic).isField()) {
    throw new InputError(`The modulus must be irreducible over ${base.name}, but ${text} is not.`);
  }
  return monic;
}

function build(order: bigint, given?: readonly bigint[]): FiniteField {
  const [p, n] = splitOrder(order);
  const base = new PrimeField(p);
  if (!given && n ** 3 * bitLength(p) > MAX_SEARCH_STEPS) {
    throw new LimitError(
      `Finding a modulus of degree ${n} over ${excerpt(base.name)} is past the limit. Give a modulus.`,
    );
  }
  const modulus = given && checkedModulus(base, n, given);
  return n === 1 ? base : new ExtensionField(p, modulus ?? defaultModulus(p, n));
}

/**
 * The field with q elements. For q = p^n its generator z is a root of `modulus` (a polynomial, or its coefficients
 * from the constant term up), which defaults to the Conway polynomial for q ≤ 2^16 and to a fixed choice above.
 * @example
 * GF(67).inv(2n); // 34n
 * GF("7^2").modulus; // [3n, 6n, 1n]
 * GF(9, { modulus: [1, 0, 1] }).id; // "F_9 with modulus z^2 + 1"
 */
export function GF(
  q: IntegerLike,
  options: { modulus?: readonly IntegerLike[] | { readonly coefficients: readonly bigint[] } } = {},
): FiniteField {
  const order = readOrder(q);
  const { modulus } = options;
  if (typeof modulus === "string") {
    throw new InputError(
      "The modulus must be a polynomial or an array of coefficients. Read text with parsePolynomial.",
    );
  }
  const given = modulus && ("coefficients" in modulus ? modulus.coefficients : modulus.map(toBigInt));
  const key = `${order} ${given}`;
  const field = recent.get(key) ?? build(order, given);
  recent.delete(key);
  recent.set(key, field);
  for (const oldest of recent.keys()) if (recent.size > CACHE_SIZE) recent.delete(oldest);
  return field;
}

/**
 * The Conway polynomial of degree n over F_p for p^n ≤ 2^16, constant term first, computed from its definition.
 * @example
 * conwayPolynomial(2, 3); // [1n, 1n, 0n, 1n]
 */
export function conwayPolynomial(p: IntegerLike, n: number): bigint[] {
  const prime = toBigInt(p);
  if (!Number.isInteger(n) || n < 1 || n > 16 || prime ** BigInt(n) > CONWAY_BOUND || !isPrime(prime)) {
    throw new InputError(`Conway polynomials need a prime p and n ≥ 1 with p^n ≤ 2^16, but p = ${prime} and n = ${n}.`);
  }
  return conwayModulus(prime, n);
}

/** A field as plain data, for a worker. */
export interface FieldData {
  readonly order: bigint;
  readonly modulus: readonly bigint[];
}

export function fieldData({ order, modulus }: FiniteField): FieldData {
  return { order, modulus };
}

export function fieldFromData({ order, modulus }: FieldData): FiniteField {
  return GF(order, { modulus });
}

/** The text of the modulus, for the fields whose output must name it. */
export function modulusText(field: FiniteField): string | undefined {
  return field.degree > 1 ? formatDigits(field.modulus) : undefined;
}
