import Fraction from "fraction.js";
import { InputError } from "../../runtime/errors.js";
import { JOIN, mapFactor, productsWork, splitSchur, tensorTerms } from "../../symmetric/alphabets/coproduct.js";
import { convert } from "../../symmetric/bases/bases.js";
import { expansion } from "../../symmetric/bases/expansion.js";
import { metered } from "../../symmetric/budget.js";
import { requireDegree, sizeOf } from "../../symmetric/partitions/partitions.js";
import { keyOf, lcm, type Quotient, type Sum, single } from "../../symmetric/partitions/sums.js";
import { type Node, ungrouped } from "../syntax/tree.js";
import { disjointSummands, variablePositions } from "./alphabets.js";
import { plainApplication } from "./application.js";
import { fractionOf, type Poly } from "./polynomials.js";
import { asPolynomial, type Scope } from "./values.js";

/** A declared alphabet of variables, or one other variable. */
export interface Factor {
  name: string;
  positions: number[];
  isLetter: boolean;
}

export interface Products {
  factors: Factor[];
  /** One partition for each factor; a letter to the power n is [n]. */
  terms: [coefficient: Fraction, partitions: number[][]][];
}

function factorsOf(scope: Scope): Factor[] {
  const declared = [...scope.declarations.alphabets].flatMap(([name, call]) => {
    const positions = variablePositions(scope, call);
    return positions ? [{ name, positions, isLetter: false }] : [];
  });
  const taken = declared.flatMap(({ positions }) => positions);
  if (new Set(taken).size < taken.length)
    throw new InputError("With --products, no two alphabets may share a variable.");
  const letters = scope.polynomials.ring.variables.map((name, at) => ({ name, positions: [at], isLetter: true }));
  return [...declared, ...letters.filter(({ positions }) => !taken.includes(positions[0]))];
}

/** f(±A ± B ± …) by the coproduct, without any polynomial; undefined for an expression of another form. */
function byCoproduct(scope: Scope, root: Node, factors: readonly Factor[]): Quotient | undefined {
  const node = ungrouped(root);
  const [f, on] = (node.type === "apply" && plainApplication(scope, node)) || [];
  const present = on && disjointSummands(on);
  if (!f || !present) return undefined;
  const isOf = (factor: Factor, summand: (typeof present)[0]) =>
    `${summand.positions}` === `${factor.positions}` && summand.weighted !== factor.isLetter;
  if (!present.every((summand) => factors.some((factor) => isOf(factor, summand)))) return undefined;
  const summands = factors.map((factor) => {
    const summand = present.find((candidate) => isOf(factor, candidate));
    return { size: summand ? factor.positions.length : 0, negative: summand?.negative ?? false };
  });
  const { sum, denominator } = convert(f, "s");
  return { sum: metered(productsWork(sum, summands), () => splitSchur(sum, summands)), denominator };
}

/** From a polynomial in the coefficients S^i(−A) = (−1)^i·e_i(A) of each alphabet. */
function byConversion(polynomial: Poly, factors: readonly Factor[]): Quotient {
  const denominator = polynomial.coefficients.reduce<bigint>((common, c) => lcm(common, fractionOf(c).d), 1n);
  const elementary: Sum = new Map();
  for (const [c, row] of polynomial.terms()) {
    const { s, n, d } = fractionOf(c);
    let sign = s;
    const keys = factors.map(({ positions, isLetter }) => {
      const weight = sizeOf(positions.map((at, i) => (i + 1) * row[at]));
      requireDegree(weight);
      if (isLetter) return keyOf(weight > 0 ? [weight] : []);
      if (weight % 2) sign = -sign;
      return positions.reduce((key, at, i) => keyOf([i + 1]).repeat(row[at]) + key, "");
    });
    elementary.set(keys.join(JOIN), sign * n * (denominator / d));
  }
  const estimate = () => ({ terms: elementary.size, steps: elementary.size ** 1.6 });
  const toSchur = (tensor: Sum, { positions, isLetter }: Factor, i: number) =>
    isLetter ? tensor : mapFactor(tensor, i, (key) => convert(expansion("e", single(key)), "s", positions.length).sum);
  const work = { name: "This sum of products", remedy: "Expand each Schur function on its own.", estimate };
  return { sum: metered(work, () => factors.reduce(toSchur, elementary)), denominator };
}

/** The value in products of Schur functions of the declared alphabets and powers of the other variables. */
export function productsOf(scope: Scope, root: Node): Products {
  const { polynomials } = scope;
  const factors = factorsOf(scope);
  const expanded = () => {
    const value = asPolynomial(scope, scope.evaluate(root));
    return polynomials.generator < 0 ? value : polynomials.lift(polynomials.reduce(value));
  };
  const { sum, denominator } = byCoproduct(scope, root, factors) ?? byConversion(expanded(), factors);
  const terms = tensorTerms(sum).map(([c, shapes]): Products["terms"][0] => [
    new Fraction(c, denominator),
    shapes.slice(0, factors.length),
  ]);
  return { factors, terms };
}
