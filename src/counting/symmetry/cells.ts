// One f of each orbit, in blocks. The maps act on s_1 … s_j for each j, so the blocks of f with equal s_1 fall into
// orbits of equal counts. Within one block of each, its stabilizer does the same with s_2, and so on down to lines.
import { appendCell, type Cell, type Range, sizeOf } from "../tally.js";
import type { Group, RootMap, RootMaps } from "./maps.js";
import { MAX_SCHREIER_GENERATORS, stabilizer } from "./stabilizer.js";

/** Bounds the size of a checkpoint. */
const MAX_CELLS = 2 ** 16;
/** A cell costs as much as some thousands of f. So there is one for this many f of the whole, or a few hundred in all. */
const POINTS_PER_CELL = 2 ** 15;
const FEW_CELLS = 256;
/** A short run of lines leaves lanes empty, so a plane is cut into one run for this many lines, or into a few. */
const LINES_PER_RUN = 64;
const FEW_RUNS = 16;
/** The maps that are applied in all, in a few tenths of a second. */
const MAX_STEPS = 2 ** 24;
const STEPS_PER_GENERATOR = 20;

/** The f that start with `prefix` and lie in `ranges`. */
interface Block {
  readonly prefix: readonly number[];
  readonly start: bigint;
  readonly ranges: readonly Range[];
  readonly weight: bigint;
  /** Finds its stabilizer, in about `steps` steps. */
  readonly group: () => Group;
  readonly steps: number;
}

function clipped(ranges: readonly Range[], [from, to]: Range): Range[] {
  return ranges
    .map(([start, end]): Range => [start > from ? start : from, end < to ? end : to])
    .filter(([start, end]) => start < end);
}

/** The parts of a block, of this size: a mark on those that its ranges hold whole, and a list of those that they cut. */
function coverage({ start, ranges }: Block, size: bigint, q: number): { whole: Uint8Array; cut: Set<number> } {
  const whole = new Uint8Array(q);
  const cut = new Set<number>();
  for (const [from, to] of ranges) {
    whole.fill(1, Number((from - start + size - 1n) / size), Number((to - start) / size));
    for (const bound of [from - start, to - start]) if (bound % size !== 0n) cut.add(Number(bound / size));
  }
  return { whole, cut };
}

/** A block as cells and smaller blocks, by the orbits of the next coefficient; undefined if they number over `room`. */
function split(maps: RootMaps, d: number, block: Block, room: number): { cells: Cell[]; blocks: Block[] } | undefined {
  const { q } = maps.words;
  const group = block.group();
  const actions: RootMap[] = group.generators.map((map) => maps.onCoefficient(map, d, block.prefix));
  const size = BigInt(q) ** BigInt(d - block.prefix.length - 1);
  const isLine = block.prefix.length === d - 2;
  const most = isLine ? Math.min(room, Math.max(FEW_RUNS, q / LINES_PER_RUN)) : room;
  const [cells, blocks]: [Cell[], Block[]] = [[], []];
  const keep = (x: number, orbitSize: number, copies: number, isCut: boolean) => {
    const start = block.start + BigInt(x) * size;
    const ranges: Range[] = isCut ? clipped(block.ranges, [start, start + size]) : [[start, start + size]];
    const [weight, order] = [block.weight * BigInt(copies), group.order / orbitSize];
    if (order <= 1 || isLine) {
      for (const range of ranges) appendCell(cells, [...range, weight]);
      return;
    }
    const steps =
      orbitSize > 1 ? STEPS_PER_GENERATOR * Math.min(orbitSize * actions.length, MAX_SCHREIER_GENERATORS) : 0;
    const subgroup = () => stabilizer(maps, group, actions, x, order);
    blocks.push({ prefix: [...block.prefix, x], start, ranges, weight, group: subgroup, steps });
  };

  const { whole, cut } = coverage(block, size, q);
  const seen = new Uint8Array(q);
  for (let x = 0; x < q; x++) {
    if (!whole[x] || seen[x]) continue;
    const orbit = maps.orbit(actions, x, seen);
    keep(
      x,
      orbit.length,
      orbit.reduce((copies, point) => copies + whole[point], 0),
      false,
    );
    if (cells.length + blocks.length > most) return undefined;
  }
  for (const x of cut) keep(x, maps.orbit(actions, x).length, 1, true);
  return { cells, blocks };
}

/**
 * Cells within some ranges of whole lines, such that counting each with its weight gives the count of the ranges. The
 * group must fix g. Blocks are left whole where splitting would gain little or take long.
 */
export function orbitCells(maps: RootMaps, group: Group, d: number, ranges: readonly Range[]): Cell[] {
  const { q } = maps.words;
  let visited = sizeOf(ranges);
  let room = Math.min(MAX_CELLS, Math.max(FEW_CELLS, Number(visited) / POINTS_PER_CELL));
  let steps = MAX_STEPS;
  const found: Cell[] = [];
  const queue: Block[] = [{ prefix: [], start: 0n, ranges, weight: 1n, group: () => group, steps: 0 }];
  for (const block of queue) {
    const size = sizeOf(block.ranges);
    const price = block.steps + (q + d * block.prefix.length + 100) * group.generators.length;
    const worthwhile = size * BigInt(Math.max(4 * q, 1024)) >= visited && price <= steps;
    if (worthwhile) steps -= price;
    const parts = worthwhile ? split(maps, d, block, room) : undefined;
    if (!parts) {
      for (const range of block.ranges) found.push([...range, block.weight]);
      continue;
    }
    for (const cell of parts.cells) found.push(cell);
    for (const part of parts.blocks) queue.push(part);
    room -= parts.cells.length + parts.blocks.length - 1;
    visited += sizeOf(parts.cells) + sizeOf(parts.blocks.flatMap((part) => part.ranges)) - size;
  }
  const cells: Cell[] = [];
  for (const cell of found.sort((a, b) => (a[0] < b[0] ? -1 : 1))) appendCell(cells, cell);
  return cells;
}
