// Plethysms are linear in the outer function, and p_k raises each parameter of the inner one to the power k.
import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { type Forecast, WORD_SECONDS } from "../../runtime/limits.js";
import { metered } from "../../runtime/meter.js";
import { coproductOf } from "../alphabets/coproduct.js";
import { convert } from "../bases/bases.js";
import { type Basis, type Expansion, expansion } from "../bases/expansion.js";
import { allShapes } from "../families/shapes.js";
import { shapeCount } from "../partitions/census.js";
import { centralizer, requireDegree } from "../partitions/partitions.js";
import { TERM_BYTES } from "../partitions/price.js";
import { byDegree, degreeOf, type Key, keyOf, partsOf, remembered, type Sum, single } from "../partitions/sums.js";
import { powerType } from "../products/inner-plethysm.js";
import { innerPlethysm, plethysm } from "../products/operations.js";
import { JOIN } from "../products/tensors.js";
import { inBasis, productOf, unit, weighted } from "./classical.js";
import { type Coefficient, fieldOf, occurring } from "./coefficients.js";
import { alike, assemble, linearImage, type Piece, piecesOf, slicesOf, weightedSum } from "./linear.js";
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
  return expansion(
    basis,
    mapValues(numerators, (P) => P.coefficient(0)),
    denominator.coefficient(0),
  );
}

/** Up to this degree the way through the power sums is short. */
const SMALL_DEGREE = 16;
/** Each monomial in the parameters multiplies the number of terms in the rule for sums. */
const FEW_MONOMIALS = 3;
/** That rule shares nothing among the terms of the outer function. */
const FEW_TERMS = 8;

/** f[Σ x^a·g] in the basis s, from f[x^a·g] = x^(a·degree f)·f[g] and f[A + B] = Σ s_λ[A]·(f skewed by s_λ)[B]. */
function composeBySummands(f: Expansion, [[x, g], ...others]: readonly Piece[], rows: number): ClearedExpansion {
  const { one } = x.parent;
  const ofFirst = (outer: Expansion): ClearedExpansion => {
    const parts = Array.from(
      byDegree(outer.sum),
      ([n, sum]) => [x.pow(n), plethysm({ ...outer, sum }, g, "s", rows)] as const,
    );
    return { basis: "s", ...assemble(one, parts) };
  };
  if (others.length === 0) return ofFirst(f);
  const { sum, denominator } = coproductOf(f);
  const skews = new Map<Key, Sum>();
  for (const [key, c] of sum) {
    const [lambda, mu] = key.split(JOIN);
    skews.set(lambda, (skews.get(lambda) ?? new Map()).set(mu, c));
  }
  const products = Array.from(skews, ([lambda, skew]) =>
    productOf(
      ofFirst(expansion("s", single(lambda))),
      composeBySummands(expansion("s", skew, denominator), others, rows),
      rows,
    ),
  );
  return {
    basis: "s",
    ...weightedSum(
      one,
      products.map((product) => [one, product]),
    ),
  };
}

/** f[g] as a sum of products of the p_k[g]. */
export function composeByPowerSums(outer: ClearedExpansion, inner: ClearedExpansion, rows: number): ClearedExpansion {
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

/** Its cost, with the change of basis that follows. Clearing the denominators of the p_k[g] adds a factor log n. */
function powerSumForecast(f: ClearedExpansion, g: ClearedExpansion, to: Basis, rows: number): Forecast {
  const n = topDegree(f);
  const shapes = shapeCount(n * topDegree(g), rows);
  const monomials = g.denominator.degrees().reduce((all, below, v) => {
    const above = [...g.numerators.values()].reduce((most, P) => Math.max(most, P.degrees()[v]), 0);
    return all * (1 + n * Math.min(n, above + below * Math.log(1 + n)));
  }, 1);
  return {
    seconds: shapes * (to === "p" ? n : shapes) * monomials * 2 * WORD_SECONDS,
    bytes: shapes * (TERM_BYTES + 4 * monomials),
  };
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
  const slices = slicesOf(inner, FEW_MONOMIALS + 1);
  const isLarge = topDegree(outer) * Math.max(1, topDegree(inner)) > SMALL_DEGREE;
  if (isLarge && slices && inner.denominator.isConstant() && outer.numerators.size <= FEW_TERMS) {
    const [f, { denominator }] = alike(outer, inner);
    const below = denominator.coefficient(0);
    const summands = slices.map(
      ({ exponents, sum }): Piece => [
        denominator.parent.element(inner.denominator.parent.monomial(exponents)),
        convert(expansion(inner.basis, sum, below), "s", rows),
      ],
    );
    const images = piecesOf(f).map(([P, value]) => [P, composeBySummands(value, summands, rows)] as const);
    return { basis: "s", ...weightedSum(f.denominator, images) };
  }
  const forecast = () => powerSumForecast(outer, inner, to, rows);
  return metered({ name: "This plethysm", remedy: "Take a lower degree.", forecast }, () =>
    composeByPowerSums(outer, inner, rows),
  );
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
