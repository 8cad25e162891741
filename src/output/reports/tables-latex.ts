import { FLAG_DISTANCE, type TableRow } from "../../statistics/tables/row.js";
import { latexTable, toLatex } from "../latex.js";
import { byTable, gammaSource, type RowStyle, rowLines } from "./tables.js";

const COLUMN_NAMES = ["\\mu", "E_g", "\\beta", "P_0", "\\gamma", "P_G", "\\varepsilon_1", "\\varepsilon_2"];
const HEADER = ["row", "$k$", "$\\lambda_k^*$", "", ...COLUMN_NAMES.map((name) => `$${name}$`)];
const MARKS = { flag: "!", eps: "?", sampled: "\\sim" };

const STYLE: RowStyle = {
  cell(text, mark) {
    const value = text.replace(/e(-\d+)$/, "{\\cdot}10^{$1}");
    return `$${mark === "flag" ? `\\mathbf{${value}}` : value}${mark ? `{}^{${MARKS[mark]}}` : ""}$`;
  },
};

const LEGEND = [
  "\\noindent Ours are exact for the $g$ shown and all non-zero $f$ of degree at most $d$, unless marked $\\sim$ as sampled.",
  "Our $\\varepsilon$ come from the printed row. A distance is the printed value minus ours, in standard errors.",
  `An entry marked ! is off its formula, or over ${FLAG_DISTANCE} standard errors from every pattern with its $k$ and`,
  "$\\lambda_k^*$. One marked ? does not follow from its own row.",
];

function tableLatex(rows: readonly TableRow[]): string {
  const [{ table, q, e, d, samples }] = rows;
  const polynomials = rows.map(
    (row) =>
      `\\item Seed ${row.seed}; ${row.exact ? "generic monic $f$:" : "95\\% interval of $\\gamma$:"} ` +
      `$${gammaSource(row)}$; $g = ${toLatex(row.g)}$.`,
  );
  return [
    `\\subsection*{Table ${table}: $q = ${q}$, $e = ${e}$, $d = ${d}$, ${samples} samples}`,
    latexTable(
      HEADER,
      rows.flatMap((row) => rowLines(row, STYLE)),
      "rrrlllllllll",
    ),
    "\\begin{enumerate}\\footnotesize\\raggedright",
    ...polynomials,
    "\\end{enumerate}",
  ].join("\n");
}

/** A fragment for any LaTeX document; it needs no package. */
export function tablesLatex(rows: readonly TableRow[]): string {
  return [...byTable(rows).map(tableLatex), LEGEND.join("\n")].join("\n\n");
}
