// F_q in lanes of logarithms from 0 to q − 2, with −1 for zero. Sums read Zech's logarithm log(1 + α^i).
import { logarithms } from "../../rings/logarithms.js";
import type { FiniteField } from "../../rings/ring.js";
import { wordField } from "../../rings/words.js";
import type { Code } from "../../runtime/wasm/encoding.js";
import { i8x16, i16x8, i32, i32x4, type Lanes, v128 } from "../../runtime/wasm/instructions.js";
import { type LaneArithmetic, type LaneField, type LaneScope, laneNumbers } from "./lanes.js";

/** Up to this q, 16-bit lanes hold 2q − 1 as a signed number. */
const NARROW_ORDER = 2 ** 14;
/** Up to this q, a table is read from a few vectors of 16 bytes, for all lanes at once. */
const SWIZZLE_ORDER = 81;

/** Emits table[index], for 0 ≤ index < q. */
type Lookup = (index: Code) => Code;

function gather(lanes: Lanes, address: number, { vector }: LaneScope): Lookup {
  const offsets = vector();
  const read = (result: Code, lane: number) =>
    lanes.load_lane(lanes.extract_lane(offsets.get, lane), result, lane, address);
  return (index) => [
    offsets.set(lanes.shl(index, i32.const(Math.log2(lanes.bytes)))),
    Array.from({ length: lanes.count }, (_, lane) => lane).reduce(read, offsets.get),
  ];
}

/** Both bytes of a lane read the entry, and a swizzle gives 0 for an index outside its 16. */
function swizzle(table: Int32Array, { vector }: LaneScope): Lookup {
  const bytes = vector();
  const doubled = i8x16.const((i) => i & ~1);
  const parts = Array.from({ length: Math.ceil(table.length / 16) }, (_, part) =>
    i8x16.swizzle(
      i8x16.const((i) => table[16 * part + i] ?? 0),
      part === 0 ? bytes.get : i8x16.sub(bytes.get, i8x16.const(16 * part)),
    ),
  );
  return (index) => [
    bytes.set(i8x16.swizzle(index, doubled)),
    i16x8.shr_s(
      parts.reduce((sum, part) => v128.or(sum, part)),
      i32.const(8),
    ),
  ];
}

/** The logarithm of each code, and Zech's logarithm of each exponent from 0 to q − 1. */
function tablesOf(field: FiniteField): Int32Array[] {
  const { exp, log } = logarithms(field);
  const words = wordField(field);
  return [log, exp.subarray(0, words.q).map((a) => log[words.add(a, 1)])];
}

function arithmetic(field: FiniteField, lanes: Lanes, scope: LaneScope): LaneArithmetic {
  const q = Number(field.order);
  const [log, zech] =
    q <= SWIZZLE_ORDER
      ? tablesOf(field).map((table) => swizzle(table, scope))
      : [0, q * lanes.bytes].map((address) => gather(lanes, address, scope));
  const [x, y, t] = [scope.vector(), scope.vector(), scope.vector()];
  const units = scope.constant(q - 1);
  const negative = (a: Code) => lanes.shr_s(a, i32.const(8 * lanes.bytes - 1));
  const eitherZero = negative(v128.or(x.get, y.get));
  const sumOfLogs = (a: Code, b: Code) => lanes.min_u(t.tee(lanes.add(a, b)), lanes.sub(t.get, units));
  // Both operands are on the stack before x or y is set, since either may use them.
  const operands = (a: Code, b: Code) => x.set([a, y.set(b)]);
  const mul = (a: Code, b: Code) => [operands(a, b), v128.or(sumOfLogs(x.get, y.get), eitherZero)];
  // α^x + α^y = α^x·(1 + α^(y − x)). The index stays below q even where x or y is −1.
  const z = scope.vector();
  const add = (a: Code, b: Code) => [
    operands(a, b),
    z.set(zech(lanes.min_u(t.tee(lanes.sub(y.get, x.get)), lanes.add(t.get, units)))),
    v128.bitselect(v128.and(x.get, y.get), v128.or(sumOfLogs(x.get, z.get), negative(z.get)), eitherZero),
  ];
  return {
    add,
    sub: field.characteristic === 2n ? add : (a, b) => add(a, mul(b, scope.constant((q - 1) / 2))),
    mul,
    reduce: (a) => a,
    isZero: negative,
    element: log,
    numbers: laneNumbers(q, { ...lanes, gt: lanes.gt_s }, scope),
  };
}

/** For an extension field that fits words. No table is built until a kernel is. */
export function logarithmLanes(field: FiniteField): LaneField {
  const q = Number(field.order);
  const [lanes, View] = q <= NARROW_ORDER ? [i16x8, Int16Array] : [i32x4, Int32Array];
  const store = (buffer: ArrayBuffer) => {
    for (const [i, table] of tablesOf(field).entries()) new View(buffer).set(table, i * q);
  };
  return {
    kind: "logarithms",
    q,
    count: lanes.count,
    View,
    least: -1,
    encode: (code) => logarithms(field).log[code],
    tables: { bytes: 2 * q * lanes.bytes, store },
    arithmetic: (scope) => arithmetic(field, lanes, scope),
  };
}
