// A generic pair (g, f) is the same as its list of quotients, and g is their continuant, which reads the same from
// either end. So with P_0 = 1, a monic P_1 of degree e − d and P_(k+1) = (T + a)·P_k + b·P_(k−1) for b ≠ 0, each g is
// P_(d+1) once for each of its generic f.
import { withKernels } from "../../../runtime/wasm/support.js";
import { affineGroup, type PackedPolynomials, type Substitution } from "./packed.js";
import { kernelSumTable, type Pairs, plainSumTable } from "./sum-table.js";

/** The last steps come from a list that fits the processor's cache. */
const MAX_TAILS = 2 ** 16;
/** Work is dealt out at the first depth with this many lists a part, which evens out their sizes. */
const DEALT_PER_PART = 64;

/** The number of last steps that are listed. A step that is not leaves room for the scalings to act. */
export function tailLength(q: number, d: number): number {
  return Math.max(1, Math.min(d - 1, Math.floor(Math.log(MAX_TAILS) / Math.log(q * (q - 1)))));
}

/** Each way to take t steps gives P_(k+t) = (T^t + X)·P_k + Y·P_(k−1), with X and Y of degree below t. */
function tailsOf(ring: PackedPolynomials, t: number): Pairs {
  const { q } = ring;
  const ends = (x: number, before: number, steps: number, all: number[] = []) => {
    if (steps === 0) all.push(x % q ** t);
    else for (let a = 0; a < q; a++) for (let b = 1; b < q; b++) ends(ring.step(a, x, b, before), x, steps - 1, all);
    return all;
  };
  return { left: Int32Array.from(ends(1, 0, t)), right: Int32Array.from(ends(0, 1, t)), length: q ** t };
}

/** The substitutions that fix P, if it is the least of its images. */
function stabilizer(group: readonly Substitution[], P: number, degree: number): readonly Substitution[] | undefined {
  if (group.length === 1) return group;
  if (group.some((image) => image(P, degree) < P)) return undefined;
  return group.filter((image) => image(P, degree) === P);
}

/**
 * Runs one list of each class under T → aT + b, and adds the size of the class at the position g − T^e. So the tables
 * of all parts give each class of g, but not each g, its number of generic pairs, which is at most q^(d+2).
 */
export function runBackwards(ring: PackedPolynomials, d: number, part: number, parts: number): Uint32Array {
  const { q, e } = ring;
  const t = tailLength(q, d);
  const tails = tailsOf(ring, t);
  const plain = () => plainSumTable(ring, tails);
  // Over F_2 there is one list for each g, so a kernel would save nothing.
  const table = q === 2 ? plain() : withKernels(() => kernelSumTable(ring, tails), plain);
  const whole = affineGroup(ring);
  const lists = (degree: number) => q ** (e - d) * whole.length ** (degree - (e - d) - 1);
  let dealing = e - d;
  while (dealing < e - t && lists(dealing) < DEALT_PER_PART * parts) dealing++;
  let dealt = 0;
  const [shift, lead] = [q ** t, q ** e];

  function extend(P: number, before: number, degree: number, symmetries: readonly Substitution[]): void {
    const group = stabilizer(symmetries, P, degree);
    if (!group || (degree === dealing && dealt++ % parts !== part)) return;
    if (degree < e - t) {
      for (let a = 0; a < q; a++) for (let b = 1; b < q; b++) extend(ring.step(a, P, b, before), P, degree + 1, group);
      return;
    }
    const [U, V] = [ring.multiples(P, t, shift * P - lead), ring.multiples(before, t)];
    table.add(U, V, whole.length / group.length);
  }

  for (let first = q ** (e - d), end = 2 * first; first < end; first++) extend(first, 1, e - d, whole);
  return table.entries();
}
