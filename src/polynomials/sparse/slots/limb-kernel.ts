// Sums of products of integers that are cut into limbs. A limb is a double, and a slot holds the coefficients of the
// product of the two polynomials in 2^bits, with no carries, two to a vector. A byte for each slot marks it as touched.
import type { Code } from "../../../runtime/wasm/encoding.js";
import {
  block,
  branch,
  branchIf,
  doWhile,
  f64,
  f64x2,
  i8x16,
  i32,
  i64,
  i64x2,
  loop,
  select,
  v128,
  when,
  whileLoop,
} from "../../../runtime/wasm/instructions.js";
import { compile, func, type Local, type ValueType } from "../../../runtime/wasm/module.js";
import { BOXED } from "../packed/scalars.js";
import { BATCH } from "./slots.js";

/** How integers are cut, and how sums leave. */
export interface Limbs {
  /** At most 26, so that a residue or a word of 32 bits, shifted by it, fits in 64 bits. */
  readonly bits: number;
  readonly left: number;
  readonly right: number;
  /** The words of 32 bits that hold any sum with its sign, at least 2. Or 0 for sums modulo a p < 2^32. */
  readonly size: number;
}

export interface LimbKernel {
  /** The arguments are addresses of records. */
  addMarking(left: number, leftEnd: number, right: number, rightEnd: number): void;
  addUnmarked(left: number, leftEnd: number, right: number, rightEnd: number): void;
  /** `slots` is the address of the sums, and `boxed` the number of wide integers that came before. */
  drain(top: number, floor: number, most: number, slots: number, boxed: number, p: number): number;
}

export const MAX_SIZE = 64;

/** Where a drain writes: the number of wide integers, the slots, the values, and the wide integers. */
export const WIDE_COUNT = 0;
export const FOUND = 64;
export const VALUES = FOUND + 4 * BATCH;
export const WIDE = VALUES + 8 * BATCH;
/** After 64 bytes of zeros, which a scan may read. */
export const MARKS = WIDE + 4 * MAX_SIZE * BATCH + 64;

const positions = ({ left, right }: Limbs) => left + right - 1;
const isScalar = (limbs: Limbs) => positions(limbs) === 1;
export const slotBytes = (limbs: Limbs) => (isScalar(limbs) ? 8 : 16 * Math.ceil(positions(limbs) / 2));

/** A record holds a slot and its offset in bytes as two i32, and the limbs. Those of a left one lie between zeros. */
export const leftPadding = (limbs: Limbs) => (isScalar(limbs) ? 0 : 1);
export const leftBytes = (limbs: Limbs) => 8 * (1 + limbs.left + 2 * leftPadding(limbs));
export const rightBytes = (limbs: Limbs) => 8 * (1 + limbs.right);

const range = (length: number) => Array.from({ length }, (_, i) => i);
const plus = (local: Local, n: number) => i32.add(local.get, i32.const(n));

type MakeLocal = (type: ValueType) => Local;

/** The product of a left record, held in locals, with a right one at an offset, added to the sum at an address. */
interface Multiplier {
  readonly hold: Code;
  addTo(sum: Local, offset: number): Code;
}

function multiplier(limbs: Limbs, local: MakeLocal, left: Local, right: Local): Multiplier {
  if (isScalar(limbs)) {
    const factor = local("f64");
    return {
      hold: factor.set(f64.load(left.get, 8)),
      addTo: (sum, offset) =>
        f64.store(sum.get, f64.add(f64.mul(f64.load(right.get, offset + 8), factor.get), f64.load(sum.get))),
    };
  }
  // Pair k holds the left limbs k − 1 and k. Times right limb j it belongs to the positions j + k − 1 and j + k.
  const pairs = range(limbs.left + 1).map(() => local("v128"));
  const factors = range(limbs.right).map(() => local("v128"));
  const vector = (v: number) =>
    factors
      .flatMap((factor, j) => (pairs[2 * v + 1 - j] ? [f64x2.mul(pairs[2 * v + 1 - j].get, factor.get)] : []))
      .reduce((a, b) => f64x2.add(a, b));
  return {
    hold: pairs.map((pair, k) => pair.set(v128.load(left.get, 8 + 8 * k))),
    addTo: (sum, offset) => [
      factors.map((factor, j) => factor.set(i64x2.load_splat(right.get, offset + 8 + 8 * j))),
      range(slotBytes(limbs) / 16).map((v) =>
        v128.store(sum.get, f64x2.add(vector(v), v128.load(sum.get, 16 * v)), 16 * v),
      ),
    ],
  };
}

