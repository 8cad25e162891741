import type { Code } from "../../runtime/wasm/encoding.js";
import { f64, i8x16, i32, i64, i64x2, v128, when, whileLoop } from "../../runtime/wasm/instructions.js";
import { compile, func, instantiate, Layout, type Local } from "../../runtime/wasm/module.js";
import { divideSplit, evaluateBlocks, expandInBase } from "./first-remainder.js";
import { affine, Frame, memoryRow, type Row } from "./frame.js";
import { type LaneField, storeLanes } from "./lanes.js";
import { keepGeneric, zeroPatterns } from "./later-remainders.js";

/** The turns that a list of f can hold. */
export const LIST_TURNS = 64;

/** Everything that the code and the memory of a kernel depend on. g itself lies in memory. */
export interface KernelShape {
  readonly field: LaneField;
  readonly d: number;
  /** What a lane takes in a turn: the next line, the next f, or an f from a list. */
  readonly source: "lines" | "neighbours" | "list";
  readonly sequences: boolean;
  readonly unrolled: boolean;
  /** Along lines, the number of blocks of g. */
  readonly blocks: number;
  readonly withPowers: boolean;
  /** The vectors of memory for g. */
  readonly capacity: number;
}

/** The f in the lanes are given by d vectors of codes, constant term first: the digits of their numbers. */
interface Addresses {
  /** The next f in each lane. */
  readonly position: number;
  /** How far each lane is ahead of lane 0. */
  readonly offsets: number;
  /** How far every lane moves in a turn. */
  readonly stride: number;
  /** For a list, the f of each turn. */
  readonly list: number;
  /** For a list, a mask for each turn of the f that are generic. */
  readonly verdicts: number;
  /** The mask of the lanes that count. */
  readonly valid: number;
  /** With sequences, an f64 for each zero pattern but 0. */
  readonly histogram: number;
  readonly g: number;
}

interface Exports {
  /** Adds the offsets to the position. */
  spread(): void;
  /** Takes turns, and returns the number of generic f times the bits of a lane. */
  run(turns: number): bigint;
}

export interface EuclidKernel extends Addresses, Exports {
  readonly buffer: ArrayBuffer;
}

function moveBy(frame: Frame, d: number, position: number, distance: number): Code {
  const { addDigits } = frame.lanes.numbers;
  const [carry] = frame.vectors(1);
  const [a, b] = [memoryRow(position), memoryRow(distance)];
  return [carry.set(frame.constant(0)), frame.each(d, (i) => a.set(i, addDigits(a.get(i), b.get(i), carry)))];
}

function addBits(sum: Local, vector: Code): Code {
  return [0, 1].map((half) => sum.set(i64.add(sum.get, i64.popcnt(i64x2.extract_lane(vector, half)))));
}

/** Adds the zero pattern of each lane in the mask to the histogram. */
function tallyPatterns(frame: Frame, d: number, f: Row, r: Row, mask: Code, histogram: number): Code {
  const [high, low] = frame.vectors(2);
  const [left, lane, address] = [frame.local("i32"), frame.local("i32"), frame.local("i32")];
  const words = frame.reserve(2);
  // A bit for the first byte of each lane, such as 0x5555 for eight lanes.
  const firstBytes = 0xffff / (2 ** (16 / frame.field.count) - 1);
  const pattern = i32.or(i32.shl(i32.load16_u(lane.get, words), i32.const(16)), i32.load16_u(lane.get, words + 16));
  return [
    zeroPatterns(frame, d, f, r, high, low),
    [high, low].map((word, i) => memoryRow(words).set(i, word.get)),
    left.set(i32.and(i8x16.bitmask(mask), i32.const(firstBytes))),
    whileLoop(left.get, [
      lane.set(i32.ctz(left.get)),
      left.set(i32.and(left.get, i32.sub(left.get, i32.const(1)))),
      address.set(i32.shl(i32.shr_u(pattern, i32.const(32 - d)), i32.const(3))),
      f64.store(address.get, f64.add(f64.load(address.get, histogram), f64.convert_i32_u(i32.const(1))), histogram),
    ]),
  ];
}

