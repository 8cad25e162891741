// Samples, surveys and analyses on one thread. A number in place of g stands for a dense g of that degree.
import { denseG } from "../counts.js";
import { internals } from "../internals.js";
import { timed } from "../timed.js";

const kit = await internals("statistics", "statistics/samples/cost", "statistics/surveys/plan", "statistics/gcd-law");

/** [q, g, d, samples]. */
const SAMPLES = [
  [2, 40, 30, 2e5],
  [3, 12, 2, 2e6],
  [211, 17, 7, 2e6],
  [256, 17, 7, 1e6],
  [101, "T^100000+T+1", 4, 1e4],
  [1009, 2000, 20, 1e4],
  [1009, 200, 150, 1e4],
  ["2^31-1", 17, 7, 3e5],
  ["2^61-1", 17, 7, 1e4],
  ["2^61-1", "T^5000+T+1", 3, 3e3],
  ["2^521-1", 9, 4, 2e3],
  ["2^40", 9, 4, 500],
  ["3^30", 9, 4, 300],
];

/** [q, e, d, samples]. Without samples all g are covered. */
const SURVEYS = [
  [2, 20, 19],
  [2, 20, 3],
  [3, 11, 10],
  [3, 13, 2],
  [4, 9, 8],
  [7, 6, 5],
  [9, 6, 3],
  [23, 5, 2],
  [31, 4, 3],
  [1009, 3, 2],
  [10007, 3, 1],
  [2, 18, 12, 2],
  [67, 7, 3, 10],
  [64, 6, 2, 40],
  [101, 12, 1, 2],
  [100003, 4, 2, 3],
  ["2^61-1", 6, 1, 5],
];

/** [q, g, d, population]. */
const ANALYSES = [
  [127, 9, 4, "monic"],
  [1009, "T^7+T+3", 3, "at-most"],
  [3, 16, 13, "at-most"],
  [1000003, 7, 2, "monic"],
];

const gOf = (q, g) => kit.parsePolynomial(typeof g === "number" ? denseG(q, g) : g, kit.GF(q));
const kind = (g) => (typeof g === "number" ? `dense of degree ${g}` : g);

export default async function* () {
  for (const [q, given, d, samples] of SAMPLES) {
    const g = gOf(q, given);
    const work = `sample, q = ${q}, ${kind(given)}, d = ${d}`;
    yield timed(work, kit.sampleSeconds(g, d, samples), () => kit.sample({ g, d, samples }));
  }
  for (const [q, e, d, samples] of SURVEYS) {
    const options = { field: kit.GF(q), e, d, samples, seed: 0n, histogram: !samples };
    const work = `survey (${q}, ${e}, ${d}), ${samples ? "sampled" : "all g"}`;
    yield timed(work, kit.planSurvey(options).seconds, () => kit.survey(options));
  }
  for (const [q, given, d, population] of ANALYSES) {
    const g = gOf(q, given);
    const degrees = population === "monic" ? [d] : Array.from({ length: d }, (_, i) => i + 1);
    const seconds = degrees.reduce((sum, n) => sum + kit.estimateCount({ g, d: n, sequences: true }).seconds, 0);
    yield timed(`analyze, q = ${q}, ${kind(given)}, d = ${d}`, seconds, () => kit.analyze({ g, d, population }));
  }
  for (const [count, multiplicity, d] of [
    [1, 2000, 300],
    [1009, 1, 1000],
    [20, 30, 400],
  ]) {
    const classes = [{ degree: 1, multiplicity, count }];
    const work = `gcd law, ${count} roots of multiplicity ${multiplicity}, d = ${d}`;
    yield timed(work, kit.seriesForecast(classes, d).seconds, () => kit.gcdLawOfClasses(1009n, classes, d, "monic"));
  }
}
