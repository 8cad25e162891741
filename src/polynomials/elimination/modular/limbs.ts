import { heightBits } from "../../sparse/content.js";
import type { MultiPolynomial } from "../../sparse/multivariate.js";
import { BOXED } from "../../sparse/packed/scalars.js";
import { WideIntegers } from "../../sparse/packed/wide.js";
import type { Workspace } from "./workspace.js";

const RADIX = 2 ** 32;
/** Past these, cutting the coefficients takes longer than it saves, or too much memory. */
const MOST_BITS = 4096;
const MOST_LIMBS = 2 ** 24;

export const fitsLimbs = (p: MultiPolynomial) => heightBits(p) <= Math.min(MOST_BITS, (32 * MOST_LIMBS) / p.termCount);

/** Row k holds the digits of the coefficients at 2^(32·k). Only the highest digit of each may be negative. */
export function limbsOf(p: MultiPolynomial): Float64Array {
  const { count, values, boxes } = p.packed;
  const rows = (heightBits(p) >> 5) + 1;
  const limbs = new Float64Array(rows * count);
  const word = new BigInt64Array(1);
  const halves = new Uint32Array(word.buffer);
  for (let i = 0; i < count; i++) {
    if (values[i] < BOXED) {
      limbs[count + i] = Math.floor(values[i] / RADIX);
      limbs[i] = values[i] - RADIX * limbs[count + i];
      continue;
    }
    if (boxes instanceof WideIntegers) {
      for (let k = 0; k < rows; k++) {
        const digit = boxes.word((values[i] - BOXED) / 2, k);
        limbs[k * count + i] = k < rows - 1 ? digit >>> 0 : digit;
      }
      continue;
    }
    let rest = p.coefficient(i);
    for (let k = 0; k < rows; k++) {
      if (k > 0 && k % 2 === 0) rest >>= 64n;
      if (k % 2 === 0) word[0] = rest;
      limbs[k * count + i] = k < rows - 1 ? halves[k & 1] : halves[k & 1] | 0;
    }
  }
  return limbs;
}

/** New cells with the residues of n integers, as one product of their limbs with the powers of the radix. */
export function writeLimbs(w: Workspace, limbs: Float64Array, n: number): number {
  const rows = limbs.length / n;
  const [residues, weights] = [w.allocate(n), w.allocate(rows)];
  w.powers(weights, w.write([RADIX]), rows);
  w.combine(residues, weights, rows, w.write(limbs), n, n);
  w.top = weights;
  return residues;
}
