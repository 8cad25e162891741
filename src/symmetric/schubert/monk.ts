import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import type { Ring } from "../../rings/ring.js";
import { requireRoom } from "../../runtime/meter.js";
import { spendSteps, TERM_BYTES } from "../partitions/price.js";
import { partsOf, remembered } from "../partitions/sums.js";
import { coversAfter, coversBefore, type PermutationKey, requireEntries } from "./permutations.js";

type SchubertSum<T> = Map<PermutationKey, T>;

/** Makes the map that adds x_(place + 1)·source to a target, by Monk's rule. */
function monkRule<T>(ring: Ring<T>, place: number) {
  const coversOf = remembered((key: PermutationKey) => {
    const w = partsOf(key);
    requireEntries(w.length);
    do w.push(w.length + 1);
    while (w.length < place + 2);
    return { plus: coversAfter(w, place), minus: coversBefore(w, place) };
  });
  return (target: SchubertSum<T>, source: SchubertSum<T>): SchubertSum<T> => {
    const add = (key: PermutationKey, c: T) => {
      const sum = ring.add(target.get(key) ?? ring.zero, c);
      if (ring.isZero(sum)) target.delete(key);
      else target.set(key, sum);
    };
    for (const [key, c] of source) {
      const { plus, minus } = coversOf(key);
      spendSteps((1 + plus.length + minus.length) * (1 + key.length / 16));
      for (const cover of plus) add(cover, c);
      for (const cover of minus) add(cover, ring.neg(c));
    }
    requireRoom({ bytes: target.size * TERM_BYTES });
    return target;
  };
}

/** A polynomial that is not zero in the Schubert basis. Its variable v is x_(places[v] + 1). */
export function expandByMonk<T>(P: MultiPolynomial<T>, places: readonly number[]): SchubertSum<T> {
  const rules = places.map((place) => monkRule(P.ring, place));
  // Horner's rule on the terms from `start` to `end`, which agree in the variables before v.
  const horner = (start: number, end: number, v: number): SchubertSum<T> => {
    if (v === places.length) return new Map([["", P.coefficient(start)]]);
    let sum: SchubertSum<T> = new Map();
    for (let exponent = P.exponent(start, v), low = start; exponent >= 0; exponent--) {
      let high = low;
      while (high < end && P.exponent(high, v) === exponent) high++;
      sum = rules[v](high > low ? horner(low, high, v + 1) : new Map(), sum);
      low = high;
    }
    return sum;
  };
  return horner(0, P.termCount, 0);
}
