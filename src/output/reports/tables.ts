import { COLUMNS, type Column } from "../../statistics/tables/printed.js";
import { FLAG_DISTANCE, SAMPLED_COLUMNS, type TableRow } from "../../statistics/tables/row.js";
import { alignColumns } from "../layout.js";
import { estimateCells } from "./sample.js";

const NAMES: Record<Column, string> = {
  mu: "μ",
  Eg: "E_g",
  beta: "β",
  P0: "P_0",
  gamma: "γ",
  PG: "P_G",
  eps1: "ε_1",
  eps2: "ε_2",
};

/** How a number is written, and the marks of an entry that cannot be right, a stray ε and a sampled γ. */
export interface RowStyle {
  cell(text: string, mark?: "flag" | "eps" | "sampled"): string;
}

/** The rows of each table. */
export function byTable(rows: readonly TableRow[]): TableRow[][] {
  return [...new Set(rows.map((row) => row.table))].map((table) => rows.filter((row) => row.table === table));
}

/** Six decimals like the paper, and more where these would hide how far a value is from 0 or 1. */
function valueText(x: number): string {
  if (x === 0) return "0";
  if (x < 1e-5) return x.toExponential(2);
  return x.toFixed(Math.max(6, 1 - Math.floor(Math.log10(1 - x))));
}

function distanceText(z: number): string {
  return Math.abs(z) < 0.05 ? "0.0" : `${z > 0 ? "+" : ""}${z.toFixed(1)}`;
}

/** Three lines of cells: the printed row, ours, and the distances. */
export function rowLines(row: TableRow, { cell }: RowStyle): string[][] {
  const has = (columns: readonly Column[], column: Column) => columns.includes(column);
  const printedMark = (column: Column) =>
    has(row.flags, column) ? "flag" : has(row.epsFlags, column) ? "eps" : undefined;
  const distances: Partial<Record<Column, number>> = row.distances;
  const blank = ["", "", ""];
  return [
    [
      ...[row.row, row.k, row.lambdaK].map(String),
      "paper",
      ...COLUMNS.map((c) => cell(row.printed[c], printedMark(c))),
    ],
    [
      ...blank,
      "ours",
      ...COLUMNS.map((c) => cell(valueText(row[c]), c === "gamma" && !row.exact ? "sampled" : undefined)),
    ],
    [...blank, "distance", ...COLUMNS.map((c) => (distances[c] === undefined ? "" : cell(distanceText(distances[c]))))],
  ];
}

/** The count behind an exact γ, or the interval of a sampled one. */
export function gammaSource({ generic, gamma, gammaInterval }: TableRow): string {
  if (!gammaInterval) return `${generic}`;
  return estimateCells({ estimate: gamma, lower: gammaInterval[0], upper: gammaInterval[1] })[1];
}

const MARKS = { flag: " !", eps: " ?", sampled: " ~" };
const TEXT_STYLE: RowStyle = { cell: (text, mark) => text + (mark ? MARKS[mark] : "") };

function tableText(rows: readonly TableRow[]): string {
  const [{ table, q, e, d, samples }] = rows;
  const header = ["row", "k", "λ*", "", ...COLUMNS.map((column) => NAMES[column])];
  const polynomials = rows.map((row) => [row.row, row.seed, row.pattern, gammaSource(row), row.g].map(String));
  const counted = rows[0].exact ? "generic monic f" : "95% interval of γ";
  return [
    `Table ${table}: q = ${q}, e = ${e}, d = ${d}; the paper drew ${samples} f a row`,
    alignColumns([header, ...rows.flatMap((row) => rowLines(row, TEXT_STYLE))]),
    alignColumns([["row", "seed", "pattern", counted, "g"], ...polynomials]),
  ].join("\n\n");
}

function findings(rows: readonly TableRow[]): string {
  const lines = rows.flatMap((row) =>
    row.flags.map((column) => {
      const distances: Partial<Record<Column, number>> = row.leastDistances;
      const z = distances[column];
      const reason = z === undefined ? "by its formula" : `(${Math.abs(z).toFixed(0)} standard errors off)`;
      const place = `Table ${row.table}, row ${row.row}:`;
      return [
        place,
        `${NAMES[column]} is printed as ${row.printed[column]}, against ${valueText(row[column])} ${reason}`,
      ];
    }),
  );
  const stray = rows.reduce((sum, row) => sum + row.epsFlags.length, 0);
  return [
    lines.length > 0
      ? `Entries that cannot be right:\n${alignColumns(lines)}`
      : "No μ, β, γ, E_g, P_0 or P_G is flagged.",
    `${stray} of the ${2 * rows.length} printed ε do not follow from their own row.`,
  ].join("\n\n");
}

export function tablesText(rows: readonly TableRow[]): string {
  const legend = [
    "Ours are exact for the g shown and all non-zero f of degree at most d. Our ε come from the printed row.",
    "A distance is the printed value minus ours, in standard errors.",
    `!  cannot be right: off its formula, or over ${FLAG_DISTANCE} standard errors from every pattern with this k and λ*`,
    "?  does not follow from the printed μ, E_g, β and P_0",
    ...(rows.every((row) => row.exact) ? [] : ["~  sampled, not exact"]),
  ];
  return [...byTable(rows).map(tableText), legend.join("\n"), findings(rows)].join("\n\n");
}

const PLAIN_KEYS = [
  "table",
  "row",
  "q",
  "e",
  "d",
  "samples",
  "k",
  "lambdaK",
  "g",
  "pattern",
  "seed",
  "exact",
  "generic",
] as const;

/** A line a row, with every digit. */
export function tablesCells(rows: readonly TableRow[]): string[][] {
  const entries = (row: TableRow): [string, unknown][] => [
    ...[...PLAIN_KEYS, ...COLUMNS].map((key): [string, unknown] => [key, row[key] ?? ""]),
    ...COLUMNS.map((column): [string, unknown] => [`printed.${column}`, row.printed[column]]),
    ...(["standardErrors", "distances", "leastDistances"] as const).flatMap((key) =>
      SAMPLED_COLUMNS.map((column): [string, unknown] => [`${key}.${column}`, row[key][column]]),
    ),
    ["flags", row.flags.join(" ")],
    ["epsFlags", row.epsFlags.join(" ")],
  ];
  return [entries(rows[0]).map(([key]) => key), ...rows.map((row) => entries(row).map(([, value]) => String(value)))];
}
