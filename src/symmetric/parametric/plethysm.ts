// Plethysms are linear in the outer function, and p_k raises each parameter of the inner one to the power k.
import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { type Basis, type Expansion, expansion } from "../bases/expansion.js";
import { allShapes } from "../families/shapes.js";
import { centralizer, requireDegree } from "../partitions/partitions.js";
import { degreeOf, type Key, keyOf, partsOf, remembered } from "../partitions/sums.js";
import { powerType } from "../products/inner-plethysm.js";
import { innerPlethysm, plethysm } from "../products/operations.js";
import { type Coefficient, fieldOf, occurring } from "./coefficients.js";
import { alike, inBasis, linearImage, productOf, unit, weighted } from "./linear.js";
import {
  type ClearedExpansion,
  cleared,
  combination,
  mapValues,
  reduced,
  reducedSum,
  times,
  topDegree,
} from "./sums.js";

/** The same function over Q, if no parameter occurs in it. */
export function withoutParameters({ basis, numerators, denominator }: ClearedExpansion): Expansion | undefined {
  if (occurring([denominator, ...numerators.values()]).length > 0) return undefined;
  const [below] = denominator.term(0);
  const sign = below < 0n ? -1n : 1n;
  return expansion(
    basis,
    mapValues(numerators, (P) => sign * P.term(0)[0]),
    sign * below,
  );
}

/** f[g], in the basis `to` where that is as cheap as any. */
export function substitutePlethystically(
  outer: ClearedExpansion,
  inner: ClearedExpansion,
  to: Basis,
  rows: number,
): ClearedExpansion {
  const rational = withoutParameters(inner);
  if (rational) return { basis: to, ...linearImage(outer, (f) => plethysm(f, rational, to, rows)) };
  requireDegree(topDegree(outer) * topDegree(inner));
  // In both bases p_k multiplies each part by k.
  const basis = rows < topDegree(outer) * topDegree(inner) ? "m" : "p";
  const g = inBasis(inner, basis, rows);
  const field = fieldOf(g.denominator.variables);
  const raised = (P: MultiPolynomial, k: number) => field.inflate(field.fraction(P), k).numerator;
  const f = weighted(outer, (k) => field.fraction(1, raised(g.denominator, k)));
  const image = remembered(
    (k: number): ClearedExpansion => ({
      ...unit(basis, field.ring),
      numerators: new Map(
        Array.from(g.numerators, ([key, P]) => [keyOf(partsOf(key).map((part) => k * part)), raised(P, k)]),
      ),
    }),
  );
  const products = new Map([["", unit(basis, field.ring)]]);
  const productAt = (word: Key): ClearedExpansion => {
    let start = word.length;
    while (start > 0 && products.has(word.slice(start - 1))) start--;
    for (let i = start - 1; i >= 0; i--) {
      const rest = products.get(word.slice(i + 1)) as ClearedExpansion;
      products.set(word.slice(i), productOf(rest, image(word.charCodeAt(i)), basis === "m" ? rows : Infinity));
    }
    return products.get(word) as ClearedExpansion;
  };
  const summands = Array.from(f.numerators, ([word, P]) => [P, productAt(word).numerators] as const);
  return { basis, numerators: combination(f.denominator.parent, summands), denominator: f.denominator };
}

/** f{g}: on each class, f with the value of g on the k-th powers put in for p_k. Each degree of g counts by itself. */
export function applyToCharacter(
  outer: ClearedExpansion,
  inner: ClearedExpansion,
  to: Basis,
  rows: number,
): ClearedExpansion {
  const rational = withoutParameters(inner);
  if (rational) return { basis: to, ...linearImage(outer, (f) => innerPlethysm(f, rational, to, rows)) };
  const [f, g] = alike(inBasis(outer, "p"), inBasis(inner, "p"));
  const { field, coefficients } = reduced(g);
  const character = mapValues(coefficients, (c, key) => field.mul(c, field.from(centralizer(partsOf(key)))));
  const classes = [...new Set(Array.from(character.keys(), degreeOf))].flatMap((n) => allShapes(n));
  const values = classes.map((key): [Key, Coefficient] => {
    const cycles = partsOf(key);
    const trace = remembered((k: number) => field.inflate(character.get(powerType(cycles, k)) ?? field.zero, k));
    const terms = Array.from(f.numerators, ([word, P]) =>
      partsOf(word).reduce((term, k) => field.mul(term, trace(k)), field.fraction(P)),
    );
    return [key, field.divide(field.sum(terms), field.from(centralizer(cycles)))];
  });
  const { numerators, denominator } = cleared(reducedSum(field, values));
  return { basis: "p", numerators, denominator: times(denominator, f.denominator) };
}
