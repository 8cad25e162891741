import type { Monomials } from "./codes.js";
import type { MonomialTable } from "./table.js";

/**
 * How the terms of D link the tails of a row to their sources. Only tails with j > 0 are listed, and ν and μ are as in
 * the recursion.
 */
export interface Links {
  /** For each tail, the number of listed ones before it. */
  readonly before: readonly number[];
  /** The place and the j of each ν. */
  readonly entries: Int32Array;
  readonly powers: Int32Array;
  /** For a term of D within the head: the place of the tail of μ, or −1. */
  readonly unmoved: Int32Array;
  /** For the term that moves a factor from the head to the tail: the place of the source, or −1, and its factor. */
  readonly crossing: Int32Array;
  readonly crossingFactors: Int32Array;
  /** For the terms within the tail: pairs of a place and a factor, of which those of ν number i end at ends[i]. */
  readonly inner: Int32Array;
  readonly ends: Int32Array;
}

export function linksOf({ inTail, tailUnits: units, places }: MonomialTable, tails: Monomials): Links {
  const last = inTail.length - 1;
  const [before, entries, powers, unmoved, crossing, crossingFactors, inner, ends] = Array.from(
    { length: 8 },
    (): number[] => [],
  );
  for (let entry = 0; entry < tails.codes.length; entry++) {
    before.push(entries.length);
    if (tails.exponent(entry, last) === 0) continue;
    const code = tails.codes[entry] + units[last - 1] - units[last];
    const exponent = (at: number) => tails.exponent(entry, at) + (at === last - 1 ? 1 : 0);
    const factor = (at: number) => (inTail[at].last - inTail[at].index + 1) * (exponent(at) + 1);
    entries.push(places.get(tails.codes[entry]) as number);
    powers.push(tails.exponent(entry, last));
    unmoved.push(places.get(code) ?? -1);
    crossing.push(inTail[0].index > 0 ? (places.get(code + units[0]) ?? -1) : -1);
    crossingFactors.push(factor(0));
    for (let at = 1; at < last; at++) {
      const place = exponent(at - 1) > 0 ? places.get(code + units[at] - units[at - 1]) : undefined;
      if (place !== undefined) inner.push(place, factor(at));
    }
    ends.push(inner.length);
  }
  return {
    before,
    entries: new Int32Array(entries),
    powers: new Int32Array(powers),
    unmoved: new Int32Array(unmoved),
    crossing: new Int32Array(crossing),
    crossingFactors: new Int32Array(crossingFactors),
    inner: new Int32Array(inner),
    ends: new Int32Array(ends),
  };
}
