import type Fraction from "fraction.js";
import { bitLength } from "../../rings/integer.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import { decimal } from "../layout.js";
import { drawFigure, type Figure, GREY, PALETTE, type Plot, wholeAxis } from "./figure.js";

/**
 * What {@link plotProbabilities} takes of a count or an analysis.
 * @example
 * const point: Probabilities = await countGeneric({ g: parsePolynomial("T^4 + 1", GF(5)), d: 2 });
 */
export interface Probabilities {
  readonly q: bigint;
  readonly d: number;
  /** Results with one name are joined by a line. The default is one name for all. */
  readonly name?: string;
  /** The line of a file that the result belongs to. */
  readonly line?: number;
  /** That f is generic, in a count. */
  readonly probability?: Fraction;
  /** The same in an analysis. */
  readonly genericProbability?: Fraction | null;
  /** That f is coprime to g, in an analysis. */
  readonly coprimeProbability?: Fraction;
}

/** The key names this many lines at most. */
const MAX_KEYS = 14;
/** The axis of q is logarithmic once the greatest is this many times the least. */
const LOGARITHMIC_RATIO = 50;
const MAX_ORDER_BITS = 1000;

const numberOf = (value?: Fraction | null) => (value ? Number(decimal(value, 15)) : undefined);
const distinct = <T>(values: readonly T[]) => [...new Set(values)];

/** What runs along the horizontal axis: q if it varies, or else d, or else the position in the list. */
function abscissa(results: readonly Probabilities[]) {
  const orders = distinct(results.map(({ q }) => q)).sort((a, b) => (a < b ? -1 : 1));
  const last = orders[orders.length - 1];
  if (orders.length > 1 && bitLength(last) > MAX_ORDER_BITS) {
    return { by: "q", x: ({ q }: Probabilities) => bitLength(q), axis: wholeAxis("Binary digits of q") };
  }
  if (orders.length > 1) {
    const logarithmic = last > orders[0] * BigInt(LOGARITHMIC_RATIO);
    const axis = {
      ...wholeAxis("q"),
      ...(logarithmic && ({ type: "log", tickFormat: last < 1e9 ? "," : "~e" } as const)),
    };
    return { by: "q", x: ({ q }: Probabilities) => Number(q), axis };
  }
  if (results.some(({ d }) => d !== results[0].d)) {
    return { by: "d", x: ({ d }: Probabilities) => d, axis: wholeAxis("d") };
  }
  const axis = wholeAxis(results[0].line === undefined ? "Position in the list" : "Line of the file");
  return { by: "row", x: ({ line }: Probabilities, i: number) => line ?? i + 1, axis };
}

function figureOf(Plot: Plot, results: readonly Probabilities[]): Figure {
  const { by, x, axis } = abscissa(results);
  const names = distinct(results.map(({ name }) => name));
  // Where no g comes twice, there is nothing to join.
  const joined = by !== "row" && names.length < results.length;
  const labelOf = ({ name, d }: Probabilities) =>
    [joined && names.length > 1 && excerpt(name ?? "", 40), by === "q" && `d = ${d}`].filter(Boolean).join(", ");
  const points = results.map((result, i) => ({
    x: x(result, i),
    label: labelOf(result),
    series: `${result.name} ${labelOf(result)}`,
    generic: numberOf(result.probability ?? result.genericProbability),
    coprime: numberOf(result.coprimeProbability),
    mean: (1 - 1 / Number(result.q)) ** result.d,
  }));
  const labels = distinct(points.map(({ label }) => label));
  const colourOf = (label: string) => PALETTE[labels.indexOf(label) % PALETTE.length];
  const colour = ({ label }: { label: string }) => colourOf(label);
  const along = { x: "x", sort: "x", stroke: colour } as const;
  const [{ q, d }] = results;
  const fixed = [
    names.length === 1 && names[0] && `g = ${excerpt(names[0])}`,
    by !== "q" && `q = ${excerpt(`${q}`, 24)}`,
  ];
  const scope = [...fixed, by === "row" && `d = ${d}`].filter(Boolean).join(", ");
  const lines = labels.filter(Boolean).slice(0, MAX_KEYS);
  return {
    title: `Probability that f is generic${scope && `, for ${scope}`}`,
    key: [
      ["● generic", GREY],
      ...(points.some(({ coprime }) => coprime !== undefined) ? [["○ coprime to g", GREY] as const] : []),
      ["┄ mean over all g for monic f, (1 − 1/q)^d", GREY],
      ...lines.map((label) => [`— ${label}`, colourOf(label)] as const),
    ],
    height: 420,
    marginLeft: 76,
    x: axis,
    y: { label: "Probability", labelAnchor: "center", labelArrow: "none", grid: true, inset: 8, ...flat(points) },
    color: { type: "identity" },
    marks: [
      Plot.line(points, { ...along, y: "mean", z: "label", strokeWidth: 1, strokeDasharray: "3 3" }),
      joined ? Plot.line(points, { ...along, y: "generic", z: "series", strokeWidth: 1.2 }) : null,
      Plot.dot(points, { x: "x", y: "generic", fill: colour, r: points.length > 300 ? 1.5 : 2.8 }),
      Plot.dot(points, { x: "x", y: "coprime", stroke: colour, strokeWidth: 1, r: 4 }),
    ],
  };
}

/** Values that are all alike would leave the scale with no length. */
function flat(points: readonly { generic?: number; mean: number }[]) {
  const [{ mean: first }] = points;
  return points.every(({ generic = first, mean }) => generic === first && mean === first) && { domain: [0, 1] };
}

/**
 * Counts or analyses as an SVG document: the probability that f is generic against q, with a line for each d. If all
 * have one q, it is drawn against d.
 * @example
 * const counts = [...primePowers(5, 13)].map((q) => countGeneric({ g: parsePolynomial("T^4 + T + 1", GF(q)), d: 2 }));
 * (await plotProbabilities(await Promise.all(counts))).startsWith("<svg"); // true
 */
export async function plotProbabilities(results: readonly Probabilities[]): Promise<string> {
  if (!Array.isArray(results) || results.length === 0) throw new InputError("A plot needs at least one result.");
  return drawFigure((Plot) => figureOf(Plot, results));
}
