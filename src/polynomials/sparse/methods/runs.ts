// The sum of many polynomials in one pass, with a heap. Each gives up a whole run of terms while it leads.
import { productSeconds } from "../../../rings/price.js";
import { spend } from "../../../runtime/meter.js";
import { BOXED } from "../packed/scalars.js";
import { elementOf, type Terms } from "../packed/terms.js";
import { TermWriter } from "../packed/writer.js";
import { CALL_SECONDS, MERGE_SECONDS } from "./prices.js";

interface Cursor<T> {
  readonly terms: Terms<T>;
  at: number;
}

/** Moves the cursor at `start` down to its place in the heap. */
function sink<T>(heap: Cursor<T>[], start: number): void {
  const cursor = heap[start];
  const { packing, keys } = cursor.terms;
  let at = start;
  for (let down = 2 * at + 1; down < heap.length; down = 2 * at + 1) {
    if (down + 1 < heap.length && leads(heap[down + 1], heap[down])) down++;
    if (packing.compare(heap[down].terms.keys, heap[down].at, keys, cursor.at) <= 0) break;
    heap[at] = heap[down];
    at = down;
  }
  heap[at] = cursor;
}

const leads = <T>(x: Cursor<T>, y: Cursor<T>) => x.terms.packing.compare(x.terms.keys, x.at, y.terms.keys, y.at) > 0;

/** Adds the term of a cursor to the last one written, which has its monomial. */
function addToLast<T>(out: TermWriter<T>, { terms, at }: Cursor<T>): void {
  const { scalars, values } = out;
  const last = out.count - 1;
  const sum = scalars.combine(1, values[last], 1, terms.values[at]);
  if (sum < BOXED) values[last] = sum;
  else {
    const [x, y] = [elementOf(values[last], out.boxes), terms.coefficient(at)];
    spend(productSeconds(scalars.ring, x, y));
    values[last] = out.encode(scalars.ring.add(x, y));
  }
  if (values[last] === 0) out.count--;
}

/** The sum of at least one non-zero polynomial, all in one packing. It is fastest where few monomials repeat. */
export function sumByRuns<T>(list: readonly Terms<T>[], bound: number): Terms<T> {
  const { scalars, packing } = list[0];
  const total = list.reduce((sum, { count }) => sum + count, 0);
  spend(list.length * CALL_SECONDS + total * (packing.words + 2) * MERGE_SECONDS);
  const out = new TermWriter(scalars, packing, 0, total);
  const heap = list.map((terms): Cursor<T> => ({ terms, at: 0 }));
  for (let at = heap.length >> 1; at >= 0; at--) sink(heap, at);
  while (heap.length > 0) {
    const cursor = heap[0];
    const { keys, values, boxes, count } = cursor.terms;
    const next = heap.length > 2 && leads(heap[2], heap[1]) ? heap[2] : heap[1];
    let end = next ? cursor.at + 1 : count;
    while (end < count && packing.compare(keys, end, next.terms.keys, next.at) > 0) end++;
    if (out.count > 0 && packing.compare(out.keys, out.count - 1, keys, cursor.at) === 0) {
      addToLast(out, cursor);
      cursor.at++;
    }
    out.reserve(end - cursor.at);
    for (let i = cursor.at; i < end; i++) out.push(keys, i, out.adopt(values[i], boxes));
    cursor.at = end;
    if (end === count) {
      heap[0] = heap[heap.length - 1];
      heap.pop();
    }
    if (heap.length > 0) sink(heap, 0);
  }
  return out.finish(bound);
}
