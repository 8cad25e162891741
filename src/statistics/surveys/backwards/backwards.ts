// The counts of all g at once, in a table with an entry for each.
import { plainSeconds } from "../../../counting/cost.js";
import { patternOfParts } from "../../../polynomials/dense/patterns.js";
import { type FieldData, fieldData, fieldFromData } from "../../../rings/gf.js";
import { toDigits } from "../../../rings/integer.js";
import type { FiniteField } from "../../../rings/ring.js";
import { MAX_BYTES, WORD_SECONDS } from "../../../runtime/limits.js";
import { type RunOptions, runTasks, type Task, threadCount } from "../../../runtime/task.js";
import { hasKernels } from "../../../runtime/wasm/support.js";
import { addPatternTally, emptySurveyTally, type SurveyShape, type SurveyTally } from "../tally.js";
import { affineGroup, PackedPolynomials } from "./packed.js";
import { type PatternTable, sievePatterns } from "./pattern-sieve.js";
import { runBackwards, tailLength } from "./quotients.js";

/** A table takes 4 bytes for each g, and a run on one thread holds three. */
export const MAX_TABLE_LENGTH = 2 ** 26;
/** A part is long against the time to pass its table on, and no shorter than this. */
const PART_SECONDS = 0.1;

/** One part of the lists of quotients, or else the patterns. */
interface BackwardsPiece {
  readonly field: FieldData;
  readonly e: number;
  readonly d: number;
  readonly part: number | "patterns";
  readonly parts: number;
}

export const backwardsTask: Task<BackwardsPiece, Uint32Array | PatternTable> = {
  name: "backwards",
  run({ field, e, d, part, parts }) {
    const ring = new PackedPolynomials(fieldFromData(field), e);
    return part === "patterns" ? sievePatterns(ring) : runBackwards(ring, d, part, parts);
  },
};

/** Whether the table fits, a packed polynomial is below 2^31, and an entry below 2^32. */
export function fitsTable({ field, e, d }: SurveyShape): boolean {
  const q = Number(field.order);
  return q ** e <= MAX_TABLE_LENGTH && q ** (e + 1) < 2 ** 31 && q ** (d + 2) < 2 ** 32;
}

/** The seconds for the lists, for starting and passing on a part, and for the patterns and the sums. */
function prices({ field, e, d }: SurveyShape): { lists: number; part: number; rest: number } {
  const q = Number(field.order);
  const [size, group, t] = [q ** e, q * (q - 1), tailLength(q, d)];
  const sum = field.characteristic === 2n ? 1 : 2;
  // A table past the processor's cache is slower.
  const entry = sum * (size > 2 ** 21 ? 1.5 : 0.75) * (q > 2 && hasKernels() ? 1 : 5);
  const seconds = (steps: number) => plainSeconds(steps * WORD_SECONDS);
  const heads = (size * (q - 1) ** d) / group ** (t + 1);
  const lists = heads * (group ** t * entry + 10 * sum * q ** t + 400) + q ** (e - d) * 15 * sum;
  const part = size + (group * Math.sqrt(size * q) + 20 * group ** t) * 4 * sum;
  return { lists: seconds(lists), part: seconds(part), rest: seconds(75 * size + 3e6) };
}

export function backwardsSeconds(shape: SurveyShape): number {
  if (!fitsTable(shape)) return Infinity;
  const { lists, part, rest } = prices(shape);
  return lists + 2 * part + rest;
}

/** Sums up by class of g. No sum is above q^e·q^d ≤ 2^51. */
function tallyTable(field: FiniteField, e: number, pairs: Uint32Array, { labels, parts }: PatternTable): SurveyTally {
  const group = affineGroup(new PackedPolynomials(field, e));
  const lead = pairs.length;
  const rows = parts.map(() => ({ polynomials: 0, sum: 0, min: Infinity, minG: 0, max: -1, maxG: 0 }));
  const histogram = new Map<number, { polynomials: number }>();
  for (let g = lead; g < 2 * lead; g++) {
    let [sum, fixed, seen] = [pairs[g - lead], 1, 1];
    for (; seen < group.length; seen++) {
      const image = group[seen](g, e);
      if (image < g) break;
      if (image === g) fixed++;
      sum += pairs[image - lead];
    }
    if (seen < group.length) continue;
    const [count, size] = [sum / group.length, group.length / fixed];
    const row = rows[labels[g - lead]];
    row.polynomials += size;
    row.sum += size * count;
    if (count < row.min) [row.min, row.minG] = [count, g];
    if (count > row.max) [row.max, row.maxG] = [count, g];
    const bar = histogram.get(count);
    if (bar) bar.polynomials += size;
    else histogram.set(count, { polynomials: size });
  }
  const tally = emptySurveyTally();
  const witness = (count: number, g: number) => ({ count: BigInt(count), g: toDigits(BigInt(g), field.order, e + 1) });
  for (const [count, { polynomials }] of histogram) tally.histogram.set(BigInt(count), BigInt(polynomials));
  for (const [label, { polynomials, sum, min, minG, max, maxG }] of rows.entries()) {
    if (polynomials === 0) continue;
    const pattern = patternOfParts(parts[label]);
    const extremes = { min: witness(min, minG), max: witness(max, maxG) };
    const sums = { polynomials: BigInt(polynomials), sum: BigInt(sum) };
    addPatternTally(tally, pattern.text, { parts: pattern.parts, ...sums, ...extremes });
  }
  return tally;
}

/** For a shape that `fitsTable`. `parts` is the number of pieces into which the lists of quotients are dealt. */
export async function tallyBackwards(shape: SurveyShape, options: RunOptions, parts = partsOf(shape)) {
  const { field, e, d } = shape;
  const total = field.order ** BigInt(e);
  const job = { field: fieldData(field), e, d, parts };
  const pieces = ["patterns" as const, ...new Array(parts).keys()].map((part) => ({ ...job, part }));
  let pairs: Uint32Array | undefined;
  let patterns: PatternTable | undefined;
  let finished = 0n;
  const take = (table: Uint32Array | PatternTable) => {
    if ("labels" in table) patterns = table;
    else if (!pairs) pairs = table;
    else for (let i = 0; i < table.length; i++) pairs[i] += table[i];
    options.onProgress?.({ done: (total * ++finished) / BigInt(pieces.length), total });
  };
  // A worker holds a table, a copy in the post, and one that is not yet collected.
  const room = Math.max(1, Math.floor(MAX_BYTES / (12 * Number(total))));
  const threads = Math.min(threadCount(options, backwardsSeconds(shape)), pieces.length, room);
  await runTasks(backwardsTask, pieces, take, { ...options, threads });
  return tallyTable(field, e, pairs as Uint32Array, patterns as PatternTable);
}

function partsOf(shape: SurveyShape): number {
  const { lists, part } = prices(shape);
  return Math.ceil(lists / Math.max(PART_SECONDS, 20 * part));
}
