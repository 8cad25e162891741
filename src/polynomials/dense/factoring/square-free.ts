import type { Code, Dense, DenseRing } from "../../../rings/dense/fields.js";
import { power } from "../../../rings/ring.js";

/** A square-free polynomial and its exponent. */
type Part<T> = [part: Dense<T>, multiplicity: number];

/** The polynomial whose p-th power is f. */
function pthRoot<T extends Code>({ field, scalars }: DenseRing<T>, f: Dense<T>): Dense<T> {
  const p = Number(field.characteristic);
  const exponent = field.order / field.characteristic;
  return f.filter((_, i) => i % p === 0).map((c) => (c === scalars.zero ? c : power(scalars, c, exponent)));
}

/** Yun's algorithm. In characteristic p it groups the factors by multiplicity mod p, and misses those with 0. */
function partsByResidue<T extends Code>(ring: DenseRing<T>, f: Dense<T>): Part<T>[] {
  const parts: Part<T>[] = [];
  let rest = f;
  // With rest = ∏ P over the factors P^m not yet found, slope = rest·Σ (m − residue)·P′/P.
  let slope = ring.derivative(f);
  for (let residue = 0; rest.length > 1; residue++) {
    const part = ring.gcd(rest, slope);
    if (residue > 0 && part.length > 1) parts.push([part, residue]);
    rest = ring.quotient(rest, part);
    slope = ring.sub(ring.quotient(slope, part), ring.derivative(rest));
  }
  return parts;
}

/** A monic f as ∏ part^multiplicity, with coprime square-free parts of positive degree and distinct multiplicities. */
export function squareFreeParts<T extends Code>(ring: DenseRing<T>, f: Dense<T>): Part<T>[] {
  const low = partsByResidue(ring, f);
  if (low.reduce((sum, [part, m]) => sum + (part.length - 1) * m, 0) === f.length - 1) return low;
  const p = Number(ring.field.characteristic);
  const pthPower = low.reduce((rest, [part, m]) => ring.quotient(rest, power(ring, part, m)), f);
  const parts: Part<T>[] = [];
  for (let [high, m] of squareFreeParts(ring, pthRoot(ring, pthPower))) {
    for (const entry of low) {
      const common = ring.gcd(high, entry[0]);
      parts.push([common, p * m + entry[1]]);
      [high, entry[0]] = [ring.quotient(high, common), ring.quotient(entry[0], common)];
    }
    parts.push([high, p * m]);
  }
  return [...low, ...parts].filter(([part]) => part.length > 1);
}
