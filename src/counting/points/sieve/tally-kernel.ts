import type { Code } from "../../../runtime/wasm/encoding.js";
import { doWhile, i32, i64, whileLoop } from "../../../runtime/wasm/instructions.js";
import { func, type Local, type ValueType, type WasmFunction } from "../../../runtime/wasm/module.js";
import { increase } from "./column-kernel.js";
import type { SievePlan } from "./plan.js";

const addTo = (address: Code, offset: number, count: Code): Code =>
  i64.store(address, i64.add(i64.load(address, offset), count), offset);

/** Counts one by one the few points that lie in several bitmaps, and takes them out of the words. */
function countOverlaps(plan: SievePlan, words: readonly Local[], local: (type: ValueType) => Local): Code {
  const [seen, several, bit] = [local("i64"), local("i64"), local("i64")];
  const entry = local("i32");
  const weighted = words.map((word, k) =>
    i64.shl(i64.and(i64.shr_u(word.get, bit.get), i64.const(1)), i64.const(k + 3)),
  );
  return [
    [seen, several].map((word) => word.set(i64.const(0))),
    words.map((word) => [
      several.set(i64.or(several.get, i64.and(seen.get, word.get))),
      seen.set(i64.or(seen.get, word.get)),
    ]),
    seen.set(i64.xor(seen.get, several.get)),
    whileLoop(i64.ne(several.get, i64.const(0)), [
      bit.set(i64.ctz(several.get)),
      entry.set(i32.wrap_i64(weighted.reduce((a, b) => i64.or(a, b)))),
      addTo(entry.get, plan.at.totals, i64.const(1)),
      several.set(i64.and(several.get, i64.sub(several.get, i64.const(1)))),
    ]),
    words.map((word) => word.set(i64.and(word.get, seen.get))),
  ];
}

/** `tally(bytes)` adds the first bytes of the bitmaps to the totals, 64 points at a time. */
export function tallyKernel(plan: SievePlan): WasmFunction {
  const { bundles, at } = plan;
  const patterns = plan.detail === "patterns";
  // A word is one bitmap of a pattern, or else joins the first or the second bitmaps of all bundles.
  const sources = patterns
    ? bundles.map(({ bitmaps }) => bitmaps)
    : bundles[0].bitmaps.map((_, i) => bundles.map(({ bitmaps }) => bitmaps[i]));
  return func("tally", ["i32"], [], (local, bytes) => {
    const offset = local("i32");
    const words = sources.map(() => local("i64"));
    const counts = sources.map(() => local("i64"));
    const joined = (k: number) =>
      sources[k].map((bitmap) => i64.load(offset.get, bitmap)).reduce((a, b) => (k === 0 ? i64.or : i64.and)(a, b));
    // Only graphs write to the last bitmap of a pattern, and they only set bits.
    const clear = i64.store(offset.get, i64.const(0), sources[sources.length - 1][0]);
    const step = [
      words.map((word, k) => word.set(joined(k))),
      patterns ? [clear, countOverlaps(plan, words, local)] : [],
      counts.map((count, k) => count.set(i64.add(count.get, i64.popcnt(words[k].get)))),
      increase(offset, 8),
    ];
    return [
      sources.flat().map((bitmap) => i64.store(bytes.get, i64.const(0), bitmap)),
      doWhile(step, i32.lt_u(offset.get, bytes.get)),
      counts.map((count, k) => addTo(i32.const(0), at.totals + 8 * (patterns ? 2 ** k : k), count.get)),
    ];
  });
}
