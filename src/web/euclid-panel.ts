import type { AcceptedProblem, ProblemInputs } from "./jobs/problem.js";
import { type Inputs, pushAddress } from "./page/address.js";
import { runJob } from "./page/client.js";
import { byId, type Child, h } from "./page/dom.js";
import { Form, type Panel } from "./page/form.js";
import { clearWithin, Slot } from "./page/slot.js";
import { equation, prose } from "./page/typeset.js";
import { showPlane } from "./plane/section.js";
import { NO_SETTING } from "./plane/view.js";
import { showCosts, showLaw } from "./sections/analysis.js";
import { showCount } from "./sections/count.js";
import { showFactors } from "./sections/factors.js";
import { showFormulas } from "./sections/formulas.js";
import { showGrowth } from "./sections/growth.js";
import { showList } from "./sections/list.js";

const EXAMPLE = { q: "67", g: "T^7 + T + 3", d: "3" };

/** The problem as it was understood. */
function statement({ p, n, e, d, g, modulus, notices }: AcceptedProblem): Child[] {
  const field = `\\mathbb{F}_{${n > 1 ? `${p}^{${n}}` : p}}`;
  const setting = `over $${field}$${modulus ? `, where $${modulus} = 0$,` : ""} with $e = ${e}$ and $d = ${d}$`;
  return [
    h("div", { class: "statement" }, equation("g", g), h("p", { class: "scroll" }, prose(setting))),
    ...notices.map((text) => h("p", { class: "notice" }, `Note: ${text}`)),
  ];
}

export function euclidPanel(): Panel {
  const slot = new Slot(byId("statement"));
  const results = byId("results");
  let lifetime = new AbortController();

  function clear(...message: Child[]): void {
    lifetime.abort();
    results.hidden = true;
    clearWithin(results);
    for (const part of results.querySelectorAll("section > div")) part.replaceChildren();
    slot.clear(...message);
  }

  function compute(address: Inputs): void {
    clear();
    lifetime = new AbortController();
    const inputs = form.values as ProblemInputs;
    void slot.run("Reading the input", async (watch) => {
      const problem = await form.attempt(runJob("problem", inputs, watch));
      if (!problem) return [];
      results.hidden = false;
      showCount(problem);
      showPlane(problem, address, lifetime.signal);
      for (const show of [showFactors, showFormulas, showLaw, showCosts, showList, showGrowth]) show(problem);
      return statement(problem);
    });
  }

  const form = new Form("problem-form", {
    onEdit: () => clear(h("p", { class: "note" }, "Press Enter to compute.")),
    onSubmit() {
      pushAddress({ ...form.values, ...NO_SETTING });
      compute({});
    },
  });

  return {
    clear,
    load(address) {
      form.fill(address, EXAMPLE);
      compute(address);
    },
  };
}
