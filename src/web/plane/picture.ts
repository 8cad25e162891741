import type { AcceptedProblem } from "../jobs/problem.js";
import { h } from "../page/dom.js";
import { subscripted } from "../page/numbers.js";
import { math } from "../page/typeset.js";
import { Grid, vanishing } from "./grid.js";
import { paint } from "./paint.js";
import { elementText, type Setting } from "./view.js";

const STEPS: Record<string, [columns: number, rows: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

function verdict(mask: number): string {
  const indices = vanishing(mask);
  return indices.length === 0 ? "generic" : `${indices.map((k) => subscripted("G", k)).join(" = ")} = 0`;
}

/** The canvas of a plane with its axes, on which a click or the arrow keys pick a point. */
export class Picture {
  private readonly canvas = h("canvas");
  private readonly cursor = h("div", { class: "cursor" });
  private readonly across = h("div", { class: "axis across" });
  private readonly up = h("div", { class: "axis up" });
  private readonly readout = h("p", { class: "readout", "aria-live": "polite" });
  private readonly frame = h(
    "div",
    { id: "picture", tabindex: "0", role: "application", "aria-label": "The plane. Arrow keys move the picked point." },
    this.canvas,
    this.cursor,
  );
  readonly element = h("div", { class: "picture" }, this.up, this.frame, this.across, this.readout);
  private grid: Grid;
  private masks?: Uint32Array;
  private only = 0;

  constructor(
    private readonly problem: AcceptedProblem,
    setting: Setting,
    onPick: (point: bigint[]) => void,
  ) {
    this.grid = new Grid(setting);
    const pick = (column: number, row: number) => {
      const point = this.grid.pointAt(column, row);
      if (point) onPick(point);
    };
    this.canvas.addEventListener("click", (event) => pick(...this.cellUnder(event)));
    this.frame.addEventListener("keydown", (event) => {
      if (!STEPS[event.key] || event.altKey) return;
      event.preventDefault();
      const [column, row] = this.grid.cell.map((at, i) => at + STEPS[event.key][i] * (event.shiftKey ? 10 : 1));
      pick(column, row);
    });
    new ResizeObserver(() => paint(this.canvas, this.grid, this.masks, this.only)).observe(this.frame);
  }

  /** `masks` are those of this setting's grid, or nothing while they are being computed. */
  show(setting: Setting, masks: Uint32Array | undefined): void {
    const grid = new Grid(setting);
    const same = masks && masks === this.masks && setting.only === this.only;
    [this.grid, this.masks, this.only] = [grid, masks, setting.only];
    if (!same) {
      paint(this.canvas, grid, masks, setting.only);
      this.labelAxes();
    }
    const [column, row] = grid.cell;
    const percent = (cells: number) => `${(100 * cells) / grid.side}%`;
    Object.assign(this.cursor.style, {
      left: percent(column),
      bottom: percent(row),
      width: percent(1),
      height: percent(1),
    });
    const coordinates = setting.point.map((code) => elementText(this.problem, code)).join(", ");
    this.readout.textContent = `s = (${coordinates})${masks ? `: ${verdict(masks[row * grid.side + column])}` : ""}`;
  }

  private cellUnder({ clientX, clientY }: MouseEvent): [column: number, row: number] {
    const { left, bottom, width } = this.canvas.getBoundingClientRect();
    const { side } = this.grid;
    const cell = (offset: number) => Math.max(0, Math.min(side - 1, Math.floor((side * offset) / width)));
    return [cell(clientX - left), cell(bottom - clientY)];
  }

  private labelAxes(): void {
    const { corner, side, view } = this.grid;
    const label = (code: bigint) => h("span", {}, elementText(this.problem, code < view.q ? code : view.q - 1n));
    const name = (i: number) => math(`s_{${i + 1}}`);
    const axis = (i: number, step: number) => [label(corner[i]), name(i), label(corner[i] + BigInt((side - 1) * step))];
    this.across.replaceChildren(...axis(view.x, 1));
    this.up.replaceChildren(...(view.x === view.y ? [] : axis(view.y, 1)));
  }
}
