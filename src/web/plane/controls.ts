import type { AcceptedProblem } from "../jobs/problem.js";
import { type Child, h } from "../page/dom.js";
import { grouped, subscripted } from "../page/numbers.js";
import { math } from "../page/typeset.js";
import { WINDOW_SIZES } from "./grid.js";
import { swatch } from "./paint.js";
import type { Setting } from "./view.js";

/** Some controls, which `show` sets. */
export interface Control {
  readonly element: HTMLElement;
  show(setting: Setting, masks: Uint32Array | undefined): void;
}

/** Asks for a change to the present setting. */
export type Change = (change: (setting: Setting) => Partial<Setting>) => void;

const indices = (d: number) => Array.from({ length: d }, (_, i) => i);

function menu(id: string, label: string, options: [number, string][], onChoose: (value: number) => void) {
  const select = h("select", { id }, ...options.map(([value, text]) => h("option", { value: `${value}` }, text)));
  select.addEventListener("change", () => onChoose(Number(select.value)));
  return { select, element: h("span", {}, h("label", { for: id }, label), " ", select) };
}

/** The menus for the two axes and the window. Choosing the other axis's coordinate swaps them. */
export function axisControls({ q, d }: AcceptedProblem, change: Change): Control {
  const coordinates = indices(d).map((i): [number, string] => [i, subscripted("s", i + 1)]);
  const across = menu("across", "Across", coordinates, (x) => change((now) => ({ x, y: x === now.y ? now.x : now.y })));
  const up = menu("up", "Up", coordinates, (y) => change((now) => ({ y, x: y === now.x ? now.y : now.x })));
  const covers = (size: number) => size ** (d === 1 ? 2 : 1) >= q;
  const whole = WINDOW_SIZES.find(covers) ?? Infinity;
  const sizes = WINDOW_SIZES.filter((size) => size <= whole);
  const options = sizes.map((size): [number, string] => [size, covers(size) ? "everything" : `${size} × ${size}`]);
  const zoom = menu("window", "Window", options, (size) => change(() => ({ size })));
  return {
    element: h(
      "div",
      { class: "menus" },
      d > 1 && across.element,
      d > 1 && up.element,
      sizes.length > 1 && zoom.element,
    ),
    show({ x, y, size }) {
      [across.select.value, up.select.value, zoom.select.value] = [`${x}`, `${y}`, `${Math.min(size, whole)}`];
    },
  };
}

/** The marks, each with its number of zeros in the window. Choosing one G_k hides the others. */
export function legend({ d }: AcceptedProblem, change: Change): Control {
  const choice = (only: number, ...label: Child[]) => {
    const input = h("input", { type: "radio", name: "only", value: `${only}` });
    const count = h("span", { class: "note" });
    input.addEventListener("change", () => change(() => ({ only })));
    return { input, count, element: h("label", {}, input, ...label, count) };
  };
  const choices = [choice(0, "all"), ...indices(d).map((i) => choice(i + 1, swatch(1 << i), math(`G_{${i + 1}} = 0`)))];
  const several = h("span", {}, swatch(3), "several vanish");
  const none = h("span", {}, swatch(0), "none vanishes");
  const title = h("legend", {}, "Zeros shown, and their number in the window");
  return {
    element: h(
      "fieldset",
      { class: "legend" },
      title,
      ...choices.map(({ element }) => element),
      d > 1 && several,
      none,
    ),
    show({ only }, masks) {
      choices[only].input.checked = true;
      several.hidden = none.hidden = only !== 0;
      for (const [i, { count }] of choices.slice(1).entries()) {
        count.textContent = masks ? `(${grouped(masks.reduce((sum, mask) => sum + ((mask >>> i) & 1), 0))})` : "";
      }
    },
  };
}
