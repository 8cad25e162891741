import type { FieldPolynomials } from "../../../rings/dense/finite.js";
import { power } from "../../../rings/ring.js";

/** A square-free polynomial and its exponent. */
type Part<P> = [part: P, multiplicity: number];

/** The polynomial whose p-th power is f. */
function pthRoot<P>(ring: FieldPolynomials<P>, f: P): P {
  const { field } = ring;
  const p = Number(field.characteristic);
  const root = (c: bigint) => (c < p ? c : field.pow(c, field.order / field.characteristic));
  const coefficients = ring.codes(f).filter((_, i) => i % p === 0);
  return ring.from({ coefficients: coefficients.map(root) });
}

/** Yun's algorithm. In characteristic p it groups the factors by multiplicity mod p, and misses those with 0. */
function partsByResidue<P>(ring: FieldPolynomials<P>, f: P): Part<P>[] {
  const parts: Part<P>[] = [];
  let rest = f;
  // With rest = ∏ P over the factors P^m not yet found, slope = rest·Σ (m − residue)·P′/P.
  let slope = ring.derivative(f);
  for (let residue = 0; ring.degree(rest) > 0; residue++) {
    const part = ring.gcd(rest, slope);
    if (residue > 0 && ring.degree(part) > 0) parts.push([part, residue]);
    rest = ring.quotient(rest, part);
    slope = ring.sub(ring.quotient(slope, part), ring.derivative(rest));
  }
  return parts;
}

/** A monic f as ∏ part^multiplicity, with coprime square-free parts of positive degree and distinct multiplicities. */
export function squareFreeParts<P>(ring: FieldPolynomials<P>, f: P): Part<P>[] {
  const low = partsByResidue(ring, f);
  if (low.reduce((sum, [part, m]) => sum + ring.degree(part) * m, 0) === ring.degree(f)) return low;
  const p = Number(ring.field.characteristic);
  const pthPower = low.reduce((rest, [part, m]) => ring.quotient(rest, power(ring, part, m)), f);
  const parts: Part<P>[] = [];
  for (let [high, m] of squareFreeParts(ring, pthRoot(ring, pthPower))) {
    for (const entry of low) {
      const common = ring.gcd(high, entry[0]);
      parts.push([common, p * m + entry[1]]);
      [high, entry[0]] = [ring.quotient(high, common), ring.quotient(entry[0], common)];
    }
    parts.push([high, p * m]);
  }
  return [...low, ...parts].filter(([part]) => ring.degree(part) > 0);
}