function addProducts(limbs: Limbs, marking: boolean) {
  const size = rightBytes(limbs);
  const turn = limbs.left * limbs.right <= 9 ? 4 : 1;
  return func(
    marking ? "addMarking" : "addUnmarked",
    ["i32", "i32", "i32", "i32"],
    [],
    (local, left, leftEnd, rightStart, rightEnd) => {
      const [right, mark, base, turnsEnd] = range(4).map(() => local("i32"));
      const sums = range(turn).map(() => local("i32"));
      const marks = range(turn).map(() => local("i32"));
      const { hold, addTo } = multiplier(limbs, local, left, right);
      // A load may wait until every earlier store has its address, so the addresses of a turn are all read first.
      const take = (count: number) => [
        range(count).map((j) => sums[j].set(i32.add(base.get, i32.load(right.get, j * size + 4)))),
        !marking ? [] : range(count).map((j) => marks[j].set(i32.add(mark.get, i32.load(right.get, j * size)))),
        range(count).map((j) => addTo(sums[j], j * size)),
        !marking ? [] : range(count).map((j) => i32.store8(marks[j].get, i32.const(255), MARKS)),
        right.set(plus(right, count * size)),
      ];
      const row = [
        [mark.set(i32.load(left.get)), base.set(i32.load(left.get, 4)), hold, right.set(rightStart.get)],
        whileLoop(i32.le_s(right.get, turnsEnd.get), take(turn)),
        whileLoop(i32.ne(right.get, rightEnd.get), take(1)),
      ];
      return [
        turnsEnd.set(plus(rightEnd, -turn * size)),
        doWhile(row, i32.ne(left.tee(plus(left, leftBytes(limbs))), leftEnd.get)),
      ];
    },
  );
}

/** Position k of the sum at an address. */
const position = (address: Local, k: number) => i64.trunc_f64_s(f64.load(address.get, 8 * k));

/** Sets `value` to the sum modulo p, by Horner's rule. */
function residueCode(limbs: Limbs, local: MakeLocal, address: Local, p: Local, value: Local): Code {
  const rest = local("i64");
  const modulus = i64.extend_i32_u(p.get);
  const step = (k: number) =>
    rest.set(i64.rem_s(i64.add(i64.shl(rest.get, i64.const(limbs.bits)), position(address, k)), modulus));
  return [
    rest.set(i64.const(0)),
    range(positions(limbs)).reverse().map(step),
    value.set(f64.convert_i64_s(i64.add(rest.get, i64.and(i64.shr_s(rest.get, i64.const(63)), modulus)))),
  ];
}

