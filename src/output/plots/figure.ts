// What all plots share: the title, the key and the file around them.
export type Plot = typeof import("@observablehq/plot");
type PlotOptions = NonNullable<Parameters<Plot["plot"]>[0]>;

/** Okabe and Ito's palette for colour-blind readers. */
export const PALETTE = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
export const [BLUE, VERMILION] = PALETTE;
export const GREY = "#666666";

const WIDTH = 760;
const INDENT = 12;
const LINE_HEIGHT = 18;
/** A generous width of a character, in units of the font's size. */
const CHARACTER_WIDTH = 0.62;
const FONT_SIZE = 12;
const SVG = "http://www.w3.org/2000/svg";

export interface Figure extends PlotOptions {
  readonly title: string;
  /** Each entry starts with a character that looks like its mark. */
  readonly key: readonly (readonly [text: string, colour: string])[];
  /** Of the frame and the axis below it. */
  readonly height: number;
  readonly marginLeft: number;
}

export const textWidth = (text: string) => CHARACTER_WIDTH * FONT_SIZE * text.length;

/** An axis with labels on whole numbers only. */
export function wholeAxis(label: string) {
  const tickFormat = (x: number) => (!Number.isInteger(x) ? "" : x < 1e12 ? x.toLocaleString("en") : x.toExponential());
  return { label, labelAnchor: "center", labelArrow: "none", grid: true, ticks: 6, inset: 12, tickFormat } as const;
}

/** The entries of a key, in as many lines as they need. */
function keyPlaces(key: Figure["key"]) {
  let [x, y] = [INDENT, 38];
  return key.map(([text, colour]) => {
    if (x > INDENT && x + textWidth(text) > WIDTH) [x, y] = [INDENT, y + LINE_HEIGHT];
    const place = { text, x, y, style: { fill: colour } };
    x += textWidth(text) + 14;
    return place;
  });
}

/** A figure as an SVG document. The libraries load only here, which keeps start-up short. */
export async function drawFigure(describe: (Plot: Plot) => Figure): Promise<string> {
  const [Plot, { parseHTML }] = await Promise.all([import("@observablehq/plot"), import("linkedom/worker")]);
  const { title, key, ...options } = describe(Plot);
  const fontSize = Math.min(15, (WIDTH - 2 * INDENT) / (CHARACTER_WIDTH * title.length));
  const headings = [{ text: title, x: INDENT, y: 12, style: { fontSize, fontWeight: "bold" } }, ...keyPlaces(key)];
  const marginTop = headings[headings.length - 1].y + 26;
  const svg = Plot.plot({
    ...options,
    document: parseHTML("<!doctype html><html></html>").document,
    width: WIDTH,
    height: marginTop + options.height,
    marginTop,
    marginRight: 40,
    marginBottom: 46,
    marks: [
      options.marks,
      headings.map(({ text, x, y, style }) =>
        Plot.text([text], { frameAnchor: "top-left", dx: x - options.marginLeft, dy: y - marginTop, ...style }),
      ),
    ],
  });
  // A file of its own needs a namespace, and a background that does not depend on the viewer.
  const background = svg.ownerDocument.createElementNS(SVG, "rect");
  for (const [name, value] of Object.entries({ width: "100%", height: "100%", fill: "white" })) {
    background.setAttribute(name, value);
  }
  const name = svg.ownerDocument.createElementNS(SVG, "title");
  name.textContent = title;
  svg.prepend(name, background);
  for (const [name, value] of Object.entries({ xmlns: SVG, "font-size": `${FONT_SIZE}`, color: "#1a1a1a" })) {
    svg.setAttribute(name, value);
  }
  return `${svg.outerHTML}\n`;
}
