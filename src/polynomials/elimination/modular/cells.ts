// How kernels hold and multiply residues mod p in cells of 8 bytes.
import type { Code } from "../../../runtime/wasm/encoding.js";
import { f64, f64x2, i8x16, i32, i64, i64x2, select, v128 } from "../../../runtime/wasm/instructions.js";
import type { Local, ValueType } from "../../../runtime/wasm/module.js";

/** The first cells of the memory. The reciprocal is 1/p as a double, or modulo the radix of Montgomery's form. */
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
  readonly name: string;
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

const SWAP_LANES = Array.from({ length: 16 }, (_, i) => i ^ 8);

/**
 * Doubles of either sign, for p < 2^26. For |x| < 2^53 the quotient x·(1/p) is off by under 2/p, so x less the nearest
 * multiple of p is at most p/2 + 2 in size. For small p, x is smaller, and that stays below p: 0 has one form. Four
 * products and a residue stay below 2^53.
 */
export const DOUBLES: Cells = {
  name: "doubles",
  type: "v128",
  lanes: 2,
  zero: f64x2.const(0),
  load: v128.load,
  store: v128.store,
  splat: i64x2.load_splat,
  loadOne: v128.load64_zero,
  storeOne: (address, value) => f64.store(address, f64x2.extract_lane(value, 0)),
  isZero: (address) => f64.eq(f64.load(address), f64.const(0)),
  arithmetic(local) {
    const [p, reciprocal] = [local("v128"), local("v128")];
    const reduce = (value: Code) => {
      const x = local("v128");
      return f64x2.sub(x.tee(value), f64x2.mul(f64x2.nearest(f64x2.mul(x.get, reciprocal.get)), p.get));
    };
    return {
      setUp: [p.set(i64x2.load_splat(header("p"))), reciprocal.set(i64x2.load_splat(header("reciprocal")))],
      sum(products, residue) {
        const terms = [...(residue ? [residue] : []), ...products.map(([a, b]) => f64x2.mul(a, b))];
        return reduce(terms.reduce((a, b) => f64x2.add(a, b)));
      },
      neg: f64x2.neg,
      accumulate: f64x2.add,
      total: (total) => reduce(f64x2.add(total.get, i8x16.shuffle(total.get, total.get, SWAP_LANES))),
    };
  },
};

const low = (a: Code) => i64.and(a, i64.const(0xffffffff));
const high = (a: Code) => i64.shr_u(a, i64.const(32));

/** Sets `top` and `bottom` to the halves of a sum of products, in the radix 2^32 or 2^64. */
type Widen = (products: readonly Product[], top: Local, bottom: Local, local: (type: ValueType) => Local) => Code;

/** A residue is below 2^31, so four products fit in a word. */
const widen32: Widen = (products, top, bottom) => [
  bottom.set(products.map(([a, b]) => i64.mul(a, b)).reduce((a, b) => i64.add(a, b))),
  top.set(high(bottom.get)),
];

/** The high word of a·b. A product of halves and one more half fit in a word. */
function highWord(a: Local, b: Local, carry: Local): Code {
  return [
    carry.set(i64.add(i64.mul(high(a.get), low(b.get)), high(i64.mul(low(a.get), low(b.get))))),
    i64.add(
      i64.add(i64.mul(high(a.get), high(b.get)), high(carry.get)),
      high(i64.add(i64.mul(low(a.get), high(b.get)), low(carry.get))),
    ),
  ];
}

const widen64: Widen = (products, top, bottom, local) =>
  products.map(([first, second], k) => {
    const [a, b, carry, product] = [local("i64"), local("i64"), local("i64"), local("i64")];
    const halves = [product.set(i64.mul(a.tee(first), b.tee(second))), highWord(a, b, carry)];
    if (k === 0) return [top.set(halves), bottom.set(product.get)];
    const overflow = i64.extend_i32_u(i64.lt_u(bottom.tee(i64.add(bottom.get, product.get)), product.get));
    return top.set(i64.add(top.get, i64.add(halves, overflow)));
  });

/**
 * Words from 0 to p − 1 in Montgomery's form, for an odd p below half the radix R. The top half of four products is
 * below 4p²/R < 2p. With m = bottom/p mod R, the sum less m·p is R times the difference of the top halves.
 */
export function montgomery(radixBits: 32 | 64): Cells {
  return {
    name: `radix 2^${radixBits}`,
    type: "i64",
    lanes: 1,
    zero: i64.const(0),
    load: i64.load,
    store: i64.store,
    splat: i64.load,
    loadOne: i64.load,
    storeOne: i64.store,
    isZero: (address) => i64.eqz(i64.load(address)),
    arithmetic(local) {
      const [p, reciprocal] = [local("i64"), local("i64")];
      /** From −p ≤ x < p to its residue. */
      const lifted = (value: Code) => {
        const x = local("i64");
        return i64.add(x.tee(value), i64.and(i64.shr_s(x.get, i64.const(63)), p.get));
      };
      const add = (a: Code, b: Code) => lifted(i64.sub(i64.add(a, b), p.get));
      return {
        setUp: [p.set(i64.load(header("p"))), reciprocal.set(i64.load(header("reciprocal")))],
        sum(products, residue) {
          if (products.length === 0) return residue as Code;
          const [top, bottom, m] = [local("i64"), local("i64"), local("i64")];
          const multiple = radixBits === 32 ? high(i64.mul(low(m.get), p.get)) : highWord(m, p, local("i64"));
          const reduced = [
            (radixBits === 32 ? widen32 : widen64)(products, top, bottom, local),
            m.set(i64.mul(bottom.get, reciprocal.get)),
            lifted(i64.sub(products.length > 2 ? lifted(i64.sub(top.get, p.get)) : top.get, multiple)),
          ];
          return residue ? add(residue, reduced) : reduced;
        },
        neg(a) {
          const x = local("i64");
          return [x.set(a), select(i64.eqz(x.get), x.get, i64.sub(p.get, x.get))];
        },
        accumulate: add,
        total: (total) => total.get,
      };
    },
  };
}
