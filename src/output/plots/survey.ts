import type { Survey } from "../../statistics/surveys/survey.js";

type Plot = typeof import("@observablehq/plot");
type PlotOptions = NonNullable<Parameters<Plot["plot"]>[0]>;

/** Up to this many patterns each gets a labelled line. */
const MAX_LINES = 80;
const WIDTH = 760;
const MARGIN_TOP = 64;
/** From Okabe and Ito's palette for colour-blind readers. */
const [BLUE, VERMILION] = ["#0072b2", "#d55e00"];

function pointsOf({ patterns }: Survey) {
  return patterns.map(({ pattern, min, max, mean, estimate }) => ({
    pattern,
    min: Number(min),
    max: Number(max),
    mean: mean.valueOf(),
    estimate: estimate.valueOf(),
  }));
}

/** An axis of counts, with labels on whole numbers only. */
function countAxis(label: string, { patterns }: Survey) {
  // Counts that are all alike, or alike as numbers, would leave the scale with no length.
  const first = Number(patterns[0].min);
  const alike = patterns.every(({ min, max }) => Number(min) === first && Number(max) === first);
  const flat = alike ? { domain: [0, Math.max(1, first)] } : {};
  const tickFormat = (x: number) => (!Number.isInteger(x) ? "" : x < 1e12 ? x.toLocaleString("en") : x.toExponential());
  return {
    label,
    labelAnchor: "center",
    labelArrow: "none",
    grid: true,
    ticks: 6,
    inset: 12,
    tickFormat,
    ...flat,
  } as const;
}

/** A line for each pattern, from the least estimate down the page. */
function byPattern(Plot: Plot, survey: Survey, label: string): PlotOptions {
  const points = pointsOf(survey).sort((a, b) => a.estimate - b.estimate);
  const domain = points.map(({ pattern }) => pattern);
  return {
    height: MARGIN_TOP + 50 + Math.max(190, 18 * points.length),
    marginLeft: 44 + 7.3 * Math.max(...domain.map((pattern) => pattern.length)),
    x: countAxis(label, survey),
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
function byEstimate(Plot: Plot, survey: Survey, label: string): PlotOptions {
  const points = pointsOf(survey);
  return {
    height: 560,
    marginLeft: 50 + 8 * Math.min(12, `${survey.total}`.length),
    x: countAxis(`Estimate for the factorization pattern (${points.length} patterns)`, survey),
    y: countAxis(label, survey),
    marks: [
      Plot.ruleX(points, { x: "estimate", y1: "min", y2: "max", stroke: BLUE, strokeOpacity: 0.4 }),
      Plot.dot(points, { x: "estimate", y: "mean", fill: BLUE, fillOpacity: 0.6, r: 2.5 }),
      Plot.line(points, { x: "estimate", y: "estimate", sort: "estimate", stroke: VERMILION }),
    ],
  };
}

/**
 * A survey as an SVG document: the least, mean and greatest count of each pattern, beside the estimate.
 * @example
 * const svg = await plotSurvey(await survey({ field: GF(5), e: 4, d: 2 }));
 * svg.startsWith("<svg"); // true
 */
export async function plotSurvey(survey: Survey): Promise<string> {
  const [Plot, { parseHTML }] = await Promise.all([import("@observablehq/plot"), import("linkedom/worker")]);
  const { q, e, d, total, exact, samples, seed } = survey;
  const many = survey.patterns.length > MAX_LINES;
  const layout = many ? byEstimate : byPattern;
  const options = layout(Plot, survey, `Number of generic f, out of ${total.toLocaleString("en")}`);
  const scope = exact ? "all monic g" : `${samples} sampled g of each pattern (seed ${seed})`;
  const title = `Generic f for q = ${q}, e = ${e}, d = ${d}: ${scope}`;
  const left = 12 - Number(options.marginLeft);
  const heading = (text: string, dx: number, dy: number, style: object) =>
    Plot.text([text], { frameAnchor: "top-left", dx: left + dx, dy: dy - MARGIN_TOP, ...style });
  const svg = Plot.plot({
    ...options,
    document: parseHTML("<!doctype html><html></html>").document,
    ariaLabel: title,
    width: WIDTH,
    marginTop: MARGIN_TOP,
    marginRight: 40,
    marginBottom: 46,
    marks: [
      options.marks,
      heading(title, 0, 12, { fontSize: Math.min(15, (1.6 * WIDTH) / title.length), fontWeight: "bold" }),
      heading("● mean", 0, 38, { fill: BLUE }),
      heading(`${many ? "|" : "—"} least to greatest`, 80, 38, { fill: BLUE }),
      heading(`${many ? "/" : "|"} estimate q^d · (1 − 1/q)^(d−1) · P₀`, 230, 38, { fill: VERMILION }),
    ],
  });
  // A file of its own needs a namespace, and a background that does not depend on the viewer.
  const background = svg.ownerDocument.createElementNS("http://www.w3.org/2000/svg", "rect");
  for (const [name, value] of Object.entries({ width: "100%", height: "100%", fill: "white" })) {
    background.setAttribute(name, value);
  }
  svg.prepend(background);
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  svg.setAttribute("font-size", "12");
  svg.setAttribute("color", "#1a1a1a");
  return `${svg.outerHTML}\n`;
}
