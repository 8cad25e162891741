// How kernels hold and multiply residues mod p in cells of 8 bytes.
import type { Code } from "../../../../runtime/wasm/encoding.js";
import { i32 } from "../../../../runtime/wasm/instructions.js";
import type { Local, ValueType } from "../../../../runtime/wasm/module.js";

/**
 * The first cells of the memory. The reciprocal is 1/p as a double, or modulo the radix of Montgomery's form. The
 * exponent is q − 2. The square is that of the radix, or of the generator z.
 */
export const HEADER = { p: 0, reciprocal: 1, exponent: 2, one: 3, minusOne: 4, square: 5, length: 6 } as const;

export const header = (name: keyof typeof HEADER): Code => i32.const(8 * HEADER[name]);

export type Product = readonly [Code, Code];

/** The arithmetic inside one function, on values of one or two cells. */
export interface CellArithmetic {
  /** Loads the constants. */
  readonly setUp: Code;
  /** The sum of up to four products and a residue, reduced. */
  sum(products: readonly Product[], residue?: Code): Code;
  neg(a: Code): Code;
  /** Adds a residue to a running total of under 2^27 of them. */
  accumulate(total: Code, a: Code): Code;
  /** The residue of a total over all lanes. */
  total(total: Local): Code;
}

export interface Cells {
  /** Of Montgomery's form. */
  readonly radixBits?: number;
  readonly type: ValueType;
  readonly lanes: number;
  readonly zero: Code;
  load(address: Code, offset?: number): Code;
  store(address: Code, value: Code): Code;
  /** One cell in every lane. */
  splat(address: Code, offset?: number): Code;
  /** One cell in the first lane, and 0 in any other. */
  loadOne(address: Code, offset?: number): Code;
  storeOne(address: Code, value: Code): Code;
  isZero(address: Code): Code;
  arithmetic(local: (type: ValueType) => Local): CellArithmetic;
}
