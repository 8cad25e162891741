import type { TermWriter } from "../packed/writer.js";
import { BATCH, type Slots } from "../slots/slots.js";
import type { Grid } from "./chunks.js";

/** Moves the sums from `top` down to `floor` into terms, whose keys are `key` plus the monomials of their slots. */
export function drainChunk<T>(
  slots: Slots<T>,
  top: number,
  floor: number,
  grid: Grid,
  key: Float64Array,
  out: TermWriter<T>,
): void {
  const { line } = grid;
  const last = out.packing.words - 1;
  let lineStart = top + 1;
  let lineKey = 0;
  for (let from = top; from >= floor; ) {
    const most = Math.min(BATCH, from - floor + 1);
    out.reserve(most);
    const count = slots.drain(from, floor, most, out);
    const { found } = slots;
    const { keys } = out;
    for (let i = 0, at = out.count * (last + 1); i < count; i++) {
      const slot = found[i];
      if (slot < lineStart) {
        lineStart = slot - (slot % line);
        lineKey = key[last] + grid.low(lineStart);
      }
      for (let w = 0; w < last; w++) keys[at++] = key[w];
      keys[at++] = lineKey + (slot - lineStart);
    }
    out.count += count;
    if (count < most) return;
    from = found[count - 1] - 1;
  }
}
