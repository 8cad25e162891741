import { gcdOfNumbers } from "../../../rings/integer-gcd.js";
import type { FiniteField } from "../../../rings/ring.js";
import type { Lanes } from "../../../runtime/wasm/instructions.js";
import { Layout } from "../../../runtime/wasm/module.js";
import type { Detail } from "../census.js";
import type { Slot } from "../restriction.js";
import { type SieveLanes, sieveLanes } from "./lanes.js";
import { type Rotation, rotationOf } from "./rotation.js";

/** Vectors that are summed side by side when a column is filled. */
export const BLOCK = 4;
/** The kernel's code grows with its columns, and V8 compiles this many in about a second. */
export const MAX_COLUMNS = 2048;
export const MAX_SIEVE_BYTES = 2 ** 28;
/** The bitmaps share the first-level cache with the rows. Short calls also let V8 switch to its optimized code. */
const BITMAP_BYTES = 3000;

/**
 * V8 makes all loads between two stores before any arithmetic. So polynomials are sieved in bundles of about this many
 * rows, whose addresses and values fit the registers.
 */
export const BUNDLE_ROWS = 10;
/** A rotation keeps six values of each polynomial. */
const TURNED_BUNDLE_ROWS = 4;

/** Polynomials that are evaluated together, and their bitmaps: where one of them vanishes, and if asked where all do. */
export interface Bundle {
  readonly polynomials: readonly number[];
  readonly bitmaps: readonly number[];
}

/** The coefficient of x^exponent in one polynomial: a polynomial in y, and so one value for each line of a plane. */
export interface Column {
  readonly polynomial: number;
  readonly exponent: number;
  /** The slot of its constant term, and the range of the others. */
  readonly constant: number;
  readonly first: number;
  readonly end: number;
  readonly address: number;
}

/** The rows (c·x^j) for one j and all c; see rows.ts. */
export interface RowTable {
  readonly cosets: number;
  readonly rows: number;
  /** Where the row of each c starts. */
  readonly starts: number;
}

/** The shape of a kernel and of its memory. It depends on which terms occur, but not on their coefficients. */
export interface SievePlan {
  readonly arithmetic: SieveLanes;
  readonly rotation?: Rotation;
  readonly detail: Detail;
  readonly polynomialCount: number;
  /** A polynomial always has a column for x^0, and a graph has no other. */
  readonly columns: readonly Column[];
  readonly slots: readonly Slot[];
  /** By exponent. */
  readonly tables: ReadonlyMap<number, RowTable>;
  /** Lanes in a row: q − 1, rounded up to whole blocks. A column has y = 0 in the lane after them. */
  readonly rowLanes: number;
  /** The non-zero x up to sign and any rotation, and the vectors that they fill. */
  readonly orbit: number;
  readonly steps: number;
  /** A step leaves one bit for each of its x and −x, and then for each turn of them. A line has one more step, for x = 0. */
  readonly stepBytes: number;
  readonly lineBytes: number;
  /** The lines of one call. */
  readonly batch: number;
  /** For patterns each polynomial is a bundle, and one more without polynomials is for the graphs. */
  readonly bundles: readonly Bundle[];
  /** The number of totals. */
  readonly totalCount: number;
  readonly at: Readonly<Record<Region, number>>;
  readonly bytes: number;
}

type Region =
  /** u32 a slot and one more that stays zero: the code, the `starts` of its table, and its row. */
  | "coefficients"
  | "slotTables"
  | "slotRows"
  | "zeroRow"
  /** Vectors that are written and never read. */
  | "fence"
  /** u32 a code: the byte offset of y in a column. Then the same offsets ascending, the order for a whole plane. */
  | "lineOffsets"
  /** u32 a code: 256 times the byte of x in a line's bits, plus its bit. */
  | "positions"
  /** u64: the points in each bitmap, or with each non-zero pattern. */
  | "totals";

export const rowLanesOf = (q: number, { count }: Lanes) => Math.ceil((q - 1) / (BLOCK * count)) * BLOCK * count;

/** The size of the rows of one exponent. */
export const tableBytes = (q: number, lanes: Lanes, j: number) =>
  (q - 1 + gcdOfNumbers(j, q - 1) * rowLanesOf(q, lanes)) * lanes.bytes;

