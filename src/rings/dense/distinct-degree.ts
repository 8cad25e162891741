import { type FieldPolynomials, gcdSeconds } from "./finite.js";
import { frobeniusProducts, QuotientRing } from "./quotient.js";

/** The product of the irreducible factors of one degree. */
export interface DegreePart<P> {
  readonly part: P;
  readonly degree: number;
  /** T^q modulo a multiple of the part, unless that is irreducible. */
  readonly image: P;
}

/**
 * For k = 1, 2, … a residue T^(q^(i+k)) − T^(q^i), which an irreducible polynomial divides exactly when its degree
 * divides k. Shoup's baby steps and giant steps give them all from about 2·√k powers.
 */
class Witnesses<P> {
  /** T^(q^i) for i up to `stride`. */
  babies: P[];
  /** T^(q^j), for the least multiple j of `stride` that is at least k. */
  private giant: P;
  private step?: (a: P) => P;
  private readonly stride: number;
  private k = 0;

  constructor(
    public residues: QuotientRing<P>,
    private readonly last: number,
  ) {
    this.stride = Math.ceil(Math.sqrt(last));
    this.giant = residues.reduce(residues.ring.variable);
    this.babies = [this.giant];
  }

  next(): P {
    const { residues, babies, stride } = this;
    const { ring } = residues;
    const k = ++this.k;
    if (k <= stride) {
      if (k > 1) this.step ??= residues.frobenius(1, babies[1], stride - k + 1);
      this.giant = this.step?.(babies[k - 1]) ?? residues.pow(babies[0], ring.field.order);
      babies.push(this.giant);
      if (k === stride) this.step = undefined;
      return ring.sub(this.giant, babies[0]);
    }
    if ((k - 1) % stride === 0) {
      const uses = Math.ceil((Math.min(this.last, residues.n / 2) - k + 1) / stride);
      this.step ??= residues.frobenius(stride, babies[stride], uses);
      this.giant = this.step(this.giant);
    }
    return ring.sub(this.giant, babies[stride - 1 - ((k - 1) % stride)]);
  }

  /** Goes on modulo a divisor, if that is short enough to repay new tables. */
  restrict(divisor: P): void {
    const { ring, n } = this.residues;
    if (ring.degree(divisor) > 0.8 * n) return;
    const residues = new QuotientRing(ring, divisor);
    this.residues = residues;
    this.babies = this.babies.map((a) => residues.reduce(a));
    this.giant = residues.reduce(this.giant);
    this.step = undefined;
  }
}

/**
 * Sorts by degree the factors of `common`, whose degrees are from `least` to `most` < 2·least. `upTo(k)` vanishes
 * modulo those of degree at most k.
 */
function* separate<P>(
  ring: FieldPolynomials<P>,
  common: P,
  [least, most]: readonly [number, number],
  upTo: (degree: number) => P,
): Generator<[part: P, degree: number]> {
  const n = ring.degree(common);
  if (n === 0) return;
  if (n < 2 * least || least === most) return yield [common, n < 2 * least ? n : least];
  const middle = (least + most) >> 1;
  const lower = ring.gcd(upTo(middle), common);
  yield* separate(ring, lower, [least, middle], upTo);
  yield* separate(ring, ring.quotient(common, lower), [middle + 1, most], upTo);
}

/** A run this long spends a tenth of its time on its gcd. A longer one would go on too far past a factor. */
const longestRun = <P>(ring: FieldPolynomials<P>, n: number) =>
  Math.ceil((10 * gcdSeconds(ring, n)) / ring.modularSeconds(n));

/**
 * For each degree up to maxDegree that occurs in a monic square-free f, in order, the product of its factors of that
 * degree. The first degree is right for any monic f of positive degree.
 */
export function* distinctDegreeParts<P>(ring: FieldPolynomials<P>, f: P, maxDegree: number): Generator<DegreePart<P>> {
  let rest = f;
  const last = () => Math.min(maxDegree, ring.degree(rest) >> 1);
  const witnesses = new Witnesses(new QuotientRing(ring, f), last());
  for (let first = 1; first <= last(); ) {
    witnesses.restrict(rest);
    const { residues } = witnesses;
    // One gcd serves a run of degrees. The runs start short, since small factors are the most common.
    const length = Math.min(Math.ceil(first / 2), last() - first + 1, first > 8 ? longestRun(ring, residues.n) : 4);
    const products = [witnesses.next()];
    while (products.length < length) products.push(residues.mul(products[products.length - 1], witnesses.next()));
    const common = ring.gcd(rest, products[length - 1]);
    for (const [part, degree] of separate(ring, common, [first, first + length - 1], (k) => products[k - first])) {
      yield { part, degree, image: witnesses.babies[1] };
    }
    if (ring.degree(common) > 0) rest = ring.quotient(rest, common);
    first += length;
  }
  const degree = ring.degree(rest);
  if (degree > 0 && degree <= maxDegree) yield { part: rest, degree, image: ring.zero };
}

/** The least degree of a factor of a monic f, or Infinity if there is none up to maxDegree. */
export function leastDegree<P>(ring: FieldPolynomials<P>, f: P, maxDegree = Infinity): number {
  const [first] = distinctDegreeParts(ring, f, maxDegree);
  return first?.degree ?? Infinity;
}

/** The seconds of `distinctDegreeParts` at degree n, if no factor turns up early. */
export function distinctDegreeSeconds<P>(ring: FieldPolynomials<P>, n: number, maxDegree: number): number {
  const last = Math.max(1, Math.min(maxDegree, n / 2));
  const stride = Math.ceil(Math.sqrt(last));
  const steps = (k: number) => {
    const { powering, composing } = frobeniusProducts(ring, n, k, stride - 1);
    return Math.min(powering, composing);
  };
  const products = ring.field.order.toString(2).length + last + steps(1) + steps(stride);
  return products * ring.modularSeconds(n) + (1 + 2 * Math.log(last)) * gcdSeconds(ring, n);
}
