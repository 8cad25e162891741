// The one model of what a count costs, in seconds on one thread. Each kernel states its own cost in these terms.
// `npm run bench -- estimates` holds them to the clock.
import { WORD_SECONDS } from "../runtime/limits.js";
import { type Cell, sizeOf } from "./tally.js";

/** Each thread prepares once, then spends `perPoint` on every point. */
export interface Cost {
  readonly setup: number;
  readonly perPoint: number;
  /** A range keeps the lanes busy as long as this many more points would. */
  readonly idle?: number;
}

export const IMPOSSIBLE: Cost = { setup: Infinity, perPoint: Infinity };

/** Loading a vector of 128 bits and adding it, in a kernel. */
export const VECTOR_SECONDS = WORD_SECONDS / 12;
/** Handing out a range and adding up its counts. */
const RANGE_SECONDS = 3000 * WORD_SECONDS;

export const sum = <T>(items: readonly T[], value: (item: T) => number) =>
  items.reduce((all, item) => all + value(item), 0);

export function totalSeconds({ setup, perPoint }: Cost, points: bigint, threads = 1): number {
  return setup + (perPoint && (perPoint * Number(points)) / threads);
}

export function jointCost(costs: readonly Cost[]): Cost {
  return { setup: sum(costs, ({ setup }) => setup), perPoint: sum(costs, ({ perPoint }) => perPoint) };
}

/** The cost on some cells, with what their ends waste spread over the points. */
export function costOn({ setup, perPoint, idle = 0 }: Cost, cells: readonly Cell[]): Cost {
  const points = Number(sizeOf(cells));
  const waste = perPoint && points && (cells.length * ((idle && idle * perPoint) + RANGE_SECONDS)) / points;
  return { setup, perPoint: perPoint + (waste || 0) };
}

/** The first of the choices that cost least for this many points. */
export function cheapest<T extends { cost: Cost }>(choices: readonly T[], points: bigint): T {
  // Past the range of doubles all would take equally long.
  const some = points < 2n ** 900n ? points : 2n ** 900n;
  return choices.reduce((a, b) => (totalSeconds(b.cost, some) < totalSeconds(a.cost, some) ? b : a));
}

/** A host without WebAssembly, such as `node --jitless`, only interprets JavaScript, and takes this much longer. */
const INTERPRETED = 20;

/** The time of plain code on this host. */
export const plainSeconds = (seconds: number) => seconds * (typeof WebAssembly === "undefined" ? INTERPRETED : 1);

export const onThisHost = ({ setup, perPoint }: Cost): Cost => ({
  setup: plainSeconds(setup),
  perPoint: plainSeconds(perPoint),
});

/** About how many zero patterns occur, when each G_k vanishes with chance 1/q. */
export function likelyPatterns(q: number, d: number): number {
  const entropy = Math.log2(q) / q - (1 - 1 / q) * Math.log2(1 - 1 / q);
  return 2 ** (d * entropy || 0);
}
