import {
  type DegreePart,
  distinctDegreeParts,
  distinctDegreeSeconds,
  leastDegree,
} from "../../rings/dense/distinct-degree.js";
import { fieldPolynomials } from "../../rings/dense/fields.js";
import type { FieldPolynomials } from "../../rings/dense/finite.js";
import { tablesSeconds } from "../../rings/logarithms.js";
import type { FiniteField } from "../../rings/ring.js";
import { fitsWords } from "../../rings/words.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import { metered } from "../../runtime/meter.js";
import { equalDegreeFactors, equalDegreeSeconds } from "./factoring/equal-degree.js";
import { binaryParts, eliminationSeconds } from "./factoring/niederreiter.js";
import { squareFreeParts } from "./factoring/square-free.js";
import { finiteFieldOf, Polynomial } from "./univariate.js";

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

/** The seconds of finding the factors of degree up to maxDegree in a typical polynomial of degree n. */
export function factoringSeconds(field: FiniteField, n: number, maxDegree = n): number {
  const ring = fieldPolynomials(field);
  const setup = field.degree > 1 && fitsWords(field) ? tablesSeconds(field.order) : 0;
  return setup + Math.min(distinctDegreeSeconds(ring, n, maxDegree), eliminationSeconds(ring, n));
}

/** The search for the factors of f up to a degree. Each stage is judged by its own estimate once it proves long. */
class Search {
  readonly ring: FieldPolynomials<unknown>;
  readonly monic: unknown;

  constructor(
    private readonly f: Polynomial,
    private readonly maxDegree: number,
    /** Undefined where the caller has no such option. */
    private readonly force?: boolean,
  ) {
    this.ring = fieldPolynomials(fieldOfNonZero(f));
    this.monic = this.ring.monic(this.ring.from(f));
  }

  stage<R>(seconds: () => number, run: () => R): R {
    const name = `Factoring degree ${this.f.degree} over ${excerpt(this.ring.field.name, 30)}`;
    const remedy = this.force === undefined ? "Lower the degree or q." : "Lower the degree or q, or set `force`.";
    return metered({ name, remedy, force: this.force, forecast: () => ({ seconds: seconds() }) }, run);
  }

  /** A stage that is estimated as the whole search in a typical polynomial of the degree of a. */
  stageOn<R>(a: unknown, run: () => R): R {
    return this.stage(() => factoringSeconds(this.ring.field, this.ring.degree(a), this.maxDegree), run);
  }

  /** Products of factors that share a degree and a multiplicity. */
  parts(): (DegreePart<unknown> & { multiplicity: number })[] {
    const { ring, monic, maxDegree } = this;
    return this.stageOn(monic, () => squareFreeParts(ring, monic)).flatMap(([squareFree, multiplicity]) => {
      const parts = this.stageOn(
        squareFree,
        () => binaryParts(ring, squareFree, maxDegree) ?? [...distinctDegreeParts(ring, squareFree, maxDegree)],
      );
      return parts.map((part) => ({ ...part, multiplicity }));
    });
  }
}

function compareFactors({ factor: a }: Factor, { factor: b }: Factor): number {
  if (a.degree !== b.degree) return a.degree - b.degree;
  let i = a.degree;
  while (i > 0 && a.coefficients[i] === b.coefficients[i]) i--;
  return Number(a.coefficients[i] - b.coefficients[i]);
}

/** The irreducible factors of degree at most maxDegree, in the order of `factor`. */
export function smallFactors(f: Polynomial, maxDegree: number, force?: boolean): Factor[] {
  const search = new Search(f, maxDegree, force);
  const { ring } = search;
  const factors = search.parts().flatMap(({ multiplicity, ...part }) => {
    const irreducibles = search.stage(
      () => equalDegreeSeconds(ring, part),
      () => equalDegreeFactors(ring, part),
    );
    return irreducibles.map((a) => ({ factor: new Polynomial(ring.field, ring.codes(a)), multiplicity }));
  });
  return factors.sort(compareFactors);
}

/** The factors of degree at most maxDegree, counted but not separated; by degree, then by multiplicity. */
export function factorClasses(f: Polynomial, maxDegree = Infinity, force?: boolean): FactorClass[] {
  const search = new Search(f, maxDegree, force);
  const classes: FactorClass[] = [];
  const parts = search.parts().sort((a, b) => a.degree - b.degree || a.multiplicity - b.multiplicity);
  for (const { part, degree, multiplicity } of parts) {
    const last = classes.at(-1);
    const before = last?.degree === degree && last.multiplicity === multiplicity ? classes.pop()?.count : undefined;
    classes.push({ degree, multiplicity, count: (before ?? 0) + search.ring.degree(part) / degree });
  }
  return classes;
}

/**
 * The complete factorization of a non-zero polynomial over a finite field. `force` lifts the limit on time.
 * @example
 * factor(parsePolynomial("T^3 + T", GF(3))).factors.map((part) => part.factor); // [ T, T^2 + 1 ]
 */
export function factor(f: Polynomial, options: { force?: boolean } = {}): Factorization {
  fieldOfNonZero(f);
  return { unit: f.leadingCoefficient, factors: smallFactors(f, f.degree, options?.force ?? false) };
}

/** The least degree of an irreducible factor, or Infinity if there is none up to maxDegree. */
export function leastFactorDegree(f: Polynomial, maxDegree = Infinity): number {
  const search = new Search(f, maxDegree);
  return search.stageOn(search.monic, () => leastDegree(search.ring, search.monic, maxDegree));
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
