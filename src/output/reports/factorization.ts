import type { Factorization } from "../../polynomials/dense/factor.js";
import { type FactorizationPattern, patternOfParts } from "../../polynomials/dense/patterns.js";
import { finiteFieldOf, type Polynomial } from "../../polynomials/dense/univariate.js";
import { modulusText } from "../../rings/gf.js";
import type { Report } from "../formats.js";
import { alignColumns } from "../layout.js";

function patternOf({ factors }: Factorization): FactorizationPattern {
  return patternOfParts(factors.map(({ factor, multiplicity }) => ({ degree: factor.degree, multiplicity })));
}

/** The entries of λ or λ* that are not 0, such as "λ_1 = 2, λ_3 = 1". */
export function patternEntries(symbol: string, counts: readonly number[]): string {
  return counts.flatMap((count, i) => (count > 0 ? [`${symbol}_${i + 1} = ${count}`] : [])).join(", ") || "none";
}

/** The product as Sage prints it, which parses back. */
function productText(f: Polynomial, { unit, factors }: Factorization): string {
  const powers = factors.map(({ factor, multiplicity }) => [`${factor}`, multiplicity] as const);
  if (unit !== 1n || powers.length === 0) powers.unshift([f.ring.format(unit), 1]);
  const bracketed = (text: string, m: number) =>
    text.includes(" ") && (m > 1 || powers.length > 1) ? `(${text})` : text;
  return powers.map(([text, m]) => bracketed(text, m) + (m > 1 ? `^${m}` : "")).join(" * ");
}

function factorizationText(f: Polynomial, result: Factorization): string {
  const { text, lambda, reduced } = patternOf(result);
  return alignColumns([
    ["field", f.ring.id],
    ["polynomial", `${f}`],
    ["unit", f.ring.format(result.unit)],
    ["factors", productText(f, result)],
    ["pattern", text || "none"],
    ["λ", patternEntries("λ", lambda)],
    ["λ*", patternEntries("λ*", reduced)],
    ["irreducible", text === `${f.degree}` ? "yes" : "no"],
  ]);
}

function factorizationJson(f: Polynomial, result: Factorization): object {
  const field = finiteFieldOf(f);
  const { text, lambda, reduced } = patternOf(result);
  return {
    q: field.order,
    modulus: modulusText(field),
    polynomial: f,
    unit: field.format(result.unit),
    factors: result.factors,
    pattern: text,
    lambda,
    reduced,
    irreducible: text === `${f.degree}`,
  };
}

function factorizationRows(f: Polynomial, { unit, factors }: Factorization): string[][] {
  const modulus = modulusText(finiteFieldOf(f));
  const rows = factors.map(({ factor, multiplicity }) => [`${factor}`, `${factor.degree}`, `${multiplicity}`]);
  return [["factor", "degree", "multiplicity"], [f.ring.format(unit), "0", "1"], ...rows].map((row, i) =>
    modulus ? [...row, i === 0 ? "modulus" : modulus] : row,
  );
}

export function factorizationReport(f: Polynomial, result: Factorization): Report {
  return {
    text: () => factorizationText(f, result),
    json: () => factorizationJson(f, result),
    rows: () => factorizationRows(f, result),
  };
}
