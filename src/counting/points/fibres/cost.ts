import { productSeconds } from "../../../rings/price.js";
import type { FiniteField } from "../../../rings/ring.js";
import { WORD_SECONDS } from "../../../runtime/limits.js";
import { type Cost, IMPOSSIBLE, sum, VECTOR_SECONDS } from "../../cost.js";
import { MAX_PROGRAM_BYTES } from "../circuits/machine.js";
import { ROW_BYTES } from "../circuits/program.js";
import { type Outline, sortingSeconds, substitutionSteps, termsIn } from "../outline.js";
import { laneFormat } from "./lanes.js";
import { usesTrace } from "./line-program.js";
import { rootSeconds } from "./roots.js";

/** A gate's reduction takes as long as this many products. */
const GATE = 1.5;
/** From about this degree on, the rows of a squaring no longer fit the first cache. */
const CACHED_DEGREE = 60;

function plainLineSeconds(field: FiniteField, outlines: readonly Outline[], graphs: number): number {
  const steps = 100 + graphs * (40 + 3 * sum(outlines, (P) => P.degree + 1));
  return steps * productSeconds(field) + sum(outlines, (P) => rootSeconds(field, P.degree));
}

export function plainFibreCost(field: FiniteField, outlines: readonly Outline[], graphs: number): Cost {
  const q = Number(field.order);
  const line = plainLineSeconds(field, outlines, graphs) + substitutionSteps(q, outlines, 1) * productSeconds(field);
  return { setup: sortingSeconds(outlines), perPoint: Math.max(line / q, Number.MIN_VALUE) };
}

/** The products for the roots of one polynomial, with its gates. */
function rootProducts(p: number, { degree: n, stride }: Outline): number {
  if (n < 2) return 0;
  const squarings = Math.max(1, Math.log2(p / n));
  const squaring = (terms: number) => 1.5 * terms * terms + 2 * terms * GATE;
  if (usesTrace(p, n, stride)) return (squarings + n - 1) * squaring(n / stride) + 2 * n * (1 + GATE);
  return (squarings + 1) * squaring(n) + 2 * n * n * (2 + GATE);
}

/** Impossible unless the field fits lanes, and the program fits memory. */
export function laneFibreCost(field: FiniteField, outlines: readonly Outline[], graphs: number): Cost {
  const format = laneFormat(field);
  if (!format) return IMPOSSIBLE;
  const q = Number(field.order);
  const columns = sum(outlines, (P) => P.degree + 1);
  const slots = 2 * graphs + sum(outlines, (P) => termsIn(P, 2));
  const resultants = columns ** 2 - sum(outlines, (P) => (P.degree + 1) ** 2);
  const points = graphs * (columns + graphs);
  const roots = sum(outlines, (P) => rootProducts(q, P));
  const products = (format.split ? 3 : 1) * (slots + roots + (2 + GATE) * (columns + resultants / 2 + points));
  if (8 * products + ROW_BYTES * (slots + points) > MAX_PROGRAM_BYTES) return IMPOSSIBLE;

  const width = ROW_BYTES / format.bytes;
  // Each leading coefficient on the way vanishes on about one line in q.
  const chains = sum(outlines, ({ degree, stride }) => (usesTrace(q, degree, stride) ? 0 : 2 * degree));
  const irregular = Math.min(1, (chains + 1) / q);
  const shared = Math.min(1, ((outlines.length - 1) * columns) / (3 * q));
  const touching = Math.min(1, (graphs * (outlines.length + graphs / 2)) / q);
  const cacheFactor = outlines.some(({ degree }) => degree > CACHED_DEGREE) ? 2.5 : 1.6;
  const line =
    (cacheFactor * products * format.bytes * VECTOR_SECONDS) / 16 +
    (2 + outlines.length / 2 + 50 * columns * shared + 30 * graphs * touching) * WORD_SECONDS +
    irregular * plainLineSeconds(field, outlines, graphs);
  const plane = (300 + 15 * slots + substitutionSteps(q, outlines, 2)) * WORD_SECONDS + (line * width) / 2;
  return {
    setup: (1e6 + 100 * products) * WORD_SECONDS + sortingSeconds(outlines),
    perPoint: line / q + plane / q ** 2,
    idle: (width * q) / 2,
  };
}
