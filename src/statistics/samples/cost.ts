import { plainSeconds } from "../../counting/cost.js";
import { euclidSeconds, scalarSeconds } from "../../counting/euclid/cost.js";
import { factoringSeconds } from "../../polynomials/dense/factor.js";
import { finiteFieldOf, type Polynomial } from "../../polynomials/dense/univariate.js";
import { bitLength } from "../../rings/integer.js";
import type { FiniteField } from "../../rings/ring.js";
import { fitsWords } from "../../rings/words.js";
import { WORD_SECONDS } from "../../runtime/limits.js";
import { hasKernels } from "../../runtime/wasm/support.js";

/** Some hundredths of a second of work. It decides what a seed draws, so a change here changes every seeded result. */
export function blockSize(field: FiniteField, e: number, d: number): number {
  const steps = fitsWords(field) ? 2 ** 23 : 2 ** 18 / field.degree ** 2;
  return Math.min(2 ** 16, Math.ceil(steps / ((e + 8) * d)));
}

/** The estimated time on one thread. Where lanes find the generic f, only the others are run one at a time. */
export function sampleSeconds(g: Polynomial, d: number, samples: number): number {
  const field = finiteFieldOf(g);
  const inLanes = fitsWords(field) && hasKernels();
  const others = inLanes ? 1 - (1 - 1 / Number(field.order)) ** d : 1;
  const draw = fitsWords(field) ? 10 : 100 + 3 * bitLength(field.order);
  const block = (2e4 + 50 * g.degree) / blockSize(field, g.degree, d);
  const plain = (20 + d * draw + block) * WORD_SECONDS + others * scalarSeconds(g, d, true);
  // The search for the least degree of a factor of g mostly ends at 1.
  const factoring = factoringSeconds(field, g.degree, 1);
  return factoring + samples * (plainSeconds(plain) + (inLanes ? euclidSeconds(g, d, false) : 0));
}
