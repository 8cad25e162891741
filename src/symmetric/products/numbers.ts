import { InputError } from "../../runtime/errors.js";
import { tableauCount } from "../bases/schemes.js";
import { type Operator, removeRimHooks, removeStrips } from "../bases/strips.js";
import { metered } from "../budget.js";
import { intervalEstimate } from "../estimates.js";
import { descending, indexText, type Partition, requireIndex, sizeOf, toPartition } from "../partitions/partitions.js";
import { keyOf, type Sum, single } from "../partitions/sums.js";
import { schurCoefficient } from "./littlewood-richardson.js";

const REMEDY = "Take smaller shapes.";

/**
 * The Littlewood–Richardson coefficient of s_outer in s_first·s_second, without the rest of the product.
 * @example
 * lrCoefficient([3, 2, 1], [2, 1], [2, 1]); // 2n
 */
export function lrCoefficient(outer: Partition, first: Partition, second: Partition): bigint {
  const [nu, lambda, mu] = [outer, first, second].map(toPartition);
  const estimate = () => intervalEstimate(sizeOf(lambda) >= sizeOf(mu) ? lambda : mu, nu, sizeOf(nu));
  return metered({ name: "This coefficient", remedy: REMEDY, estimate }, () => schurCoefficient(nu, lambda, mu));
}

/** ⟨s_shape, b_parts⟩, where `lower` is the adjoint of the product with b_k. */
function pairing(name: string, shape: Partition, parts: Partition, lower: Operator): bigint {
  const long = parts.filter((k) => k > 1);
  return metered({ name, remedy: REMEDY, estimate: () => intervalEstimate([], shape, long.length) }, () => {
    let rest = single(keyOf(shape));
    for (const k of long) {
      const next: Sum = new Map();
      lower(next, rest, k);
      rest = next;
    }
    return tableauCount()(rest);
  });
}

function sortedCounts(name: string, counts: readonly number[]): number[] {
  requireIndex(counts);
  if (counts.some((count) => count < 0))
    throw new InputError(`${name} has no negative part, unlike ${indexText(counts)}.`);
  return toPartition(counts.toSorted(descending));
}

/**
 * The number of semistandard tableaux of a shape in which i occurs weight[i − 1] times.
 * @example
 * kostkaNumber([3, 2], [2, 2, 1]); // 2n
 */
export function kostkaNumber(shape: Partition, weight: readonly number[]): bigint {
  const [lambda, mu] = [toPartition(shape), sortedCounts("A weight", weight)];
  return sizeOf(lambda) === sizeOf(mu) ? pairing("This Kostka number", lambda, mu, removeStrips) : 0n;
}

/**
 * The irreducible character χ^shape of the symmetric group on a permutation with the given cycle lengths.
 * @example
 * symmetricCharacter([2, 1], [3]); // -1n
 */
export function symmetricCharacter(shape: Partition, cycleType: readonly number[]): bigint {
  const [lambda, mu] = [toPartition(shape), sortedCounts("A cycle type", cycleType)];
  if (sizeOf(lambda) !== sizeOf(mu)) {
    throw new InputError(
      `A character takes a shape and a cycle type of one size, but ${indexText(lambda)} has ${sizeOf(lambda)} and ` +
        `${indexText(mu)} has ${sizeOf(mu)}. Count each fixed point as a cycle of length 1.`,
    );
  }
  return pairing("This character", lambda, mu, removeRimHooks);
}
