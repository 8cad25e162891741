// Tableaux, drawn with the longest row on top.
import type { Tableau } from "../../symmetric/tableaux/tableaux.js";

/** Tableaux stand side by side up to this many characters, or in LaTeX this many boxes. */
const LINE_LENGTH = 80;
const LINE_BOXES = 18;

/** Runs of items whose widths add up to at most `room`. */
function* runsOf<T>(items: Iterable<T>, width: (item: T) => number, room: number): Generator<T[]> {
  let [run, used] = [[] as T[], 0];
  for (const item of items) {
    if (run.length > 0 && used + width(item) > room) {
      yield run;
      [run, used] = [[], 0];
    }
    run.push(item);
    used += width(item);
  }
  if (run.length > 0) yield run;
}

function linesOf(tableau: Tableau): string[] {
  const width = tableau.reduce((most, row) => Math.max(most, `${row.at(-1)}`.length, `${row[0]}`.length), 1);
  return tableau.length > 0 ? tableau.map((row) => row.map((entry) => `${entry}`.padStart(width)).join(" ")) : ["[]"];
}

export function tableauxText(tableaux: readonly Tableau[]): string {
  const gap = 4;
  const bands = Array.from(
    runsOf(tableaux.map(linesOf), (lines) => lines[0].length + gap, LINE_LENGTH + gap),
    (run) => {
      const height = Math.max(...run.map((lines) => lines.length));
      const line = (_: unknown, i: number) => run.map((lines) => (lines[i] ?? "").padEnd(lines[0].length + gap));
      return Array.from({ length: height }, line).map((cells) => cells.join("").trimEnd());
    },
  );
  return bands.map((lines) => lines.join("\n")).join("\n\n") || "[]";
}

/** An array for each row, since KaTeX has no \cline to rule the shorter rows of one array. */
function tableauLatex(tableau: Tableau): string {
  if (tableau.length === 0) return "\\emptyset";
  const digits = tableau.reduce((most, row) => Math.max(most, `${row.at(-1)}`.length), 1);
  const cell = (entry: number) => {
    const padding = digits - `${entry}`.length;
    return padding > 0 ? `\\phantom{${"0".repeat(padding)}}${entry}` : entry;
  };
  const rows = tableau.map(
    (row) =>
      `\\begin{array}{|${"c|".repeat(row.length)}} \\hline ${row.map(cell).join(" & ")} \\\\ \\hline \\end{array}`,
  );
  return `\\begin{array}{l} ${rows.join(" \\\\[-0.4pt] ")} \\end{array}`;
}

export const tableauxLatex = (tableaux: readonly Tableau[]) => tableaux.map(tableauLatex).join(" \\quad ") || "[]";

/** A display for each line of tableaux, so that pages break between them. */
export function* tableauxDisplay(tableaux: readonly Tableau[]): Generator<string> {
  if (tableaux.length === 0) yield "\\[\n[]\n\\]\n";
  for (const run of runsOf(tableaux, (tableau) => (tableau[0]?.length ?? 0) + 2, LINE_BOXES)) {
    yield `\\[\n${tableauxLatex(run)}\n\\]\n`;
  }
}
