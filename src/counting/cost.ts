// Seconds on one thread, fitted to `npm run bench -- model`. They choose methods and refuse work, and never touch a count.
import { LOGARITHM_BOUND } from "../rings/logarithms.js";
import type { FiniteField } from "../rings/ring.js";
import { fitsWords } from "../rings/words.js";
import type { Detail } from "./points/census.js";
import { laneField } from "./points/sieve/lanes.js";
import { MAX_COLUMNS } from "./points/sieve/plan.js";

/** Each thread prepares once, then spends `perPoint` on every point. */
export interface Cost {
  readonly setup: number;
  readonly perPoint: number;
}

/** A polynomial, by its number of terms and its degree in each variable. */
export interface Shape {
  readonly terms: number;
  readonly degrees: readonly number[];
}

export const IMPOSSIBLE: Cost = { setup: Infinity, perPoint: Infinity };

const NS = 1e-9;
/** Sorting a term into a Restriction; it also takes about 200 bytes for a while. */
const TERM_SECONDS = 2e-6;
export const MAX_SYSTEM_TERMS = 2 ** 21;

export function totalSeconds({ setup, perPoint }: Cost, points: bigint, threads = 1): number {
  return setup + (perPoint && (perPoint * Number(points)) / threads);
}

/** One product and sum in the field. */
export function stepSeconds(field: FiniteField): number {
  if (fitsWords(field)) return 3 * NS;
  return field.degree === 1 ? (100 + Math.log2(Number(field.order)) / 2) * NS : field.degree ** 2 * 60 * NS;
}

const sum = <T>(items: readonly T[], value: (item: T) => number) => items.reduce((all, item) => all + value(item), 0);
const lineDegree = ({ degrees }: Shape) => degrees[degrees.length - 1];

/** The terms that are left in the last `kept` variables, at most. */
function termsIn({ terms, degrees }: Shape, kept: number): number {
  const last = degrees.slice(-kept);
  return Math.min(
    terms,
    last.reduce((box, degree) => box * (degree + 1), 1),
  );
}

/** The steps of a Restriction for each value of all but `kept` variables: an outer stage runs q times less often. */
function substitutionSteps(q: number, shapes: readonly Shape[], kept: number): number {
  const stages = Math.min(shapes[0].degrees.length - kept, 20);
  return sum([...new Array(Math.max(0, stages)).keys()], (i) => sum(shapes, (P) => termsIn(P, kept + 1 + i)) / q ** i);
}

function sortingSeconds(shapes: readonly Shape[]): number {
  const terms = sum(shapes, (P) => P.terms);
  return terms > MAX_SYSTEM_TERMS ? Infinity : terms * TERM_SECONDS;
}

export function sieveCost(field: FiniteField, shapes: readonly Shape[], detail: Detail): Cost {
  const q = Number(field.order);
  const columns = sum(shapes, (P) => termsIn(P, 1));
  const summands = 2 * Math.max(...shapes.map((P) => Math.min(P.terms, Math.max(...P.degrees.slice(-2)) + 1)));
  const arithmetic = q <= LOGARITHM_BOUND && laneField(field, { summands, subtracted: 0 });
  if (!arithmetic || columns > MAX_COLUMNS) return IMPOSSIBLE;
  const perRow = (field.degree > 1 && arithmetic.differ ? 0.7 : 0.25) * NS;
  const steps = Math.ceil((q - 1) / arithmetic.lanes.count / (arithmetic.differ ? 2 : 1)) + 1;
  const line =
    steps * (perRow * columns + (detail === "patterns" ? shapes.length * 0.5 * NS : 0)) + (columns + 4) * 0.5 * NS;
  const fill = sum(shapes, (P) => termsIn(P, 2)) * (2 * NS + steps * perRow) + columns * 10 * NS;
  const plane = 100 * NS + fill + substitutionSteps(q, shapes, 2) * stepSeconds(field);
  return {
    setup: 1e-3 + columns * (5e-5 + q * 20 * NS) + sortingSeconds(shapes),
    perPoint: line / q + plane / q ** 2,
  };
}

export function fibreCost(field: FiniteField, shapes: readonly Shape[]): Cost {
  const q = Number(field.order);
  const bits = field.order.toString(2).length;
  const roots = sum(shapes, (P) => 100 + (lineDegree(P) > 1 ? (1.5 * bits + 2) * (lineDegree(P) + 1) ** 2 : 0));
  // Each step of a squaring waits for the one before.
  const line = (roots + substitutionSteps(q, shapes, 1)) * Math.max(stepSeconds(field), 10 * NS);
  return { setup: sortingSeconds(shapes), perPoint: Math.max(line / q, Number.MIN_VALUE) };
}

export function pointwiseCost(field: FiniteField, shapes: readonly Shape[]): Cost {
  const steps = sum(shapes, (P) => termsIn(P, 2) * (3 + 4 * Math.log2(2 + Math.max(...P.degrees))));
  return { setup: sortingSeconds(shapes), perPoint: (20 + steps) * stepSeconds(field) };
}
