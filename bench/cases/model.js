// Holds the cost model to the clock: does the default take the fastest method, and how good is its estimate?
import { countGeneric, estimateCount, GF, parsePolynomial } from "../../dist/index.js";
import { G9, requireEqual } from "../counts.js";
import { report, round } from "../harness.js";

const CASES = [
  [127, G9, 4, ["points", "euclid"]],
  [128, "T^7+z*T^2+T+1", 3, ["points", "euclid", "fibres"]],
  [409, "T^7+T+3", 3, ["points", "euclid", "fibres"]],
  [2003, "T^7+T+3", 3, ["points", "fibres"]],
  [30011, "T^7+T+3", 2, ["points", "fibres"]],
  [23, "T^12+T^5+3", 6, ["points", "euclid"]],
  [11, "T^17+T^3+2", 7, ["points", "euclid"]],
  [3, "T^12+T^2+2", 11, ["points", "euclid"]],
  [211, "T^150+T+1", 3, ["points", "euclid"]],
];

export default async function () {
  for (const [q, text, d, methods] of CASES) {
    const g = parsePolynomial(text, GF(q));
    const runs = [];
    for (const method of methods) {
      const started = performance.now();
      const { generic } = await countGeneric({ g, d, method, threads: 1 });
      runs.push({ method, generic, seconds: (performance.now() - started) / 1000 });
      requireEqual(generic, runs[0].generic, `${method} beside ${methods[0]}`);
    }
    const estimate = estimateCount({ g, d });
    const chosen = runs.find(({ method }) => method === estimate.method);
    const times = (list) => list.map(({ method, seconds }) => `${method} ${round(seconds)} s`).join(", ");
    report({
      work: `the default at (${q}, ${g.degree}, ${d})`,
      ours: `${chosen ? times([chosen]) : estimate.method}, estimated ${round(estimate.seconds)} s`,
      peer: times(runs.filter((run) => run !== chosen)),
      target: "within 1.5× of the fastest",
      met: runs.every(({ seconds }) => chosen?.seconds <= 1.5 * seconds),
    });
  }
}
