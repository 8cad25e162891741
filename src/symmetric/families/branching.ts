// One scheme for every family: an entry at (λ, ν) is a combination of the entries at ν without its first part.
import { bigProductSeconds, logSize } from "../../rings/integer-price.js";
import { WORD_SECONDS } from "../../runtime/limits.js";
import { requireRoom, spend } from "../../runtime/meter.js";
import type { Partition } from "../partitions/partitions.js";
import { STEP_SECONDS } from "../partitions/price.js";
import { type Key, keyOf, partsOf } from "../partitions/sums.js";
import { isAbove } from "./shapes.js";

/** entry(λ, (k, ν)) = Σ factor·entry(inner, ν) / divisor, where the division is exact. */
export interface Branches {
  readonly terms: readonly (readonly [inner: Partition, factor: bigint])[];
  readonly divisor?: bigint;
}

/** The branches at one shape and one first part. */
interface Fork {
  readonly inners: readonly Key[];
  readonly factors: readonly bigint[];
  readonly divisor: bigint;
  /** Of a typical factor. */
  readonly bits: number;
}

/** The entries of a matrix that is 1 at (∅, ∅), and 0 unless λ dominates ν. Each is computed once. */
export function branching(branchesOf: (shape: Partition, k: number) => Branches): (shape: Key, weight: Key) => bigint {
  const rows = new Map<Key, { entries: Map<Key, bigint>; forks: Fork[] }>();
  let bytes = 0;

  function forkAt(shape: Key, k: number): Fork {
    const { terms, divisor = 1n } = branchesOf(partsOf(shape), k);
    const bits = logSize(terms[terms.length >> 1]?.[1] ?? 0n);
    bytes += terms.length * (64 + bits / 8);
    spend(terms.length * bits * WORD_SECONDS);
    return { inners: terms.map(([inner]) => keyOf(inner)), factors: terms.map(([, factor]) => factor), divisor, bits };
  }

  function compute({ inners, factors, divisor, bits }: Fork, rest: Key): bigint {
    let sum = 0n;
    let products = 0;
    for (let i = 0; i < inners.length; i++) {
      const inner = entry(inners[i], rest);
      if (inner === 0n) continue;
      sum += factors[i] * inner;
      products++;
    }
    const size = logSize(sum);
    bytes += 100 + size / 8;
    spend((4 + inners.length) * STEP_SECONDS + products * bigProductSeconds(bits, Math.max(0, size - bits)));
    requireRoom({ bytes });
    return divisor === 1n ? sum : sum / divisor;
  }

  function entry(shape: Key, weight: Key): bigint {
    if (!shape) return 1n;
    if (!isAbove(shape, weight)) return 0n;
    let row = rows.get(shape);
    if (!row) {
      row = { entries: new Map(), forks: [] };
      rows.set(shape, row);
    }
    let value = row.entries.get(weight);
    if (value === undefined) {
      const k = weight.charCodeAt(0);
      row.forks[k] ??= forkAt(shape, k);
      value = compute(row.forks[k], weight.slice(1));
      row.entries.set(weight, value);
    }
    return value;
  }

  return entry;
}
