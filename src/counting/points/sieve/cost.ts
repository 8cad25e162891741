import { LOGARITHM_BOUND } from "../../../rings/logarithms.js";
import type { FiniteField } from "../../../rings/ring.js";
import { WORD_SECONDS } from "../../../runtime/limits.js";
import { type Cost, IMPOSSIBLE, sum, VECTOR_SECONDS } from "../../cost.js";
import type { Detail } from "../census.js";
import { type Outline, sortingSeconds, substitutionSteps, termsIn } from "../outline.js";
import { sieveLanes } from "./lanes.js";
import { MAX_COLUMNS, MAX_SIEVE_BYTES, rowLanesOf, tableBytes } from "./plan.js";
import { worksAhead } from "./planes-ahead.js";

/** Room for the bitmaps and totals. */
const BITMAPS_BYTES = 2 ** 24;

/** How much longer a row takes to load as the tables outgrow each cache. */
const cacheFactor = (bytes: number) => (bytes < 2 ** 16 ? 1 : bytes < 2 ** 19 ? 1.3 : bytes < 2 ** 25 ? 2.2 : 3.5);

export function sieveCost(field: FiniteField, outlines: readonly Outline[], graphs: number, detail: Detail): Cost {
  const q = Number(field.order);
  const columns = graphs + sum(outlines, (P) => termsIn(P, 1));
  if (q > LOGARITHM_BOUND || columns > MAX_COLUMNS || sortingSeconds(outlines) === Infinity) return IMPOSSIBLE;
  const exponents = new Set([1, ...outlines.flatMap((P) => [...P.exponents()])]);
  const longest = Math.max(
    ...outlines.map((P) => Math.max(1.5 * termsIn(P, 1), Math.min(termsIn(P, 2), exponents.size))),
  );
  const arithmetic = sieveLanes(field, { summands: Math.ceil(longest) + 1, subtracted: 0 });
  if (!arithmetic) return IMPOSSIBLE;
  const { lanes, differ } = arithmetic;
  const tables = sum([...exponents], (j) => (j === 0 ? 0 : tableBytes(q, lanes, j) + 4 * q));
  const bytes = tables + columns * rowLanesOf(q, lanes) * lanes.bytes + 13 * q;
  if (bytes + BITMAPS_BYTES > MAX_SIEVE_BYTES) return IMPOSSIBLE;

  const perRow = (field.degree > 1 && differ ? 3 : 1) * cacheFactor(tables) * VECTOR_SECONDS;
  const steps = Math.ceil((q - 1) / lanes.count / (differ ? 2 : 1)) + 1;
  const tallies = detail === "patterns" ? 1.5 * outlines.length : 1;
  const line =
    steps * (perRow * (columns - graphs) + tallies * VECTOR_SECONDS) + (2 * columns + 8 * graphs + 8) * VECTOR_SECONDS;
  const vectors = rowLanesOf(q, lanes) / lanes.count;
  const slots = 2 * graphs + sum(outlines, (P) => termsIn(P, 2));
  const fill = slots * (WORD_SECONDS + vectors * perRow) + columns * (vectors + 4) * 8 * VECTOR_SECONDS;
  const substitutions =
    substitutionSteps(q, outlines, 2) /
    (worksAhead(
      field,
      sum(outlines, (P) => termsIn(P, 3)),
    )
      ? 5
      : 1);
  const plane = fill + (300 + 2 * slots + substitutions) * (field.degree > 1 ? 2 : 0.8) * WORD_SECONDS;
  return {
    setup: (1e6 + 5e4 * columns + (2 * bytes) / lanes.bytes + 5 * q) * WORD_SECONDS + sortingSeconds(outlines),
    perPoint: line / q + plane / q ** 2,
  };
}
