import { logarithms } from "../../../rings/logarithms.js";
import type { FiniteField } from "../../../rings/ring.js";
import type { RowTable, SievePlan } from "./plan.js";

/**
 * Writes the tables of a kernel. With x = α^i for a primitive α, as in Chien's search, c·x^j = α^(log c + i·j). So the
 * row of these values over i is a window into the periodic sequence α^(r + t·j), where r = log c mod gcd(j, q − 1), and
 * a few sequences of about 2q lanes hold the rows of all c. A polynomial on a line is then a plain sum of rows.
 */
export function writeTables(field: FiniteField, plan: SievePlan, buffer: ArrayBuffer): void {
  const { exp, log } = logarithms(field);
  const { at, rowLanes, orbit, steps, stepBytes } = plan;
  const { bytes, count } = plan.arithmetic.lanes;
  const units = Number(field.order) - 1;
  const words = new Uint32Array(buffer);
  const lanes = bytes === 1 ? new Uint8Array(buffer) : bytes === 2 ? new Uint16Array(buffer) : words;
  const encoded = exp.subarray(0, units).map(plan.arithmetic.encode);

  for (const [j, { cosets, rows, starts }] of plan.tables) {
    const period = units / cosets;
    words[starts / 4] = at.zeroRow;
    for (let r = 0, lane = rows / bytes; r < cosets; r++) {
      for (let t = 0, logarithm = r; t < period + rowLanes; t++, lane++, logarithm = (logarithm + j) % units) {
        lanes[lane] = encoded[logarithm];
        if (t < period) words[starts / 4 + exp[logarithm]] = lane * bytes;
      }
    }
  }
  for (const [i, { y }] of plan.slots.entries()) {
    words[at.slotTables / 4 + i] = (plan.tables.get(y || 1) as RowTable).starts;
  }
  words[at.lineOffsets / 4] = words[at.lineOffsets / 4 + units + 1] = rowLanes * bytes;
  const position = (step: number, bit: number) => 256 * (step * stepBytes + (bit >> 3)) + (1 << (bit & 7));
  words[at.positions / 4] = position(steps, 0);
  for (let code = 1; code <= units; code++) {
    const i = log[code];
    words[at.lineOffsets / 4 + code] = words[at.lineOffsets / 4 + units + 2 + i] = i * bytes;
    // α^orbit is −1, or with a rotation −ω².
    const [turn, lane] = [Math.floor(i / orbit), i % orbit];
    const sign = turn % 2;
    const pair = ((turn + 3 * sign) / 2) % (plan.rotation ? 3 : 1);
    words[at.positions / 4 + code] = position(Math.floor(lane / count), (2 * pair + sign) * count + (lane % count));
  }
}
