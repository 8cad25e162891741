import type { DenseRing } from "../../../rings/dense/fields.js";
import type { FiniteField } from "../../../rings/ring.js";
import { Cache } from "../../../runtime/cache.js";
import { type Census, type PlaneCounter, record, relabel, type System, weightsOf } from "../census.js";
import { Restriction } from "../restriction.js";
import { type Format, formatOf } from "./circuit.js";
import { lineCounter } from "./fibres.js";
import { LEAST_LANE_PRIME, type LineProgram, lineProgram } from "./line-program.js";
import { type Loaded, machine } from "./machine.js";
import { ROW_BYTES } from "./program.js";

/** Nearly all planes have the same degrees, so a few programs are enough. */
const CACHED_PROGRAMS = 4;

/** The format of a field whose roots can be counted in lanes. */
export function laneFormat({ order, degree }: FiniteField): Format | undefined {
  return degree === 1 && order >= LEAST_LANE_PRIME ? formatOf(Number(order)) : undefined;
}

/** The degree of the gcd that a chain ends in, or −1 if a degree is skipped on the way. */
function gcdDegree(lanes: Loaded["lanes"], chain: readonly (readonly number[])[], lane: number): number {
  let m = chain.length - 1;
  while (m >= 0 && lanes[chain[m][m] + lane] !== 0) m--;
  for (let i = 0; i < m; i++) if (lanes[chain[m][i] + lane] !== 0) return -1;
  return m + 1;
}

/** Counts the roots on a block of lines at once, one line in each lane. Irregular lines go to the plain counter. */
class LaneFibres implements PlaneCounter<number> {
  private readonly p: number;
  private readonly plane: Restriction<number>;
  private readonly programs = new Cache<string, LineProgram>(CACHED_PROGRAMS);
  private readonly machine = machine();
  private readonly weights: number[];
  private readonly graphWeight: number;
  private readonly countPlainly: ReturnType<typeof lineCounter<number>>;

  constructor(
    private readonly system: System,
    private readonly ring: DenseRing<number>,
    private readonly format: Format,
  ) {
    this.p = Number(system.field.order);
    this.plane = new Restriction(ring.scalars, ring.lift, [...system.polynomials, ...system.graphs], 2);
    ({ weights: this.weights, graphWeight: this.graphWeight } = weightsOf(system));
    this.countPlainly = lineCounter(system, ring);
  }

  labelAt(y: number, x: number): number {
    return this.plane.labelAt(this.weights, y, x);
  }

  count(census: Census, values: number[], first: number, from: number, to: number): void {
    const { p, plane, format, weights, system } = this;
    plane.assign(values, first);
    const degrees = weights.map(() => -1);
    for (const [i, { polynomial, x }] of plane.slots.entries()) {
      if (polynomial < degrees.length && plane.coefficients[i] !== 0) degrees[polynomial] = x;
    }
    const at = this.programs.get(`${degrees}`, () =>
      lineProgram(p, format, plane.slots, degrees, system.graphs.length),
    );
    const { lanes, run } = this.machine.load(at.program);
    const width = ROW_BYTES / format.bytes;
    for (const [i, c] of plane.coefficients.entries())
      lanes.fill(2 * c > p ? c - p : c, at.slots[i], at.slots[i] + width);

    // A polynomial that is zero on the plane adds its weight to every label.
    const base = weights.reduce((sum, weight, k) => (degrees[k] < 0 ? sum + weight : sum), 0);
    const roots = new Float64Array(weights.length);
    let lines = 0;
    for (let y = from; y < to; y += width) {
      const live = Math.min(width, to - y);
      for (let lane = 0; lane < live; lane++) lanes[at.y + lane] = 2 * (y + lane) > p ? y + lane - p : y + lane;
      run();
      lines += this.readBlock(census, at, lanes, live, base, roots);
    }
    record(census, system, base, lines * p);
    for (const [k, weight] of weights.entries()) if (roots[k] > 0) relabel(census, system, base, weight, roots[k]);
  }

  /** Adds up the roots on the regular lines of a block, and returns their number. It counts the other lines whole. */
  private readBlock(
    census: Census,
    at: LineProgram,
    lanes: Loaded["lanes"],
    live: number,
    base: number,
    roots: Float64Array,
  ): number {
    const { regular, apart, chains } = at;
    let skipped = 0;
    for (let lane = 0; lane < live; lane++) if (lanes[regular + lane] === 0) skipped |= 1 << lane;
    for (const chain of chains) {
      if (chain.length === 0) continue;
      for (let lane = 0; lane < live; lane++) if (gcdDegree(lanes, chain, lane) < 0) skipped |= 1 << lane;
    }
    for (let k = 0; k < chains.length; k++) {
      const [chain, row] = [chains[k], at.roots[k]];
      let sum = 0;
      for (let lane = 0; lane < live; lane++) {
        if (!((skipped >>> lane) & 1)) sum += chain.length > 0 ? gcdDegree(lanes, chain, lane) : lanes[row + lane];
      }
      roots[k] += sum;
    }
    let [lines, clear] = [live, 0];
    for (let lane = 0; lane < live; lane++) {
      if ((skipped >>> lane) & 1) {
        lines--;
        this.countPlainly(census, this.lineAt(at, lanes, lane));
      } else if (lanes[apart + lane] === 0) this.countGraphs(census, at, lanes, lane, base);
      else clear += at.values.length;
    }
    if (clear > 0) relabel(census, this.system, base, this.graphWeight, clear);
    return lines;
  }

  private code(residue: number): number {
    return (residue < 0 ? residue + this.p : residue) >>> 0;
  }

  private lineAt(at: LineProgram, lanes: Loaded["lanes"], lane: number): number[][] {
    return at.coefficients.map((rows) => this.ring.trim(rows.map((row) => this.code(lanes[row + lane]))));
  }

  private countGraphs(census: Census, at: LineProgram, lanes: Loaded["lanes"], lane: number, base: number): void {
    const { weights } = this;
    const seen = new Set<number>();
    for (const [i, values] of at.values.entries()) {
      const x = this.code(lanes[at.coefficients[weights.length + i][0] + lane]);
      if (seen.has(x)) continue;
      seen.add(x);
      const label = values.reduce((sum, row, k) => (lanes[row + lane] === 0 ? sum + weights[k] : sum), base);
      relabel(census, this.system, label, this.graphWeight, 1);
    }
  }
}

/** Undefined unless the field is a prime field that fits lanes. */
export function laneFibres(system: System, ring: DenseRing<number>): PlaneCounter<number> | undefined {
  const format = laneFormat(system.field);
  return format && new LaneFibres(system, ring, format);
}
