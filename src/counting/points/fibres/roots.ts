import { type Code, type Dense, type DenseRing, fieldPolynomials } from "../../../rings/dense/fields.js";
import { gcdSeconds } from "../../../rings/dense/finite.js";
import { QuotientRing } from "../../../rings/dense/quotient.js";
import { bitLength } from "../../../rings/integer.js";
import { productSeconds } from "../../../rings/price.js";
import type { FiniteField } from "../../../rings/ring.js";
import { fitsWords } from "../../../rings/words.js";

/** The roots in F_q at which the same polynomials vanish: a product of distinct linear factors, with their label. */
interface RootSet<T> {
  readonly roots: Dense<T>;
  readonly label: number;
}

/** Past this degree, and wherever it reduces lazily, a QuotientRing is faster than squaring in two buffers. */
const SCHOOL_DEGREE = 20;

const isLazy = ({ order, degree }: FiniteField, n: number) => degree === 1 && 2 * n * Number(order) ** 2 < 2 ** 53;

/** The time to find the roots of one polynomial of this degree. */
export function rootSeconds(field: FiniteField, n: number): number {
  const step = productSeconds(field);
  if (n < 2) return 40 * step;
  if (n > SCHOOL_DEGREE) {
    const ring = fieldPolynomials(field);
    return 1.5 * bitLength(field.order) * ring.modularSeconds(n) + gcdSeconds(ring, n);
  }
  const squaring = isLazy(field, n)
    ? 0.5 * n * n + 5 * n
    : (field.characteristic > 2n && fitsWords(field) ? 7 : 4) * (n + 1) ** 2;
  return (400 + bitLength(field.order) * squaring + 6 * n * n + 150 * n) * step;
}

/** Sorts the points of a line by which of some polynomials vanish there, without visiting them. */
export class RootCounter<T extends Code> {
  private readonly bits: boolean[];

  constructor(private readonly ring: DenseRing<T>) {
    this.bits = [...ring.field.order.toString(2)].slice(1).map((bit) => bit === "1");
  }

  /** X^q modulo a monic P of degree n ≥ 2. */
  private frobenius(P: Dense<T>): Dense<T> {
    const { ring } = this;
    const { scalars } = ring;
    const n = P.length - 1;
    if (n > SCHOOL_DEGREE || isLazy(ring.field, n))
      return new QuotientRing(ring, P).pow(ring.variable, ring.field.order);
    let [power, square] = [ring.zeros(2 * n), ring.zeros(2 * n)];
    power[1] = scalars.one;
    for (const bit of this.bits) {
      const shift = bit ? 1 : 0;
      for (let i = 0; i < 2 * n; i++) square[i] = scalars.zero;
      for (let i = 0; i < n; i++) {
        const c = power[i];
        const twice = scalars.add(c, c);
        square[2 * i + shift] = scalars.add(square[2 * i + shift], scalars.mul(c, c));
        for (let j = 0; j < i; j++)
          square[i + j + shift] = scalars.add(square[i + j + shift], scalars.mul(twice, power[j]));
      }
      for (let i = 2 * n - 2 + shift; i >= n; i--) {
        for (let j = 0; j < n; j++) square[i - n + j] = scalars.sub(square[i - n + j], scalars.mul(square[i], P[j]));
      }
      const spare = power;
      power = square;
      square = spare;
    }
    return ring.trim(power.slice(0, n));
  }

  /** gcd(P, X^q − X), up to a unit, for P ≠ 0. */
  private rootPart(P: Dense<T>): Dense<T> {
    const { ring } = this;
    if (P.length <= 2) return P;
    const monic = ring.monic(P);
    return ring.gcd(monic, ring.sub(this.frobenius(monic), ring.variable));
  }

  /** Reports the roots by label, and returns the label of all other points: that of the zero polynomials. */
  classify(
    polynomials: readonly Dense<T>[],
    weights: readonly number[],
    report: (label: number, count: number) => void,
  ): number {
    const { ring } = this;
    let base = 0;
    let sets: RootSet<T>[] = [];
    for (const [k, weight] of weights.entries()) {
      if (polynomials[k].length === 0) {
        base += weight;
        continue;
      }
      let fresh = this.rootPart(polynomials[k]);
      if (fresh.length === 1) continue;
      const refined: RootSet<T>[] = [];
      for (const { roots, label } of sets) {
        const common = ring.gcd(roots, fresh);
        if (common.length === 1) refined.push({ roots, label });
        else {
          refined.push({ roots: common, label: label + weight }, { roots: ring.quotient(roots, common), label });
          fresh = ring.quotient(fresh, common);
        }
      }
      sets = [...refined, { roots: fresh, label: weight }].filter(({ roots }) => roots.length > 1);
    }
    for (const { roots, label } of sets) report(base + label, roots.length - 1);
    return base;
  }
}
