import type { AcceptedProblem } from "../jobs/problem.js";
import { type Result, runJob, type Watch } from "../page/client.js";
import { byId, type Child, facts, h } from "../page/dom.js";
import { exact, grouped } from "../page/numbers.js";
import { offer, UNASKED_SECONDS } from "../page/patience.js";
import { Slot } from "../page/slot.js";
import { prose } from "../page/typeset.js";

type Attempt = Result<"countPlan">[number];
type Count = Result<"count">;

const METHODS = {
  points: "by the zeros of the $G_k$",
  fibres: "by the roots of the $G_k$ on each line",
  euclid: "by Euclid’s algorithm on every $f$",
  linear: "by linear algebra",
};
const WAY_OUT = 'The command can split a count among machines, and "schurkit sample" estimates it.';

const plain = ({ method }: Attempt) => `Counting ${METHODS[method].replaceAll("$", "")}`;

function evidence({ method, generic }: Count, verdict = ""): HTMLElement {
  return h("p", { class: "evidence" }, prose(`${grouped(generic)} ${METHODS[method]}`), verdict);
}

function countView(count: Count): Child[] {
  const { generic, total, probability, bound } = count;
  const headline = [h("strong", {}, grouped(generic)), prose(` of the ${grouped(total)} monic $f$`)];
  const source = h("span", { class: "decimal" }, "(Proposition 3.3)");
  const lower = h("div", {}, bound ? exact(bound) : prose("void for this $q$"), " ", source);
  return [
    h("p", { class: "headline" }, ...headline),
    facts(["Probability", exact(probability)], ["Lower bound", lower]),
    evidence(count),
  ];
}

/** Counts by the faster of two independent methods, then by the other, and compares. */
export function showCount({ inputs }: AcceptedProblem): void {
  const [main, check] = [new Slot(byId("count")), new Slot(byId("second-count"))];
  const countBy = ({ method, symmetry }: Attempt, watch: Watch) =>
    runJob("count", { problem: inputs, method, symmetry }, watch);

  function schedule(slot: Slot, attempt: Attempt, work: (watch: Watch) => Promise<Child[]>, wayOut: string): void {
    const start = () => void slot.run(plain(attempt), work);
    if (attempt.seconds <= UNASKED_SECONDS) start();
    else slot.clear(offer(plain(attempt), attempt.seconds, start, wayOut));
  }

  function confirm(first: Count, attempt: Attempt): void {
    const compare = async (watch: Watch) => {
      const second = await countBy(attempt, watch);
      if (second.generic === first.generic) return [evidence(second, ": both methods agree.")];
      const alarm = h("p", { class: "alarm", role: "alert" }, "The methods disagree. Trust neither number.");
      main.clear(alarm, evidence(first));
      return [evidence(second)];
    };
    schedule(check, attempt, compare, "So the count rests on one method.");
  }

  void main.run("Planning", async (watch) => {
    const [faster, slower] = await runJob("countPlan", inputs, watch);
    const countFirst = async (watch: Watch) => {
      const first = await countBy(faster, watch);
      confirm(first, slower);
      return countView(first);
    };
    schedule(main, faster, countFirst, WAY_OUT);
    return [];
  });
}
