import { InputError } from "../../runtime/errors.js";
import { addTally, emptyTally } from "../tally.js";
import { type CountJson, difference, evidenceOf, jointProvenance, recordOf, unseal } from "./records.js";
import { type Shard, summarize } from "./result.js";

/** An error names this many faults. */
const LISTED = 20;

function listed(items: readonly string[], separator: string): string {
  return (
    items.slice(0, LISTED).join(separator) +
    (items.length > LISTED ? `${separator}and ${items.length - LISTED} more` : "")
  );
}

/** The indices from 1 to `count` that are absent. A run of more than two is written as a range. */
function gaps(present: Iterable<number>, count: number): string[] {
  const bounds = [0, ...present, count + 1].sort((a, b) => a - b);
  return bounds.slice(1).flatMap((next, i) => {
    const [first, length] = [bounds[i] + 1, next - bounds[i] - 1];
    return length > 2
      ? [`${first}/${count} to ${next - 1}/${count}`]
      : Array.from({ length }, (_, j) => `${first + j}/${count}`);
  });
}

/**
 * Adds up the JSON of all shards of one count, as objects or text, in any order. Missing, repeated, mismatched and
 * damaged shards are refused; `names` says what to call each in the error.
 * @example
 * const g = parsePolynomial("T^7 + T + 3", GF(67));
 * const parts = await Promise.all([1, 2].map((index) => countGeneric({ g, d: 3, shard: { index, count: 2 } })));
 * mergeShards(parts.map(countToJson)).generic; // "291889"
 */
export function mergeShards(shards: readonly (CountJson | string)[], names: readonly string[] = []): CountJson {
  const nameOf = (i: number) => names[i] ?? `Input ${i + 1}`;
  const records = shards.map((shard, i) => unseal("shard", shard, nameOf(i)));
  if (records.length === 0) throw new InputError("There are no shards to merge.");
  const [first] = records;
  const { count } = first.shard as Shard;
  const owners = new Map<number, number>();
  const faults: string[] = [];
  for (const [i, record] of records.entries()) {
    const shard = record.shard as Shard;
    const mismatch =
      difference(record, first) ?? (shard.count !== count && `it is one of ${shard.count} shards, not ${count}`);
    const owner = owners.get(shard.index);
    if (mismatch) faults.push(`${nameOf(i)} does not match ${nameOf(0)}: ${mismatch}`);
    else if (owner === undefined) owners.set(shard.index, i);
    else faults.push(`shard ${shard.index}/${count} is repeated, in ${nameOf(owner)} and ${nameOf(i)}`);
  }
  const missing = count - owners.size;
  if (missing > 0) {
    faults.unshift(
      `missing: shard ${listed(gaps(owners.keys(), count), ", ")}${missing > 2 ? ` (${missing} in all)` : ""}`,
    );
  }
  if (faults.length > 0) throw new InputError(`Cannot merge; ${listed(faults, "; ")}.`);

  const tally = emptyTally(first.degreeSequences !== undefined);
  const parts = records.map(evidenceOf);
  for (const part of parts) addTally(tally, part.tally);
  return recordOf(
    first.g,
    first.modulus,
    summarize(BigInt(first.q), first.e, first.d, { tally, ...jointProvenance(parts) }),
  );
}
