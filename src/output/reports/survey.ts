import type { Survey } from "../../statistics/surveys/survey.js";
import { alignColumns, decimal } from "../layout.js";

/** Enough digits for the whole part of any count and two decimals. */
function countDigits({ total }: Survey): number {
  return `${total}`.length + 2;
}

export function surveyText(result: Survey): string {
  const { e, d, total, exact, samples, seed, patterns, sum } = result;
  const digits = countDigits(result);
  const rows = patterns.map(({ pattern, polynomials, min, mean, max, estimate, minG, maxG }) =>
    [pattern, polynomials, min, decimal(mean, digits), max, decimal(estimate, digits), minG, maxG].map(String),
  );
  const header = ["pattern", "number of g", "least", "mean", "greatest", "estimate", "g with least", "g with greatest"];
  const scope = exact
    ? `all monic g of degree ${e}`
    : `${samples} sampled g of degree ${e} in each pattern, seed ${seed}`;
  return [
    `Generic f among the ${total} monic f of degree ${d}, for ${scope}`,
    alignColumns([header, ...rows], "lrrrrr"),
    exact
      ? `The counts of all g add up to ${sum} = q^e·(q − 1)^d.`
      : "Each count is exact, but least, mean and greatest are those of the sample.",
  ].join("\n\n");
}

/** With a last column for the modulus of a field that has one. */
export function surveyCells({ patterns, exact }: Survey, modulus?: string): string[][] {
  const rows = patterns.map(({ pattern, polynomials, min, mean, max, estimate, minG, maxG }) =>
    [pattern, polynomials, exact, min, mean.valueOf(), max, estimate.valueOf(), minG, maxG]
      .map(String)
      .concat(modulus ?? []),
  );
  return [
    ["pattern", "polynomials", "exact", "min", "mean", "max", "estimate", "minG", "maxG"].concat(
      modulus ? "modulus" : [],
    ),
    ...rows,
  ];
}
