import type { AcceptedProblem } from "../jobs/problem.js";
import { runJob } from "../page/client.js";
import { button, byId, h, table } from "../page/dom.js";
import { grouped } from "../page/numbers.js";
import { Slot } from "../page/slot.js";
import { copyButton, prose } from "../page/typeset.js";

/** The lengths of the list, at first and after each request for more. */
const LENGTHS = [50, 500, 5000];

export function showList({ inputs }: AcceptedProblem): void {
  const slot = new Slot(byId("list"));
  const show = (step: number, asked: boolean) =>
    void slot.run("Listing", async (watch) => {
      const list = await runJob("nonGeneric", { problem: inputs, most: LENGTHS[step], asked }, watch);
      const quiet = { class: "quiet" };
      if (!list) {
        const start = button("Look for the first ones", () => show(0, true), quiet);
        return [h("p", { class: "note" }, "The whole list is out of reach. ", start)];
      }
      const { entries, isWhole } = list;
      if (entries.length === 0) return [h("p", {}, prose("Every $f$ is generic."))];
      const rows = entries.map(({ f, degrees }) => [h("code", {}, f), degrees.join(", ") || "none: f divides g"]);
      const box = { class: "list", tabindex: "0", role: "group", "aria-label": "The f that are not generic" };
      const rest =
        step + 1 < LENGTHS.length
          ? button("Show more", () => show(step + 1, asked), quiet)
          : h("span", { class: "note" }, '"schurkit count --list" prints them all.');
      const status = h("span", { class: "note" }, `${isWhole ? "All" : "The first"} ${grouped(entries.length)}.`);
      const copy = copyButton("Copy text", "the list", entries.map(({ f }) => f).join("\n"));
      return [
        h("div", box, table([prose("$f$"), "Degrees of the remainders"], rows)),
        h("div", { class: "tools" }, status, copy, !isWhole && rest),
      ];
    });
  show(0, false);
}
