import Fraction from "fraction.js";
import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { monomialText } from "../../polynomials/text.js";
import { inverseMod, mod } from "../../rings/integer.js";
import { QQ } from "../../rings/rationals.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import { convert } from "../bases/bases.js";
import { type Basis, type Expansion, expansion, requireBasis } from "../bases/expansion.js";
import { SymmetricFunction } from "../function.js";
import { requireDegree, sizeOf } from "../partitions/partitions.js";
import { keyOf, lcm, mapCoefficients } from "../partitions/sums.js";
import { positionsOf } from "./polynomials.js";

/** f with its coefficients reduced to 0, …, p − 1. */
export function reduceModulo(f: Expansion, p: bigint): Expansion {
  if (f.denominator % p === 0n) {
    const remedy = f.basis === "p" ? "Choose the basis s, h, e or m, or work over Q." : "Work over Q.";
    throw new InputError(`In the basis ${f.basis} this needs a division by ${p}, which is 0 in the field. ${remedy}`);
  }
  const inverse = inverseMod(f.denominator % p, p);
  return expansion(
    f.basis,
    mapCoefficients(f.sum, (c) => mod(c * inverse, p)),
  );
}

/** The swaps of neighbours generate every permutation, so no other swap needs a test. */
function requireSymmetry<T>(
  { ring, variables }: MultiPolynomial<T>,
  terms: [T, number[]][],
  positions: number[],
): void {
  const coefficients = new Map(terms.map(([c, row]) => [row.join(), c]));
  for (let at = 1; at < positions.length; at++) {
    const [i, j] = [positions[at - 1], positions[at]];
    for (const [c, row] of terms) {
      if (row[i] === row[j]) continue;
      const swapped = row.with(i, row[j]).with(j, row[i]);
      const other = coefficients.get(swapped.join()) ?? ring.zero;
      if (ring.equals(c, other)) continue;
      const describe = (exponents: number[]) => excerpt(monomialText(variables, exponents));
      throw new InputError(
        `The polynomial is not symmetric: swapping ${variables[i]} and ${variables[j]} changes it, as ${describe(row)} ` +
          `has the coefficient ${excerpt(ring.format(c))} and ${describe(swapped)} has ${excerpt(ring.format(other))}.`,
      );
    }
  }
}

function rationalOf<T>({ ring }: MultiPolynomial<T>, c: T): Fraction {
  if (ring.id === QQ.id) return c as Fraction;
  if (typeof c === "bigint" && (ring.characteristic === 0n || c < ring.characteristic)) return new Fraction(c);
  const text = excerpt(ring.format(c));
  throw new InputError(`The coefficients of a symmetric function lie in Q or in a prime field, and ${text} does not.`);
}

/**
 * The symmetric function whose value on the n variables is the polynomial. It is the one whose indices have at most n
 * parts, or in the basis e no part above n. Over F_q its coefficients are given from 0 to p − 1. If the polynomial is
 * not symmetric, the error names a swap of two variables that changes it.
 * @example
 * const [x, y] = new PolynomialRing(ZZ, ["x", "y"]).generators();
 * fromSymmetricPolynomial(x.pow(3).add(y.pow(3)), { basis: "e" }).toString(); // "-3*e[2,1] + e[1,1,1]"
 */
export function fromSymmetricPolynomial<T>(
  polynomial: MultiPolynomial<T>,
  { basis = "m", variables = polynomial.variables }: { basis?: Basis; variables?: readonly string[] } = {},
): SymmetricFunction {
  requireBasis(basis);
  const positions = positionsOf(polynomial.parent, variables);
  const stray = polynomial.variables.find((name) => !variables.includes(name) && polynomial.degreeIn(name) > 0);
  if (stray)
    throw new InputError(`The polynomial holds ${stray}, which is not among ${excerpt(variables.join(", "))}.`);
  const terms = polynomial.terms();
  requireSymmetry(polynomial, terms, positions);
  const leading = terms.flatMap(([c, row]) => {
    const parts = positions.map((at) => row[at]);
    if (parts.some((part, i) => part < parts[i + 1])) return [];
    requireDegree(sizeOf(parts));
    return [{ key: keyOf(parts.filter((part) => part > 0)), c: rationalOf(polynomial, c) }];
  });
  const denominator = leading.reduce((common, { c }) => lcm(common, c.d), 1n);
  const sum = new Map(leading.map(({ key, c }) => [key, c.s * c.n * (denominator / c.d)]));
  const f = convert(expansion("m", sum, denominator), basis, positions.length);
  const p = polynomial.ring.characteristic;
  return new SymmetricFunction(p > 0n ? reduceModulo(f, p) : f);
}
