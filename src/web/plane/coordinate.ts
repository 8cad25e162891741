import type { AcceptedProblem } from "../jobs/problem.js";
import { runJob } from "../page/client.js";
import { h } from "../page/dom.js";
import { prepareControl, setError } from "../page/form.js";
import { math } from "../page/typeset.js";
import type { Change, Control } from "./controls.js";
import { elementText } from "./view.js";

/** A slider holds its value in a double, and prints it with 15 digits or more. */
const MAX_SLIDER_ORDER = 10n ** 15n;

/**
 * A field and a slider for coordinate i of the picked point. `onEdit` is told as soon as the field no longer shows that
 * point, and gives the signal that ends the reading of its text.
 */
export function coordinateControl(
  problem: AcceptedProblem,
  i: number,
  change: Change,
  onEdit: () => AbortSignal,
): Control {
  const set = (code: bigint) => change(({ point }) => ({ point: point.with(i, code) }));
  const input = h("input", { id: `s${i + 1}` });
  const slider = h("input", { type: "range", max: `${problem.q - 1n}`, "aria-label": `Slider of s${i + 1}` });
  const label = h("label", { for: input.id }, math(`s_{${i + 1}}`));
  const element = h("div", { class: "coordinate" }, label, input, problem.q < MAX_SLIDER_ORDER && slider);
  prepareControl(input);
  let typed: { code: bigint; text: string } | undefined;
  slider.addEventListener("input", () => set(BigInt(slider.valueAsNumber)));
  input.addEventListener("input", async () => {
    const [text, signal] = [input.value, onEdit()];
    try {
      typed = { code: await runJob("element", { problem: problem.inputs, text }, { signal }), text };
      set(typed.code);
    } catch (error) {
      if (!signal.aborted) setError(input, (error as Error).message);
    }
  });
  return {
    element,
    show({ point }) {
      const text = elementText(problem, point[i]);
      input.value = typed?.code === point[i] ? typed.text : text;
      typed = undefined;
      slider.value = `${point[i]}`;
      slider.setAttribute("aria-valuetext", text);
      setError(input, "");
    },
  };
}
