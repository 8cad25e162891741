// Σ Q_i·P_i with the Q_i and the P_i in separate variables. It is a product of matrices of coefficients.
import { WORD_SECONDS } from "../../../runtime/limits.js";
import { spend } from "../../../runtime/meter.js";
import { withKernels } from "../../../runtime/wasm/support.js";
import { descendingOrder } from "../packed/collector.js";
import { numberKeys } from "../packed/numbering.js";
import type { Packing } from "../packed/packing.js";
import { type Terms, widerPacking } from "../packed/terms.js";
import { TermWriter } from "../packed/writer.js";
import { chooseSlots, loadOf } from "../slots/choice.js";
import { BATCH } from "../slots/slots.js";

/** The terms of several polynomials one after another, and their distinct monomials. */
class Stack<T> {
  /** They are in order only within each polynomial. */
  readonly terms: Terms<T>;
  /** Polynomial i runs from term starts[i] to before starts[i + 1]. */
  readonly starts = [0];
  /** For each term, the number of greater monomials. */
  readonly ranks: Int32Array;
  /** The distinct monomials in the packing of the result, the greatest first. */
  readonly keys: Float64Array;
  readonly size: number;
  private readonly writer: TermWriter<T>;

  /** The variables of the list are those of the result from `offset` on. */
  constructor(list: readonly Terms<T>[], result: Packing, offset: number) {
    const packing = list.map((terms) => terms.packing).reduce(widerPacking);
    const total = list.reduce((sum, { count }) => sum + count, 0);
    const out = new TermWriter(list[0].scalars, packing, total);
    for (const terms of list) {
      const { count, keys, values, boxes } = terms.repacked(packing);
      for (let i = 0; i < count; i++) out.push(keys, i, out.adopt(values[i], boxes));
      this.starts.push(out.count);
    }
    const { numbers, distinct } = numberKeys(packing, out.keys, total);
    const order = descendingOrder(packing, distinct.keys, distinct.count);
    const ranks = new Int32Array(distinct.count);
    this.size = distinct.count;
    this.keys = new Float64Array(this.size * result.words);
    const row = new Array<number>(result.width).fill(0);
    for (let rank = 0; rank < this.size; rank++) {
      ranks[order[rank]] = rank;
      packing.unpack(distinct.keys, order[rank], row, offset);
      result.pack(row, 0, this.keys, rank);
    }
    for (let i = 0; i < total; i++) numbers[i] = ranks[numbers[i]];
    this.ranks = numbers;
    this.writer = out;
    this.terms = out.view(packing.limit);
  }

  release(): void {
    this.writer.release();
  }
}

function multiplyStacks<T>(Q: Stack<T>, P: Stack<T>, out: TermWriter<T>): void {
  // The terms of Q with each monomial form a chain, and each belongs to one polynomial.
  const firsts = new Int32Array(Q.size).fill(-1);
  const [nexts, owners] = [0, 1].map(() => new Int32Array(Q.terms.count));
  let products = 0;
  for (let owner = 0; owner + 1 < Q.starts.length; owner++) {
    for (let i = Q.starts[owner]; i < Q.starts[owner + 1]; i++) {
      owners[i] = owner;
      nexts[i] = firsts[Q.ranks[i]];
      firsts[Q.ranks[i]] = i;
      products += P.starts[owner + 1] - P.starts[owner];
    }
  }
  const kind = chooseSlots(Q.terms, P.terms, loadOf(Q.terms, P.terms, Q.starts.length - 1), products);
  spend(products * kind.productSeconds + Q.size * P.size * kind.scanSeconds);
  const top = P.size - 1;
  const slots = kind.open(
    P.size,
    P.terms,
    P.ranks.map((rank) => top - rank),
  );
  const { count, values, boxes } = Q.terms;
  for (let i = 0; i < count; i++) slots.pushLeft(values[i], boxes, 0);
  const { words } = out.packing;
  for (let rank = 0; rank < Q.size; rank++) {
    for (let i = firsts[rank]; i >= 0; i = nexts[i]) {
      slots.addProducts(i, i + 1, P.starts[owners[i]], P.starts[owners[i] + 1]);
    }
    for (let from = top, taken = BATCH; taken === BATCH; from = slots.found[BATCH - 1] - 1) {
      out.reserve(Math.min(BATCH, P.size));
      taken = slots.drain(from, 0, BATCH, out);
      const { found } = slots;
      for (let i = 0, to = out.count * words; i < taken; i++) {
        for (let w = 0; w < words; w++)
          out.keys[to++] = Q.keys[rank * words + w] + P.keys[(top - found[i]) * words + w];
      }
      out.count += taken;
    }
  }
  slots.release();
}

/** Σ Q_i·P_i for non-zero factors, in the variables of the Q_i followed by those of the P_i. */
export function sumTensors<T>(least: Packing, Q: readonly Terms<T>[], P: readonly Terms<T>[]): Terms<T> {
  const both = [...Q, ...P];
  let bound = both.reduce((greatest, terms) => Math.max(greatest, terms.bound), 0);
  if (bound > least.limit)
    bound = both.reduce((most, terms) => terms.degrees().reduce((x, y) => Math.max(x, y), most), 0);
  const packing = least.holding(bound);
  spend(both.reduce((sum, terms) => sum + terms.count * terms.packing.words, 0) * 25 * WORD_SECONDS);
  const [left, right] = [new Stack(Q, packing, 0), new Stack(P, packing, Q[0].packing.width)];
  const multiply = () => {
    const out = new TermWriter(Q[0].scalars, packing, right.size, left.size * right.size);
    multiplyStacks(left, right, out);
    return out.finish(bound);
  };
  const sum = withKernels(multiply, multiply);
  left.release();
  right.release();
  return sum;
}
