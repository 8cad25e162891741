import katex from "katex";
import type { Formula } from "../jobs/formula.js";
import { button, h } from "./dom.js";
import { grouped } from "./numbers.js";

/** Characters of LaTeX shown at first, and added by each unfolding: typesetting that much does not stall the page. */
const FIRST_LENGTH = 420;
const STEP_LENGTH = 3000;

/** LaTeX that this program wrote. KaTeX builds nodes, not markup, and its commands for links and HTML are off. */
export function math(latex: string): HTMLElement {
  const element = h("span");
  katex.render(latex, element, { throwOnError: false, trust: false, strict: "ignore" });
  return element;
}

/** A sentence of this program, with $LaTeX$ in it. Never for a user's text. */
export function prose(text: string): DocumentFragment {
  const fragment = document.createDocumentFragment();
  fragment.append(...text.split("$").map((part, i) => (i % 2 ? math(part) : part)));
  return fragment;
}

/** Typesets the page's own text, before any input is on it. */
export function typesetPage(): void {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const nodes: Text[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode as Text);
  for (const node of nodes) if (node.data.includes("$")) node.replaceWith(prose(node.data));
}

/** The clipboard's interface exists only on secure origins, and a host may serve this page over plain HTTP. */
async function writeClipboard(text: string): Promise<void> {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  const fill = (event: ClipboardEvent) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", fill, { once: true });
  if (!document.execCommand("copy")) throw new Error("The browser refused to copy.");
}

export function copyButton(label: string, name: string, text: string): HTMLButtonElement {
  const report = (outcome: string) => {
    element.textContent = outcome;
    setTimeout(() => element.replaceChildren(label), 1500);
  };
  const copy = () =>
    writeClipboard(text).then(
      () => report("Copied"),
      () => report("Not allowed"),
    );
  const element = button(label, copy, { class: "quiet", "aria-label": `${label} of ${name}`, "aria-live": "polite" });
  return element;
}

export function copyButtons({ text, latex }: Formula, name: string): HTMLElement {
  return h("div", { class: "tools" }, copyButton("Copy text", name, text), copyButton("Copy LaTeX", name, latex));
}

/** Where a run of terms from `start` with about `length` characters ends. */
function endOfRun(terms: readonly string[], start: number, length: number): number {
  let end = start;
  for (let used = 0; end < terms.length && used < length; end++) used += terms[end].length;
  return end;
}

/** Adds the terms from `first` on to a formula's box on demand. Returns the buttons that do so. */
function foldControls(body: HTMLElement, { terms, termCount }: Formula, first: number): HTMLElement {
  const start = [...body.childNodes];
  const dots = math("{}\\;\\cdots");
  const status = h("span", { class: "note" });
  let shown = first;
  const show = (end: number) => {
    if (end === first) body.replaceChildren(...start);
    else body.append(math(`{}${terms.slice(shown, end).join("")}`));
    shown = end;
    if (shown < termCount) body.append(dots);
    else dots.remove();
    status.textContent = `${grouped(shown)} of ${grouped(termCount)} terms`;
    const focused = document.activeElement;
    more.hidden = shown === terms.length;
    less.hidden = shown === first;
    if (focused === more || focused === less) (more.hidden ? less : more).focus();
  };
  const more = button("Show more", () => show(endOfRun(terms, shown, STEP_LENGTH)), { class: "quiet" });
  const less = button("Fold", () => show(first), { class: "quiet" });
  show(first);
  return h("div", { class: "tools" }, more, less, status);
}

/** `left = formula`, folded after its first terms. With a name, it has buttons that copy all of it. */
export function equation(left: string, formula: Formula, name?: string): HTMLElement {
  const { terms, termCount } = formula;
  const first = endOfRun(terms, 0, FIRST_LENGTH);
  const body = h("div", { class: "scroll" }, math(`${left && `${left} = `}${terms.slice(0, first).join("")}`));
  return h(
    "div",
    { class: "equation" },
    h("div", { class: "formula" }, body, first < termCount && foldControls(body, formula, first)),
    name && copyButtons(formula, name),
  );
}
