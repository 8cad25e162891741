import type { DenseRing } from "../../../rings/dense/fields.js";
import type { FiniteField } from "../../../rings/ring.js";
import { WORD_PRIME_BOUND } from "../../../rings/words.js";
import { Cache } from "../../../runtime/cache.js";
import type { PlaneCounter, System } from "../census.js";
import { type Format, formatOf, signedResidue } from "../circuits/circuit.js";
import { machine } from "../circuits/machine.js";
import { ROW_BYTES } from "../circuits/program.js";
import { Restriction } from "../restriction.js";
import { LEAST_LANE_PRIME, type LineProgram, lineProgram } from "./line-program.js";
import { PlaneReader, readerTools } from "./readings.js";

/** Nearly all planes have the same degrees, so a few programs are enough. */
const CACHED_PROGRAMS = 6;

/** The format of a field whose roots can be counted in lanes. */
export function laneFormat({ order, degree }: FiniteField): Format | undefined {
  return degree === 1 && order >= LEAST_LANE_PRIME && order < WORD_PRIME_BOUND ? formatOf(Number(order)) : undefined;
}

/** Counts the roots on a block of lines at once, one line in each lane. Undefined unless the field fits lanes. */
export function laneFibres(system: System, ring: DenseRing<number>): PlaneCounter<number> | undefined {
  const { field, polynomials, graphs } = system;
  const format = laneFormat(field);
  if (!format) return undefined;
  const p = Number(field.order);
  const width = ROW_BYTES / format.bytes;
  const { scalars } = ring;
  const runner = machine();
  const plane = new Restriction(scalars, ring.lift, [...polynomials, ...graphs], 2);
  const { slots, coefficients } = plane;
  const programs = new Cache<string, LineProgram>(CACHED_PROGRAMS);
  const tools = readerTools(system, ring);

  /** A leading coefficient that is zero on the whole plane would make every line irregular, so it is left out. */
  const enter = () => {
    const tops = polynomials.map(() => -1);
    for (let i = 0; i < slots.length && slots[i].polynomial < tops.length; i++) {
      if (coefficients[i] !== 0) tops[slots[i].polynomial] = i;
    }
    const leads = tops.map((i) =>
      i < 0 ? { degree: -1, isUnit: false } : { degree: slots[i].x, isUnit: slots[i].y === 0 },
    );
    const scales = tops.map((i, k) => (leads[k].isUnit ? scalars.neg(scalars.inv(coefficients[i])) : 1));
    const key = leads.map(({ degree, isUnit }) => 2 * degree + +isUnit).join();
    const at = programs.get(key, () => lineProgram(p, format, slots, leads, graphs.length));
    const loaded = runner.load(at.program);
    for (let i = 0; i < slots.length; i++) {
      const k = slots[i].polynomial;
      const code = k < scales.length ? scalars.mul(coefficients[i], scales[k]) : coefficients[i];
      loaded.lanes.fill(signedResidue(code, p), at.slots[i], at.slots[i] + width);
    }
    return { at, loaded };
  };

  return {
    count(census, values, first, from, to) {
      plane.assign(values, first);
      const { at, loaded } = enter();
      const { lanes, run } = loaded;
      const reader = new PlaneReader(tools, census, at, lanes);
      for (let y = from, row = at.y; y < to; y += width) {
        const live = Math.min(width, to - y);
        for (let lane = 0; lane < live; lane++) lanes[row + lane] = signedResidue(y + lane, p);
        run();
        reader.read(live);
      }
      reader.finish();
    },
    labelAt: (y, x) => plane.labelAt(tools.weights, y, x),
  };
}