function groupColumns(slots: readonly Slot[], count: number): Omit<Column, "address">[] {
  const columns: Omit<Column, "address">[] = [];
  for (let polynomial = 0, end = 0; polynomial < count; polynomial++) {
    for (let exponent = 0; ; exponent = slots[end].x) {
      const start = end;
      while (slots[end]?.polynomial === polynomial && slots[end].x === exponent) end++;
      const hasConstant = end > start && slots[start].y === 0;
      columns.push({
        polynomial,
        exponent,
        constant: hasConstant ? start : slots.length,
        first: start + +hasConstant,
        end,
      });
      if (slots[end]?.polynomial !== polynomial) break;
    }
  }
  return columns;
}

/** Cuts a list of polynomials, given by their numbers of rows, into runs of at most `most` rows, or of one. */
function bundled(rows: readonly number[], most: number): number[][] {
  const bundles: number[][] = [];
  let room = -1;
  for (const [k, count] of rows.entries()) {
    if (count > room) {
      room = most;
      bundles.push([]);
    }
    bundles[bundles.length - 1].push(k);
    room -= Math.max(1, count);
  }
  return bundles;
}

/** Undefined when the lanes, the code or the memory would not hold the work. */
export function planSieve(
  field: FiniteField,
  slots: readonly Slot[],
  counts: { polynomials: number; graphs: number },
  detail: Detail,
): SievePlan | undefined {
  const q = Number(field.order);
  const groups = groupColumns(slots, counts.polynomials + counts.graphs);
  if (groups.length > MAX_COLUMNS) return undefined;
  const sums = Array.from({ length: counts.polynomials }, (_, k) => groups.filter((c) => c.polynomial === k));
  const subtracted = Math.max(...sums.map((sum) => sum.filter((c) => c.exponent % 2).length));
  const summands = Math.max(...sums.map((sum) => sum.length + subtracted), ...groups.map((c) => c.end - c.first + 1));
  const unturned = sieveLanes(field, { summands, subtracted });
  if (!unturned) return undefined;
  const exponents = sums.map((sum) => sum.map(({ exponent }) => exponent));
  const rotation = unturned.lanes.bytes === 2 ? rotationOf(field, exponents) : undefined;
  const arithmetic = (rotation && sieveLanes(field, { summands, subtracted: rotation.reach })) ?? unturned;

  const { bytes, count } = arithmetic.lanes;
  const rowLanes = rowLanesOf(q, arithmetic.lanes);
  const turns = rotation ? 6 : arithmetic.differ ? 2 : 1;
  const orbit = (q - 1) / turns;
  const steps = Math.ceil(orbit / count);
  const stepBytes = Math.ceil((turns * count) / 8);
  const lineBytes = (steps + 1) * stepBytes;
  const batch = Math.ceil(BITMAP_BYTES / lineBytes);
  const totalCount = { none: 1, all: 2, patterns: 2 << counts.polynomials }[detail];
  const layout = new Layout();
  const at = {
    coefficients: layout.reserve(4 * (slots.length + 1)),
    slotTables: layout.reserve(4 * slots.length),
    slotRows: layout.reserve(4 * slots.length),
    zeroRow: layout.reserve(rowLanes * bytes),
    fence: layout.reserve(6 * 16),
    lineOffsets: layout.reserve(8 * q),
    positions: layout.reserve(4 * q),
    totals: layout.reserve(8 * totalCount),
  };
  const members =
    detail === "patterns"
      ? [...sums.map((_, k) => [k]), []]
      : bundled(
          sums.map((sum) => sum.length - 1),
          rotation ? TURNED_BUNDLE_ROWS : BUNDLE_ROWS,
        );
  const bundles = members.map((polynomials) => ({
    polynomials,
    bitmaps: Array.from({ length: detail === "all" ? 2 : 1 }, () => layout.reserve(batch * lineBytes + 8)),
  }));
  const columns = groups.map((column) => ({ ...column, address: layout.reserve(rowLanes * bytes + 16) }));
  const tables = new Map<number, RowTable>();
  for (const j of new Set([1, ...slots.flatMap(({ x, y }) => [x, y])])) {
    if (j === 0) continue;
    const [starts, rows] = [4 * q, tableBytes(q, arithmetic.lanes, j)].map((size) => layout.reserve(size));
    tables.set(j, { cosets: gcdOfNumbers(j, q - 1), starts, rows });
  }
  if (layout.bytes > MAX_SIEVE_BYTES) return undefined;
  const shape = {
    rotation,
    rowLanes,
    orbit,
    steps,
    stepBytes,
    lineBytes,
    batch,
    bundles,
    totalCount,
    at,
    bytes: layout.bytes,
  };
  return { arithmetic, detail, polynomialCount: counts.polynomials, columns, slots, tables, ...shape };
}
