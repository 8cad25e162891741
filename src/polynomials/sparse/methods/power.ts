// Powers, by Frobenius, the binomial theorem, squares or steps.
import type Fraction from "fraction.js";
import { kroneckerSeconds } from "../../../rings/dense/kronecker.js";
import { bigProductSeconds, logSize } from "../../../rings/integer-price.js";
import { productSeconds } from "../../../rings/price.js";
import { isPrime } from "../../../rings/primes.js";
import { isFiniteField } from "../../../rings/ring.js";
import { requireAtMost, WORD_SECONDS } from "../../../runtime/limits.js";
import { metered, requireRoom, spend } from "../../../runtime/meter.js";
import { latticePaths } from "../../gaussian.js";
import { MAX_EXPONENT, requireExponent } from "../monomials.js";
import { mapCoefficients, mapMonomials, selectTerms } from "../packed/maps.js";
import { BOXED } from "../packed/scalars.js";
import type { Terms } from "../packed/terms.js";
import { BOX_BYTES, singleTerm } from "../packed/writer.js";
import { multiple, sumMultiples } from "./merge.js";
import { elementSeconds, MERGE_SECONDS } from "./prices.js";
import { multiplyTerms, TERM_SECONDS } from "./product.js";
import { commonDenominator, numerators, overRationals } from "./rationals.js";
import { powerSupport } from "./support.js";

/** The longest bigint that V8 makes. */
const MAX_BITS = 2 ** 30;

/** What a polynomial is expected to take. */
export interface SizeForecast {
  readonly terms: number;
  readonly seconds: number;
  readonly bytes: number;
}

const largest = (a: Terms<unknown>) => a.degrees().reduce((x, y) => Math.max(x, y), 0);

/** The bits by which each further factor a lengthens a coefficient, at most. */
function growthOf<T>(a: Terms<T>): number {
  if (a.scalars.kind === "rationals") {
    const fractions = a as Terms<unknown> as Terms<Fraction>;
    const denominator = commonDenominator(fractions, true);
    return logSize(denominator) + growthOf(numerators(fractions, denominator));
  }
  if (a.scalars.kind !== "integers") return 0;
  let norm = 0;
  for (let i = 0; i < a.count; i++) norm += a.values[i] < BOXED ? Math.abs(a.values[i]) : Infinity;
  return norm < Infinity ? Math.log2(norm) : a.height() + Math.log2(a.count);
}

/** The digits of n in base p, the lowest first, where Frobenius applies; otherwise n alone. */
function frobeniusDigits({ scalars: { ring } }: Terms<unknown>, n: number): number[] {
  const p = Number(ring.characteristic);
  if (p === 0 || n < p || !(isFiniteField(ring) || isPrime(ring.characteristic))) return [n];
  const digits: number[] = [];
  for (let rest = n; rest > 0; rest = Math.floor(rest / p)) digits.push(rest % p);
  return digits;
}

/** The powers of one polynomial with at least two terms, below the characteristic. */
class Powers<T> {
  readonly support: (n: number) => number;
  readonly growth: number;

  constructor(private readonly a: Terms<T>) {
    this.support = powerSupport(a);
    this.growth = growthOf(a);
  }

  /** A product and a sum of coefficients of a^m and a^n. */
  private pairSeconds(m: number, n: number): number {
    const { a, growth } = this;
    if (a.scalars.closed && a.scalars.modulus > 0) return WORD_SECONDS / 2;
    if (growth === 0) return productSeconds(a.scalars.ring, a.coefficient(0), a.coefficient(1));
    const inLimbs = WORD_SECONDS * (0.3 + (1 + (m * growth) / 64) * (1 + (n * growth) / 64) * 0.4);
    return Math.min(inLimbs, 2 * bigProductSeconds(m * growth, n * growth));
  }

  /** The square of a^n. A substitution is taken to fill a quarter of its slots. */
  private squareSeconds(n: number): number {
    const { coded, ring } = this.a.scalars;
    const pairs = this.support(n) ** 2 * this.pairSeconds(n, n);
    const length = 2 * this.support(2 * n);
    const bits = 2 * (n * this.growth + logSize(isFiniteField(ring) ? ring.order : 1n)) + Math.log2(length);
    return coded ? Math.min(pairs, kroneckerSeconds(length, length, bits)) : pairs;
  }

  termBytes(n: number): number {
    const { packing, scalars } = this.a;
    const bits = n * this.growth;
    const { words } = packing.holding(Math.min(n * largest(this.a), MAX_EXPONENT));
    return 8 * (words + 1) + (scalars.closed || (scalars.coded && bits < 64) ? 0 : BOX_BYTES / 2 + bits / 12);
  }

  /** The cheapest way to a^n. */
  plan(n: number): { method: "binomial" | "square" | "step"; seconds: number } {
    const { a, support } = this;
    if (n <= 1) return { method: "step", seconds: 0 };
    const terms = support(n);
    const writing = terms * (TERM_SECONDS + (n * this.growth * WORD_SECONDS) / 8);
    // Where hardly any terms meet, the binomial theorem writes each one about once for each term of a.
    if (n > 3 && a.count <= 2 * n && latticePaths(a.count - 1, n) <= 2 * terms) {
      return { method: "binomial", seconds: 4 * writing + terms * (a.count + Math.log2(n)) * MERGE_SECONDS };
    }
    const half = Math.floor(n / 2);
    const step = support(n - 1) * a.count * this.pairSeconds(1, n) + writing;
    const square = this.squareSeconds(half) + writing + (n % 2) * step;
    const steps = (n - half) * step * Math.sqrt(support(half) / terms);
    const seconds = this.plan(half).seconds + Math.min(square, steps);
    return { method: square < steps ? "square" : "step", seconds };
  }

