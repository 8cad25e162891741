// Arithmetic on numbers, polynomials and their quotients, each result in the plainest of these that holds it.
import Fraction from "fraction.js";
import type { RationalFunction } from "../../polynomials/elimination/rational-functions.js";
import { sumOf } from "../../polynomials/sparse/operations.js";
import { bitLength } from "../../rings/integer.js";
import { productSeconds } from "../../rings/price.js";
import { fraction, QQ } from "../../rings/rationals.js";
import { InputError } from "../../runtime/errors.js";
import { spend } from "../../runtime/meter.js";
import { requireBits } from "../../symmetric/products/arithmetic.js";
import { schubert } from "../../symmetric/schubert/polynomials.js";
import { fractionOf, type Poly, type Polynomials } from "./polynomials.js";
import { isNumber, numberValue, polynomialValue, type ScalarValue, type Value, wrongKind } from "./values.js";

/** In pairs of like size, so that a long sum or product takes no quadratic time. */
export function byHalves<V>(values: readonly V[], combine: (a: V, b: V) => V): V {
  if (values.length === 1) return values[0];
  const half = values.length >> 1;
  return combine(byHalves(values.slice(0, half), combine), byHalves(values.slice(half), combine));
}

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
    const scalar = asScalar(polynomials, value);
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
  const top = polynomialValue(polynomials.lift(numerator));
  return scalarProduct(polynomials, [top, numberValue(new Fraction(1n, denominator.coefficient(0)))]);
}

const hasQuotient = (values: readonly ScalarValue[]) => values.some(({ kind }) => kind === "quotient");
const sizeInBits = ({ n, d }: Fraction) => bitLength(n) + bitLength(d) - 1;

function addNumbers(a: Fraction, b: Fraction): Fraction {
  if (a.d > 1n || b.d > 1n) spend(productSeconds(QQ, a, b));
  return QQ.add(a, b);
}

function multiplyNumbers(a: Fraction, b: Fraction): Fraction {
  requireBits((sizeInBits(a) + sizeInBits(b)) / 2);
  spend(productSeconds(QQ, a, b));
  return QQ.mul(a, b);
}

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
  if (!hasQuotient(factors)) return polynomialValue(byHalves(asPolynomials(polynomials, factors), (a, b) => a.mul(b)));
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
  return quotientValue(polynomials, polynomials.fractions.divide(top, bottom));
}

function numberPower({ s, n: top, d }: Fraction, n: bigint): Fraction {
  const bits = bitLength(top) + bitLength(d) - 2;
  // The powers of 0 and ±1 depend only on whether n is 0, odd or even.
  const exponent = bits > 0 || n < 2n ? n : 2n + (n % 2n);
  requireBits(Math.max(0, bits) * Number(exponent));
  return fraction((s * top) ** exponent, d ** exponent);
}

function polynomialPower(polynomials: Polynomials, a: Poly, n: bigint): Poly {
  const { field, shortcuts } = polynomials;
  const isVariable = a.termCount === 1 && a.coefficient(0) === 1n && n < 2n ** 16n;
  // In the field a power takes Frobenius, and its coefficients do not grow.
  if (field && shortcuts && !isVariable) return polynomials.lift(polynomials.reduce(a).pow(n), "shortcut");
  if (a.termCount === 1) numberPower(fractionOf(a.coefficient(0)), n);
  return a.pow(n);
}

export function scalarPower(polynomials: Polynomials, base: ScalarValue, n: bigint): ScalarValue {
  if (n < 0n) return scalarPower(polynomials, scalarQuotient(polynomials, numberValue(1n), base), -n);
  if (isNumber(base)) return numberValue(numberPower(base.value, n));
  if (base.kind === "polynomial") return polynomialValue(polynomialPower(polynomials, base.value, n));
  const { parent, numerator, denominator } = base.value;
  return quotientValue(polynomials, parent.coprime(numerator.pow(n), denominator.pow(n)));
}

/** Whether a value is 0, in the field if there is one. */
export function isZeroScalar(polynomials: Polynomials, a: ScalarValue): boolean {
  return a.kind !== "quotient" && polynomials.final(asPolynomials(polynomials, [a])[0]).isZero();
}

/** The text of a value, in the field if there is one. */
export function scalarText(polynomials: Polynomials, a: ScalarValue): string {
  return `${a.kind === "quotient" ? a.value : polynomials.final(asPolynomials(polynomials, [a])[0])}`;
}
