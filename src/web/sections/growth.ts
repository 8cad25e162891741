import type { AcceptedProblem } from "../jobs/problem.js";
import { growthChart } from "../page/charts.js";
import { runJob } from "../page/client.js";
import { button, byId, folded, h, table } from "../page/dom.js";
import { exact, grouped } from "../page/numbers.js";
import { Slot } from "../page/slot.js";
import { prose } from "../page/typeset.js";

/** The estimated seconds of all counts together, at first and after each request for more. */
const SECONDS = [0.3, 10, 120];

export function showGrowth({ inputs, q }: AcceptedProblem): void {
  const slot = new Slot(byId("growth"));
  const show = (step: number) =>
    void slot.run("Counting over each field", async (watch) => {
      const { points, skipped, isWhole } = await runJob("growth", { problem: inputs, seconds: SECONDS[step] }, watch);
      const rows = points.map((point) => [`${point.q}`, grouped(point.generic), exact(point.probability)]);
      const counts = () => [table([prose("$q$"), "Generic", "Probability"], rows)];
      const lost = `For $q = ${skipped.slice(0, 12).join(", ")}${skipped.length > 12 ? ", \\dots" : ""}$ this $g$ loses its degree or its meaning. `;
      const reach =
        points.length > 0 ? "Each point is an exact count, with $g$ read over that field. " : "No count is quick. ";
      const more =
        !isWhole && step + 1 < SECONDS.length && button("Go further", () => show(step + 1), { class: "quiet" });
      return [
        points.length > 0 && h("figure", {}, growthChart(points, Number(q)), folded("Exact counts", counts)),
        h("p", { class: "note" }, prose(reach + (skipped.length > 0 ? lost : "")), more),
      ];
    });
  show(0);
}