/** Carries, and sets `value` to the sum if it is a word, or else writes the next wide integer and points to it. */
function integerCode(limbs: Limbs, local: MakeLocal, address: Local, boxed: Local, wides: Local, value: Local): Code {
  const { bits, size } = limbs;
  const [carry, buffer, low] = range(3).map(() => local("i64"));
  const [target, isWide] = range(2).map(() => local("i32"));
  const words = range(size).map(() => local("i32"));
  const code: Code[] = [carry.set(i64.const(0)), buffer.set(i64.const(0))];
  for (let k = 0, filled = 0, w = 0; w < size; k++) {
    if (k < positions(limbs)) code.push(carry.set(i64.add(carry.get, position(address, k))));
    const digit = i64.and(carry.get, i64.const(2 ** bits - 1));
    code.push(buffer.set(i64.or(buffer.get, i64.shl(digit, i64.const(filled)))));
    code.push(carry.set(i64.shr_s(carry.get, i64.const(bits))));
    filled += bits;
    if (filled < 32) continue;
    code.push(words[w++].set(i32.wrap_i64(buffer.get)), buffer.set(i64.shr_u(buffer.get, i64.const(32))));
    filled -= 32;
  }
  const sign = i32.shr_s(words[1].get, i32.const(31));
  const outside = i64.ge_u(i64.add(low.get, i64.const(BOXED - 1)), i64.const(2n * BigInt(BOXED) - 1n));
  const handle = i64.add(i64.const(BOXED), i64.shl(i64.extend_i32_u(i32.add(boxed.get, wides.get)), i64.const(1)));
  return [
    code,
    target.set(i32.mul(wides.get, i32.const(4 * size))),
    words.map((word, w) => i32.store(target.get, word.get, WIDE + 4 * w)),
    low.set(i64.or(i64.extend_i32_u(words[0].get), i64.shl(i64.extend_i32_u(words[1].get), i64.const(32)))),
    isWide.set(words.slice(2).reduce((any, word) => i32.or(any, i32.ne(word.get, sign)), outside)),
    value.set(f64.convert_i64_s(select(isWide.get, handle, low.get))),
    wides.set(i32.add(wides.get, isWide.get)),
  ];
}

function isEmpty(limbs: Limbs, address: Local): Code {
  if (isScalar(limbs)) return f64.eq(f64.load(address.get), f64.const(0));
  const vectors = range(slotBytes(limbs) / 16).map((v) => v128.load(address.get, 16 * v));
  return i32.eqz(v128.any_true(vectors.reduce((a, b) => v128.or(a, b))));
}

function drain(limbs: Limbs) {
  const parameters = range(6).map((): ValueType => "i32");
  return func("drain", parameters, ["i32"], (local, slot, floor, most, slots, boxed, p) => {
    const [marks, address, count, wides] = range(4).map(() => local("i32"));
    const value = local("f64");
    const below = (bytes: number) => v128.load(slot.get, MARKS - bytes);
    const untouched = i32.eqz(v128.any_true(v128.or(v128.or(below(16), below(32)), v128.or(below(48), below(64)))));
    const take = [
      i32.store8(slot.get, i32.const(0), MARKS),
      address.set(i32.add(slots.get, i32.mul(slot.get, i32.const(slotBytes(limbs))))),
      branchIf(0, isEmpty(limbs, address)),
      limbs.size > 0
        ? integerCode(limbs, local, address, boxed, wides, value)
        : residueCode(limbs, local, address, p, value),
      isScalar(limbs)
        ? f64.store(address.get, f64.const(0))
        : range(slotBytes(limbs) / 16).map((v) => v128.store(address.get, f64x2.const(0), 16 * v)),
      i32.store(i32.shl(count.get, i32.const(2)), slot.get, FOUND),
      f64.store(i32.shl(count.get, i32.const(3)), value.get, VALUES),
      count.set(i32.add(count.get, f64.ne(value.get, f64.const(0)))),
    ];
    // Every slot from `slot` on has been seen.
    const scan = loop([
      branchIf(1, i32.le_s(slot.get, floor.get)),
      when(i32.eqz(marks.tee(i8x16.bitmask(below(16)))), [
        slot.set(plus(slot, -16)),
        block(whileLoop(i32.gt_s(slot.get, floor.get), [branchIf(2, i32.eqz(untouched)), slot.set(plus(slot, -64))])),
        branch(1),
      ]),
      slot.set(i32.sub(plus(slot, 15), i32.clz(marks.get))),
      branchIf(1, i32.lt_s(slot.get, floor.get)),
      take,
      branchIf(0, i32.ne(count.get, most.get)),
    ]);
    return [slot.set(plus(slot, 1)), block(scan), i32.store(i32.const(WIDE_COUNT), wides.get), count.get];
  });
}

export function compileLimbKernel(limbs: Limbs): WebAssembly.Module {
  return compile([addProducts(limbs, true), addProducts(limbs, false), drain(limbs)]);
}
