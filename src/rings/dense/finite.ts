import type { FiniteField } from "../ring.js";
import type { DenseArithmetic, OnDivision } from "./arithmetic.js";
import { HalfGcd } from "./half-gcd.js";

/** Products and powers of residues modulo a polynomial. */
export interface Powers<P> {
  mul(a: P, b: P): P;
  pow(a: P, exponent: bigint): P;
}

/** F_q[T] on any representation P: what factoring and the extension fields ask for. */
export interface FieldPolynomials<P> extends DenseArithmetic<P> {
  readonly field: FiniteField;
  /** T. */
  readonly variable: P;
  /** From the codes of the coefficients, which may end in zeros. */
  from(f: { readonly coefficients: readonly bigint[] }): P;
  codes(a: P): bigint[];
  derivative(a: P): P;
  /** The product of residues modulo a monic polynomial of degree at least 2, after work that many products share. */
  modularProduct(modulus: P): (a: P, b: P) => P;
  /** A way of its own for a short monic modulus, if the ring has one. */
  shortResidues?(modulus: P): Powers<P> | undefined;
  /** The map from a to the sums Σ_i a_(j·k + i)·rows[i] for j = 0, 1, …, where there are k rows. */
  combinations(rows: readonly P[]): (a: P) => P[];
  /** The seconds of `mul` on dense polynomials of these lengths. */
  productSeconds(m: number, n: number): number;
  /** The seconds of `modularProduct` at degree n. */
  modularSeconds(n: number): number;
  /** The seconds of a long division for each coefficient of its quotient, by a divisor of this length or this one. */
  divisionSeconds(length: number, divisor?: P): number;
}

/** F_p[z], whose polynomials are the elements of the extension fields. */
export interface PrimePolynomials<P> extends FieldPolynomials<P> {
  /** The polynomial whose coefficients are the digits of a code in base p. */
  digitsOf(code: bigint): P;
  codeOf(a: P): bigint;
}

/** ⌊T^k / modulus⌋. */
export function reciprocal<P>(ring: DenseArithmetic<P>, modulus: P, k: number): P {
  return ring.quotient(ring.shift(ring.one, k), modulus);
}

/** Barrett's method: the quotient of h·T^n + l by f is ⌊h·⌊T^(2n−2)/f⌋ / T^(n−2)⌋, which takes products alone. */
export function barrettProduct<P>(ring: DenseArithmetic<P>, modulus: P): (a: P, b: P) => P {
  const n = ring.degree(modulus);
  const inverse = reciprocal(ring, modulus, 2 * n - 2);
  return (a, b) => {
    const product = ring.mul(a, b);
    const quotient = ring.shift(ring.mul(ring.shift(product, -n), inverse), 2 - n);
    return ring.sub(product, ring.mul(quotient, modulus));
  };
}

/** Below this degree no estimate is made, and half-gcds take their divisions one at a time. */
const SHORT_DROP = 48;

const euclidSeconds = <P>(ring: FieldPolynomials<P>, n: number) => 2 * n * ring.divisionSeconds(n / 2);

/** Of halving the degree n by a half-gcd: about eight products of length n/4 at the top, and as much on each level. */
function halvingSeconds<P>(ring: FieldPolynomials<P>, n: number): number {
  let seconds = n * (2e-7 + 4 * ring.divisionSeconds(SHORT_DROP));
  for (let length = n / 4; length > SHORT_DROP / 2; length /= 2) {
    seconds += (n / length) * 4 * ring.productSeconds(length, length);
  }
  return seconds;
}

/** The seconds of a gcd at degree n. */
export function gcdSeconds<P>(ring: FieldPolynomials<P>, n: number): number {
  const plain = euclidSeconds(ring, n);
  return n <= 2 * SHORT_DROP ? plain : Math.min(plain, halvingSeconds(ring, n) + gcdSeconds(ring, n / 2));
}

/** Two later remainders of Euclid's algorithm: those that half-gcds reach while they are faster than divisions. */
export function shortened<P>(ring: FieldPolynomials<P>, first: P, second: P, onDivision?: OnDivision<P>): [P, P] {
  let [a, b] = [first, second];
  const repays = (n: number) => n > 2 * SHORT_DROP && gcdSeconds(ring, n) < euclidSeconds(ring, n);
  while (repays(Math.min(ring.degree(a), ring.degree(b)))) {
    const [quotient, remainder] = ring.divRem(a, b);
    onDivision?.(quotient, b);
    [a, b] = new HalfGcd(ring, SHORT_DROP, onDivision).run(b, remainder, ring.degree(b) >> 1).remainders;
  }
  return [a, b];
}
