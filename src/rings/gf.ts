import { Cache } from "../runtime/cache.js";
import { excerpt, InputError } from "../runtime/errors.js";
import { metered } from "../runtime/meter.js";
import { primePolynomials } from "./dense/prime-rings.js";
import { ExtensionField, formatDigits } from "./extension-field.js";
import { type IntegerLike, listOf, toBigInt } from "./integer.js";
import { CONWAY_BOUND, conwayModulus, defaultModulus, irreducibleSearchSeconds, isModulus } from "./moduli.js";
import { readOrder } from "./order.js";
import { PrimeField } from "./prime-field.js";
import { formatFactors, isPrime, primePower } from "./primes.js";
import type { FiniteField, Ring } from "./ring.js";

const recent = new Cache<string, FiniteField>(32);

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
  if (n > 1 && !isModulus(primePolynomials(base), monic)) {
    throw new InputError(`The modulus must be irreducible over ${base.name}, but ${text} is not.`);
  }
  return monic;
}

function foundModulus(base: PrimeField, n: number): bigint[] {
  const work = {
    name: `Finding a modulus of degree ${n} over ${excerpt(base.name, 30)}`,
    remedy: "Give a `modulus`.",
    forecast: () => ({ seconds: irreducibleSearchSeconds(primePolynomials(base), n) }),
  };
  return metered(work, () => defaultModulus(base.order, n));
}

function build(order: bigint, given?: readonly bigint[]): FiniteField {
  const [p, n] = splitOrder(order);
  const base = new PrimeField(p);
  const modulus = given && checkedModulus(base, n, given);
  return n === 1 ? base : new ExtensionField(p, modulus ?? foundModulus(base, n));
}

type Modulus = readonly IntegerLike[] | { readonly coefficients: readonly bigint[] };

function coefficientsOf(modulus: Modulus, order: bigint): bigint[] {
  if (typeof modulus !== "object" || !("coefficients" in modulus)) return listOf(modulus, "The modulus").map(toBigInt);
  const coefficients = listOf(modulus.coefficients, "The modulus").map(toBigInt);
  const { ring } = modulus as { ring?: Ring<unknown> };
  const p = ring?.characteristic;
  if (p && (order % p !== 0n || coefficients.some((c) => c >= p))) {
    throw new InputError(`The modulus must be over Z or the prime field, but it is over ${excerpt(ring.name)}.`);
  }
  return coefficients;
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
  const given = modulus === undefined || modulus === null ? undefined : coefficientsOf(modulus, order);
  return recent.get(`${order} ${given}`, () => build(order, given));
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
