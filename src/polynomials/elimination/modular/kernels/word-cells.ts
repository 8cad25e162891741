import type { Code } from "../../../../runtime/wasm/encoding.js";
import { i64, select } from "../../../../runtime/wasm/instructions.js";
import type { Local, ValueType } from "../../../../runtime/wasm/module.js";
import { type Cells, header, type Product } from "./cells.js";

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

/** A residue is below 2^63, so both products of a high and a low half fit in a word with a carry. */
const widen64: Widen = (products, top, bottom, local) =>
  products.map(([first, second], k) => {
    const [a, b, product] = [local("i64"), local("i64"), local("i64")];
    const cross = i64.add(i64.mul(high(a.get), low(b.get)), i64.mul(low(a.get), high(b.get)));
    const carry = high(i64.add(cross, high(i64.mul(low(a.get), low(b.get)))));
    const upper = [
      product.set(i64.mul(a.tee(first), b.tee(second))),
      i64.add(i64.mul(high(a.get), high(b.get)), carry),
    ];
    if (k === 0) return [top.set(upper), bottom.set(product.get)];
    const overflow = i64.extend_i32_u(i64.lt_u(bottom.tee(i64.add(bottom.get, product.get)), product.get));
    return top.set(i64.add(top.get, i64.add(upper, overflow)));
  });

/**
 * Words from 0 to p − 1 in Montgomery's form, for an odd p below half the radix R. The top half of four products is
 * below 4p²/R < 2p. With m = bottom/p mod R, the sum less m·p is R times the difference of the top halves.
 */
export function montgomery(radixBits: 32 | 64): Cells {
  return {
    radixBits,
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
