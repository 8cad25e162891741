import type { FiniteField } from "../../../rings/ring.js";
import type { Lanes } from "../../../runtime/wasm/instructions.js";
import { Layout } from "../../../runtime/wasm/module.js";
import type { Detail } from "../census.js";
import type { Slot } from "../restriction.js";
import { type SieveLanes, sieveLanes } from "./lanes.js";

/** Vectors that are summed side by side when a column is filled. */
export const BLOCK = 4;
/** The kernel's code grows with its columns, and V8 compiles this many in about a second. */
export const MAX_COLUMNS = 2048;
export const MAX_SIEVE_BYTES = 2 ** 28;
/** The bitmaps share the first-level cache with the rows. Short calls also let V8 switch to its optimized code. */
const BITMAP_BYTES = 3000;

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
  readonly detail: Detail;
  readonly polynomialCount: number;
  /** A polynomial always has a column for x^0, and a graph has no other. */
  readonly columns: readonly Column[];
  readonly slots: readonly Slot[];
  /** By exponent. */
  readonly tables: ReadonlyMap<number, RowTable>;
  /** Lanes in a row: q − 1, rounded up to whole blocks. A column has y = 0 in the lane after them. */
  readonly rowLanes: number;
  /** The non-zero x up to sign, and the vectors that they fill. */
  readonly orbit: number;
  readonly steps: number;
  /** A step leaves one bit for each of its x and −x. A line has one more step, for x = 0. */
  readonly stepBytes: number;
  readonly lineBytes: number;
  /** The lines of one call. */
  readonly batch: number;
  /** Bitmaps over those lines: where some polynomial vanishes, and where all do; or one for each bit of a pattern. */
  readonly bitmaps: readonly number[];
  readonly at: Readonly<Record<Region, number>>;
  readonly bytes: number;
}

type Region =
  /** u32 a slot and one more that stays zero: the code, the `starts` of its table, and its row. */
  | "coefficients"
  | "slotTables"
  | "slotRows"
  | "zeroRow"
  /** u32 a code: the byte offset of y in a column. Then the same offsets ascending, the order for a whole plane. */
  | "lineOffsets"
  /** u32 a code: 256 times the byte of x in a line's bits, plus its bit. */
  | "positions"
  /** u64: the points in each bitmap, or with each non-zero pattern. */
  | "totals";

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

export const rowLanesOf = (q: number, { count }: Lanes) => Math.ceil((q - 1) / (BLOCK * count)) * BLOCK * count;

/** The size of the rows of one exponent. */
export const tableBytes = (q: number, lanes: Lanes, j: number) =>
  (q - 1 + gcd(j, q - 1) * rowLanesOf(q, lanes)) * lanes.bytes;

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
  const arithmetic = sieveLanes(field, { summands, subtracted });
  if (!arithmetic) return undefined;

  const { bytes, count } = arithmetic.lanes;
  const rowLanes = rowLanesOf(q, arithmetic.lanes);
  const signs = arithmetic.differ ? 2 : 1;
  const orbit = (q - 1) / signs;
  const steps = Math.ceil(orbit / count);
  const stepBytes = Math.ceil((signs * count) / 8);
  const lineBytes = (steps + 1) * stepBytes;
  const batch = Math.ceil(BITMAP_BYTES / lineBytes);
  const bitmapCount = { none: 1, all: 2, patterns: counts.polynomials + 1 }[detail];
  const layout = new Layout();
  const at = {
    coefficients: layout.reserve(4 * (slots.length + 1)),
    slotTables: layout.reserve(4 * slots.length),
    slotRows: layout.reserve(4 * slots.length),
    zeroRow: layout.reserve(rowLanes * bytes),
    lineOffsets: layout.reserve(8 * q),
    positions: layout.reserve(4 * q),
    totals: layout.reserve(8 * (detail === "patterns" ? 2 ** bitmapCount : bitmapCount)),
  };
  const bitmaps = Array.from({ length: bitmapCount }, () => layout.reserve(batch * lineBytes + 8));
  const columns = groups.map((column) => ({ ...column, address: layout.reserve(rowLanes * bytes + 16) }));
  const tables = new Map<number, RowTable>();
  for (const j of new Set([1, ...slots.flatMap(({ x, y }) => [x, y])])) {
    if (j === 0) continue;
    const [starts, rows] = [4 * q, tableBytes(q, arithmetic.lanes, j)].map((size) => layout.reserve(size));
    tables.set(j, { cosets: gcd(j, q - 1), starts, rows });
  }
  if (layout.bytes > MAX_SIEVE_BYTES) return undefined;
  const shape = { rowLanes, orbit, steps, stepBytes, lineBytes, batch, bitmaps, at, bytes: layout.bytes };
  return { arithmetic, detail, polynomialCount: counts.polynomials, columns, slots, tables, ...shape };
}
