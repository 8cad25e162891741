import { latticePaths, partitionsInBox } from "../../polynomials/gaussian.js";
import { isGeneric, lastDrop, type Target } from "../problem.js";
import { COUNTING_STEPS, monomialsInLetters, monomialsOfF, monomialsOfG } from "./sizes.js";

/** The sizes of the parts of Laplace's expansion. That of `terms` is an upper bound. */
export interface LaplaceCounts {
  readonly terms: number;
  /** The pairs of an entry and a smaller minor that the minors of g take, and the terms that they merge. */
  readonly pairsOfG: number;
  readonly mergedOfG: number;
  /** The same for the minors of f. */
  readonly pairsOfF: number;
  readonly mergedOfF: number;
  /** The products of a term of a minor of g and one of a minor of f. */
  readonly products: number;
  /** The minors, and their terms, that are held at once. */
  readonly heldMinors: number;
  readonly heldTerms: number;
}

const total = (counts: Float64Array) => counts.reduce((a, b) => a + b, 0);
const largest = (counts: Float64Array) => counts.reduce((a, b) => Math.max(a, b));

/** The non-zero minors of g, by the weight of their complements. Each takes one entry from every row. */
function minorsByWeight({ g, family, e, d, k }: Target<unknown>, box: Float64Array): Float64Array {
  const indices = (g ?? family)?.support().map(([i]) => e - i);
  if (!indices || indices.length * k * box.length > COUNTING_STEPS) return box;
  let choices = new Float64Array(box.length);
  choices[k * (e - d + k)] = 1;
  for (let row = 0; row < k; row++) {
    const next = new Float64Array(box.length);
    for (const i of indices) for (let w = i; w < box.length; w++) next[w - i] += choices[w];
    choices = next;
  }
  return box.map((count, w) => Math.min(count, choices[w]));
}

/**
 * The Schur functions of B that lead to those wanted. Lowering the first part keeps the parts that have moved within d
 * of each other. Each time n more of the weight is gone, shapes that differed in one row have become the same.
 */
function shapesByWeight({ e, d, k }: Target<unknown>, box: Float64Array, wanted: Float64Array, entries: number) {
  const moved = Math.min(k - 1, (d - 1) >> 1);
  const fading = entries ** (-1 / (e - d + k));
  const shapes = new Float64Array(box.length);
  for (let w = box.length - 1, alive = 0; w >= 0; w--) {
    alive = alive * fading + wanted[w];
    shapes[w] = Math.min(Math.max(1, box[w]), Math.max(1, alive) * Math.sqrt(latticePaths(moved, d - 1 - moved)));
  }
  return shapes;
}

/** Undefined where even the counting would be slow, and so no expansion would fit. */
export function laplaceCounts(target: Target<unknown>): LaplaceCounts | undefined {
  const { e, d, k, variables } = target;
  const generic = isGeneric(target);
  const n = e - d + k;
  const drops = lastDrop(target) + 1;
  const weight = k * n + drops - 1;
  if (weight * Math.min(generic ? e : d, variables === "roots" ? e : weight) > COUNTING_STEPS) return undefined;
  const [ofG, ofF] = [monomialsOfG(target, weight), monomialsOfF(target, weight)];
  const entries = Math.min((target.g ?? target.family)?.support().length ?? e + 1, n + k + drops);
  const box = partitionsInBox(k, n, weight);
  const wanted = minorsByWeight(target, box);
  const minors = Math.min(latticePaths(k, n), entries ** k);
  const shapes = shapesByWeight(target, box, wanted, entries);
  let [terms, products, termsOfG] = [0, 0, 0];
  for (let drop = 0; drop < drops; drop++) {
    for (let w = 0; w <= k * n + drop; w++) {
      const own = ofG[k * n + drop - w];
      const pairs = Math.max(1, wanted[Math.min(w, k * n)]);
      terms += own * ofF[w];
      products += own * pairs * ofF[w];
      termsOfG += own * pairs;
    }
  }
  const sizes = shapes.map((count, w) => drops * count * ofF[w]);
  const steps = Math.min(d, n + k);
  // In letters or in the h_i, the entries a_i and s_i are long polynomials themselves.
  const reach = Math.min(e + 1, n + k + drops);
  const inEntries =
    generic && variables !== "coefficients" ? total(monomialsOfG({ ...target, k: 1 }, reach - 1)) : entries;
  const inSteps = variables === "roots" ? total(monomialsInLetters(d, 1, Math.min(d, n + k + drops))) : steps;
  return {
    terms: target.g ? Math.min(terms, drops * minors * largest(ofF)) : terms,
    pairsOfG: drops * Math.min(minors, total(wanted)) * k,
    mergedOfG: k * termsOfG * (inEntries / entries) ** (variables === "roots" ? 1 : 0.5) + inEntries,
    pairsOfF: drops * total(shapes) * steps,
    // A dense g needs the Schur function of every shape, and those far from a rectangle have the most terms.
    mergedOfF: total(sizes) * inSteps * (!generic && 2 * entries > e ? 3.5 : 1),
    products,
    heldMinors: drops * (total(shapes) + minors),
    heldTerms: termsOfG + inEntries + (d + 3) * largest(sizes),
  };
}
