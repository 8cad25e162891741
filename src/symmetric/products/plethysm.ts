import { convert } from "../bases/bases.js";
import { type Expansion, expansion } from "../bases/expansion.js";
import { schurToComplete } from "../bases/jacobi-trudi.js";
import { addWords, completeGenerators, powerGenerators, separateGenerators } from "../bases/pieri.js";
import { toSchur } from "../bases/schur.js";
import { removeRimHooks } from "../bases/strips.js";
import { termsIn } from "../estimates.js";
import { type Bound, fitting, hullOf, powerBound } from "../partitions/bounds.js";
import { type Count, over, times as product, toCount } from "../partitions/counts.js";
import type { PackedTerms } from "../partitions/packed.js";
import { transpose } from "../partitions/partitions.js";
import {
  byDegree,
  degreeOf,
  greatest,
  type Key,
  lengthOf,
  mapCoefficients,
  partsOf,
  type ReadonlySum,
  remembered,
  type Sum,
  single,
  transposed,
} from "../partitions/sums.js";
import { TupleTally } from "../partitions/tally.js";
import { byQuotients } from "./adams.js";
import { schurMultiplier } from "./littlewood-richardson.js";
import { symmetricSquareTerms } from "./squares.js";

// Plethysm inside the Schur basis. Euler's identity n·f = Σ_k p_k·(p_k^⊥ f) for f of degree n gives
//   n·f[g] = Σ_k p_k[g]·(p_k^⊥ f)[g],
// which for f = h_n is Newton's recurrence. With g in h, the product with p_k[g] is Pieri's rule on an abacus.

/** The inner function, as it acts on sums of Schur functions. */
interface InnerFunction {
  /** Holds every term of the result. */
  readonly bound: Bound;
  /** Whether all shapes are kept as their conjugates, since g has fewer columns than rows. */
  readonly conjugate: boolean;
  /** g, or ω(g), in the basis s. */
  readonly schur: ReadonlySum;
  /** The product with p_k[g]. */
  times(source: TupleTally, k: number): PackedTerms;
}

/** From this many rows and columns on, g has so many terms in h that p_k[g] is better had from its coproduct. */
const QUOTIENT_ROWS = 4;

/** The numerator of g is given in s, and also in h, e or p where it came so. */
function innerFunction(inSchur: ReadonlySum, given: Expansion | undefined, reach: Bound): InnerFunction {
  const hull = hullOf(inSchur);
  const conjugate = given?.basis === "e" || (!given && hull.length > hull[0]);
  const [schur, bound] = conjugate ? [transposed(inSchur), transpose(reach)] : [inSchur, reach];
  // ω(p_k[g]) = (−1)^((k−1)·n)·p_k[ω(g)] for g of degree n.
  const signed = (sum: ReadonlySum, flip: boolean) =>
    mapCoefficients(sum, (c, key) => (flip && degreeOf(key) % 2 ? -c : c));
  const words = remembered((flip: boolean) => signed(given?.sum ?? schurToComplete()(schur), flip));
  const generators = given?.basis === "p" ? powerGenerators : completeGenerators;
  const timesSchur = schurMultiplier(schur, bound);
  const times = (source: TupleTally, k: number) => {
    const flip = conjugate && k % 2 === 0;
    if (k === 1 && !given) return timesSchur(source);
    const isConstant = source.count === 1 && source.parts[0] === 0;
    if (!given && isConstant && Math.min(hull.length, hull[0]) >= QUOTIENT_ROWS) {
      return byQuotients(signed(schur, flip), k, bound).mapWeights((weight) => product(weight, source.weights[0]));
    }
    return addWords(new TupleTally(bound.length), source, words(flip), generators(bound, k));
  };
  return { bound, conjugate, schur, times };
}

/** p_k^⊥ f for each k for which it is not 0. */
function derivatives(f: ReadonlySum, degree: number): [k: number, sum: Sum][] {
  const longest = Math.min(
    degree,
    greatest(f, (key) => key.charCodeAt(0) + key.length - 1),
  );
  const all = Array.from({ length: longest }, (_, i): [number, Sum] => [i + 1, new Map()]);
  for (const [k, sum] of all) removeRimHooks(sum, f, k);
  return all.filter(([, sum]) => sum.size > 0);
}

