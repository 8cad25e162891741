// A place for every monomial that an invariant may have. A monomial is a head, in the first coefficients, times a tail.
// The tails that fit a head depend only on its degree and weight, so the rows of many heads share them.

import type { Packing } from "../../sparse/packed/packing.js";
import type { Terms } from "../../sparse/packed/terms.js";
import { weightedSums } from "../../sparse/packed/weights.js";
import type { TermWriter } from "../../sparse/packed/writer.js";
import { codeOf, Monomials, unitsOf } from "./codes.js";
import { type Coefficient, coefficientsOf, forEachMonomial, type Invariant, MONIC } from "./monomials.js";

export class MonomialTable {
  readonly inHead: readonly Coefficient[];
  readonly inTail: readonly Coefficient[];
  readonly headUnits: readonly number[];
  readonly tailUnits: readonly number[];
  readonly heads: Monomials;
  /** For each row its tails, and its first place. The last start is the number of places. */
  readonly tails: Monomials[] = [];
  readonly starts = [0];
  /** For each row, the number of its least tails that are known not to occur. */
  readonly skipped: number[] = [];
  /** By code: the row of a head, and the place of a tail within its rows, which are in the order of the result. */
  readonly rows = new Map<number, number>();
  readonly places = new Map<number, number>();

  constructor(
    private readonly invariant: Invariant,
    private readonly packing: Packing,
  ) {
    const { degrees, weight, tailLength, leastTail } = invariant;
    const coefficients = coefficientsOf(invariant);
    this.inHead = coefficients.slice(0, -tailLength);
    this.inTail = coefficients.slice(-tailLength);
    this.headUnits = unitsOf(this.inHead, degrees);
    this.tailUnits = unitsOf(this.inTail, degrees);
    this.heads = new Monomials(this.inHead, this.headUnits);
    const known: Monomials[] = [];
    forEachMonomial(this.inHead, degrees, weight, (head, degree, rest) => {
      known[degree * (weight + 1) + rest] ??= this.listTails(degree, rest);
      const tails = known[degree * (weight + 1) + rest];
      if (tails.codes.length === 0) return;
      this.rows.set(this.heads.push(head), this.tails.push(tails) - 1);
      const least = leastTail && this.places.get(codeOf(leastTail(head), this.tailUnits));
      this.skipped.push(least === undefined ? 0 : tails.order[least]);
      this.starts.push(this.size + tails.codes.length);
    });
  }

  get size(): number {
    return this.starts[this.starts.length - 1];
  }

  private listTails(degree: number, weight: number): Monomials {
    const tails = new Monomials(this.inTail, this.tailUnits);
    forEachMonomial(this.inTail, this.invariant.degrees.with(-1, degree), weight, (tail) => tails.push(tail));
    tails.sort(this.packing);
    for (let place = 0; place < tails.order.length; place++) this.places.set(tails.codes[tails.order[place]], place);
    return tails;
  }

  /** The code of the head or the tail of each term. A monic a_0 has the degree that the others leave. */
  private codesOf(terms: Terms<bigint>, coefficients: readonly Coefficient[], units: readonly number[]): Float64Array {
    const { degrees } = this.invariant;
    const monicUnit = (at: number) => {
      const leading = at - coefficients[at].index;
      return coefficients[leading]?.variable === MONIC ? units[leading] : 0;
    };
    const base = coefficients.reduce(
      (sum, { form, index }, at) => sum + (index ? 0 : monicUnit(at) * degrees[form]),
      0,
    );
    const weights = this.packing.wordOf.map(() => 0);
    for (const [at, { variable }] of coefficients.entries()) {
      if (variable !== MONIC) weights[variable] = units[at] - monicUnit(at);
    }
    return weightedSums(terms, weights, base);
  }

  /** A value for each place, from some terms. Those that are no words are boxed by `out`. */
  spread(terms: Terms<bigint>, out: TermWriter<bigint>): Float64Array {
    // A fresh page that is read before it is written faults twice.
    const values = new Float64Array(this.size).fill(0);
    const heads = this.codesOf(terms, this.inHead, this.headUnits);
    const tails = this.codesOf(terms, this.inTail, this.tailUnits);
    for (let i = 0, start = 0; i < terms.count; i++) {
      if (i === 0 || heads[i] !== heads[i - 1]) start = this.starts[this.rows.get(heads[i]) as number];
      values[start + (this.places.get(tails[i]) as number)] = out.adopt(terms.values[i], terms.boxes);
    }
    return values;
  }

  /** Writes the terms with a value for each place. */
  gather(values: Float64Array, out: TermWriter<bigint>): void {
    const { heads, tails, starts } = this;
    const found = new Int32Array(this.places.size + 1);
    heads.sort(this.packing);
    for (let at = 0; at < heads.order.length; at++) {
      const row = heads.order[at];
      out.reserve(starts[row + 1] - starts[row]);
      const count = writeValues(out, values, starts[row], starts[row + 1], found);
      writeKeys(out, heads.keys, at, tails[row].keys, found, count);
    }
  }
}

/** Every value is written, and the next overwrites one that is zero, which spares a branch that cannot be foreseen. */
function writeValues(
  out: TermWriter<bigint>,
  values: Float64Array,
  start: number,
  end: number,
  found: Int32Array,
): number {
  const { values: written, count: first } = out;
  let count = 0;
  for (let at = start; at < end; at++) {
    found[count] = at - start;
    written[first + count] = values[at];
    count += +(values[at] !== 0);
  }
  return count;
}

/** Completes the next `count` terms, as head i times the tails that were found. */
function writeKeys(
  out: TermWriter<bigint>,
  heads: Float64Array,
  i: number,
  tails: Float64Array,
  found: Int32Array,
  count: number,
): void {
  const { keys } = out;
  const { words } = out.packing;
  for (let w = 0; w < words; w++) {
    const head = heads[i * words + w];
    for (let j = 0, to = out.count * words + w; j < count; j++, to += words)
      keys[to] = head + tails[found[j] * words + w];
  }
  out.count += count;
}
