import { modulusText } from "../../rings/gf.js";
import type { FiniteField } from "../../rings/ring.js";
import type { Survey } from "../../statistics/surveys/survey.js";
import type { Report } from "../formats.js";
import { alignColumns, decimal } from "../layout.js";
import { shareCells } from "./count.js";

type Histogram = NonNullable<Survey["histogram"]>;

function heading({ e, d, total, exact, samples, seed }: Survey): string {
  const scope = exact
    ? `all monic g of degree ${e}`
    : `${samples} sampled g of degree ${e} in each pattern, seed ${seed}`;
  return `Generic f among the ${total} monic f of degree ${d}, for ${scope}`;
}

const sumText = ({ sum }: Survey) => `The counts of all g add up to ${sum} = q^e·(q − 1)^d.`;

/** Enough digits for the whole part of any count and two decimals. */
function countDigits({ total }: Survey): number {
  return `${total}`.length + 2;
}

function patternsText(result: Survey): string {
  const { exact, patterns } = result;
  const digits = countDigits(result);
  const rows = patterns.map(({ pattern, polynomials, min, mean, max, estimate, minG, maxG }) =>
    [pattern, polynomials, min, decimal(mean, digits), max, decimal(estimate, digits), minG, maxG].map(String),
  );
  const header = ["pattern", "number of g", "least", "mean", "greatest", "estimate", "g with least", "g with greatest"];
  return [
    heading(result),
    alignColumns([header, ...rows], "lrrrrr"),
    exact ? sumText(result) : "Each count is exact, but least, mean and greatest are those of the sample.",
  ].join("\n\n");
}

function histogramText(result: Survey, histogram: Histogram): string {
  const all = result.q ** BigInt(result.e);
  const rows = histogram.map(({ count, polynomials }) => [`${count}`, ...shareCells(polynomials, all)]);
  const extremes = [
    ["least", rows[0][0], `g = ${result.minG}`],
    ["greatest", rows[rows.length - 1][0], `g = ${result.maxG}`],
  ];
  const table = alignColumns([["generic f", "number of g", "share"], ...rows], "rrl");
  return [heading(result), table, alignColumns(extremes, "lrl"), sumText(result)].join("\n\n");
}

function patternRows({ patterns, exact }: Survey): string[][] {
  const rows = patterns.map(({ pattern, polynomials, min, mean, max, estimate, minG, maxG }) =>
    [pattern, polynomials, exact, min, mean.valueOf(), max, estimate.valueOf(), minG, maxG].map(String),
  );
  return [["pattern", "polynomials", "exact", "min", "mean", "max", "estimate", "minG", "maxG"], ...rows];
}

function histogramRows(histogram: Histogram): string[][] {
  return [["count", "polynomials"], ...histogram.map(({ count, polynomials }) => [`${count}`, `${polynomials}`])];
}

/** Text and CSV show a histogram in place of the patterns. JSON has both. */
export function surveyReport(result: Survey, field: FiniteField): Report {
  const { histogram } = result;
  const modulus = modulusText(field);
  const withModulus = (row: string[], i: number) => (modulus ? [...row, i === 0 ? "modulus" : modulus] : row);
  return {
    text: () => `Over ${field.id}\n${histogram ? histogramText(result, histogram) : patternsText(result)}`,
    json: () => ({ ...result, modulus }),
    rows: () => (histogram ? histogramRows(histogram) : patternRows(result).map(withModulus)),
  };
}