/** f[g] for f in the basis s, from the values of the shapes inside its terms, smallest first. */
function byEuler(f: ReadonlySum, g: InnerFunction): TupleTally {
  const { bound } = g;
  const values = new Map<Key, TupleTally>([["", TupleTally.of(single(""), bound)]]);
  const combined = (sum: ReadonlySum): TupleTally => {
    const [[key, c]] = sum;
    if (sum.size === 1 && c === 1n) return values.get(key) as TupleTally;
    return [...sum].reduce(
      (all, [key, c]) => all.addMultiple(values.get(key) as TupleTally, toCount(c)),
      new TupleTally(bound.length),
    );
  };
  const term = (k: number, rest: ReadonlySum): [PackedTerms, Count] => {
    const linear = k > 1 && rest.get("\x01");
    // p_k[g]·g, with the product by g last, where it needs no words in h.
    if (linear) return [g.times(TupleTally.from(g.times(values.get("") as TupleTally, k)), 1), toCount(linear)];
    return [g.times(combined(rest), k), 1];
  };
  const euler = (parts: [number, Sum][], degree: number): TupleTally => {
    const sum = parts.reduce((all, [k, rest]) => all.addMultiple(...term(k, rest)), new TupleTally(bound.length));
    return sum.mapWeights((weight) => over(weight, degree));
  };
  const tops = [...byDegree(f)].map(([degree, part]) => ({ degree, part, parts: derivatives(part, degree) }));
  const needed = new Set(tops.flatMap(({ parts }) => parts.flatMap(([, rest]) => [...rest.keys()])));
  // A Set visits what is added to it on the way. Removing boxes reaches all that removing rim hooks does.
  for (const key of needed) {
    const smaller: Sum = new Map();
    removeRimHooks(smaller, single(key), 1);
    for (const other of smaller.keys()) needed.add(other);
  }
  needed.delete("");
  for (const key of [...needed].sort((a, b) => degreeOf(a) - degreeOf(b))) {
    values.set(key, euler(derivatives(single(key), degreeOf(key)), degreeOf(key)));
  }
  const value = ({ degree, part, parts }: (typeof tops)[0]) => (degree === 0 ? combined(part) : euler(parts, degree));
  return tops.reduce((all, top) => all.addMultiple(value(top), 1), new TupleTally(bound.length));
}

/** f[g / denominator]·denominator^length for f in the basis p, whose terms have at most that many parts. */
function byPowerSums(f: ReadonlySum, g: InnerFunction, denominator: bigint, length: number): TupleTally {
  const words = mapCoefficients(f, (c, key) => c * denominator ** BigInt(length - key.length));
  const generators = separateGenerators((target, source, k, factor) => target.addMultiple(g.times(source, k), factor));
  return addWords(new TupleTally(g.bound.length), TupleTally.of(single(""), g.bound), words, generators);
}

/** The terms of f[g] in the basis s that fit in a bound. */
export function schurPlethysm(f: Expansion, inner: Expansion, within: Bound): Expansion {
  const { sum, denominator } = expansion("s", toSchur(inner.sum, inner.basis, within), inner.denominator);
  const bound = powerBound(hullOf(sum), greatest(f.sum, degreeOf), within);
  const asGiven = inner.basis !== "s" && inner.basis !== "m" && inner.denominator === 1n && inner.sum.size < sum.size;
  const g = innerFunction(sum, asGiven ? inner : undefined, bound);
  if (denominator > 1n || f.basis === "p" || (f.basis !== "s" && termsIn(f, "p") < termsIn(f, "s"))) {
    const powers = convert(f, "p");
    const length = greatest(powers.sum, lengthOf);
    const value = byPowerSums(powers.sum, g, denominator, length).toSum(g.conjugate);
    return expansion("s", value, powers.denominator * denominator ** BigInt(length));
  }
  const outer = convert(f, "s");
  const [[key, c] = ["", 0n]] = outer.sum;
  const ofSquare = outer.sum.size === 1 && key && g.schur.size === 1 && g.schur.get("\x02") === 1n;
  const closed = ofSquare && symmetricSquareTerms(partsOf(key), g.bound);
  if (!closed) return expansion("s", byEuler(outer.sum, g).toSum(g.conjugate), outer.denominator);
  const terms = mapCoefficients(fitting(closed, g.bound), () => c);
  return expansion("s", g.conjugate ? transposed(terms) : terms, outer.denominator);
}
