import type { Code } from "../../runtime/wasm/encoding.js";
import { i8x16, i32, v128, whileLoop } from "../../runtime/wasm/instructions.js";
import type { Layout, Local, ValueType } from "../../runtime/wasm/module.js";
import { type LaneArithmetic, type LaneField, storeLanes } from "./lanes.js";

/** A number known while emitting, or code for an i32. */
export type Index = number | readonly Code[];

/** Vectors by index; `shift` is added to the index. Polynomials have their leading coefficient first. */
export interface Row {
  get(i: Index, shift?: number): Code;
  set(i: Index, value: Code, shift?: number): Code;
}

export function indexCode(i: Index): Code {
  return typeof i === "number" ? i32.const(i) : i;
}

/** scale·i + offset. */
export function affine(scale: number, i: Index, offset: number): Index {
  return typeof i === "number" ? scale * i + offset : [i32.add(i32.mul(i, i32.const(scale)), i32.const(offset))];
}

/** The vectors in memory from `base` on. */
export function memoryRow(base: Index): Row {
  const place = (i: Index, shift: number): [address: Code, offset: number] => {
    if (typeof i === "number") return [indexCode(base), 16 * (i + shift)];
    const scaled = i32.shl(i, i32.const(4));
    return typeof base === "number" ? [scaled, base + 16 * shift] : [i32.add(base, scaled), 16 * shift];
  };
  return {
    get: (i, shift = 0) => v128.load(...place(i, shift)),
    set(i, value, shift = 0) {
      const [address, offset] = place(i, shift);
      return v128.store(address, value, offset);
    },
  };
}

/**
 * The function being emitted. The same emitters give straight code on locals when `unrolled`, and otherwise loops on
 * memory, whose size does not depend on d.
 */
export class Frame {
  /** The arithmetic, with the field's 0 and 1. */
  readonly lanes: LaneArithmetic & { readonly zero: Code; readonly one: Code };

  constructor(
    readonly local: (type: ValueType) => Local,
    private readonly layout: Layout,
    private readonly unrolled: boolean,
    readonly field: LaneField,
  ) {
    const [zero, one] = [0, 1].map((code) => this.constant(field.encode(code)));
    this.lanes = { ...field.arithmetic({ vector: () => local("v128"), constant: (c) => this.constant(c) }), zero, one };
  }

  /** The vector with this number in each lane. */
  constant(value: number): Code {
    const bytes = new Uint8Array(16);
    storeLanes(this.field, bytes.buffer, 0, () => value);
    return i8x16.const((i) => bytes[i]);
  }

  vectors(count: number): Local[] {
    return Array.from({ length: count }, () => this.local("v128"));
  }

  /** The address of fresh memory for this many vectors. */
  reserve(count: number): number {
    return this.layout.reserve(16 * count);
  }

  row(length: number): Row {
    if (!this.unrolled) return memoryRow(this.reserve(length));
    const locals = this.vectors(length);
    return {
      get: (i, shift = 0) => locals[(i as number) + shift].get,
      set: (i, value, shift = 0) => locals[(i as number) + shift].set(value),
    };
  }

  /** `body` for 0 ≤ i < count, where count is at most about d. */
  each(count: Index, body: (i: Index) => Code): Code {
    return this.unrolled ? Array.from({ length: count as number }, (_, i) => body(i)) : this.loop(count, body);
  }

  /** `body` for 0 ≤ i < count, never unrolled. */
  loop(count: Index, body: (i: Index) => Code): Code {
    const [i, end] = [this.local("i32"), this.local("i32")];
    const turn = [body([i.get]), i.set(i32.add(i.get, i32.const(1)))];
    return [i.set(i32.const(0)), end.set(indexCode(count)), whileLoop(i32.lt_s(i.get, end.get), turn)];
  }

  copy(count: Index, target: Row, source: Row): Code {
    return this.each(count, (j) => target.set(j, source.get(j)));
  }
}
