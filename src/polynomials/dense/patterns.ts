import { fieldPolynomials } from "../../rings/dense/fields.js";
import type { IntegerLike } from "../../rings/integer.js";
import { irreducibleSearchSeconds } from "../../rings/moduli.js";
import { type Random, randomBelow, randomElement, seededRandom } from "../../rings/random.js";
import { type FiniteField, isFiniteField } from "../../rings/ring.js";
import { excerpt, InputError, requireInteger } from "../../runtime/errors.js";
import { requireAffordable, requireAtMost } from "../../runtime/limits.js";
import { factorClasses, isIrreducible } from "./factor.js";
import { Polynomial } from "./univariate.js";

/** The greatest degree of a random polynomial with a given pattern. */
export const MAX_PATTERN_DEGREE = 4096;

/**
 * The shape of one power of an irreducible factor.
 * @example
 * const square: PatternPart = { degree: 1, multiplicity: 2 };
 * randomPolynomial({ field: GF(67), pattern: [square, 3] }).degree; // 5
 */
export interface PatternPart {
  readonly degree: number;
  readonly multiplicity: number;
}

/**
 * How a polynomial of degree e factors.
 * @example
 * const pattern: FactorizationPattern = factorizationPattern(parsePolynomial("T^4 + T^2", GF(3)));
 * pattern.text; // "1^2 2"
 */
export interface FactorizationPattern {
  /** One for each distinct factor, by degree and then by multiplicity. */
  readonly parts: readonly PatternPart[];
  /** The parts as degree^multiplicity, such as "1 1^2 3". */
  readonly text: string;
  /** λ_1, …, λ_e: the number of factors of each degree, with multiplicity. */
  readonly lambda: readonly number[];
  /** λ*_1, …, λ*_e: the number of distinct factors of each degree. */
  readonly reduced: readonly number[];
}

/**
 * A pattern as text ("1 1^2 3"), as a list with a degree or a part for each distinct factor, or as λ with an optional
 * λ*. Without λ*, as many factors are distinct as the field allows.
 * @example
 * const twoQuadratics: PatternLike[] = ["2 2", [2, 2], { lambda: [0, 2] }];
 */
export type PatternLike =
  | string
  | readonly (number | PatternPart)[]
  | {
      readonly lambda: readonly number[];
      readonly reduced?: readonly number[];
      readonly parts?: readonly PatternPart[];
    };

/** The pattern with these parts, given in any order. */
export function patternOfParts(unsorted: readonly PatternPart[]): FactorizationPattern {
  const parts = [...unsorted].sort((a, b) => a.degree - b.degree || a.multiplicity - b.multiplicity);
  const lambda = new Array<number>(totalDegree(parts)).fill(0);
  const reduced = [...lambda];
  for (const { degree, multiplicity } of parts) {
    lambda[degree - 1] += multiplicity;
    reduced[degree - 1]++;
  }
  const text = parts.map(({ degree, multiplicity: m }) => (m > 1 ? `${degree}^${m}` : `${degree}`)).join(" ");
  return { parts, text, lambda, reduced };
}

function totalDegree(parts: readonly PatternPart[]): number {
  return parts.reduce((sum, part) => sum + part.degree * part.multiplicity, 0);
}

/**
 * The pattern λ and the reduced pattern λ* of a non-zero polynomial over a finite field.
 * @example
 * const { lambda, reduced } = factorizationPattern(parsePolynomial("T^4 + T^2", GF(3)));
 * lambda; // [ 2, 1, 0, 0 ]
 * reduced; // [ 1, 1, 0, 0 ]
 */
export function factorizationPattern(f: Polynomial): FactorizationPattern {
  return patternOfParts(factorClasses(f).flatMap(({ count, ...part }) => new Array<PatternPart>(count).fill(part)));
}

/** The number of monic irreducible polynomials of a degree n ≥ 1 over F_q, from q^n = Σ_{δ | n} δ·N(δ). */
export function irreducibleCount(q: bigint, n: number): bigint {
  let elements = q ** BigInt(n);
  for (let degree = 1; 2 * degree <= n; degree++) {
    if (n % degree === 0) elements -= BigInt(degree) * irreducibleCount(q, degree);
  }
  return elements / BigInt(n);
}

function requirePatternDegree(e: number): void {
  requireAtMost("The degree of a pattern", e, MAX_PATTERN_DEGREE);
}

function partsOfText(text: string): PatternPart[] {
  return (text.match(/[^\s,]+/g) ?? []).map((word) => {
    const match = /^(\d+)(?:\^(\d+))?$/.exec(word);
    if (!match) throw new InputError(`A pattern lists degrees, such as "1 1^2 3", but it has "${excerpt(word)}".`);
    return { degree: Number(match[1]), multiplicity: Number(match[2] ?? 1) };
  });
}

