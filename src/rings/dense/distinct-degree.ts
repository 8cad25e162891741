import type { Code, Dense, DenseRing } from "./fields.js";
import { QuotientRing } from "./quotient.js";

/**
 * For k = 1, 2, … a residue T^(q^(i+k)) − T^(q^i), which an irreducible polynomial divides exactly when its degree
 * divides k. Shoup's baby steps and giant steps give them all from about 2·√k powers.
 */
class Witnesses<T extends Code> {
  /** T^(q^i) for i up to `stride`. */
  private babies: Dense<T>[];
  /** T^(q^j), for the least multiple j of `stride` that is at least k. */
  private giant: Dense<T> = [];
  private step?: (a: Dense<T>) => Dense<T>;
  private readonly stride: number;
  private k = 0;

  constructor(
    public residues: QuotientRing<T>,
    private readonly last: number,
  ) {
    this.stride = Math.ceil(Math.sqrt(last));
    this.babies = [residues.reduce(residues.ring.variable)];
  }

  next(): Dense<T> {
    const { residues, babies, stride } = this;
    const { ring } = residues;
    const q = ring.field.order;
    const k = ++this.k;
    if (k <= stride) {
      if (k > 1) this.step ??= residues.frobenius(q, babies[1], stride - k + 1);
      this.giant = this.step?.(babies[k - 1]) ?? residues.pow(babies[0], q);
      babies.push(this.giant);
      if (k === stride) this.step = undefined;
      return ring.sub(this.giant, babies[0]);
    }
    if ((k - 1) % stride === 0) {
      const uses = Math.ceil((Math.min(this.last, residues.n / 2) - k + 1) / stride);
      this.step ??= residues.frobenius(q ** BigInt(stride), babies[stride], uses);
      this.giant = this.step(this.giant);
    }
    return ring.sub(this.giant, babies[stride - 1 - ((k - 1) % stride)]);
  }

  /** Goes on modulo a divisor, if that is short enough to repay new tables. */
  restrict(divisor: Dense<T>): void {
    if (divisor.length > 0.8 * this.residues.n) return;
    const residues = new QuotientRing(this.residues.ring, divisor);
    this.residues = residues;
    this.babies = this.babies.map((a) => residues.reduce(a));
    this.giant = residues.reduce(this.giant);
    this.step = undefined;
  }
}

/** Sorts the factors of `common` by degree, given the witnesses of their degrees from `first` on. */
function* separate<T extends Code>(
  ring: DenseRing<T>,
  common: Dense<T>,
  witnesses: readonly Dense<T>[],
  first: number,
): Generator<[part: Dense<T>, degree: number]> {
  let rest = common;
  for (let degree = first; 2 * degree < rest.length; degree++) {
    const part = ring.gcd(witnesses[degree - first], rest);
    if (part.length === 1) continue;
    yield [part, degree];
    rest = ring.quotient(rest, part);
  }
  if (rest.length > 1) yield [rest, rest.length - 1];
}

/**
 * For each degree up to maxDegree that occurs in a monic square-free f, in order, the product of its factors of that
 * degree. The first degree is right for any monic f of positive degree.
 */
export function* distinctDegreeParts<T extends Code>(
  ring: DenseRing<T>,
  f: Dense<T>,
  maxDegree: number,
): Generator<[part: Dense<T>, degree: number]> {
  let rest = f;
  const last = () => Math.min(maxDegree, (rest.length - 1) >> 1);
  const witnesses = new Witnesses(new QuotientRing(ring, f), last());
  for (let first = 1; first <= last(); ) {
    witnesses.restrict(rest);
    // One gcd serves a run of degrees. The runs start short, since small factors are the most common.
    const length = Math.min(Math.ceil(first / 2), last() - first + 1);
    const run = Array.from({ length }, () => witnesses.next());
    const product = run.reduce((a, b) => witnesses.residues.mul(a, b));
    const common = ring.gcd(rest, product);
    yield* separate(ring, common, run, first);
    rest = ring.quotient(rest, common);
    first += length;
  }
  if (rest.length > 1 && rest.length - 1 <= maxDegree) yield [rest, rest.length - 1];
}
