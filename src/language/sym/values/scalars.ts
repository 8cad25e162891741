// Arithmetic on numbers, polynomials and their quotients, each result in the plainest of these that holds it.
import Fraction from "fraction.js";
import type { RationalFunction } from "../../../polynomials/elimination/rational-functions.js";
import { sumOf } from "../../../polynomials/sparse/operations.js";
import { QQ } from "../../../rings/rationals.js";
import { excerpt, InputError } from "../../../runtime/errors.js";
import { schubert } from "../../../symmetric/schubert/polynomials.js";
import { addNumbers, byHalves, multiplyNumbers, numberPower, polynomialPower, polynomialProduct } from "./growth.js";
import { fractionOf, type Poly, type Polynomials } from "./polynomials.js";
import { isNumber, numberValue, polynomialValue, type ScalarValue, type Value, wrongKind } from "./values.js";

export function asScalar(polynomials: Polynomials, value: Value): ScalarValue {
  const ofPermutation = (w: readonly number[]) => polynomialValue(schubert(w));
  switch (value.kind) {
    case "number":
    case "polynomial":
    case "quotient":
      return value;
    case "schubertProduct":
      return scalarProduct(polynomials, [numberValue(1n), ...value.value.map(ofPermutation)]);
    case "schubertSum": {
      const terms = value.value.map(([c, w]) => scalarProduct(polynomials, [numberValue(c), ofPermutation(w)]));
      return scalarSum(polynomials, [numberValue(0n), ...terms]);
    }
    default:
      throw wrongKind("a number or a polynomial", value);
  }
}

/** The values as polynomials of one ring. */
export function asPolynomials(polynomials: Polynomials, values: readonly Value[]): Poly[] {
  const polynomialOf = (value: Value) => {
    const given = asScalar(polynomials, value);
    const scalar = given.kind === "quotient" ? inLowestTerms(polynomials, given) : given;
    if (scalar.kind === "quotient") throw wrongKind("a polynomial", scalar);
    return isNumber(scalar) ? polynomials.constant(scalar.value) : scalar.value;
  };
  return polynomials.adopt(values.map(polynomialOf));
}

export function asFractions(polynomials: Polynomials, values: readonly ScalarValue[]): RationalFunction[] {
  return polynomials.asFractions(values.map((a) => (isNumber(a) ? polynomials.constant(a.value) : a.value)));
}

/** A quotient, or the polynomial that it is. */
export function quotientValue(polynomials: Polynomials, value: RationalFunction): ScalarValue {
  const { numerator, denominator } = value;
  if (!denominator.isConstant()) return { kind: "quotient", value };
  const top = polynomialValue(numerator);
  return scalarProduct(polynomials, [top, numberValue(new Fraction(1n, denominator.coefficient(0)))]);
}

/** A value whose numerator and denominator are coprime in the field too, if there is one. */
export function inLowestTerms(polynomials: Polynomials, a: ScalarValue): ScalarValue {
  if (!polynomials.field || a.kind !== "quotient") return a;
  const { numerator, denominator } = polynomials.finalQuotient(a.value);
  const [top, bottom] = polynomials.asFractions([numerator, denominator].map((part) => polynomials.lift(part)));
  return quotientValue(polynomials, polynomials.fractions.divide(top, bottom));
}

/** The value as the user sees it: over the field, if there is one. */
export function finalScalar(polynomials: Polynomials, a: ScalarValue): Poly | RationalFunction {
  if (a.kind !== "quotient") return polynomials.final(asPolynomials(polynomials, [a])[0]);
  const quotient = polynomials.finalQuotient(a.value);
  return quotient.denominator.isConstant() ? quotient.numerator : quotient;
}

const hasQuotient = (values: readonly ScalarValue[]) => values.some(({ kind }) => kind === "quotient");

export function scalarSum(polynomials: Polynomials, terms: readonly ScalarValue[]): ScalarValue {
  if (terms.every(isNumber))
    return numberValue(
      byHalves(
        terms.map(({ value }) => value),
        addNumbers,
      ),
    );
  if (!hasQuotient(terms)) {
    const summands = asPolynomials(polynomials, terms);
    return polynomialValue(sumOf(polynomials.ring, summands));
  }
  const fractions = asFractions(polynomials, terms);
  return quotientValue(polynomials, polynomials.fractions.sum(fractions));
}

export function scalarProduct(polynomials: Polynomials, given: readonly ScalarValue[]): ScalarValue {
  const numbers = given.filter(isNumber).map(({ value }) => value);
  const number = numberValue(numbers.reduce(multiplyNumbers, QQ.one));
  if (numbers.length === given.length) return number;
  const factors: ScalarValue[] = given.filter((value) => !isNumber(value));
  if (!number.value.equals(QQ.one)) factors.unshift(number);
  if (factors.length === 1) return factors[0];
  if (!hasQuotient(factors))
    return polynomialValue(polynomialProduct(polynomials, asPolynomials(polynomials, factors)));
  const product = byHalves(asFractions(polynomials, factors), (a, b) => polynomials.fractions.mul(a, b));
  return quotientValue(polynomials, product);
}

/** The number that a value is. Over a finite field a polynomial is none, since it is known only modulo p. */
export function numberIn({ field }: Polynomials, { kind, value }: Value): Fraction | undefined {
  if (kind === "number") return value;
  if (kind !== "polynomial" || field || !value.isConstant()) return undefined;
  return value.isZero() ? QQ.zero : fractionOf(value.coefficient(0));
}

export function scalarQuotient(polynomials: Polynomials, a: ScalarValue, b: ScalarValue): ScalarValue {
  const divisor = numberIn(polynomials, b);
  if (divisor?.n === 0n) throw new InputError("Division by zero.");
  if (divisor) return scalarProduct(polynomials, [a, numberValue(QQ.inv(divisor))]);
  const [top, bottom] = asFractions(polynomials, [a, b]);
  if (polynomials.field && polynomials.reduce(bottom.numerator).isZero()) {
    throw new InputError(`Division by zero in ${excerpt(polynomials.field.name)}: a denominator is 0 there.`);
  }
  return quotientValue(polynomials, polynomials.fractions.divide(top, bottom));
}

export function scalarPower(polynomials: Polynomials, base: ScalarValue, n: bigint): ScalarValue {
  if (n < 0n) return scalarPower(polynomials, scalarQuotient(polynomials, numberValue(1n), base), -n);
  if (isNumber(base)) return numberValue(numberPower(base.value, n));
  if (base.kind === "polynomial") return polynomialValue(polynomialPower(polynomials, base.value, n));
  const { parent, numerator, denominator } = base.value;
  return quotientValue(polynomials, parent.coprime(numerator.pow(n), denominator.pow(n)));
}
