// The factorization pattern of every monic g of degree e, by the sieve of Eratosthenes.
import { type PatternPart, patternOfParts } from "../../../polynomials/dense/patterns.js";
import type { PackedPolynomials } from "./packed.js";

/** The g at the position g − T^e has the pattern `parts[labels[position]]`. */
export interface PatternTable {
  readonly labels: Int32Array;
  readonly parts: readonly (readonly PatternPart[])[];
}

/** The monic multiples of degree n of a monic M of degree m, less T^n, are the sums of a `low` and a `high`. */
function multiplesOf(ring: PackedPolynomials, M: number, m: number, n: number): [low: Int32Array, high: Int32Array] {
  const { q } = ring;
  const split = Math.ceil((n - m) / 2);
  return [ring.multiples(M, split), ring.multiples(M * q ** split, n - m - split, M * q ** (n - m) - q ** n)];
}

/** The monic irreducible polynomials of each degree up to `most`. */
function irreducibles(ring: PackedPolynomials, most: number): number[][] {
  const found: number[][] = [[]];
  for (let n = 1; n <= most; n++) {
    const reducible = new Uint8Array(ring.q ** n);
    for (let m = 1; 2 * m <= n; m++) {
      for (const P of found[m]) {
        const [low, high] = multiplesOf(ring, P, m, n);
        for (const x of high) for (const y of low) reducible[ring.add(x, y)] = 1;
      }
    }
    found.push([...reducible.keys()].filter((i) => !reducible[i]).map((i) => i + reducible.length));
  }
  return found;
}

function product(ring: PackedPolynomials, x: number, y: number): number {
  const { q } = ring;
  return x === 0 ? 0 : ring.add(q * product(ring, Math.floor(x / q), y), ring.scale(x % q, y));
}

/** Numbers for the patterns of the factors that have been found so far. */
class Labels {
  readonly parts: (readonly PatternPart[])[] = [[]];
  private readonly byText = new Map<string, number>();

  /** The label after a factor of this degree has been found to divide `multiplicity` times, and not once less. */
  raised(label: number, degree: number, multiplicity: number): number {
    const before = this.parts[label];
    const at = before.findIndex((part) => part.degree === degree && part.multiplicity === multiplicity - 1);
    const { text, parts } = patternOfParts([...before.filter((_, i) => i !== at), { degree, multiplicity }]);
    if (!this.byText.has(text)) this.byText.set(text, this.parts.push(parts) - 1);
    return this.byText.get(text) as number;
  }
}

/** Raises the label of each x + low[j]. `next` remembers what becomes of a label, with 0 for one not yet met. */
function relabel(
  ring: PackedPolynomials,
  labels: Int32Array,
  x: number,
  low: Int32Array,
  next: Int32Array,
  raise: (label: number) => number,
): void {
  for (let j = 0; j < low.length; j++) {
    const g = ring.add(x, low[j]);
    const label = labels[g];
    if (next[label] === 0) next[label] = raise(label);
    labels[g] = next[label];
  }
}

export function sievePatterns(ring: PackedPolynomials): PatternTable {
  const { q, e } = ring;
  const labels = new Int32Array(q ** e);
  const known = new Labels();

  for (const [degree, factors] of irreducibles(ring, e >> 1).entries()) {
    const nexts: Int32Array[] = [];
    for (const P of factors) {
      for (let m = 1, power = 1; m * degree <= e; m++) {
        power = product(ring, power, P);
        if (nexts[m]?.length !== known.parts.length) nexts[m] = new Int32Array(known.parts.length);
        const [low, high] = multiplesOf(ring, power, degree * m, e);
        const raise = (label: number) => known.raised(label, degree, m);
        for (const x of high) relabel(ring, labels, x, low, nexts[m], raise);
      }
    }
  }
  // What the factors up to degree e/2 leave is irreducible.
  const parts = known.parts.map((found) => {
    const rest = found.reduce((left, part) => left - part.degree * part.multiplicity, e);
    return rest > 0 ? [...found, { degree: rest, multiplicity: 1 }] : found;
  });
  return { labels, parts };
}
