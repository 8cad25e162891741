import Fraction from "fraction.js";
import { InputError } from "../../../runtime/errors.js";
import { metered } from "../../../runtime/meter.js";
import { productsWork } from "../../../symmetric/alphabets/coproduct.js";
import { convert } from "../../../symmetric/bases/bases.js";
import { expansion } from "../../../symmetric/bases/expansion.js";
import { requireDegree, sizeOf } from "../../../symmetric/partitions/partitions.js";
import { termForecast } from "../../../symmetric/partitions/price.js";
import { keyOf, lcm, type Quotient, type Sum, single } from "../../../symmetric/partitions/sums.js";
import { expandFormula } from "../../../symmetric/products/expand.js";
import { JOIN, mapFactor, splitSchur, tensorTerms } from "../../../symmetric/products/tensors.js";
import { type Node, ungrouped } from "../../syntax/tree.js";
import { fractionOf, inField, type Poly } from "../values/polynomials.js";
import { asPolynomials, finalScalar } from "../values/scalars.js";
import type { ScalarValue, Scope } from "../values/values.js";
import { alphabetsOf, disjointSummands } from "./alphabets.js";
import { onlyAlphabet } from "./application.js";

/** A declared alphabet of variables, or one other variable. */
export interface Factor {
  name: string;
  positions: number[];
  isLetter: boolean;
}

export interface Products {
  factors: Omit<Factor, "positions">[];
  /** The letters in the coefficients of a coproduct. */
  parameters?: string[];
  /** One partition for each factor; a letter to the power n is [n]. */
  terms: [coefficient: string, partitions: number[][]][];
}

function factorsOf({ names, polynomials }: Scope): Factor[] {
  const alphabets = [...names].flatMap(([name, { value }]) =>
    value.kind === "alphabet" && value.value.variables ? [{ name, variables: value.value.variables }] : [],
  );
  const { ring } = polynomials;
  const declared = alphabets
    .filter(({ variables }) => variables.every((name) => ring.variables.includes(name)))
    .map(({ name, variables }) => ({ name, positions: variables.map((x) => ring.indexOf(x)), isLetter: false }));
  const taken = declared.flatMap(({ positions }) => positions);
  if (new Set(taken).size < taken.length)
    throw new InputError("With `form: products`, no two alphabets may share a variable.");
  const letters = ring.variables.map((name, at) => ({ name, positions: [at], isLetter: true }));
  return [...declared, ...letters.filter(({ positions }) => !taken.includes(positions[0]))];
}

/** f(±A ± B ± …) by the coproduct, without any polynomial; undefined for an expression of another form. */
function byCoproduct(scope: Scope, root: Node): Quotient | undefined {
  const node = ungrouped(root);
  const alphabet = node.type === "apply" ? onlyAlphabet(node) : undefined;
  if (node.type !== "apply" || !alphabet) return undefined;
  const f = scope.evaluate(node.f);
  const present = disjointSummands(alphabetsOf(scope, [alphabet])[0]);
  if (f.kind !== "function" || !present) return undefined;
  const factors = factorsOf(scope);
  const isOf = (factor: Factor, summand: (typeof present)[0]) =>
    `${summand.positions}` === `${factor.positions}` && summand.weighted !== factor.isLetter;
  if (!present.every((summand) => factors.some((factor) => isOf(factor, summand)))) return undefined;
  const summands = factors.map((factor) => {
    const summand = present.find((candidate) => isOf(factor, candidate));
    return { size: summand ? factor.positions.length : 0, negative: summand?.negative ?? false };
  });
  const { sum, denominator } = expandFormula(f.value, "s");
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
  const forecast = () => termForecast(elementary.size, elementary.size ** 1.6);
  const toSchur = (tensor: Sum, { positions, isLetter }: Factor, i: number) =>
    isLetter ? tensor : mapFactor(tensor, i, (key) => convert(expansion("e", single(key)), "s", positions.length).sum);
  const work = { name: "This sum of products", remedy: "Expand each Schur function on its own.", forecast };
  return { sum: metered(work, () => factors.reduce(toSchur, elementary)), denominator };
}

function coefficientText({ polynomials: { field } }: Scope, c: Fraction): string {
  return field ? `${inField(field, c)}` : c.toFraction();
}

const withoutZeros = (terms: Products["terms"]) => terms.filter(([c]) => c !== "0");

/** A coproduct, as a function of two alphabets A and B. */
export function tensorProducts(
  scope: Scope,
  tensor: readonly (readonly [ScalarValue, number[], number[]])[],
): Products {
  const { polynomials } = scope;
  const terms = tensor.map(([c, ...shapes]): Products["terms"][0] => [`${finalScalar(polynomials, c)}`, shapes]);
  return {
    parameters: tensor.some(([{ kind }]) => kind !== "number") ? polynomials.variables : undefined,
    factors: ["A", "B"].map((name) => ({ name, isLetter: false })),
    terms: withoutZeros(terms),
  };
}

/** The value in products of Schur functions of the declared alphabets and powers of the other variables. */
export function productsOf(scope: Scope, root: Node, spellings: ReadonlyMap<string, string>): Products {
  const { polynomials } = scope;
  let quotient = byCoproduct(scope, root);
  if (!quotient) {
    const value = scope.evaluate(root);
    if (value.kind === "tensor") return tensorProducts(scope, value.value);
    const [typed] = asPolynomials(polynomials, [value]);
    const hasGenerator = typed.variables.some((name) => polynomials.isGenerator(name));
    const [polynomial] = polynomials.adopt([hasGenerator ? polynomials.lift(polynomials.reduce(typed)) : typed]);
    quotient = byConversion(polynomial, factorsOf(scope));
  }
  const { sum, denominator } = quotient;
  const factors = factorsOf(scope).map(({ name, isLetter }) => ({ name: spellings.get(name) ?? name, isLetter }));
  const terms = tensorTerms(sum).map(([c, shapes]): Products["terms"][0] => [
    coefficientText(scope, new Fraction(c, denominator)),
    shapes.slice(0, factors.length),
  ]);
  return { factors, terms: withoutZeros(terms) };
}
