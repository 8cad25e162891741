// The rows of a batch or a range, as text, JSON or CSV.
import { alignColumns } from "../../output/layout.js";
import { modulusText } from "../../rings/gf.js";
import { isPrime } from "../../rings/primes.js";
import type { FiniteField } from "../../rings/ring.js";
import { excerpt } from "../../runtime/errors.js";
import { print, printJson, write } from "../output.js";
import type { Case } from "./cases.js";

/** A case as far as it got. */
export interface Outcome extends Pick<Case, "line" | "q" | "d"> {
  readonly field?: FiniteField;
  /** g, or its text if it cannot be read. */
  readonly g: string;
  /** The object that the command prints with --json, and a cell for each of its columns. */
  readonly result?: { readonly json: object; readonly cells: readonly string[] };
  readonly error?: string;
}

export interface RowWriter {
  add(outcome: Outcome): void;
  end(): void;
}

type Open = (cases: readonly Case[], columns: readonly string[]) => RowWriter | Promise<RowWriter>;

const modulusOf = ({ field }: Outcome) => field && modulusText(field);

/** The cells that say which case a row is. */
const KEYS = {
  line: ({ line }: Outcome) => `${line}`,
  g: ({ g }: Outcome) => g,
  q: ({ q }: Outcome) => `${q ?? ""}`,
  modulus: (outcome: Outcome) => modulusOf(outcome) ?? "",
  d: ({ d }: Outcome) => `${d ?? ""}`,
};

type Key = keyof typeof KEYS;

/** The field and the d of all outcomes, where they share one. */
function shared(outcomes: readonly Outcome[]): { field?: FiniteField; d?: number } {
  const [first] = outcomes;
  return {
    field: outcomes.every(({ field }) => field?.id === first.field?.id) ? first?.field : undefined,
    d: outcomes.every(({ d }) => d === first.d) ? first?.d : undefined,
  };
}

function keysOf(cases: readonly Case[]): Key[] {
  const orders = new Set(cases.map(({ q }) => q));
  const needed = { line: cases[0].line !== undefined, modulus: [...orders].some((q) => q && !isPrime(q)) };
  return (Object.keys(KEYS) as Key[]).filter((key) => needed[key as keyof typeof needed] ?? true);
}

/** A writer that waits for the last row. */
function collecting(end: (outcomes: readonly Outcome[]) => void): RowWriter {
  const outcomes: Outcome[] = [];
  return { add: (outcome) => outcomes.push(outcome), end: () => end(outcomes) };
}

/** What the rows share stands above them. */
const text: Open = (cases, columns) =>
  collecting((outcomes) => {
    const { field, d } = shared(outcomes);
    const g = cases[0].line === undefined && `g = ${excerpt(cases[0].input, 200)}`;
    const above: Partial<Record<Key, unknown>> = { g, q: field, modulus: field, d };
    const keys = keysOf(cases).filter((key) => !above[key]);
    const rows = outcomes.map((outcome) => [
      ...keys.map((key) => excerpt(KEYS[key](outcome))),
      ...(outcome.result?.cells ?? [`error: ${outcome.error}`]),
    ]);
    const heading = [g, field?.id, d && `d = ${d}`].filter(Boolean).join(", ");
    const align = keys.map((key) => (key === "g" || key === "modulus" ? "l" : "r")).join("");
    print(`${heading && `${heading}\n`}${alignColumns([[...keys, ...columns], ...rows], align)}`);
  });

const json: Open = () =>
  collecting((outcomes) => {
    const { field, d } = shared(outcomes);
    const rows = outcomes.map((outcome) => {
      const { line, g, q, result, error } = outcome;
      const body = result ? { g, ...result.json } : { input: g, q, modulus: modulusOf(outcome), d: outcome.d };
      return { line, ...body, error };
    });
    printJson({ q: field?.order, modulus: field && modulusText(field), d, rows });
  });

/** Each row is written as soon as it is known. */
const csv: Open = async (cases, columns) => {
  const { toCsv } = await import("../../output/csv.js");
  const keys = keysOf(cases);
  write(toCsv([[...keys, ...columns, "error"]]));
  return {
    add(outcome) {
      const cells = outcome.result?.cells ?? columns.map(() => "");
      write(toCsv([[...keys.map((key) => KEYS[key](outcome)), ...cells, outcome.error ?? ""]]));
    },
    end() {},
  };
};

export const ROW_WRITERS = { text, json, csv };
