// Cayley's recursion. A polynomial P in the coefficients of some forms a_0·T^n + … + a_n that does not change under
// T → T + c is killed by D = Σ (n − i + 1)·a_(i−1)·∂/∂a_i, summed over the forms. Take a monomial ν with a_n^j for the
// last form and j > 0. The coefficient of μ = ν·a_(n−1)/a_n in DP is j·P[ν] plus multiples of the P[μ·a_i/a_(i−1)], which
// all come before ν in the lexicographic order. So P follows from its part with j = 0.
import { BOXED } from "../../sparse/packed/scalars.js";
import { elementOf, type Terms } from "../../sparse/packed/terms.js";
import { TermWriter } from "../../sparse/packed/writer.js";
import type { Monomials } from "./codes.js";
import { type Links, linksOf } from "./links.js";
import type { Invariant } from "./monomials.js";
import { MonomialTable } from "./table.js";

/** Fills a table row by row. */
class Recursion {
  /** For the row in hand: the start and the factor of each source in the head, and the start of the crossing one or −1. */
  private readonly starts: Int32Array;
  private readonly factors: Int32Array;
  private sources = 0;
  private crossingStart = -1;

  constructor(
    private readonly table: MonomialTable,
    private readonly values: Float64Array,
    private readonly out: TermWriter<bigint>,
  ) {
    this.starts = new Int32Array(table.inHead.length);
    this.factors = new Int32Array(table.inHead.length);
  }

  findSources(row: number): void {
    const { inHead, inTail, heads, headUnits: units, rows, starts } = this.table;
    const code = heads.codes[row];
    const last = inHead.length - 1;
    this.sources = 0;
    for (let at = 1; at <= last; at++) {
      if (heads.exponent(row, at - 1) === 0 || inHead[at].index === 0) continue;
      const source = rows.get(code + units[at] - units[at - 1]);
      if (source === undefined) continue;
      this.starts[this.sources] = starts[source];
      this.factors[this.sources++] = (inHead[at].last - inHead[at].index + 1) * (heads.exponent(row, at) + 1);
    }
    const source = inTail[0].index > 0 && heads.exponent(row, last) > 0 ? rows.get(code - units[last]) : undefined;
    this.crossingStart = source === undefined ? -1 : starts[source];
  }

  solve(start: number, skipped: number, links: Links): void {
    const { values, starts, factors, sources, crossingStart } = this;
    const { entries, powers, unmoved, crossing, crossingFactors, inner, ends } = links;
    const first = links.before[skipped];
    for (let i = first, link = first > 0 ? ends[first - 1] : 0; i < entries.length; i++) {
      let sum = crossingStart < 0 || crossing[i] < 0 ? 0 : crossingFactors[i] * values[crossingStart + crossing[i]];
      let magnitude = Math.abs(sum);
      const place = unmoved[i];
      for (let s = place < 0 ? sources : 0; s < sources; s++) {
        const product = factors[s] * values[starts[s] + place];
        sum += product;
        magnitude += Math.abs(product);
      }
      for (const end = ends[i]; link < end; link += 2) {
        const product = inner[link + 1] * values[start + inner[link]];
        sum += product;
        magnitude += Math.abs(product);
      }
      // Below 2^53 no product and no sum was rounded, and no value was boxed.
      values[start + entries[i]] = magnitude < BOXED ? -sum / powers[i] : this.solveExactly(start, links, i);
    }
  }

  private solveExactly(start: number, links: Links, i: number): number {
    const { values, starts, factors, sources, crossingStart, out } = this;
    const { powers, unmoved, crossing, crossingFactors, inner, ends } = links;
    const term = (factor: number, place: number) => BigInt(factor) * elementOf(values[place], out.boxes);
    let sum = crossingStart < 0 || crossing[i] < 0 ? 0n : term(crossingFactors[i], crossingStart + crossing[i]);
    for (let s = 0; unmoved[i] >= 0 && s < sources; s++) sum += term(factors[s], starts[s] + unmoved[i]);
    for (let link = i > 0 ? ends[i - 1] : 0; link < ends[i]; link += 2)
      sum += term(inner[link + 1], start + inner[link]);
    return out.encode(-sum / BigInt(powers[i]));
  }
}

/** The invariant over Z that equals `seed` where the last coefficient of the last form vanishes. */
export function solveInvariant(invariant: Invariant, seed: Terms<bigint>): Terms<bigint> {
  const table = new MonomialTable(invariant, seed.packing);
  const out = new TermWriter(seed.scalars, seed.packing, 0, table.size);
  const values = table.spread(seed, out);
  const recursion = new Recursion(table, values, out);
  const known = new Map<Monomials, Links>();
  for (let row = 0; row < table.tails.length; row++) {
    const tails = table.tails[row];
    if (!known.has(tails)) known.set(tails, linksOf(table, tails));
    recursion.findSources(row);
    recursion.solve(table.starts[row], table.skipped[row], known.get(tails) as Links);
  }
  table.gather(values, out);
  return out.finish(Math.min(seed.packing.limit, Math.max(...invariant.degrees)));
}
