import type { AcceptedProblem } from "../jobs/problem.js";
import { runJob } from "../page/client.js";
import { byId, h } from "../page/dom.js";
import { Slot } from "../page/slot.js";
import { equation, prose } from "../page/typeset.js";

export function showFactors({ inputs, d }: AcceptedProblem): void {
  void new Slot(byId("factors")).run("Factoring", async (watch) => {
    const { product, degrees, irreducible } = await runJob("factors", inputs, watch);
    const pattern = degrees.map(([degree, count]) => `${count} of degree ${degree}`).join("; ");
    const summary = irreducible ? "$g$ is irreducible." : `Distinct irreducible factors: ${pattern}.`;
    const coprime = degrees[0][0] > d ? " It has no factor of degree at most $d$, so it is coprime to every $f$." : "";
    return [!irreducible && equation("g", product, "the factors"), h("p", {}, prose(summary + coprime))];
  });
}
