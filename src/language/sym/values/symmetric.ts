// Arithmetic on symmetric functions. Rational ones stay Formulas, and the others are Parametric.
import Fraction from "fraction.js";
import type { RationalFunction } from "../../../polynomials/elimination/rational-functions.js";
import { type Basis, expansion, isBasis } from "../../../symmetric/bases/expansion.js";
import type { BasisName } from "../../../symmetric/bases/table.js";
import { type Coefficient, coefficientOf, type Scalar } from "../../../symmetric/parametric/coefficients.js";
import { ParametricFunction } from "../../../symmetric/parametric/function.js";
import { single } from "../../../symmetric/partitions/sums.js";
import { type Formula, formula } from "../../../symmetric/products/formula.js";
import { byHalves } from "./growth.js";
import { classical, deferred, expandParametric, known, ofFormula, type Parametric } from "./parametric.js";
import { asScalar, numberIn, quotientValue } from "./scalars.js";
import {
  type FunctionValue,
  functionValue,
  isFunctionValue,
  numberValue,
  parametricValue,
  type ScalarValue,
  type Scope,
  type Value,
} from "./values.js";

/** A number or a polynomial as the coefficient of a symmetric function, whose letters are then parameters. */
export function asCoefficient({ polynomials }: Scope, given: Value): Coefficient {
  const { kind, value } = asScalar(polynomials, given);
  if (kind === "number") return coefficientOf(value);
  polynomials.requireExactness("A coefficient of a symmetric function");
  return coefficientOf(value as Scalar);
}

/** The way back. */
export function coefficientValue({ polynomials }: Scope, c: RationalFunction): ScalarValue {
  const { numerator, denominator } = c;
  if (numerator.isConstant() && denominator.isConstant()) {
    return numberValue(new Fraction(numerator.isZero() ? 0n : numerator.coefficient(0), denominator.coefficient(0)));
  }
  return quotientValue(polynomials, c);
}

const basisOf = (values: readonly Value[]) => values.find(isFunctionValue)?.value.basis ?? "s";

function asFormula({ polynomials }: Scope, value: Value, basis: Basis): Formula | undefined {
  if (value.kind === "function") return value.value;
  const c = numberIn(polynomials, value);
  return c && formula.of(expansion(basis, single("", c.s * c.n), c.d));
}

/** The values as rational functions, unless one has a parameter. A number takes the basis of the first function. */
export function asFormulas(scope: Scope, values: readonly Value[]): Formula[] | undefined {
  const basis = basisOf(values);
  if (!isBasis(basis) || values.some(({ kind }) => kind === "parametric")) return undefined;
  const formulas = values.map((value) => asFormula(scope, value, basis));
  return formulas.every((f) => f !== undefined) ? formulas : undefined;
}

export function asParametrics(scope: Scope, values: readonly Value[]): Parametric[] {
  const basis = basisOf(values);
  return values.map((value) => {
    if (value.kind === "parametric") return value.value;
    if (value.kind === "function") return ofFormula(value.value);
    return known(ParametricFunction.constant(asCoefficient(scope, value), basis));
  });
}

export function functionSum(scope: Scope, values: readonly Value[]): FunctionValue {
  const formulas = asFormulas(scope, values);
  if (formulas) return functionValue(formula.sum(formulas));
  const summands = asParametrics(scope, values);
  return parametricValue(
    deferred(summands[0].basis, summands, (use) =>
      ParametricFunction.sum(
        summands.map((f) => f.terms(use)),
        use.basis,
      ),
    ),
  );
}

function productOf(scope: Scope, a: FunctionValue, b: FunctionValue): FunctionValue {
  if (a.kind === "function" && b.kind === "function") return functionValue(formula.product(a.value, b.value));
  const [f, g] = asParametrics(scope, [a, b]);
  return parametricValue(deferred(f.basis, [f, g], (use) => f.terms(classical(use)).mul(g.terms(classical(use)), use)));
}

export function functionProduct(scope: Scope, scalar: ScalarValue, factors: readonly FunctionValue[]): FunctionValue {
  const multiply = (a: FunctionValue, b: FunctionValue) => productOf(scope, a, b);
  // A product is cheapest one small factor at a time, and a long one must not nest deeply.
  const product = factors.length > 64 ? byHalves(factors, multiply) : factors.reduce(multiply);
  const number = numberIn(scope.polynomials, scalar);
  if (number?.equals(1)) return product;
  if (number && product.kind === "function") {
    return functionValue(formula.scale(product.value, number.s * number.n, number.d));
  }
  const [c, [f]] = [asCoefficient(scope, scalar), asParametrics(scope, [product])];
  return parametricValue(deferred(f.basis, [f], (use) => f.terms(use).scale(c)));
}

export function functionPower({ kind, value }: FunctionValue, n: number): FunctionValue {
  if (kind === "function") return functionValue(formula.power(value, n));
  return parametricValue(deferred(value.basis, [value], (use) => value.terms(classical(use)).pow(n, use)));
}

/** The same function, with another basis for its own. */
export function inBasis(scope: Scope, value: Value, basis: BasisName): FunctionValue {
  const [rational] = (isBasis(basis) && asFormulas(scope, [value])) || [];
  if (rational) return functionValue(formula.sum([formula.of(expansion(basis as Basis, new Map())), rational]));
  const [f] = asParametrics(scope, [value]);
  return parametricValue(
    deferred(basis, [f], (use) =>
      use.basis && use.basis !== basis ? f.terms(use) : expandParametric(f, basis, use.rows),
    ),
  );
}
