import { bitLength } from "../../rings/integer.js";
import { refusal, WORD_SECONDS } from "../../runtime/limits.js";
import { metered, requireRoom } from "../../runtime/meter.js";
import { addTerm, greatest, lengthOf, partsOf, type Sum, single } from "../partitions/sums.js";
import { BruhatGraph, type Combination } from "./bruhat.js";
import {
  checkedPermutation,
  type Permutation,
  type PermutationKey,
  permutationTerms,
  requireEntries,
} from "./permutations.js";
import { followTransitions, type Transition, transitionsTo } from "./transition.js";

const REMEDY = "Take shorter permutations.";

/** Coefficients are multiplied in digits of so many bits, which leaves about 30 for the structure constants. */
const DIGIT_BITS = 16;

/** A sum with positive coefficients, times the Schubert polynomial that some transitions lead to. */
function timesSchubert(sum: Sum, transitions: readonly Transition[]): Sum {
  const places = transitions.at(-1)?.w.length ?? 0;
  // A product from S_a and S_b lies in S_(a+b−1).
  const width = Math.max(1, greatest(sum, lengthOf)) + places;
  requireEntries(width >> 1);
  const graph = new BruhatGraph(width, places);
  const bits = [...sum.values()].reduce((most, c) => Math.max(most, bitLength(c)), 0);
  const step = (place: number, shorter: Combination, others: Combination[], held: number, left: number) => {
    // The sums mostly grow, so this is below the real cost.
    const { length } = shorter.vertices;
    requireRoom({ seconds: 8 * WORD_SECONDS * left * length, bytes: 4 * held * length });
    return graph.step(place, shorter, others);
  };
  const product: Sum = new Map();
  for (let shift = 0n; shift < bits; shift += BigInt(DIGIT_BITS)) {
    const digit = (c: bigint) => Number(BigInt.asUintN(DIGIT_BITS, c >> shift));
    const digits = graph.combinationOf(Array.from(sum, ([w, c]) => [partsOf(w), digit(c)]));
    const { vertices, coefficients } = followTransitions(transitions, digits, step);
    if (!graph.exact) throw refusal("A coefficient on the way to this product is past the limit of 2^53.", REMEDY);
    for (let i = 0; i < vertices.length; i++)
      addTerm(product, graph.keyAt(vertices[i]), BigInt(coefficients[i]) << shift);
  }
  return product;
}

/** The transitions of all factors but the one that has most, which is never expanded. */
function plan(factors: readonly PermutationKey[]): { start: PermutationKey; chains: Transition[][] } {
  let open = factors.map((w) => ({ w, source: transitionsTo(w), chain: [] as Transition[] }));
  const chains: Transition[][] = [];
  while (open.length > 1) {
    open = open.filter(({ source, chain }) => {
      const { done, value } = source.next();
      if (done) chains.push(chain);
      else chain.push(value);
      return !done;
    });
  }
  return { start: open[0]?.w ?? chains.pop()?.at(-1)?.w ?? "", chains };
}

/**
 * The product of the Schubert polynomials of some permutations, as terms [coefficient, permutation] in the Schubert
 * basis. It forms no polynomial: it follows the transition rule for one factor, with Monk's rule on the other.
 * @example
 * schubertProduct([1, 3, 2], [1, 3, 2]); // [ [ 1n, [ 1, 4, 2, 3 ] ], [ 1n, [ 2, 3, 1 ] ] ]
 */
export function schubertProduct(...factors: Permutation[]): [coefficient: bigint, permutation: number[]][] {
  const keys = factors.map(checkedPermutation);
  return metered({ name: "This product of Schubert polynomials", remedy: REMEDY }, () => {
    const { start, chains } = plan(keys);
    return permutationTerms(chains.reduce(timesSchubert, single(start)));
  });
}
