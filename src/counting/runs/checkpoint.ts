import { InputError } from "../../runtime/errors.js";
import type { Cell } from "../tally.js";
import { type CountJson, difference, evidenceOf, seal, unseal } from "./records.js";
import type { Evidence, Shard } from "./result.js";

const CHECKPOINT_MILLISECONDS = 2000;

/** Where a platform keeps checkpoints. */
export interface Files {
  /** Undefined if there is no such file. */
  read(path: string): string | undefined;
  /** Replaces the file whole, or throws and leaves it as it was. */
  replace(path: string, text: string): void;
}

/** The count is the evidence, and each remaining cell times its weight. One file holds both, so no f can count twice. */
export interface Checkpoint extends Evidence {
  readonly remaining: readonly Cell[];
}

export function checkpointText(sofar: CountJson, remaining: readonly Cell[]): string {
  const ranges = remaining.map(([start, end, weight = 1n]) =>
    weight === 1n ? ([`${start}`, `${end}`] as const) : ([`${start}`, `${end}`, `${weight}`] as const),
  );
  return `${JSON.stringify(seal("checkpoint", { ...sofar, remaining: ranges }))}\n`;
}

/** Reads a checkpoint, which must be of the same problem and shard as `expected`. */
function readCheckpoint(text: string, path: string, expected: CountJson): Checkpoint {
  const part = (shard?: Shard) => (shard ? `shard ${shard.index}/${shard.count}` : "the whole count");
  try {
    const record = unseal("checkpoint", text, path);
    const [found, wanted] = [part(record.shard), part(expected.shard)];
    const mismatch = difference(record, expected) ?? (found !== wanted && `it is of ${found}, not ${wanted}`);
    if (mismatch) throw new InputError(`${path} is the checkpoint of another problem: ${mismatch}.`);
    return {
      ...evidenceOf(record),
      remaining: (record.remaining ?? []).map(([start, end, weight = "1"]) => [
        BigInt(start),
        BigInt(end),
        BigInt(weight),
      ]),
    };
  } catch (error) {
    if (error instanceof InputError) error.message += "\nThe file is left as it is. Name another checkpoint file.";
    throw error;
  }
}

/** The files of the counts that run in this thread. */
const running = new Set<CheckpointFile>();

/** The checkpoint of one count. */
export class CheckpointFile {
  private state?: () => Checkpoint;
  private savedAt = 0;

  constructor(
    readonly path: string,
    private readonly files: Files,
    private readonly jsonOf: (state: Checkpoint) => CountJson,
  ) {}

  /** The saved state, which must be of the same count as `fresh`. */
  read(fresh: Checkpoint): Checkpoint | undefined {
    const text = this.files.read(this.path);
    return text === undefined ? undefined : readCheckpoint(text, this.path, this.jsonOf(fresh));
  }

  /** Saves the state before and after some work, however that ends, and on request while it runs. */
  async follow(state: () => Checkpoint, work: () => Promise<void>): Promise<void> {
    this.state = state;
    this.save();
    running.add(this);
    try {
      await work();
    } finally {
      running.delete(this);
      this.save();
    }
  }

  save(): void {
    const state = this.state?.();
    if (state) this.files.replace(this.path, checkpointText(this.jsonOf(state), state.remaining));
    this.savedAt = performance.now();
  }

  saveIfDue(): void {
    if (performance.now() - this.savedAt >= CHECKPOINT_MILLISECONDS) this.save();
  }
}

/** Saves the checkpoint of every count that runs in this thread, at once. Returns their paths. */
export function saveCheckpoints(): string[] {
  for (const file of running) file.save();
  return [...running].map(({ path }) => path);
}
