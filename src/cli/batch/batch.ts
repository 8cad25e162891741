import { setImmediate } from "node:timers/promises";
import { cleanLine } from "../../language/decode.js";
import { alignColumns } from "../../output/layout.js";
import type { Polynomial } from "../../polynomials/dense/univariate.js";
import { modulusText } from "../../rings/gf.js";
import type { FiniteField } from "../../rings/ring.js";
import { CheckError, excerpt, InputError, requireInteger, SchurkitError } from "../../runtime/errors.js";
import { gOf, readTextFile } from "../inputs.js";
import { notice, print, printJson, write } from "../output.js";
import { Interrupted } from "../running.js";

/** What a command makes of one g. */
export interface BatchResult {
  /** The object that the command prints with --json. */
  readonly json: object;
  /** One for each of the columns. */
  readonly cells: readonly string[];
  /** Says which check failed, if one did and the row is still to be shown. */
  readonly failure?: string;
}

export interface Batch {
  /** A path, or - for standard input. */
  readonly file: string;
  /** text, csv or json. */
  readonly format: string;
  readonly field: FiniteField;
  readonly d: number;
  /** The columns that follow `line` and `g`. */
  readonly columns: readonly string[];
  /** Gets each g monic, and of degree above d. */
  compute(g: Polynomial): BatchResult | Promise<BatchResult>;
}

interface Row {
  readonly line: number;
  /** g, or the line as it stands if it cannot be read. */
  readonly g: string;
  readonly result?: BatchResult;
  readonly error?: SchurkitError;
}

interface Writer {
  add(row: Row): void;
  end(): void;
}

function textWriter({ field, d, columns }: Batch): Writer {
  const rows = [["line", "g", ...columns]];
  return {
    add: ({ line, g, result }) => rows.push([`${line}`, excerpt(g), ...(result?.cells ?? ["error"])]),
    end: () => print(`${field.id}, d = ${d}\n${alignColumns(rows, "r")}`),
  };
}

function jsonWriter({ field, d }: Batch): Writer {
  const rows: object[] = [];
  return {
    add: ({ line, g, result, error }) =>
      rows.push({ line, ...(result ? { g, ...result.json } : { input: g }), error: error?.message }),
    end: () => printJson({ q: field.order, modulus: modulusText(field), d, rows }),
  };
}

/** Writes each row as soon as it is known. */
async function csvWriter({ field, d, columns }: Batch): Promise<Writer> {
  const { toCsv } = await import("../../output/csv.js");
  const modulus = modulusText(field);
  const common = { q: `${field.order}`, ...(modulus && { modulus }), d: `${d}` };
  const writeRow = (cells: string[]) => write(toCsv([cells]));
  writeRow(["line", "g", ...Object.keys(common), ...columns, "error"]);
  return {
    add: ({ line, g, result, error }) =>
      writeRow([
        `${line}`,
        g,
        ...Object.values(common),
        ...(result?.cells ?? columns.map(() => "")),
        error?.message ?? "",
      ]),
    end() {},
  };
}

async function runLine(batch: Batch, line: number, text: string): Promise<Row> {
  let shown = excerpt(text, 200);
  try {
    const g = gOf(text, batch.field, batch.d, (message) => notice(`line ${line}: ${message}`));
    shown = g.toString();
    const result = await batch.compute(g);
    return { line, g: shown, result, error: result.failure ? new CheckError(result.failure) : undefined };
  } catch (error) {
    if (!(error instanceof SchurkitError)) throw error;
    return { line, g: shown, error };
  }
}

/**
 * Runs a command on each polynomial of a file, and prints a row each. A bad line is reported and the others still
 * run; the exit status is then 2, or 1 if a check failed. An interrupt prints the rows that are done.
 */
export async function runBatch(batch: Batch): Promise<void> {
  const { file, format } = batch;
  if (!["text", "csv", "json"].includes(format))
    throw new InputError(`--batch prints text, csv or json, but not ${format}.`);
  requireInteger("d", batch.d, 1);
  const lines = readTextFile(file).split("\n").map(cleanLine);
  if (!lines.some(Boolean)) throw new InputError(`"${excerpt(file, 200)}" has no polynomial. Put one on each line.`);
  const writer = format === "csv" ? await csvWriter(batch) : format === "json" ? jsonWriter(batch) : textWriter(batch);
  let interrupted = false;
  const interrupt = () => {
    interrupted = true;
  };
  process.once("SIGINT", interrupt).once("SIGTERM", interrupt);
  try {
    for (const [i, text] of lines.entries()) {
      if (!text) continue;
      const row = await runLine(batch, i + 1, text);
      if (row.error) {
        process.stderr.write(`schurkit: line ${row.line}: ${row.error.message}\n`);
        process.exitCode = row.error instanceof CheckError || process.exitCode === 1 ? 1 : 2;
      }
      writer.add(row);
      // Signals and a closed pipe are seen only between turns of the event loop.
      await setImmediate();
      if (interrupted) throw new Interrupted(`interrupted after line ${row.line}.`);
    }
  } finally {
    process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
    writer.end();
  }
}
