import { COST_LABELS, COST_NAMES } from "../../statistics/costs.js";
import type { BoundView, Outcome } from "../jobs/analysis.js";
import type { Exact } from "../jobs/exact.js";
import type { AcceptedProblem } from "../jobs/problem.js";
import { distributionChart } from "../page/charts.js";
import { type Result, runJob } from "../page/client.js";
import { byId, type Child, facts, folded, h, table } from "../page/dom.js";
import { exact, grouped } from "../page/numbers.js";
import { offer, UNASKED_SECONDS } from "../page/patience.js";
import { Slot } from "../page/slot.js";
import { prose } from "../page/typeset.js";
import { boundFigure, boundsTable } from "./bounds.js";

type Analysis = Result<"analysis">;

const isOnCosts = ({ name }: BoundView) => /^\w+ 5\./.test(name);
const isOnGcd = (bound: BoundView) => !isOnCosts(bound) && bound.name !== "Proposition 3.3";

/** A chart, with its exact numbers folded below it. */
function distribution(label: string, outcomes: readonly Outcome[]): HTMLElement {
  const row = ({ value, count, probability }: Outcome) => [`${value}`, grouped(count), probability];
  const counts = () => [table(["Value", prose("Number of $f$"), "Probability"], outcomes.map(row))];
  return h("figure", {}, distributionChart(label, outcomes), folded("Exact counts", counts));
}

function column(title: string, mean: { exact?: Exact; random: Exact }, ...rest: Child[]): HTMLElement {
  const values = facts(
    [prose("This $g$"), mean.exact ? exact(mean.exact) : "not counted"],
    [prose("A random $g$"), exact(mean.random)],
  );
  return h("div", {}, h("h3", {}, prose(title)), values, ...rest);
}

function lawView({ gcdDegrees, coprime, meanDegree, bounds }: Analysis): Child[] {
  const columns = [
    distribution("degree of the gcd", gcdDegrees),
    column("Probability of being coprime", coprime, boundFigure(bounds, "Theorem 4.2")),
    column("Mean degree", meanDegree, boundFigure(bounds, "Theorem 4.5"), boundFigure(bounds, "Lemma 4.6")),
  ];
  return [h("div", { class: "charts" }, ...columns), boundsTable("All bounds on the gcd", bounds.filter(isOnGcd))];
}

function costsView({ costs, bounds }: Analysis): Child[] {
  const columns = COST_NAMES.map((name, i) => {
    const { outcomes } = costs[name];
    const label = COST_LABELS[name];
    const bound = boundFigure(bounds, `Lemma 5.${i + 1}`);
    return column(`Mean ${label}`, costs[name], bound, outcomes && distribution(label, outcomes));
  });
  return [h("div", { class: "charts" }, ...columns), boundsTable("All bounds on the costs", bounds.filter(isOnCosts))];
}

export function showLaw({ inputs }: AcceptedProblem): void {
  void new Slot(byId("law")).run("Computing the law", async (watch) =>
    lawView(await runJob("analysis", { problem: inputs, counted: false }, watch)),
  );
}

/** The costs need a count. Until there is one, the bounds and the means of a random g stand alone. */
export function showCosts({ inputs }: AcceptedProblem): void {
  const slot = new Slot(byId("costs"));
  const work = "Counting the degree sequences";
  const start = () =>
    void slot.run(work, async (watch) =>
      costsView(await runJob("analysis", { problem: inputs, counted: true }, watch)),
    );
  void slot.run(work, async (watch) => {
    const seconds = await runJob("sequenceSeconds", inputs, watch);
    const counted = seconds <= UNASKED_SECONDS;
    const view = costsView(await runJob("analysis", { problem: inputs, counted }, watch));
    return counted ? view : [offer(work, seconds, start, '"schurkit sample" estimates the costs.'), ...view];
  });
}
