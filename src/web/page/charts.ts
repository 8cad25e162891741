import { dot, gridY, type PlotOptions, plot, ruleX, ruleY, text, tickX } from "@observablehq/plot";
import type { Mark, Outcome } from "../jobs/analysis.js";
import type { GrowthPoint } from "../jobs/growth.js";

const WIDTH = 350;
const CHARACTER_WIDTH = 8.5;
const [BLUE, PALE, INK] = ["#1d4e89", "#c5d5e8", "#1c1e21"];

function chart(description: string, options: PlotOptions): Element {
  const svg = plot({ width: WIDTH, ...options });
  // The page's security policy admits no inline style sheet.
  svg.querySelector("style")?.remove();
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", description);
  return svg;
}

function powerOfTen(exponent: number): string {
  const raised = `${-exponent}`.replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]);
  return exponent === 0 ? "1" : `10⁻${raised}`;
}

/** About `count` whole numbers from `first` to `last`, evenly spaced. */
function wholeTicks(first: number, last: number, count: number): number[] {
  const step = Math.max(1, Math.ceil((last - first) / count));
  return Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, i) => first + i * step);
}

/** Probabilities on a logarithmic scale. A value that never occurs is marked "none". */
export function distributionChart(label: string, outcomes: readonly Outcome[]): Element {
  const occurring = outcomes.filter(({ count }) => count > 0n);
  const floor = Math.floor(Math.min(...occurring.map(({ magnitude }) => magnitude)) - 0.3);
  const [first, last] = [outcomes[0].value, outcomes[outcomes.length - 1].value];
  const ticks = wholeTicks(0, -floor, 5).map((n) => -n);
  const title = ({ value, count, probability }: Outcome) => `${value}: ${count} f, probability ${probability}`;
  return chart(`The distribution of the ${label}`, {
    height: 190,
    marginTop: 28,
    marginLeft: 46,
    marginBottom: 40,
    x: {
      label,
      labelAnchor: "center",
      labelArrow: false,
      domain: [first - 0.5, last + 0.5],
      ticks: wholeTicks(first, last, last > 999 ? 4 : 8),
      tickFormat: "d",
    },
    y: { label: "probability", labelArrow: false, domain: [floor, 0], ticks, tickFormat: powerOfTen },
    marks: [
      gridY(ticks),
      ruleY([floor]),
      ruleX(occurring, { x: "value", y1: floor, y2: "magnitude", stroke: BLUE, strokeWidth: 2 }),
      dot(occurring, { x: "value", y: "magnitude", fill: BLUE, r: outcomes.length > 40 ? 2 : 4, title }),
      text(outcomes.length > 8 ? [] : outcomes.filter(({ count }) => count === 0n), {
        x: "value",
        y: floor,
        dy: -10,
        text: () => "none",
      }),
    ],
  });
}

/** The probability against q on a logarithmic scale, with a ring around the `chosen` q. */
export function growthChart(points: readonly GrowthPoint[], chosen: number): Element {
  const place = { x: "q", y: ({ probability }: GrowthPoint) => Number(probability.decimal) };
  const title = ({ q, probability }: GrowthPoint) => `q = ${q}: ${probability.text}`;
  const last = Math.max(5, points[points.length - 1].q);
  const ticks = [2, 5, 10, 20, 50, 100, 200, 500, 1000].filter((q) => q <= last);
  return chart("The probability that f is generic, against q", {
    height: 220,
    marginTop: 28,
    marginBottom: 40,
    x: {
      label: "q",
      labelAnchor: "center",
      labelArrow: false,
      type: "log",
      domain: [1.8, last],
      ticks,
      tickFormat: "d",
    },
    y: { label: "probability", labelArrow: false, domain: [0, 1], ticks: 5, grid: true },
    marks: [
      ruleY([0]),
      dot(points, { ...place, fill: BLUE, r: 2.5, title }),
      dot(
        points.filter(({ q }) => q === chosen),
        { ...place, stroke: INK, r: 6 },
      ),
    ],
  });
}

/** An exact value on the interval that a bound allows. Without a lower side, the interval starts at 0. */
export function boundChart(marks: readonly Mark[]): Element {
  const find = (role: Mark["role"]) => marks.find((mark) => mark.role === role);
  const sides = marks.filter(({ role }) => role !== "value");
  const names = { lower: "lower", value: "this g", upper: "upper" };
  const caption = ({ role, label }: Mark) => `${names[role]} ${label}`;
  // Long captions of the two sides would meet, so they then take a line each.
  const stacked = sides.map(caption).join("").length > 44;
  const label = (mark: Mark) => {
    const half = (0.5 * CHARACTER_WIDTH * caption(mark).length) / WIDTH;
    const textAnchor = mark.position < half ? "start" : mark.position > 1 - half ? "end" : "middle";
    return text([caption(mark)], {
      x: () => ({ start: 0, middle: mark.position, end: 1 })[textAnchor],
      text: (caption) => caption,
      dy: mark.role === "value" ? -17 : mark.role === "upper" && stacked ? 33 : 18,
      fontWeight: mark.role === "value" ? "bold" : "normal",
      textAnchor,
    });
  };
  const coincide = sides.length === 2 && sides[0].position === sides[1].position;
  return chart(marks.map(caption).join(", "), {
    height: stacked ? 68 : 54,
    margin: 6,
    marginTop: 18,
    marginBottom: stacked ? 34 : 20,
    x: { axis: null, domain: [0, 1] },
    marks: [
      ruleY([0], {
        y: null,
        x1: () => find("lower")?.position ?? 0,
        x2: () => find("upper")?.position ?? 1,
        stroke: PALE,
        strokeWidth: 8,
      }),
      tickX(sides, { x: "position", stroke: INK, strokeWidth: 1.5 }),
      dot([find("value")], { x: "position", fill: BLUE, stroke: "#fff", r: 5.5 }),
      ...marks.filter(({ role }) => !coincide || role === "value").map(label),
      coincide ? text(sides.slice(1), { x: "position", dy: 18, text: ({ label }) => `both sides ${label}` }) : null,
    ],
  });
}