  at(n: number): Terms<T> {
    const { a } = this;
    if (n === 1) return a;
    const { method, seconds } = this.plan(n);
    if (method === "binomial") {
      requireRoom({ seconds, bytes: this.support(n) * this.termBytes(n) });
      return this.binomial(n);
    }
    const half = Math.floor(n / 2);
    let power = this.at(half);
    const reached = method === "square" ? 2 * half : half;
    if (method === "square") power = multiplyTerms(power, power);
    for (let k = reached; k < n; k++) power = multiplyTerms(power, a);
    return power;
  }

  /** (t + r)^n = Σ C(n, k)·t^(n−k)·r^k, for the leading term t. */
  private binomial(n: number): Terms<T> {
    const bound = n * largest(this.a);
    const a = this.a.repacked(this.a.packing.holding(bound));
    const { scalars, packing } = a;
    const { ring } = scalars;
    const rest = selectTerms(a, [...Array(a.count).keys()].slice(1), 0, 0);
    const row = a.row(0);
    const leads = [ring.one];
    for (let k = 0; k < n; k++) leads.push(ring.mul(leads[k], a.coefficient(0)));
    // In a finite field n is below the characteristic, so the binomial coefficients need not grow.
    const finite = isFiniteField(ring);
    let [whole, choice] = [1n, ring.one];
    let power = singleTerm(scalars, packing, ring.one);
    return sumMultiples(a, bound, n + 1, (k) => {
      if (k > 0) {
        power = multiplyTerms(power, rest);
        if (!finite) whole = (whole * BigInt(n - k + 1)) / BigInt(k);
        choice = finite ? ring.divide(ring.mul(choice, ring.from(n - k + 1)), ring.from(k)) : ring.from(whole);
      }
      const exponents = row.map((exponent) => exponent * (n - k));
      const by = singleTerm(scalars, packing, ring.mul(choice, leads.pop() as T), exponents);
      spend(20 * elementSeconds(by, rest));
      return by.count > 0 ? multiple(power, by) : multiple(by);
    });
  }
}

function termPowerBits<T>(a: Terms<T>, n: bigint): number {
  const growth = growthOf(a);
  return growth === 0 ? 0 : growth * Number(n);
}

/** The size of a^n and the time to make it, for n ≥ 0. */
export function forecastPower<T>(a: Terms<T>, exponent: bigint): SizeForecast {
  if (a.count === 0 || exponent === 0n) return { terms: 1, seconds: 0, bytes: 0 };
  if (a.count === 1) {
    const bits = termPowerBits(a, exponent);
    return { terms: 1, seconds: 3 * bits * WORD_SECONDS, bytes: bits / 8 };
  }
  const n = Math.min(Number(exponent), MAX_EXPONENT);
  const powers = new Powers(a);
  const digits = frobeniusDigits(a, n);
  const products = digits.reduce((product, digit) => product * powers.support(digit), 1);
  const terms = Math.min(products, powers.support(n));
  const seconds = digits.reduce((sum, digit) => sum + powers.plan(digit).seconds, terms * TERM_SECONDS);
  return { terms, seconds, bytes: terms * powers.termBytes(n) };
}

/** a^p in characteristic p: each coefficient to the power p, and each exponent times p. */
function frobenius<T>(a: Terms<T>, p: number): Terms<T> {
  const { scalars } = a;
  const raised = scalars.kind === "residues" ? a : mapCoefficients(a, scalars, (c) => scalars.ring.pow(c, p));
  return mapMonomials(raised, a.packing, (row, image) => {
    for (let v = 0; v < row.length; v++) image[v] = p * row[v];
  });
}

function longPower<T>(a: Terms<T>, n: number): Terms<T> {
  const { scalars, packing } = a;
  if (scalars.kind === "rationals") {
    const fractions = a as Terms<unknown> as Terms<Fraction>;
    const denominator = commonDenominator(fractions, true);
    const power = longPower(numerators(fractions, denominator), n);
    return overRationals(power, 1n, denominator ** BigInt(n)) as Terms<unknown> as Terms<T>;
  }
  const powers = new Powers(a);
  const [top, ...lower] = frobeniusDigits(a, n).reverse();
  return lower.reduce((power, digit) => {
    const raised = frobenius(power, Number(scalars.ring.characteristic));
    return multiplyTerms(raised, digit > 0 ? powers.at(digit) : singleTerm(scalars, packing, scalars.ring.one));
  }, powers.at(top));
}

/** a^n for n ≥ 0. */
export function powerTerms<T>(a: Terms<T>, n: bigint): Terms<T> {
  const { scalars, packing } = a;
  if (n === 0n) return singleTerm(scalars, packing, scalars.ring.one);
  if (n === 1n || a.count === 0) return a;
  requireExponent(n * BigInt(largest(a)));
  if (a.count === 1) {
    const bits = Math.ceil(termPowerBits(a, n));
    requireAtMost("The number of bits in this power", bits, MAX_BITS, "Take a lower exponent.");
    spend(3 * bits * WORD_SECONDS);
    const exponents = a.row(0).map((exponent) => (exponent > 0 ? exponent * Number(n) : 0));
    return singleTerm(scalars, packing, scalars.ring.pow(a.coefficient(0), n), exponents);
  }
  if (n === 2n && scalars.ring.characteristic !== 2n) return multiplyTerms(a, a);
  const work = { name: "This power", remedy: "Take a lower exponent.", forecast: () => forecastPower(a, n) };
  return metered(work, () => longPower(a, Number(n)));
}
