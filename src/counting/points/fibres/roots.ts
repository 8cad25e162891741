import type { Code, Dense, DenseRing } from "../../../rings/dense/fields.js";

/** The roots in F_q at which the same polynomials vanish: a product of distinct linear factors, with their label. */
interface Cell<T> {
  readonly roots: Dense<T>;
  readonly label: number;
}

/** Sorts the points of a line by which of some polynomials vanish there, without visiting them. */
export class RootCounter<T extends Code> {
  private readonly bits: boolean[];

  constructor(private readonly ring: DenseRing<T>) {
    this.bits = [...ring.field.order.toString(2)].slice(1).map((bit) => bit === "1");
  }

  /** X^q modulo a monic P of degree n ≥ 2, by squaring in two buffers. */
  private frobenius(P: Dense<T>): Dense<T> {
    const { ring } = this;
    const { scalars } = ring;
    const n = P.length - 1;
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
    let cells: Cell<T>[] = [];
    for (const [k, weight] of weights.entries()) {
      if (polynomials[k].length === 0) {
        base += weight;
        continue;
      }
      let fresh = this.rootPart(polynomials[k]);
      if (fresh.length === 1) continue;
      const refined: Cell<T>[] = [];
      for (const { roots, label } of cells) {
        const common = ring.gcd(roots, fresh);
        if (common.length === 1) refined.push({ roots, label });
        else {
          refined.push({ roots: common, label: label + weight }, { roots: ring.quotient(roots, common), label });
          fresh = ring.quotient(fresh, common);
        }
      }
      cells = [...refined, { roots: fresh, label: weight }].filter(({ roots }) => roots.length > 1);
    }
    for (const { roots, label } of cells) report(base + label, roots.length - 1);
    return base;
  }
}
