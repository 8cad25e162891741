// One scheme for every family: an entry at (λ, ν) is a combination of the entries at ν without its first part.
import { bigProductSeconds } from "../../rings/integer-price.js";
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

export interface BranchingRule {
  branches(shape: Partition, k: number): Branches;
  /** About the bits of an entry in the row of this shape, for its price. */
  bits(shape: Partition): number;
}

interface Row {
  readonly entries: Map<Key, bigint>;
  readonly branches: { terms: [Key, bigint][]; divisor: bigint }[];
  readonly bits: number;
}

/** The entries of a matrix that is 1 at (∅, ∅), and 0 unless λ dominates ν. Each is computed once. */
export function branching(rule: BranchingRule): (shape: Key, weight: Key) => bigint {
  const rows = new Map<Key, Row>();
  let bytes = 0;

  function compute(shape: Key, row: Row, weight: Key): bigint {
    const k = weight.charCodeAt(0);
    if (!row.branches[k]) {
      const { terms, divisor = 1n } = rule.branches(partsOf(shape), k);
      row.branches[k] = { terms: terms.map(([inner, factor]) => [keyOf(inner), factor]), divisor };
    }
    const { terms, divisor } = row.branches[k];
    spend(terms.length * (STEP_SECONDS + bigProductSeconds(row.bits, row.bits / 2)));
    const rest = weight.slice(1);
    let sum = 0n;
    for (let i = 0; i < terms.length; i++) sum += terms[i][1] * entry(terms[i][0], rest);
    return divisor === 1n ? sum : sum / divisor;
  }

  function entry(shape: Key, weight: Key): bigint {
    if (!shape) return 1n;
    if (!isAbove(shape, weight)) return 0n;
    let row = rows.get(shape);
    if (!row) {
      row = { entries: new Map(), branches: [], bits: rule.bits(partsOf(shape)) };
      rows.set(shape, row);
    }
    let value = row.entries.get(weight);
    if (value === undefined) {
      value = compute(shape, row, weight);
      row.entries.set(weight, value);
      bytes += 100 + row.bits / 8;
      if (row.entries.size % 16 === 1) requireRoom({ bytes });
    }
    return value;
  }

  return entry;
}
