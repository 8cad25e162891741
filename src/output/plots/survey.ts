import { excerpt } from "../../runtime/errors.js";
import type { Survey } from "../../statistics/surveys/survey.js";
import { BLUE, drawFigure, type Figure, GREY, type Plot, textWidth, VERMILION, wholeAxis } from "./figure.js";

/** Up to this many patterns each gets a labelled line. */
const MAX_LINES = 80;
/** A histogram of a few bars gets a logarithmic scale once the tallest is this many times the shortest. */
const LOGARITHMIC_RATIO = 200;
const FEW_BARS = 40;

type Layout = Omit<Figure, "title">;

const countLabel = ({ total }: Survey) => `Number of generic f, out of ${total.toLocaleString("en")}`;

function pointsOf({ patterns }: Survey) {
  return patterns.map(({ pattern, min, max, mean, estimate }) => ({
    pattern,
    min: Number(min),
    max: Number(max),
    mean: mean.valueOf(),
    estimate: estimate.valueOf(),
  }));
}

function countAxis(label: string, { patterns }: Survey) {
  // Counts that are all alike, or alike as numbers, would leave the scale with no length.
  const first = Number(patterns[0].min);
  const alike = patterns.every(({ min, max }) => Number(min) === first && Number(max) === first);
  return { ...wholeAxis(label), ...(alike && { domain: [0, Math.max(1, first)] }) };
}

const patternKey = (range: string, estimate: string): Figure["key"] => [
  ["● mean", BLUE],
  [`${range} least to greatest`, BLUE],
  [`${estimate} estimate q^d · (1 − 1/q)^(d−1) · P₀`, VERMILION],
];

/** A line for each pattern, from the least estimate down the page. */
function byPattern(Plot: Plot, survey: Survey): Layout {
  const points = pointsOf(survey).sort((a, b) => a.estimate - b.estimate);
  const domain = points.map(({ pattern }) => pattern);
  return {
    key: patternKey("—", "|"),
    height: 50 + Math.max(190, 18 * points.length),
    marginLeft: 44 + Math.max(...domain.map(textWidth)),
    x: countAxis(countLabel(survey), survey),
    y: { label: "Factorization pattern of g", type: "band", domain, grid: true },
    marks: [
      Plot.axisY({ fontFamily: "monospace" }),
      Plot.ruleY(points, { y: "pattern", x1: "min", x2: "max", stroke: BLUE, strokeWidth: 2 }),
      Plot.dot(points, { y: "pattern", x: "mean", fill: BLUE, r: 3.5 }),
      Plot.tickX(points, { y: "pattern", x: "estimate", stroke: VERMILION, strokeWidth: 2 }),
    ],
  };
}

/** Each pattern against its estimate. */
function byEstimate(Plot: Plot, survey: Survey): Layout {
  const points = pointsOf(survey);
  return {
    key: patternKey("|", "/"),
    height: 500,
    marginLeft: 50 + 8 * Math.min(12, `${survey.total}`.length),
    x: countAxis(`Estimate for the factorization pattern (${points.length} patterns)`, survey),
    y: countAxis(countLabel(survey), survey),
    marks: [
      Plot.ruleX(points, { x: "estimate", y1: "min", y2: "max", stroke: BLUE, strokeOpacity: 0.4 }),
      Plot.dot(points, { x: "estimate", y: "mean", fill: BLUE, fillOpacity: 0.6, r: 2.5 }),
      Plot.line(points, { x: "estimate", y: "estimate", sort: "estimate", stroke: VERMILION }),
    ],
  };
}

/** A bar for each count. */
function byCount(Plot: Plot, survey: Survey, histogram: NonNullable<Survey["histogram"]>): Layout {
  const bars = histogram.map(({ count, polynomials }) => ({ x: Number(count), y: Number(polynomials) }));
  const [least, greatest] = [histogram[0].count, histogram[histogram.length - 1].count];
  const tallest = bars.reduce((most, { y }) => Math.max(most, y), 0);
  const logarithmic = bars.length <= FEW_BARS && bars.some(({ y }) => y * LOGARITHMIC_RATIO < tallest);
  const floor = logarithmic ? 0.5 : 0;
  const mean = (survey.q - 1n) ** BigInt(survey.d);
  // A bar stays visible however many counts there are.
  const reach = Math.max(0.4, Number(greatest - least) / 1200);
  const powersOfTen = Array.from({ length: Math.floor(Math.log10(tallest)) + 1 }, (_, i) => 10 ** i);
  return {
    key: [
      [`┆ mean (q − 1)^d = ${mean}`, VERMILION],
      [`least ${least}: g = ${excerpt(`${survey.minG}`, 70)}`, GREY],
      [`greatest ${greatest}: g = ${excerpt(`${survey.maxG}`, 70)}`, GREY],
    ],
    height: 400,
    marginLeft: 44 + textWidth(tallest.toLocaleString("en")),
    x: { ...wholeAxis(countLabel(survey)), grid: false },
    y: { ...wholeAxis("Number of g"), insetBottom: 0, ...(logarithmic && { type: "log", ticks: powersOfTen }) },
    marks: [
      Plot.rect(bars, { x1: ({ x }) => x - reach, x2: ({ x }) => x + reach, y1: floor, y2: "y", fill: BLUE }),
      Plot.ruleY([floor]),
      Plot.ruleX([Number(mean)], { stroke: VERMILION, strokeWidth: 1.5, strokeDasharray: "4 3" }),
    ],
  };
}

/**
 * A survey as an SVG document: its histogram if it has one, and else the least, mean and greatest count of each
 * pattern, beside the estimate.
 * @example
 * const svg = await plotSurvey(await survey({ field: GF(5), e: 4, d: 2 }));
 * svg.startsWith("<svg"); // true
 */
export function plotSurvey(survey: Survey): Promise<string> {
  const { q, e, d, exact, samples, seed, patterns, histogram } = survey;
  const scope = exact ? "all monic g" : `${samples} sampled g of each pattern (seed ${seed})`;
  const layout = patterns.length > MAX_LINES ? byEstimate : byPattern;
  return drawFigure((Plot) => ({
    title: `Generic f for q = ${q}, e = ${e}, d = ${d}: ${scope}`,
    ...(histogram ? byCount(Plot, survey, histogram) : layout(Plot, survey)),
  }));
}
