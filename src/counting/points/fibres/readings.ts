import type { DenseRing } from "../../../rings/dense/fields.js";
import { type Census, record, relabel, type System, weightsOf } from "../census.js";
import type { Loaded } from "../circuits/machine.js";
import { lineCounter, vanishesAt } from "./fibres.js";
import type { LineProgram } from "./line-program.js";

type Lanes = Loaded["lanes"];

/** The degree of the gcd that a chain ends in, or −1 if a degree is skipped on the way. */
function gcdDegree(lanes: Lanes, chain: readonly (readonly number[])[], lane: number): number {
  let m = chain.length - 1;
  while (m >= 0 && lanes[chain[m][m] + lane] !== 0) m--;
  for (let i = 0; i < m; i++) if (lanes[chain[m][i] + lane] !== 0) return -1;
  return m + 1;
}

/** Writes the roots of the polynomials with chains to their rows. Returns the lanes where that fails, if any. */
function readChains({ chains, roots }: LineProgram, lanes: Lanes, live: number): Set<number> | undefined {
  let failed: Set<number> | undefined;
  for (let k = 0; k < chains.length; k++) {
    if (chains[k].length === 0) continue;
    for (let lane = 0; lane < live; lane++) {
      lanes[roots[k] + lane] = gcdDegree(lanes, chains[k], lane);
      if (lanes[roots[k] + lane] < 0) failed = (failed ?? new Set<number>()).add(lane);
    }
  }
  return failed;
}

/** What stays the same from plane to plane. */
export function readerTools(system: System, ring: DenseRing<number>) {
  return { system, ring, ...weightsOf(system), countPlainly: lineCounter(system, ring) };
}

/**
 * Turns the rows of each block of one plane into a census. On most lines all roots and all points of graphs are
 * distinct, so they are only added up. Each other line is mended, or else counted by the plain counter.
 */
export class PlaneReader {
  private readonly p: number;
  /** The label of every point: the weights of the polynomials that are zero on the plane. */
  private readonly base: number;
  private readonly roots: Float64Array;
  /** The lines that the plain counter has not taken, and those of them whose graphs are yet to be counted. */
  private lines = 0;
  private clear = 0;

  constructor(
    private readonly tools: ReturnType<typeof readerTools>,
    private readonly census: Census,
    private readonly at: LineProgram,
    private readonly lanes: Lanes,
  ) {
    this.p = Number(tools.system.field.order);
    this.base = tools.weights.reduce((sum, weight, k) => (at.coefficients[k].length === 0 ? sum + weight : sum), 0);
    this.roots = new Float64Array(tools.weights.length);
  }

  /** Reads the first `live` lanes. */
  read(live: number): void {
    const { at, lanes } = this;
    const { roots, apart } = at;
    const failed = readChains(at, lanes, live);
    this.lines += live;
    this.clear += live;
    for (let k = 0; k < roots.length; k++) {
      let sum = 0;
      for (let i = roots[k], end = i > 0 ? i + live : 0; i < end; i++) sum += lanes[i];
      this.roots[k] += sum;
    }
    for (let lane = 0; lane < live; lane++) {
      if (failed?.has(lane)) this.mend(lane, false);
      else if (lanes[apart + lane] === 0) this.mend(lane, lanes[at.regular + lane] !== 0);
    }
  }

  finish(): void {
    const { census, at, base, lines } = this;
    const { system, weights, graphWeight } = this.tools;
    record(census, system, base, lines * this.p);
    for (const [k, weight] of weights.entries()) {
      const degree = at.coefficients[k].length - 1;
      if (degree > 0) relabel(census, system, base, weight, this.roots[k] + (degree === 1 ? lines : 0));
    }
    if (at.values.length > 0) relabel(census, system, base, graphWeight, this.clear * at.values.length);
  }

  private mend(lane: number, isRegular: boolean): void {
    const { census, at, lanes } = this;
    this.clear--;
    const shared = isRegular ? this.sharedRoots(lane) : undefined;
    if (shared) {
      for (const x of shared) this.join(lane, x);
      if (at.values.length > 0) this.countGraphs(lane);
      return;
    }
    this.lines--;
    for (const [k, row] of at.roots.entries()) this.roots[k] -= lanes[row + lane];
    this.tools.countPlainly(
      census,
      at.coefficients.map((_, k) => this.polynomial(k, lane)),
    );
  }

  private code(row: number, lane: number): number {
    const residue = this.lanes[row + lane];
    return (residue < 0 ? residue + this.p : residue) >>> 0;
  }

  private polynomial(k: number, lane: number): number[] {
    return this.tools.ring.trim(this.at.coefficients[k].map((row) => this.code(row, lane)));
  }

  /** The roots that two polynomials share, unless two have a common factor that is not linear. */
  private sharedRoots(lane: number): number[] | undefined {
    const { ring } = this.tools;
    const { scalars } = ring;
    const shared: number[] = [];
    for (const [row, j, k] of this.at.pairs) {
      if (this.lanes[row + lane] !== 0) continue;
      // The resultant with a linear polynomial is zero only at a shared root.
      const lower = this.polynomial(k, lane);
      const common = lower.length === 2 ? lower : ring.gcd(this.polynomial(j, lane), lower);
      if (common.length > 2) return undefined;
      if (common.length < 2) continue;
      const x = scalars.neg(scalars.mul(common[0], scalars.inv(common[1])));
      if (!shared.includes(x)) shared.push(x);
    }
    return shared;
  }

  /** Counts as one point a root that has been added up once for each of its polynomials. */
  private join(lane: number, x: number): void {
    const { system, ring, weights } = this.tools;
    let weight = 0;
    for (let k = 0; k < weights.length; k++) {
      if (this.at.coefficients[k].length < 2 || !vanishesAt(ring.scalars, this.polynomial(k, lane), x)) continue;
      this.roots[k]--;
      weight += weights[k];
    }
    relabel(this.census, system, this.base, weight);
  }

  private countGraphs(lane: number): void {
    const { at, lanes } = this;
    const { system, weights, graphWeight } = this.tools;
    const seen = new Set<number>();
    for (let i = 0; i < at.values.length; i++) {
      if (seen.size === seen.add(this.code(at.coefficients[weights.length + i][0], lane)).size) continue;
      const label = at.values[i].reduce((sum, row, k) => (lanes[row + lane] === 0 ? sum + weights[k] : sum), this.base);
      relabel(this.census, system, label, graphWeight);
    }
  }
}
