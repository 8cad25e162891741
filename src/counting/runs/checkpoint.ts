import { InputError } from "../../runtime/errors.js";
import type { Range } from "./ranges.js";
import { type CountJson, difference, evidenceOf, seal, unseal } from "./records.js";
import type { Evidence, Shard } from "./result.js";

export const CHECKPOINT_MILLISECONDS = 2000;

/** Where a platform keeps checkpoints. */
export interface Files {
  /** Undefined if there is no such file. */
  read(path: string): string | undefined;
  /** Replaces the file whole, or throws and leaves it as it was. */
  replace(path: string, text: string): void;
}

/** The evidence covers exactly the f outside the remaining ranges. One file holds both, so no f can count twice. */
export interface Checkpoint extends Evidence {
  readonly remaining: readonly Range[];
}

export function checkpointText(sofar: CountJson, remaining: readonly Range[]): string {
  const ranges = remaining.map(([start, end]) => [`${start}`, `${end}`] as const);
  return `${JSON.stringify(seal("checkpoint", { ...sofar, remaining: ranges }))}\n`;
}

/** Reads a checkpoint, which must be of the same problem and shard as `expected`. */
export function readCheckpoint(text: string, path: string, expected: CountJson): Checkpoint {
  const part = (shard?: Shard) => (shard ? `shard ${shard.index}/${shard.count}` : "the whole count");
  try {
    const record = unseal("checkpoint", text, path);
    const [found, wanted] = [part(record.shard), part(expected.shard)];
    const mismatch = difference(record, expected) ?? (found !== wanted && `it is of ${found}, not ${wanted}`);
    if (mismatch) throw new InputError(`${path} is the checkpoint of another problem: ${mismatch}.`);
    return {
      ...evidenceOf(record),
      remaining: (record.remaining ?? []).map(([start, end]) => [BigInt(start), BigInt(end)]),
    };
  } catch (error) {
    if (error instanceof InputError) error.message += "\nThe file is left as it is. Name another checkpoint file.";
    throw error;
  }
}
