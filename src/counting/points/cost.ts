// What the counters of points.ts cost.
import { factoringSeconds } from "../../polynomials/dense/factor.js";
import { finiteFieldOf, type Polynomial } from "../../polynomials/dense/univariate.js";
import { leadingFunctionCost } from "../../remainders/hankel/functions.js";
import { productSeconds } from "../../rings/price.js";
import { WORD_SECONDS } from "../../runtime/limits.js";
import { type Cost, IMPOSSIBLE, onThisHost } from "../cost.js";
import { leadingOutline } from "./outline.js";
import { type SystemKernel, systemCost } from "./systems.js";

/** Past this d, G_(d−1) has too many terms over any field. */
const MAX_EXPANDED_DEGREE = 32;
/** G_k is of a high degree before g has this many roots, so they are not looked for. */
const TYPICAL_ROOTS = 2;

export function divisorCost(g: Polynomial): Cost {
  // A power of T is set aside at once.
  const degree = g.degree - g.coefficients.findIndex((c) => c !== 0n);
  return onThisHost({ setup: factoringSeconds(finiteFieldOf(g), Math.max(1, degree), 1), perPoint: 0 });
}

export function determinantCost(g: Polynomial, d: number): Cost {
  // Each term of the recurrence waits for the one before.
  const steps = 40 + (g.degree + d) * (d + 5) + d ** 3 / 3 + 15 * d;
  return onThisHost({ setup: 0, perPoint: steps * productSeconds(finiteFieldOf(g)) });
}

/** The costs of the kernels that work on G_1 … G_(d−1) expanded, for d ≥ 2. */
export function expandedCosts(g: Polynomial, d: number, sequences: boolean): (kernel: SystemKernel) => Cost {
  if (d > MAX_EXPANDED_DEGREE) return () => IMPOSSIBLE;
  const field = finiteFieldOf(g);
  let expansion = factoringSeconds(field, g.degree, d);
  const outlines = Array.from({ length: d - 1 }, (_, i) => {
    const { terms, seconds } = leadingFunctionCost(field.order, g.degree, d, i + 1);
    expansion += (seconds * productSeconds(field)) / WORD_SECONDS;
    return leadingOutline(Number(field.order), g.degree, d, i + 1, terms);
  });
  const { setup } = onThisHost({ setup: expansion, perPoint: 0 });
  return (kernel) => {
    const cost = systemCost(kernel, {
      field,
      outlines,
      graphs: TYPICAL_ROOTS,
      detail: sequences ? "patterns" : "none",
    });
    return { ...cost, setup: setup + cost.setup };
  };
}
