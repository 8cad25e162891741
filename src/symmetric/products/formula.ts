import { type Basis, type Expansion, expansion } from "../bases/expansion.js";
import { degreeOf, greatest, leastDegree, remembered, single } from "../partitions/sums.js";
import { multiply, power, scale, sumOf } from "./arithmetic.js";
import { expandFormula } from "./expand.js";
import { type Combination, type Formula, type Operation, operandsOf } from "./tree.js";

export type { Formula };

/** Formulas are read by recursion, so a deeper one is expanded at once. */
const MAX_DEPTH = 200;

function known(value: Expansion): Formula {
  const { basis, sum, denominator } = value;
  const degrees = { leastDegree: leastDegree(sum), degree: greatest(sum, degreeOf) };
  return { kind: "known", value, basis, ...degrees, integral: denominator === 1n, depth: 0 };
}

function pending(operation: Operation, least: number, most: number): Formula {
  const operands = operandsOf(operation);
  const depth = 1 + operands.reduce((deepest, f) => Math.max(deepest, f.depth), 0);
  const integral = operands.every((f) => f.integral) && !(operation.kind === "scale" && operation.denominator > 1n);
  const [leastDegree, degree] = [least, most].map((n) => Math.min(Math.max(0, n), Number.MAX_SAFE_INTEGER));
  const result = { ...operation, basis: operands[0].basis, leastDegree, degree, integral, depth };
  return depth > MAX_DEPTH ? known(expandFormula(result)) : result;
}

/** The least and the greatest degree of each operation on two functions. */
const DEGREES: Record<Combination, (f: Formula, g: Formula) => [number, number]> = {
  product: (f, g) => [f.leastDegree + g.leastDegree, f.degree + g.degree],
  skew: (f, g) => [f.leastDegree - g.degree, f.degree - g.leastDegree],
  plethysm: (f, g) => [f.leastDegree * g.leastDegree, f.degree * g.degree],
  kronecker: (f, g) => [Math.max(f.leastDegree, g.leastDegree), Math.min(f.degree, g.degree)],
  innerPlethysm: (_, g) => [g.leastDegree, g.degree],
};

const combining = (kind: Combination) => (f: Formula, g: Formula) => pending({ kind, f, g }, ...DEGREES[kind](f, g));

/** One term in h, e or p, by which a product in that basis only renames terms. */
const isWord = ({ basis, sum }: Expansion) => sum.size === 1 && basis !== "s" && basis !== "m";

function sum(summands: readonly Formula[]): Formula {
  const byBasis = new Map<Basis, Expansion[]>([[summands[0].basis, []]]);
  for (const f of summands) {
    if (f.kind !== "known") continue;
    if (!byBasis.has(f.basis)) byBasis.set(f.basis, []);
    byBasis.get(f.basis)?.push(f.value);
  }
  const gathered = [...byBasis.values()].filter((values) => values.length > 0).map((values) => known(sumOf(values)));
  const terms = [...gathered, ...summands.filter((f) => f.kind !== "known")];
  if (terms.length === 1) return terms[0];
  const least = terms.reduce((n, f) => Math.min(n, f.leastDegree), Infinity);
  const most = terms.reduce((n, f) => Math.max(n, f.degree), 0);
  const first = terms.findIndex((f) => f.basis === summands[0].basis);
  return pending({ kind: "sum", terms: terms.with(0, terms[first]).with(first, terms[0]) }, least, most);
}

/** f ↦ f[g] keeps sums and products, so g goes down to the known parts of f. A limit then reaches all of f[g]. */
function plethysm(outer: Formula, g: Formula): Formula {
  const composed: (f: Formula) => Formula = remembered((f: Formula) => {
    if (f.kind === "sum") return sum(f.terms.map(composed));
    if (f.kind === "scale") return formula.scale(composed(f.f), f.numerator, f.denominator);
    if (f.kind === "product") return formula.product(composed(f.f), composed(f.g));
    if (f.kind === "power") return formula.power(composed(f.f), f.exponent);
    return f.kind === "plethysm" ? plethysm(f.f, composed(f.g)) : combining("plethysm")(f, g);
  });
  return composed(outer);
}

/** The makers of formulas. They do at once only what takes no longer than reading the operands. */
export const formula = {
  of: known,
  /** Of at least one formula. */
  sum,
  /** The denominator is positive. */
  scale(f: Formula, numerator: bigint, denominator = 1n): Formula {
    if (f.kind === "known") return known(scale(f.value, numerator, denominator));
    if (numerator === 0n) return known(expansion(f.basis, new Map()));
    return pending({ kind: "scale", f, numerator, denominator }, f.leastDegree, f.degree);
  },
  product(f: Formula, g: Formula): Formula {
    const free =
      f.kind === "known" && g.kind === "known" && f.basis === g.basis && (isWord(f.value) || isWord(g.value));
    return free ? known(multiply(f.value, g.value)) : combining("product")(f, g);
  },
  power(f: Formula, exponent: number): Formula {
    if (exponent <= 1) return exponent === 1 ? f : known(expansion(f.basis, single("")));
    if (f.kind === "known" && (f.degree === 0 || isWord(f.value))) return known(power(f.value, exponent));
    return pending({ kind: "power", f, exponent }, exponent * f.leastDegree, exponent * f.degree);
  },
  omega: (f: Formula): Formula => pending({ kind: "omega", f }, f.leastDegree, f.degree),
  skew: combining("skew"),
  plethysm,
  kronecker: combining("kronecker"),
  innerPlethysm: combining("innerPlethysm"),
};
