import type { Diagram, Shown } from "../jobs/cell.js";
import { type Child, folded, h, inSteps } from "../page/dom.js";
import { grouped } from "../page/numbers.js";
import { copyButtons, equation } from "../page/typeset.js";

/** Diagrams come this many at a time. */
const STEP = 48;
/** The diagrams of a sum of more terms than this are folded. */
const MAX_OPEN_TERMS = 12;

/** In the English convention: the longest row is at the top. */
function diagramView({ rows, caption }: Diagram): HTMLElement {
  const label = caption ?? `The tableau with the rows ${rows.map((row) => row.join(" ")).join(", ")}`;
  const boxes = rows.map((row) => h("div", {}, ...row.map((entry) => h("span", {}, entry))));
  const attributes = { class: `young${caption === undefined ? " tableau" : ""}`, role: "img", "aria-label": label };
  const picture = h("div", attributes, ...(boxes.length > 0 ? boxes : ["∅"]));
  return h("figure", {}, h("div", { class: "scroll" }, picture), caption && h("figcaption", {}, caption));
}

function gallery({ diagrams, diagramCount }: Shown): Child[] {
  const list = h("div", { class: "diagrams" });
  inSteps(list, diagrams.length, STEP, (i) => diagramView(diagrams[i]));
  const rest = `Only ${grouped(diagrams.length)} of the ${grouped(diagramCount)} are drawn. A copy has them all.`;
  return [list, diagrams.length < diagramCount && h("p", { class: "note" }, rest)];
}

/** `name` tells the value's buttons from those of others. */
export function valueView(shown: Shown, name: string): Child[] {
  if (shown.kind === "text") return [h("pre", { class: "scroll" }, shown.text)];
  if (shown.kind === "drawing") return [...gallery(shown), copyButtons(shown.formula, name)];
  const { formula, diagramCount } = shown;
  const diagrams = diagramCount > 0 && folded("Young diagrams", () => gallery(shown), diagramCount <= MAX_OPEN_TERMS);
  return [equation("", formula, name), diagrams];
}
