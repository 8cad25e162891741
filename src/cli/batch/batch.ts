import { setImmediate } from "node:timers/promises";
import { threadWorkers } from "../../node/threads.js";
import { type Format, requireFormat } from "../../output/formats.js";
import type { Probabilities } from "../../output/plots/probabilities.js";
import { bitLength } from "../../rings/integer.js";
import { CheckError, excerpt, InputError, SchurkitError } from "../../runtime/errors.js";
import { requireAffordable, TIME_LIMITS } from "../../runtime/limits.js";
import { coresInUse, type RunOptions } from "../../runtime/task.js";
import { withFlags } from "../flags.js";
import { notice } from "../output.js";
import { requirePlotPath, writePlot } from "../plot-file.js";
import { running, type ThreadFlags } from "../running.js";
import { attempt, type Case, type CaseFlags, type Instance, readCases } from "./cases.js";
import { type Outcome, ROW_WRITERS } from "./writers.js";

const ESTIMATED_ROWS = 64;

/** What a command makes of one case. */
export interface Answer extends NonNullable<Outcome["result"]> {
  readonly probabilities: Probabilities;
  /** Says which check failed, if one did and the row is still to be shown. */
  readonly failure?: string;
}

/** What a command asks of each case. */
export interface Question {
  /** The columns that follow those of the case. */
  readonly columns: readonly string[];
  /** The estimated time of one answer on one thread, if a long range is to be refused. */
  seconds?(instance: Instance): number;
  answer(instance: Instance & Pick<Case, "population">, options: RunOptions): Promise<Answer>;
}

/** The number of f, by which a case counts in the progress, unless it is past the range of a `number`. */
function weightOf({ q = 0n, d = 1 }: Case): bigint {
  return q > 0n && bitLength(q) * d < 1000 ? q ** BigInt(d) : 0n;
}

/** Refuses a range by the times of some evenly spaced rows. A row that is too long alone is refused in its turn. */
function requireShortRange(cases: readonly Case[], { seconds }: Question, cores: number): void {
  if (!seconds) return;
  const stride = Math.ceil(cases.length / ESTIMATED_ROWS);
  const silent = () => {};
  // The place within each stride moves on, so that every d has its turn.
  const picked = cases.filter((_, i) => (i + Math.floor(i / stride)) % stride === 0);
  const work = { name: "This range", remedy: "Take a shorter one, or set `force`.", kind: "run" } as const;
  let sum = 0;
  for (const item of picked) {
    const time = attempt(() => seconds(item.read(item.field(silent), silent)) / cores) ?? 0;
    if (time <= TIME_LIMITS.run) sum += time;
  }
  requireAffordable(work, { seconds: stride * sum });
}

function placeOf({ line, q, d }: Case): string {
  return line === undefined ? `q = ${q === undefined ? "?" : excerpt(`${q}`)}, d = ${d}` : `line ${line}`;
}

/** Over a range, and for one line, a notice is given only the first time. */
function notices(): (item: Case) => (text: string) => void {
  const said = new Set<string>();
  return (item) => (text) => {
    const key = `${item.line} ${text}`;
    if (!said.has(key)) notice(`${placeOf(item)}: ${text}`);
    said.add(key);
  };
}

function complain(item: Case, error: SchurkitError): string {
  const message = withFlags(error.message);
  process.stderr.write(`schurkit: ${placeOf(item)}: ${message}\n`);
  process.exitCode = error instanceof CheckError || process.exitCode === 1 ? 1 : 2;
  return message.replaceAll("\n", " ");
}

async function settle(item: Case, question: Question, onNotice: (text: string) => void, options: RunOptions) {
  let outcome: Outcome = { line: item.line, q: item.q, d: item.d, g: excerpt(item.input, 200) };
  try {
    const field = item.field(onNotice);
    outcome = { ...outcome, field };
    const problem = item.read(field, onNotice);
    outcome = { ...outcome, g: `${problem.g}` };
    const result = await question.answer({ ...problem, population: item.population }, options);
    return { ...outcome, result, error: result.failure && complain(item, new CheckError(result.failure)) };
  } catch (error) {
    if (!(error instanceof SchurkitError)) throw error;
    return { ...outcome, result: undefined, error: complain(item, error) };
  }
}

/**
 * Answers each case, and prints a row each. A bad case is reported and the others still run; the exit status is then
 * 2, or 1 if a check failed. An interrupt prints the rows that are done.
 */
export async function runBatch(question: Question, flags: CaseFlags & ThreadFlags, format: Format): Promise<void> {
  const { plot } = flags;
  requireFormat(format, ["text", "json", "rows"], "A batch or a range");
  if (plot !== undefined) requirePlotPath(plot);
  const cases = await readCases(flags);
  if (flags.batch === undefined) requireShortRange(cases, question, coresInUse({ ...flags, workers: threadWorkers() }));
  const writer = await ROW_WRITERS[format as keyof typeof ROW_WRITERS](cases, question.columns);
  const noticesOf = notices();
  const total = cases.reduce((sum, item) => sum + weightOf(item), 1n);
  const drawn: Probabilities[] = [];
  const answerAll = async (options: RunOptions) => {
    let finished = 0n;
    for (const item of cases) {
      const weight = weightOf(item);
      const report = (done: bigint) => options.onProgress?.({ done: finished + done, total });
      const outcome = await settle(item, question, noticesOf(item), {
        ...options,
        onProgress: (part) => report((weight * part.done) / part.total),
      });
      writer.add(outcome);
      if (plot && outcome.result) drawn.push({ ...outcome.result.probabilities, name: item.input, line: item.line });
      finished += weight;
      // Signals are seen only between turns of the event loop.
      await setImmediate();
      options.signal?.throwIfAborted();
    }
  };
  try {
    await running(flags, "f", answerAll);
    if (plot === undefined) return;
    if (drawn.length === 0) throw new InputError("No row has a result, so there is no plot.");
    const { plotProbabilities } = await import("../../output/plots/probabilities.js");
    writePlot(plot, await plotProbabilities(drawn));
  } finally {
    writer.end();
  }
}
