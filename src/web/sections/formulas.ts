import { schurForms } from "../../output/reports/schur-form.js";
import type { AcceptedProblem } from "../jobs/problem.js";
import { runJob } from "../page/client.js";
import { button, byId, type Child, folded, h, inSteps } from "../page/dom.js";
import { duration, grouped } from "../page/numbers.js";
import { Slot } from "../page/slot.js";
import { equation, prose } from "../page/typeset.js";

const ROWS_AT_ONCE = 8;
/** A determinant of more rows is folded. */
const MAX_OPEN_ROWS = 4;

/** G_k as the Schur function of a rectangle, and by duality as a determinant of k rows. */
function determinantView(e: number, d: number, k: number): Child[] {
  const [{ text, latex: schur, determinant }] = schurForms({ e, d, k });
  const line = (left: string, latex: string) =>
    equation(left, { text, latex, terms: [latex], termCount: 1 }, `the Schur form of G_${k}`);
  if (determinant && k <= MAX_OPEN_ROWS) {
    // Bars around one entry would read as an absolute value.
    const dual = k === 1 ? determinant.latex.replace(/\\\w+\{vmatrix\}/g, "") : determinant.latex;
    return [line(`G_{${k}}`, `${schur} = ${dual}`)];
  }
  const large = determinant && folded(`As a determinant of ${k} rows`, () => [line("", determinant.latex)]);
  return [line(`G_{${k}}`, schur), large];
}

/** For each k, the determinant above its expansion. One G_k that is too large leaves the others. */
export function showFormulas({ inputs, e, d }: AcceptedProblem): void {
  // Expansions that start unasked take turns, and so share a worker.
  let turn: Promise<unknown> = Promise.resolve();

  function expand(slot: Slot, k: number, asked: boolean): void {
    const previous = asked ? undefined : turn;
    const done = slot.run(`Expanding G_${k}`, async (watch): Promise<Child[]> => {
      await previous;
      const result = await runJob("leading", { problem: inputs, k, asked }, watch);
      if ("text" in result) return [equation(`G_{${k}}`, result, `G_${k}`)];
      const size = `$G_{${k}}$ has up to ${grouped(result.mostTerms)} terms, and takes ${duration(result.seconds)}. `;
      const start = button("Expand", () => expand(slot, k, true), { class: "quiet", "aria-label": `Expand G_${k}` });
      return [h("p", { class: "note" }, prose(size), start)];
    });
    if (!asked) turn = done;
  }

  inSteps(byId("formulas"), d, ROWS_AT_ONCE, (i) => {
    const k = i + 1;
    const slot = new Slot(h("div", { id: `G${k}` }));
    expand(slot, k, false);
    return h("div", { class: "leading" }, ...determinantView(e, d, k), slot.element);
  });
}
