// The operations on numbers and polynomials whose results grow: metered, bounded, or taken modulo p.
import type Fraction from "fraction.js";
import { powerForecast } from "../../../polynomials/sparse/forecast.js";
import { bitLength } from "../../../rings/integer.js";
import { productSeconds } from "../../../rings/price.js";
import { fraction, QQ } from "../../../rings/rationals.js";
import { spend } from "../../../runtime/meter.js";
import { requireBits } from "../../../symmetric/products/arithmetic.js";
import { fractionOf, type Poly, type Polynomials } from "./polynomials.js";

/** Over a field, larger work is done modulo p. Smaller work stays over Z, where its result can be divided by p. */
const EXACT_SECONDS = 0.01;
const EXACT_PAIRS = 1e5;
const EXACT_EXPONENT = 256n;

/** In pairs of like size, so that a long sum or product takes no quadratic time. */
export function byHalves<V>(values: readonly V[], combine: (a: V, b: V) => V): V {
  if (values.length === 1) return values[0];
  const half = values.length >> 1;
  return combine(byHalves(values.slice(0, half), combine), byHalves(values.slice(half), combine));
}

const sizeInBits = ({ n, d }: Fraction) => bitLength(n) + bitLength(d) - 1;

export function addNumbers(a: Fraction, b: Fraction): Fraction {
  if (a.d > 1n || b.d > 1n) spend(productSeconds(QQ, a, b));
  return QQ.add(a, b);
}

export function multiplyNumbers(a: Fraction, b: Fraction): Fraction {
  requireBits((sizeInBits(a) + sizeInBits(b)) / 2);
  spend(productSeconds(QQ, a, b));
  return QQ.mul(a, b);
}

export function numberPower({ s, n: top, d }: Fraction, n: bigint): Fraction {
  const bits = bitLength(top) + bitLength(d) - 2;
  // The powers of 0 and ±1 depend only on whether n is 0, odd or even.
  const exponent = bits > 0 || n < 2n ? n : 2n + (n % 2n);
  requireBits(Math.max(0, bits) * Number(exponent));
  return fraction((s * top) ** exponent, d ** exponent);
}

export function polynomialProduct(polynomials: Polynomials, factors: readonly Poly[]): Poly {
  const product = (list: readonly Poly[]) => byHalves(list, (a, b) => a.mul(b));
  const pairs = factors.reduce((count, { termCount }) => count * termCount, 1);
  if (!polynomials.field || !polynomials.shortcuts || !(pairs > EXACT_PAIRS)) return product(factors);
  return polynomials.lift(product(factors.map((a) => polynomials.reduce(a))), "shortcut");
}

/** Whether a power is far cheaper in the field, where it takes Frobenius and its coefficients do not grow. */
function gainsInField(polynomials: Polynomials, a: Poly, n: bigint): boolean {
  if (n <= EXACT_EXPONENT) return a.termCount > 1 && n > 1n && powerForecast(a, Number(n)).seconds > EXACT_SECONDS;
  const hasGenerator = a.variables.some((name, v) => polynomials.isGenerator(name) && a.degrees()[v] > 0);
  return a.termCount > 1 || hasGenerator || (a.termCount === 1 && a.coefficient(0) !== a.ring.one);
}

export function polynomialPower(polynomials: Polynomials, a: Poly, n: bigint): Poly {
  if (polynomials.field && polynomials.shortcuts && gainsInField(polynomials, a, n)) {
    return polynomials.lift(polynomials.reduce(a).pow(n), "shortcut");
  }
  // This refuses a coefficient past the limit on numbers.
  if (a.termCount === 1) numberPower(fractionOf(a.coefficient(0)), n);
  return a.pow(n);
}
