import type { AcceptedProblem } from "../jobs/problem.js";
import { amendAddress, type Inputs } from "../page/address.js";
import { runJob } from "../page/client.js";
import { byId, h } from "../page/dom.js";
import { Slot } from "../page/slot.js";
import { prose } from "../page/typeset.js";
import { runView } from "../sections/run.js";
import { axisControls, type Change, type Control, legend } from "./controls.js";
import { coordinateControl } from "./coordinate.js";
import { Grid, MAX_PLANE_DEGREE } from "./grid.js";
import { Picture } from "./picture.js";
import { type Setting, settingFromInputs, settingToInputs } from "./view.js";

function caption({ n, d }: AcceptedProblem): HTMLElement {
  const line = d === 1 ? "The line of $s_1$ is wrapped into rows, from the bottom. " : "";
  const order = n > 1 ? "The element $c_0 + c_1z + \\cdots$ stands at $c_0 + c_1p + \\cdots$. " : "";
  const use = "Click a point, or move with the arrow keys; Shift takes ten steps. The window follows the point.";
  return h("p", { class: "note" }, prose(line + order + use));
}

/** The plane, its controls, and the run at the picked point. */
class PlaneSection {
  private readonly pictureSlot = new Slot(h("div", { id: "picture-status" }));
  private readonly runSlot = new Slot(byId("run"));
  private readonly parts: Control[];
  private readonly coordinates: Control[];
  private masks?: Uint32Array;
  /** The grid and the point that the two slots are for. */
  private shown: { grid?: string; point?: string } = {};
  private reading = new AbortController();

  constructor(
    private readonly problem: AcceptedProblem,
    private setting: Setting,
    private readonly lifetime: AbortSignal,
  ) {
    const change: Change = (changes) => {
      this.setting = { ...this.setting, ...changes(this.setting) };
      amendAddress(settingToInputs(this.setting));
      this.update();
    };
    const picture = new Picture(problem, setting, (point) => change(() => ({ point })));
    picture.element.append(this.pictureSlot.element);
    this.parts = [axisControls(problem, change), picture, legend(problem, change)];
    this.coordinates = setting.point.map((_, i) => coordinateControl(problem, i, change, () => this.edit()));
    byId("plane").replaceChildren(...this.parts.map(({ element }) => element), caption(problem));
    byId("point").replaceChildren(...this.coordinates.map(({ element }) => element));
  }

  update(): void {
    const { setting: view, problem } = this;
    const wanted = { grid: new Grid(view).key, point: `${view.point}` };
    this.reading.abort();
    if (wanted.grid !== this.shown.grid) {
      this.masks = undefined;
      void this.pictureSlot.run("Evaluating the determinants", async (watch) => {
        this.masks = await runJob("plane", { problem: problem.inputs, view }, watch);
        for (const part of this.parts) part.show(this.setting, this.masks);
        return [];
      });
    }
    if (wanted.point !== this.shown.point) {
      const input = { problem: problem.inputs, point: view.point };
      void this.runSlot.run("Dividing", async (watch) => runView(await runJob("run", input, watch)));
    }
    this.shown = wanted;
    for (const part of [...this.parts, ...this.coordinates]) part.show(view, this.masks);
  }

  /** A coordinate is being typed, so the run is no longer that of the fields. */
  private edit(): AbortSignal {
    this.reading.abort();
    this.reading = new AbortController();
    this.shown.point = undefined;
    this.runSlot.clear();
    return AbortSignal.any([this.reading.signal, this.lifetime]);
  }
}

/** `lifetime` ends when the inputs change. */
export function showPlane(problem: AcceptedProblem, address: Inputs, lifetime: AbortSignal): void {
  if (problem.d <= MAX_PLANE_DEGREE) new PlaneSection(problem, settingFromInputs(problem, address), lifetime).update();
  else {
    const text = `The picture goes up to d = ${MAX_PLANE_DEGREE}, but d = ${problem.d}.`;
    byId("plane").replaceChildren(h("p", { class: "refusal" }, text));
    byId("run").replaceChildren(h("p", { class: "note" }, 'The command "schurkit euclid" shows the run on any f.'));
  }
}
