import { InputError } from "../../runtime/errors.js";
import { metered } from "../../runtime/meter.js";
import type { Basis } from "../bases/expansion.js";
import { descending, indexText, type Partition, requireIndex, sizeOf, toPartition } from "../partitions/partitions.js";
import { formula } from "./formula.js";
import { inner } from "./inner-product.js";
import { element, formulaCoefficient } from "./pairing.js";
import { schurCoefficient } from "./skews.js";

/**
 * The Littlewood–Richardson coefficient of s_outer in s_first·s_second, without the rest of the product.
 * @example
 * lrCoefficient([3, 2, 1], [2, 1], [2, 1]); // 2n
 */
export function lrCoefficient(outer: Partition, first: Partition, second: Partition): bigint {
  const [nu, lambda, mu] = [outer, first, second].map(toPartition);
  return metered({ name: "This coefficient", remedy: "Take smaller shapes." }, () => schurCoefficient(nu, lambda, mu));
}

function combinedCoefficient(combine: typeof formula.plethysm, shape: Partition, operands: Partition[]): bigint {
  const [f, g] = operands.map((parts) => formula.of(element("s", toPartition(parts))));
  return formulaCoefficient(combine(f, g), shape).n;
}

/**
 * The coefficient of s_shape in the plethysm s_outer[s_inner], from the shapes inside `shape` alone.
 * @example
 * plethysmCoefficient([40, 24, 16], [2, 2], [20]); // 112n
 */
export function plethysmCoefficient(shape: Partition, outer: Partition, inner: Partition): bigint {
  return combinedCoefficient(formula.plethysm, shape, [outer, inner]);
}

/**
 * The multiplicity of one irreducible character of the symmetric group in the product of two others. It is the same in
 * any order of the three shapes, and 0 unless they have one size.
 * @example
 * kroneckerCoefficient([20, 12, 4], [20, 16], [22, 14]); // 11n
 */
export function kroneckerCoefficient(shape: Partition, first: Partition, second: Partition): bigint {
  return combinedCoefficient(formula.kronecker, shape, [first, second]);
}

function pairing(shape: Partition, basis: Basis, parts: Partition): bigint {
  const { s, n } = inner(element("s", shape), element(basis, parts));
  return s * n;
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
  return pairing(lambda, "h", mu);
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
  return pairing(lambda, "p", mu);
}
