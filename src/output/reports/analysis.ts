import Fraction from "fraction.js";
import { finiteFieldOf } from "../../polynomials/dense/univariate.js";
import { modulusText } from "../../rings/gf.js";
import { excerpt } from "../../runtime/errors.js";
import type { Analysis } from "../../statistics/analyze.js";
import { COST_LABELS, COST_NAMES, eachCost, genericCosts } from "../../statistics/costs.js";
import type { Bound } from "../../statistics/verdict.js";
import type { Report } from "../formats.js";
import { escapeLatex, latexTable } from "../latex.js";
import { alignColumns, decimal, withDecimal } from "../layout.js";
import { patternEntries } from "./factorization.js";

/** An integer below 10^12 in full, and anything else to six digits. */
function short(value: Fraction | null): string {
  if (!value) return "";
  return value.d === 1n && value.n < 10n ** 12n ? value.toFraction() : decimal(value);
}

/** Counts in full, beside their share of the population. */
function countRows(entries: readonly (readonly [label: number, count: bigint])[], total: bigint): string[][] {
  // The fraction is only rounded, so it need not be in lowest terms.
  const share = (count: bigint) => decimal({ s: 1n, n: count, d: total } as Fraction);
  return entries.map(([label, count]) => [`${label}`, `${count}`, share(count)]);
}

function heading({ g, e, d, population, total, lambda, reduced, k }: Analysis): string {
  const small = `${patternEntries("λ", lambda)}; ${patternEntries("λ*", reduced)}`;
  return alignColumns([
    ["field", g.ring.id],
    ["g", `${excerpt(`${g}`, 200)}  (e = ${e})`],
    ["f", `the ${total} ${population === "monic" ? "monic f of degree" : "non-zero f of degree at most"} ${d}`],
    ["factors of degree ≤ d", k !== null && k <= d ? small : "none"],
    ["least degree k", k === null ? `above ${d}` : `${k}`],
  ]);
}

/** Each probability and mean, with its value for a random pair. */
function meanRows(analysis: Analysis): [label: string, value: Fraction | null, pair: Fraction][] {
  const { randomPair: pair, costs } = analysis;
  return [
    ["P_0", analysis.coprimeProbability, pair.coprimeProbability],
    ["E[deg gcd]", analysis.meanGcdDegree, pair.meanGcdDegree],
    ["P[generic]", analysis.genericProbability, pair.genericProbability],
    ...COST_NAMES.map((name): [string, Fraction | null, Fraction] => [
      `E[${COST_LABELS[name]}]`,
      costs?.[name] ?? null,
      pair.costs[name],
    ]),
  ];
}

function meansText(analysis: Analysis): string {
  const rows = meanRows(analysis).map(([label, value, pair]) => [
    label,
    short(pair),
    value ? withDecimal(value) : "not counted",
  ]);
  const main = genericCosts(analysis.e, analysis.d);
  const lines = [
    alignColumns([["", "random monic pair", "this g"], ...rows]),
    `A generic f costs ${COST_NAMES.map((name) => `${main[name]} ${COST_LABELS[name]}`).join(", ")}.`,
  ];
  if (analysis.costsReason) lines.push(`No costs: ${analysis.costsReason}. sample estimates them.`);
  return lines.join("\n");
}

function distributionsText({ costDistributions, gcdDegrees, total }: Analysis): string[] {
  const table = (title: string, entries: (readonly [number, bigint])[]) =>
    alignColumns([[title, "number of f", "probability"], ...countRows(entries, total)], "rrl");
  const costs = costDistributions
    ? COST_NAMES.map((name) =>
        table(
          COST_LABELS[name],
          costDistributions[name].map(({ cost, count }) => [cost, count]),
        ),
      )
    : [];
  return [table("deg gcd", [...gcdDegrees.entries()]), ...costs];
}

function verdict({ holds, reason }: Bound): string {
  if (holds === null) return reason ?? "";
  return holds ? `holds${reason ? `: ${reason}` : ""}` : "FAILS";
}

function boundsText({ bounds, population }: Analysis): string {
  if (population !== "monic") return "The paper's bounds do not apply: they are about the monic f of degree d.";
  const rows = bounds.map((b) => [b.name, b.quantity, ...[b.lower, b.value, b.upper, b.slack].map(short), verdict(b)]);
  const table = alignColumns([["bound", "on", "lower", "value", "upper", "slack", ""], ...rows], "llrrrrl");
  return `${table}\nThis table is rounded. JSON and CSV have its exact fractions.`;
}

function analysisText(analysis: Analysis): string {
  return [heading(analysis), meansText(analysis), ...distributionsText(analysis), boundsText(analysis)].join("\n\n");
}

