import { bitLength, inverseMod } from "../../../rings/integer.js";
import type { FiniteField } from "../../../rings/ring.js";
import type { Code } from "../../../runtime/wasm/encoding.js";
import { i8x16, i16x8, i32, i32x4, type Lanes, v128 } from "../../../runtime/wasm/instructions.js";
import type { Local } from "../../../runtime/wasm/module.js";

/** F_q in SIMD lanes. The sieve needs only sums and a test for zero. `spare` is a v128 local to overwrite. */
export interface SieveLanes {
  readonly lanes: Lanes;
  /** The lane that stands for an element. */
  encode(code: number): number;
  add(a: Code, b: Code, spare: Local): Code;
  /** Vanishes where a − b does. Absent in characteristic 2, where x and −x are one point. */
  readonly differ?: (a: Code, b: Code) => Code;
  /** The codes of a sum. */
  decode(sum: Code, spare: Local): Code;
  /** A sum, made the constant term of a line. Only sums that hold exactly one such term can be tested. */
  constantTerm(sum: Code, spare: Local): Code;
  /** What that adds to each lane. */
  readonly offset: number;
  /** Vanishes where a or b does. */
  either(a: Code, b: Code): Code;
  /** Vanishes where a and b do. */
  both(a: Code, b: Code): Code;
  /** All ones in the lanes that vanish. */
  vanishes(a: Code): Code;
}

/** The longest sums of a kernel. */
export interface Load {
  /** The most terms in a sum, where a term that may be subtracted counts twice. */
  readonly summands: number;
  /** The most terms that are subtracted in a sum. */
  readonly subtracted: number;
}

/**
 * An odd F_p in w-bit lanes, with no reduction. A residue a is kept as a·p^(−1) mod 2^w, so lanes add with wrap-around.
 * An integer 0 ≤ S < 2^w is a multiple of p exactly when S·p^(−1) mod 2^w ≤ (2^w − 1)/p (Granlund and Montgomery).
 * The constant term carries `subtracted`·p to keep S ≥ 0, and 2^(w−1) to make the comparison signed.
 * Exact while summands·p ≤ 2^w.
 */
function primeLanes(p: number, lanes: typeof i16x8 | typeof i32x4, load: Load): SieveLanes {
  const size = 256 ** lanes.bytes;
  const inverse = Number(inverseMod(BigInt(p), BigInt(size)));
  const offset = load.subtracted + size / 2;
  const decode = (sum: Code, spare: Local): Code => {
    let code = lanes.mul(sum, lanes.const(p));
    for (let step = 2 ** Math.ceil(Math.log2(load.summands)) / 2; step >= 1; step /= 2) {
      code = lanes.min_u(spare.tee(code), lanes.sub(spare.get, lanes.const(step * p)));
    }
    return code;
  };
  return {
    lanes,
    encode: (code) => Math.imul(code, inverse),
    add: lanes.add,
    differ: lanes.sub,
    decode,
    constantTerm: (sum, spare) => lanes.add(lanes.mul(decode(sum, spare), lanes.const(inverse)), lanes.const(offset)),
    offset,
    either: lanes.min_s,
    both: lanes.max_s,
    vanishes: (a) => lanes.lt_s(a, lanes.const(Math.floor((size - 1) / p) + 1 - size / 2)),
  };
}

/** The tests for lanes in which only 0 stands for zero. */
function canonical(lanes: Lanes) {
  return {
    lanes,
    constantTerm: (sum: Code) => sum,
    offset: 0,
    either: lanes.min_u,
    both: v128.or,
    vanishes: (a: Code) => lanes.eq(a, lanes.const(0)),
  };
}

/**
 * F_(p^n) for odd p, with each digit in its own `width` bits, where p ≤ 2^(width−1). A sum t ≤ 2p − 2 of two digits
 * fits, and so does t + 2^(width−1) − p, whose top bit says whether t ≥ p.
 */
function digitLanes(p: number, n: number, width: number, lanes: typeof i16x8 | typeof i32x4): SieveLanes {
  const spread = (digit: (i: number) => number) => {
    let lane = 0;
    for (let i = 0; i < n; i++) lane |= digit(i) << (i * width);
    return lane;
  };
  const digit = (a: Code, i: number) => v128.and(lanes.shr_u(a, i32.const(i * width)), lanes.const(2 ** width - 1));
  return {
    ...canonical(lanes),
    encode: (code) => spread((i) => Math.floor(code / p ** i) % p),
    add(a, b, spare) {
      const raised = lanes.add(spare.get, lanes.const(spread(() => 2 ** (width - 1) - p)));
      const carries = v128.and(lanes.shr_u(raised, i32.const(width - 1)), lanes.const(spread(() => 1)));
      return lanes.sub(spare.tee(lanes.add(a, b)), lanes.mul(carries, lanes.const(p)));
    },
    differ: v128.xor,
    decode(sum, spare) {
      let code = digit(spare.tee(sum), n - 1);
      for (let i = n - 2; i >= 0; i--) code = lanes.add(lanes.mul(code, lanes.const(p)), digit(spare.get, i));
      return code;
    },
  };
}

/** The narrowest lanes that are exact for this field and load, if 32 bits are enough. */
export function sieveLanes({ characteristic, degree: n }: FiniteField, load: Load): SieveLanes | undefined {
  const p = Number(characteristic);
  const narrowest = <L extends Lanes>(bits: number, choices: L[]) => choices.find((lanes) => 8 * lanes.bytes >= bits);
  if (p === 2) {
    const lanes = narrowest<Lanes>(n, [i8x16, i16x8, i32x4]);
    return lanes && { ...canonical(lanes), encode: (code) => code, add: v128.xor, decode: (sum) => sum };
  }
  const width = bitLength(characteristic) + 1;
  const lanes = narrowest(n === 1 ? bitLength(BigInt(load.summands * p - 1)) : n * width, [i16x8, i32x4]);
  return lanes && (n === 1 ? primeLanes(p, lanes, load) : digitLanes(p, n, width, lanes));
}
