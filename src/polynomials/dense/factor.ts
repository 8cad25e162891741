import { distinctDegreeParts } from "../../rings/dense/distinct-degree.js";
import { type Code, type Dense, type DenseRing, withDenseRing } from "../../rings/dense/fields.js";
import { seededRandom } from "../../rings/random.js";
import type { FiniteField } from "../../rings/ring.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import { equalDegreeFactors } from "./factoring/equal-degree.js";
import { squareFreeParts } from "./factoring/square-free.js";
import { finiteFieldOf, type Polynomial } from "./univariate.js";

/**
 * A monic irreducible factor and its exponent.
 * @example
 * const first: Factor = factor(parsePolynomial("T^4 + 1", GF(2))).factors[0];
 * first; // { factor: T + 1, multiplicity: 4 }
 */
export interface Factor {
  readonly factor: Polynomial;
  readonly multiplicity: number;
}

/**
 * f = unit · ∏ factor^multiplicity.
 * @example
 * const result: Factorization = factor(parsePolynomial("5T + 1", GF(7)));
 * result.unit; // 5n
 */
export interface Factorization {
  /** The leading coefficient. */
  readonly unit: bigint;
  /** By degree, then by the codes of the coefficients from the top down. */
  readonly factors: readonly Factor[];
}

/** `count` distinct irreducible factors that share a degree and a multiplicity. */
export interface FactorClass {
  readonly degree: number;
  readonly multiplicity: number;
  readonly count: number;
}

function fieldOfNonZero(f: Polynomial): FiniteField {
  const field = finiteFieldOf(f, "The polynomial");
  if (f.isZero())
    throw new InputError(`The zero polynomial has no factorization. Give one that is not 0 in ${field.name}.`);
  return field;
}

/** Runs a search for the factors of degree up to maxDegree on f made monic, within the limit on factoring. */
function search<R>(
  f: Polynomial,
  maxDegree: number,
  algorithm: <T extends Code>(ring: DenseRing<T>, monic: Dense<T>) => R,
): R {
  return withDenseRing(fieldOfNonZero(f), (ring) => {
    const { effort, field } = ring;
    effort.expect(
      effort.factoring(f.degree, maxDegree),
      `Factoring degree ${f.degree} over ${excerpt(field.name, 30)}`,
    );
    return algorithm(ring, ring.monic(ring.from(f)));
  });
}

function compareFactors({ factor: a }: Factor, { factor: b }: Factor): number {
  if (a.degree !== b.degree) return a.degree - b.degree;
  let i = a.degree;
  while (i > 0 && a.coefficients[i] === b.coefficients[i]) i--;
  return Number(a.coefficients[i] - b.coefficients[i]);
}

/** The irreducible factors of degree at most maxDegree, in the order of `factor`. */
export function smallFactors(f: Polynomial, maxDegree: number): Factor[] {
  return search(f, maxDegree, (ring, monic) => {
    const random = seededRandom(0);
    const factors: Factor[] = [];
    for (const [squareFree, multiplicity] of squareFreeParts(ring, monic)) {
      for (const [part, degree] of distinctDegreeParts(ring, squareFree, maxDegree)) {
        for (const irreducible of equalDegreeFactors(ring, part, degree, random)) {
          factors.push({ factor: ring.toPolynomial(irreducible), multiplicity });
        }
      }
    }
    return factors.sort(compareFactors);
  });
}

/** The factors of degree at most maxDegree, counted but not separated; by degree, then by multiplicity. */
export function factorClasses(f: Polynomial, maxDegree = Infinity): FactorClass[] {
  return search(f, maxDegree, (ring, monic) => {
    const classes: FactorClass[] = [];
    for (const [squareFree, multiplicity] of squareFreeParts(ring, monic)) {
      for (const [part, degree] of distinctDegreeParts(ring, squareFree, maxDegree)) {
        classes.push({ degree, multiplicity, count: (part.length - 1) / degree });
      }
    }
    return classes.sort((a, b) => a.degree - b.degree || a.multiplicity - b.multiplicity);
  });
}

/**
 * The complete factorization of a non-zero polynomial over a finite field.
 * @example
 * factor(parsePolynomial("T^3 + T", GF(3))).factors.map((part) => part.factor); // [ T, T^2 + 1 ]
 */
export function factor(f: Polynomial): Factorization {
  fieldOfNonZero(f);
  return { unit: f.leadingCoefficient, factors: smallFactors(f, f.degree) };
}

/** The least degree of an irreducible factor, or Infinity if there is none up to maxDegree. */
export function leastFactorDegree(f: Polynomial, maxDegree = Infinity): number {
  return search(f, maxDegree, (ring, monic) => {
    const [first] = distinctDegreeParts(ring, monic, maxDegree);
    return first ? first[1] : Infinity;
  });
}

/**
 * Whether a polynomial over a finite field is irreducible. Constants are not.
 * @example
 * isIrreducible(parsePolynomial("T^2 + 1", GF(3))); // true
 */
export function isIrreducible(f: Polynomial): boolean {
  finiteFieldOf(f, "The polynomial");
  return f.degree > 0 && leastFactorDegree(f) === f.degree;
}