function analysisJson(analysis: Analysis): object {
  const { q, g, costDistributions: distributions, ...rest } = analysis;
  const costDistributions =
    distributions && eachCost((name) => distributions[name].map(({ cost, count }) => ({ cost: `${cost}`, count })));
  return { q, modulus: modulusText(finiteFieldOf(g)), g, ...rest, costDistributions };
}

const exact = (value?: Fraction | bigint | null) => (value instanceof Fraction ? value.toFraction() : `${value ?? ""}`);

/** A row for each exact value, then one for each bound. */
function analysisRows(analysis: Analysis): string[][] {
  const { q, g, d, population, costDistributions } = analysis;
  const modulus = modulusText(finiteFieldOf(g));
  const problem = { q: `${q}`, ...(modulus && { modulus }), d: `${d}`, population };
  const plain = (name: string, quantity: string, value: Fraction | bigint | null) => [
    name,
    quantity,
    "",
    exact(value),
    "",
    "",
    "",
    "",
  ];
  const rows = [
    ...analysis.gcdDegrees.map((count, i) => plain("gcd law", `f with deg gcd = ${i}`, count)),
    ...meanRows(analysis).flatMap(([label, value, pair]) => [
      plain("mean", label, value),
      plain("random pair", label, pair),
    ]),
    ...COST_NAMES.flatMap((name) =>
      (costDistributions?.[name] ?? []).map(({ cost, count }) =>
        plain("cost law", `f with ${cost} ${COST_LABELS[name]}`, count),
      ),
    ),
    ...analysis.bounds.map((b) => [
      b.name,
      b.quantity,
      ...[b.lower, b.value, b.upper, b.slack].map(exact),
      `${b.holds ?? ""}`,
      b.reason ?? "",
    ]),
  ];
  const header = [...Object.keys(problem), "name", "quantity", "lower", "value", "upper", "slack", "holds", "reason"];
  return [header, ...rows.map((row) => [...Object.values(problem), ...row])];
}

/** The gcd law, the means and the bounds as three tables, rounded as in the text. */
function analysisLatex(analysis: Analysis): string {
  const { g, d, population, gcdDegrees, total, bounds } = analysis;
  const number = (text: string) => text && `$${text.replace(/e(-?\d+)$/, " \\cdot 10^{$1}")}$`;
  const label = (text: string) =>
    escapeLatex(text)
      .replace(/eta\\_(\d+)/, "$\\eta_{$1}$")
      .replace("P\\_0", "$P_0$");
  const law = countRows([...gcdDegrees.entries()], total).map(([i, , share], at) =>
    [i, short(new Fraction(gcdDegrees[at])), share].map(number),
  );
  const means = meanRows(analysis).map(([name, ...values]) => [label(name), ...values.map(short).map(number)]);
  const checks = bounds.map((b) => [
    label(b.name),
    ...[b.lower, b.value, b.upper, b.slack].map(short).map(number),
    b.holds === null ? "--" : b.holds ? "yes" : "no",
  ]);
  return [
    `% g = ${excerpt(`${g}`, 200)} over ${g.ring.id}, d = ${d}, population ${population}`,
    latexTable(["$i$", "$|B_i|$", "probability"], law),
    latexTable(["", "this $g$", "random monic pair"], means, "l"),
    latexTable(["bound", "lower", "value", "upper", "slack", "holds"], checks, "l"),
  ].join("\n");
}

export function analysisReport(analysis: Analysis) {
  return {
    text: () => analysisText(analysis),
    json: () => analysisJson(analysis),
    rows: () => analysisRows(analysis),
    latex: () => analysisLatex(analysis),
  } satisfies Report;
}

/** The columns of one g in a batch. */
export const ANALYSIS_COLUMNS = [
  "population",
  "k",
  "coprimeProbability",
  "meanGcdDegree",
  "generic",
  ...COST_NAMES,
  "bounds",
];

/** Exact values, with a decimal beside them for a person. */
export function analysisCells(analysis: Analysis, forPerson: boolean): string[] {
  const { population, k, coprimeProbability, meanGcdDegree, generic, costs, bounds } = analysis;
  const show = (value?: Fraction) => (!forPerson ? exact(value) : value ? withDecimal(value) : "not counted");
  const checked = bounds.filter((bound) => bound.holds !== null);
  return [
    population,
    `${k ?? ""}`,
    ...[coprimeProbability, meanGcdDegree, generic === null ? undefined : new Fraction(generic)].map(show),
    ...COST_NAMES.map((name) => show(costs?.[name])),
    checked.length > 0 ? `${checked.filter((bound) => bound.holds).length} of ${checked.length} hold` : "none apply",
  ];
}
