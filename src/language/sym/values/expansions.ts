// The terms of a symmetric function at last: in a basis, in so many variables, and reduced to the field.
import { InputError } from "../../../runtime/errors.js";
import { reduceModulo } from "../../../symmetric/alphabets/from-polynomial.js";
import { type Expansion, isBasis } from "../../../symmetric/bases/expansion.js";
import type { BasisName } from "../../../symmetric/bases/table.js";
import { expandFormula } from "../../../symmetric/products/expand.js";
import { expandParametric } from "./parametric.js";
import { asParametrics } from "./symmetric.js";
import type { FunctionValue, Scope } from "./values.js";

export type ExpandedFunction =
  | { readonly kind: "function"; readonly value: Expansion }
  | {
      readonly kind: "parametric";
      readonly basis: BasisName;
      readonly parameters: string[];
      readonly terms: [coefficient: string, partition: number[]][];
    };

export function expandFunction(
  scope: Scope,
  f: FunctionValue,
  basis: BasisName | undefined,
  rows: number,
): ExpandedFunction {
  const { polynomials } = scope;
  const { field } = polynomials;
  const rational = (value: Expansion) =>
    ({ kind: "function", value: field ? reduceModulo(value, field.characteristic) : value }) as const;
  if (f.kind === "function" && (basis === undefined || isBasis(basis)))
    return rational(expandFormula(f.value, basis, rows));
  const expanded = expandParametric(asParametrics(scope, [f])[0], basis, rows);
  const withoutParameters = expanded.rational();
  if (withoutParameters) return rational(withoutParameters.expansion);
  if (!field) return { kind: "parametric", ...expanded.toJSON() };
  const terms = expanded.terms().map(([c, partition]): [string, number[]] => {
    if (!polynomials.reduce(c.denominator).isZero()) return [`${polynomials.finalQuotient(c)}`, partition];
    throw new InputError(`In the basis ${expanded.basis} a denominator is 0 in the field. Work over Q.`);
  });
  const parameters = expanded.parameters.filter((name) => !polynomials.isGenerator(name));
  return { kind: "parametric", basis: expanded.basis, parameters, terms: terms.filter(([c]) => c !== "0") };
}

export function isZeroFunction(scope: Scope, f: FunctionValue, rows: number): boolean {
  // The basis p does not span the functions with integer coefficients, and a family is costly to reach.
  const keepsBasis = f.kind === "function" && !(scope.polynomials.field && f.value.basis === "p");
  const expanded = expandFunction(scope, f, keepsBasis ? undefined : "s", rows);
  return expanded.kind === "function" ? expanded.value.sum.size === 0 : expanded.terms.length === 0;
}