/** Parts with the given λ and λ*. The multiplicities that these leave open are drawn at random. */
function partsOfLambda(q: bigint, random: Random, lambda: readonly number[], reduced?: readonly number[]) {
  for (const [i, count] of lambda.entries()) requireInteger(`λ_${i + 1}`, count, 0);
  requirePatternDegree(lambda.reduce((sum, count, i) => sum + count * (i + 1), 0));
  return Array.from({ length: Math.max(lambda.length, reduced?.length ?? 0) }, (_, i): PatternPart[] => {
    const [degree, count] = [i + 1, lambda[i] ?? 0];
    const distinct = reduced ? (reduced[i] ?? 0) : count && Math.min(count, Number(irreducibleCount(q, degree)));
    requireInteger(`With λ_${degree} = ${count}, λ*_${degree}`, distinct, Math.min(1, count), count);
    const parts = Array.from({ length: distinct }, () => ({ degree, multiplicity: 1 }));
    for (let rest = count - distinct; rest > 0; rest--) {
      parts[Number(randomBelow(random, BigInt(distinct)))].multiplicity++;
    }
    return parts;
  }).flat();
}

function partsOf(pattern: PatternLike, q: bigint, random: Random): readonly PatternPart[] {
  if (typeof pattern === "string") return partsOfText(pattern);
  if (Array.isArray(pattern)) {
    return pattern.map((part) => (typeof part === "object" && part ? part : { degree: part, multiplicity: 1 }));
  }
  if (pattern instanceof Object && "lambda" in pattern) {
    return pattern.parts ?? partsOfLambda(q, random, pattern.lambda, pattern.reduced);
  }
  throw new InputError('A pattern is text such as "1 1^2 3", a list of degrees, or { lambda, reduced }.');
}

function requirePossible(field: FiniteField, { reduced, text }: FactorizationPattern): void {
  for (const [i, needed] of reduced.entries()) {
    const available = needed > 1 ? irreducibleCount(field.order, i + 1) : 1n;
    if (needed <= available) continue;
    throw new InputError(
      `No polynomial over ${field.name} has the pattern ${excerpt(text)}: it needs ${needed} distinct monic ` +
        `irreducible factors of degree ${i + 1}, and there ${available === 1n ? "is" : "are"} only ${available}.`,
    );
  }
}

function requireDrawable(field: FiniteField, { parts, text }: FactorizationPattern): void {
  const ring = fieldPolynomials(field);
  const seconds = parts.reduce((sum, { degree }) => sum + (degree > 1 ? irreducibleSearchSeconds(ring, degree) : 0), 0);
  requireAffordable({ name: `Drawing the pattern ${excerpt(text)}`, remedy: "Lower the degrees or q." }, { seconds });
}

/** A uniform monic irreducible polynomial whose text is not in `taken`, by rejection. */
function randomIrreducible(field: FiniteField, degree: number, random: Random, taken: Set<string>): Polynomial {
  for (;;) {
    const lower = Array.from({ length: degree }, () => randomElement(random, field));
    const key = lower.join();
    if (taken.has(key)) continue;
    const candidate = new Polynomial(field, [...lower, 1n]);
    if (!isIrreducible(candidate)) continue;
    taken.add(key);
    return candidate;
  }
}

/**
 * A seeded random monic polynomial with a factorization pattern, uniform among those with the same parts. It throws an
 * InputError that says why if the field has none.
 * @example
 * const g = randomPolynomial({ field: GF(67), pattern: "1^2 2 3", seed: 1 });
 * factorizationPattern(g).text; // "1^2 2 3"
 */
export function randomPolynomial(options: {
  field: FiniteField;
  pattern: PatternLike;
  seed?: IntegerLike;
}): Polynomial {
  const { field, seed = 0 } = options;
  if (!(field instanceof Object && isFiniteField(field))) throw new InputError("field must be a finite field: GF(q).");
  const random = seededRandom(seed);
  const parts = partsOf(options.pattern, field.order, random);
  for (const { degree, multiplicity } of parts) {
    requireInteger("The degree of a factor", degree, 1);
    requireInteger("The multiplicity of a factor", multiplicity, 1);
  }
  requirePatternDegree(totalDegree(parts));
  const pattern = patternOfParts(parts);
  requirePossible(field, pattern);
  requireDrawable(field, pattern);
  const taken = new Set<string>();
  return pattern.parts.reduce(
    (g, { degree, multiplicity }) => g.mul(randomIrreducible(field, degree, random, taken).pow(multiplicity)),
    new Polynomial(field, [1n]),
  );
}
