// Over F_2 with d = e − 1, write f/g = Σ c_i·T^(−i). By Wang and Massey's criterion, f is generic exactly when c_1 = 1
// and c_(2i+1) = c_(2i) + c_i for 1 ≤ i < e. The c_1, …, c_e determine f, and the later c_i are linear in them.
import { finiteFieldOf, type Polynomial } from "../../polynomials/dense/univariate.js";
import { WORD_SECONDS } from "../../runtime/limits.js";
import type { RangeCounter } from "../tally.js";
import { addBits, type Bits, bitAt, flip, nullSpace, zeroBits } from "./equations.js";

/**
 * The generic f, each as the integer with its coefficients for binary digits: `least` plus any sum of directions. The
 * directions descend, and the highest bit of each is set in no other, nor in `least`.
 */
export interface GenericSpace {
  readonly least: bigint;
  readonly directions: readonly bigint[];
}

export function isLinear(g: Polynomial, d: number): boolean {
  return finiteFieldOf(g).order === 2n && d === g.degree - 1;
}

/** The time of `genericSpace`: to write down e/2 equations, and to solve them. */
export function linearSeconds(e: number): number {
  return WORD_SECONDS * (400 * e + e * e + e ** 3 / 1800);
}

/** The unknowns are x_0 = c_1 and x_j = c_(2j). The equations with 2i < e give the other c_i up to c_e. */
const unknownsOf = (e: number) => (e >> 1) + 1;

/** The equations with e < 2i + 1 < 2e, in the unknowns. */
function* remainingEquations(g: Polynomial): Generator<Bits> {
  const e = g.degree;
  const modulus = zeroBits(e + 1);
  for (const [i, c] of g.coefficients.entries()) if (c === 1n) flip(modulus, i);
  // As a form in c_1, …, c_e, the term c_n has the coefficients of T^(n−1) mod g.
  const power = zeroBits(e + 1);
  flip(power, e - 1);
  for (let n = e + 1; n < 2 * e; n++) {
    const previous = power.slice();
    for (let w = power.length - 1; w >= 0; w--) power[w] = (power[w] << 1) | (w > 0 ? power[w - 1] >>> 31 : 0);
    if (bitAt(power, e)) addBits(power, modulus);
    if (n % 2 === 0) continue;
    addBits(previous, power);
    flip(previous, (n >> 1) - 1);
    yield inUnknowns(previous, e);
  }
}

/** A form in c_1, …, c_e, which is used up, as one in the unknowns. */
function inUnknowns(form: Bits, e: number): Bits {
  const row = zeroBits(unknownsOf(e));
  for (let n = e; n >= 1; n--) {
    const bit = bitAt(form, n - 1);
    const j = n >> 1;
    row[j >> 5] ^= bit << j;
    if (n & 1 && n > 1) form[(j - 1) >> 5] ^= bit << (j - 1);
  }
  return row;
}

/** The polynomial part of g·Σ c_i·T^(−i). */
function numerator(g: bigint, e: number, solution: Bits): bigint {
  const c = new Uint8Array(e + 1);
  let f = 0n;
  for (let n = 1; n <= e; n++) {
    c[n] = bitAt(solution, n >> 1) ^ (n & 1 ? c[n >> 1] : 0);
    if (c[n]) f ^= g >> BigInt(n);
  }
  return f;
}

/** For g over F_2 and d = e − 1. Undefined if no f is generic. */
export function genericSpace(g: Polynomial): GenericSpace | undefined {
  const e = g.degree;
  const solutions = nullSpace(remainingEquations(g), unknownsOf(e));
  if (solutions.length === 0 || !bitAt(solutions[0], 0)) return undefined;
  const digits = BigInt(`0b${[...g.coefficients].reverse().join("")}`);
  // The first c_n that is not 0 gives f the degree e − n, so the degrees descend already.
  const basis = solutions.map((solution) => numerator(digits, e, solution));
  for (let j = 1; j < basis.length; j++) {
    for (let i = 0; i < j; i++) if ((basis[i] ^ basis[j]) < basis[i]) basis[i] ^= basis[j];
  }
  return { least: basis[0], directions: basis.slice(1) };
}

/** The members of a space, ascending. */
export function* membersOf({ least, directions }: GenericSpace): Generator<bigint> {
  if (directions.length === 0) return yield least;
  const [first, ...rest] = directions;
  yield* membersOf({ least, directions: rest });
  yield* membersOf({ least: least ^ first, directions: rest });
}

/** The number of members below a bound, by bisection. */
function countBelow({ least, directions }: GenericSpace, bound: bigint): bigint {
  let [member, index] = [least, 0n];
  for (const direction of directions) {
    const upper = (member ^ direction) < bound;
    if (upper) member ^= direction;
    index = 2n * index + BigInt(upper);
  }
  return member < bound ? index + 1n : 0n;
}

/** Counts the generic f in ranges of any length, for g over F_2 and d = e − 1. It has no degree sequences. */
export function genericSpaceCounter(g: Polynomial): RangeCounter {
  const space = genericSpace(g);
  const lead = 1n << BigInt(g.degree - 1);
  return (start, end) => ({ generic: space ? countBelow(space, lead + end) - countBelow(space, lead + start) : 0n });
}
