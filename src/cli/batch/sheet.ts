// The file of --batch: a table with a column g, or else one g a line.
import { CsvError, type Options, parse } from "csv-parse/sync";
import { cleanLine } from "../../language/decode.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import { isErrorValue, plainCell } from "./cells.js";

const COLUMNS = ["g", "q", "d", "modulus", "population"] as const;
const DELIMITERS = [",", ";", "\t", "|"];
/** A cell in quotes may run over this many lines. */
const MAX_CELL_LINES = 100;

export type Column = (typeof COLUMNS)[number];

export interface SheetRow {
  readonly line?: number;
  /** Those that are not empty. */
  readonly cells: Partial<Record<Column, string>>;
  /** Why the row cannot be read. Its g is then the line as it stands. */
  readonly fault?: string;
}

interface Header {
  readonly line: number;
  readonly delimiter: string;
  /** The meaning of each column, where it has one. */
  readonly columns: readonly (Column | undefined)[];
}

function cellsOf(text: string, delimiter: string, options: Options): string[] | undefined {
  try {
    return parse(text, { delimiter, record_delimiter: "\n", to: 1, ...options })[0] ?? [];
  } catch (error) {
    if (error instanceof CsvError) return undefined;
    throw error;
  }
}

/**
 * The cells of the record that starts at a line. Records are parsed one at a time, so that a stray quote spoils one row
 * and does not swallow those after it.
 */
function recordAt(lines: readonly string[], at: number, delimiter: string): string[] | undefined {
  const line = lines[at];
  return (
    cellsOf(line, delimiter, { trim: true }) ??
    cellsOf(line, delimiter, { relax_quotes: true }) ??
    cellsOf(lines.slice(at, at + MAX_CELL_LINES).join("\n"), delimiter, { trim: true })
  );
}

function columnOf(cell: string): Column | undefined {
  const name = plainCell(cell)
    .toLowerCase()
    .replace(/^g ?\([a-z]\)$/, "g");
  return COLUMNS.find((column) => column === name);
}

/** The row that names the most of our columns. A title may name some too, but a comment is no header. */
function findHeader(lines: readonly string[]): Header | undefined {
  let best: Header | undefined;
  const named = (header?: Header) => new Set(header?.columns.filter(Boolean)).size;
  for (const [at, text] of lines.entries()) {
    if (!/\b[gqd]\b/i.test(text) || /^(?!#[,;\t|])[^,;\t|]*#/.test(text)) continue;
    for (const delimiter of DELIMITERS) {
      const header = { line: at + 1, delimiter, columns: (recordAt(lines, at, delimiter) ?? []).map(columnOf) };
      const wider = header.line === best?.line && header.columns.length > best.columns.length;
      if (named(header) > named(best) || (named(header) === named(best) && wider)) best = header;
    }
    if (named(best) >= 3 && best?.line !== at + 1) break;
  }
  return best;
}

function requireColumns({ line, columns }: Header): void {
  const twice = columns.find((column, i) => column && columns.indexOf(column) < i);
  if (twice) throw new InputError(`The header in line ${line} has two columns ${twice}. Rename one.`);
  if (!columns.includes("g")) {
    throw new InputError(`The header in line ${line} has no column g. Give the column of the polynomials that name.`);
  }
}

function rowOf({ columns, delimiter }: Header, line: number, text: string, record: readonly string[]): SheetRow {
  if (record.slice(columns.length).some(plainCell)) {
    const cause = `The row has ${record.length} cells, but the header has ${columns.length}.`;
    return { line, cells: { g: text }, fault: `${cause} Put a cell that holds "${excerpt(delimiter)}" in quotes.` };
  }
  const entries = columns.map((column, i) => [column, plainCell(record[i] ?? "")]);
  return { line, cells: Object.fromEntries(entries.filter(([column, cell]) => column && cell)) };
}

/** In a full row, a # that starts a column of notes or numbers starts no comment. */
function isComment({ columns }: Header, text: string, record: readonly string[] = []): boolean {
  const isFull = !columns[0] && record.length >= columns.length;
  return /^\s*"?#/.test(text) && !isFull && !isErrorValue(plainCell(record[0] ?? ""));
}

function* tableRows(lines: readonly string[], first: Header): Generator<SheetRow> {
  let header = first;
  for (let at = first.line - 1; at < lines.length; at++) {
    const [text, line] = [lines[at], at + 1];
    const record = recordAt(lines, at, header.delimiter);
    if (line > first.line && isComment(header, text, record)) continue;
    if (!record) {
      yield { line, cells: { g: text }, fault: "A quote is opened and not closed." };
      continue;
    }
    at += record.join("").split("\n").length - 1;
    const columns = record.map(columnOf);
    // Files that were joined have a header each.
    if (line === first.line || columns[header.columns.indexOf("g")] === "g" || columns.filter(Boolean).length > 1) {
      header = { ...header, line, columns };
      requireColumns(header);
      continue;
    }
    const row = rowOf(header, line, text, record);
    if (Object.keys(row.cells).length > 0) yield row;
  }
}

/** A number in a cell of its own beside a formula. After a tab it would pass for a factor. */
const hasCells = (g: string) => /[a-z]/i.test(g) && /^\d+ *[,;\t]\s*[\w("]|[\w)"] *[,;\t]\s*\d+$/.test(g);

function* plainRows(lines: readonly string[], first: number): Generator<SheetRow> {
  for (let at = first; at < lines.length; at++) {
    const whole = plainCell(lines[at]);
    const g = isErrorValue(whole) ? whole : plainCell(cleanLine(lines[at]));
    const fault = hasCells(g) ? "The line has several cells. Put a header such as q,g,d above it." : undefined;
    if (g && columnOf(g) !== "g") yield { line: at + 1, cells: { g }, fault };
  }
}

/** The rows of a file's text, whose lines end in \n. */
export function readSheet(text: string, onNotice: (text: string) => void): SheetRow[] {
  // A table that was copied from Markdown may still have its fence.
  const lines = text.split("\n").map((line) => (line.startsWith("```") ? "" : line));
  const header = findHeader(lines);
  if (!header) return [...plainRows(lines, 0)];
  const lost = lines.slice(0, header.line - 1).findIndex((line) => /\^|\*\*/.test(cleanLine(line)));
  if (lost >= 0)
    onNotice(`line ${lost + 1} stands above the header in line ${header.line}, so it is taken for a title.`);
  requireColumns(header);
  return [...(header.columns.length === 1 ? plainRows(lines, header.line) : tableRows(lines, header))];
}