/** The chance that one of some runs outlives k steps, if each step ends a run with chance 1/q. */
export function survival(q: number, runs: number, k: number): number {
  return 1 - (1 - (1 - 1 / q) ** k) ** runs;
}

/** Finishes the runs on f and r = g mod f, and leaves the generic lanes in `alive`. */
function finish(frame: Frame, { field, d, sequences }: KernelShape, at: Addresses, f: Row, r: Row, alive: Local): Code {
  const valid = memoryRow(at.valid).get(0);
  const dead = v128.andnot(valid, alive.get);
  return [
    alive.set(valid),
    keepGeneric(frame, d, f, r, alive, survival(field.q, field.count, d) < 0.9),
    sequences ? when(v128.any_true(dead), tallyPatterns(frame, d, f, r, dead, at.histogram)) : [],
  ];
}

/** Runs along the line of f in each lane, through the reduced values of s_d in the order of numbers. */
function alongLines(frame: Frame, { field, d, blocks }: KernelShape, g: number, f: Row, r: Row, finished: Code): Code {
  const expansion = frame.reserve(blocks * d);
  return [
    expandInBase(frame, d, f, g, blocks, expansion),
    f.set(d, frame.constant(field.least)),
    frame.loop(field.q, () => [
      evaluateBlocks(frame, d, f.get(d), r, blocks, expansion),
      finished,
      f.set(d, frame.lanes.numbers.add(f.get(d), frame.constant(1))),
    ]),
  ];
}

function run(frame: Frame, shape: KernelShape, at: Addresses, turns: Local): Code {
  const { d, source } = shape;
  const { one, element } = frame.lanes;
  const [f, r] = [frame.row(d + 1), frame.row(d + 1)];
  const [generic, alive] = [frame.local("i64"), frame.local("v128")];
  const read = (codes: Row) => frame.each(d, (i) => f.set(affine(-1, i, d), element(codes.get(i))));
  const finished = [finish(frame, shape, at, f, r, alive), addBits(generic, alive.get)];
  const runs =
    source === "lines"
      ? alongLines(frame, shape, at.g, f, r, finished)
      : [divideSplit(frame, d, f, r, at.g, shape.withPowers), finished];
  const loop = frame.loop([turns.get], (turn) =>
    source === "list"
      ? [read(memoryRow(affine(16 * d, turn, at.list))), runs, memoryRow(at.verdicts).set(turn, alive.get)]
      : [read(memoryRow(at.position)), moveBy(frame, d, at.position, at.stride), runs],
  );
  return [f.set(0, one), loop, generic.get];
}

function addresses(layout: Layout, { field, d, source, sequences, capacity }: KernelShape): Addresses {
  const vectors = (count: number) => layout.reserve(16 * count);
  const listTurns = source === "list" ? LIST_TURNS : 0;
  layout.reserve(field.tables?.bytes ?? 0);
  return {
    position: vectors(d),
    offsets: vectors(d),
    stride: vectors(d),
    list: vectors(listTurns * d),
    verdicts: vectors(listTurns),
    valid: vectors(1),
    histogram: layout.reserve(sequences ? 8 * 2 ** d : 0),
    g: vectors(capacity),
  };
}

export function buildKernel(shape: KernelShape): EuclidKernel {
  const { field, d, unrolled } = shape;
  const layout = new Layout();
  const at = addresses(layout, shape);
  const module = compile([
    func("spread", [], [], (local) => moveBy(new Frame(local, layout, false, field), d, at.position, at.offsets)),
    func("run", ["i32"], ["i64"], (local, turns) => run(new Frame(local, layout, unrolled, field), shape, at, turns)),
  ]);
  const { exports, buffer } = instantiate<Exports>(module, layout.bytes);
  field.tables?.store(buffer);
  // Along lines the lanes start from s_d = 0, so the lowest digit stands still.
  const lowest = shape.source === "lines" ? 1 : 0;
  for (let i = lowest, place = 1; i < d && place <= field.count; i++, place *= field.q) {
    const digit = (n: number) => Math.floor(n / place) % field.q;
    storeLanes(field, buffer, at.offsets + 16 * i, digit);
    storeLanes(field, buffer, at.stride + 16 * i, () => digit(field.count));
  }
  return { ...at, ...exports, buffer };
}
