import { orderAbove } from "../polynomials/dense/extension.js";
import type { Polynomial } from "../polynomials/dense/univariate.js";
import { latticePaths, partitionsInBox } from "../polynomials/gaussian.js";
import { supportOf } from "../polynomials/interpolation/lower-set.js";
import { bitLength } from "../rings/integer.js";
import { ZZ } from "../rings/integers.js";
import { LOGARITHM_BOUND } from "../rings/logarithms.js";
import { isFiniteField, type Ring } from "../rings/ring.js";
import { fitsWords } from "../rings/words.js";
import { interpolationSize, WORD_STEP_SECONDS } from "./hankel/functions.js";
import { coefficientBits, MAX_MODULI } from "./hankel/interpolation.js";
import { lastDrop, type Target } from "./problem.js";

/** Upper estimates of one expansion. */
export interface Estimate {
  readonly method: "laplace" | "interpolation" | "cayley";
  readonly terms: number;
  readonly seconds: number;
  /** The memory of the result, with what printing it takes. */
  readonly keptBytes: number;
  /** The memory that is free again when the expansion ends. */
  readonly workingBytes: number;
}

/** Counting monomials by weight takes this many steps at most. Past it no expansion would fit. */
const COUNTING_STEPS = 3e7;

const total = (counts: Float64Array) => counts.reduce((a, b) => a + b, 0);

/** The time of a product and a sum in a ring, in units of one in machine words, for integers of `bits` bits. */
export function ringSlowness(ring: Ring<unknown>, bits = 0): number {
  if (!isFiniteField(ring)) return ring.id !== ZZ.id ? 200 : bits < 52 ? 1 : 10 + bits / 100;
  return fitsWords(ring) ? 1 : fieldSlowness(ring.characteristic, ring.degree);
}

/** The same for F_(p^n) on bigints. */
export function fieldSlowness(p: bigint, n: number): number {
  const limbs = bitLength(p) / 64;
  return (12 + limbs * limbs + 4 * limbs) * (n === 1 ? 1 : 16 + 2 * n + (n * n) / 50);
}

/** About the most bits of a coefficient during the expansion. */
function bitsOf({ g, e, d, k, ring }: Target<unknown>): number {
  if (!g) return (k * Math.log2(e + 1) + (e - d + k) * Math.log2(d + 1)) / 2;
  return isFiniteField(ring) ? bitLength(ring.order) : ring.id === ZZ.id ? coefficientBits(g as Polynomial, d, k) : 512;
}

/** The exponents, the coefficient with its pointer, and the arrays that sort the terms for printing. */
function termBytes(target: Target<unknown>, bits: number): number {
  const { g, e, d, k } = target;
  const n = e - d + k;
  return ((g ? 0 : e) + d + 1) * (n < 2 ** 8 ? 1 : n < 2 ** 16 ? 2 : 4) + 56 + bits / 8;
}

/** For each degree up to `weight`, the monomials in some letters with no exponent above `cap`. */
function monomialsInLetters(letters: number, cap: number, weight: number): Float64Array {
  const counts = new Float64Array(weight + 1);
  counts[0] = 1;
  for (let letter = 0; letter < letters; letter++) {
    for (let w = 1; w <= weight; w++) counts[w] += counts[w - 1];
    for (let w = weight; w > cap; w--) counts[w] = Math.max(0, counts[w] - counts[w - cap - 1]);
  }
  return counts;
}

/** For each weight, the monomials that a minor of g may have, and those that a minor of f may have. */
function monomialsByWeight({ g, e, d, k, variables }: Target<unknown>, weight: number): [Float64Array, Float64Array] {
  const n = e - d + k;
  const ofB = variables === "roots" ? monomialsInLetters(d, n, weight) : partitionsInBox(d, n, weight);
  if (g) return [new Float64Array(weight + 1).fill(1), ofB];
  if (variables === "roots") return [monomialsInLetters(e, k, weight), ofB];
  return [partitionsInBox(e, variables === "complete" ? weight : k, weight), ofB];
}

/** The seconds of the steps of Laplace's expansion, as measured at (e, d) = (12, 6) and for T^q − T. */
const LAPLACE = { shape: 3e-6, merge: 1.5e-8, product: 1e-9, entry: 6e-6, exponent: 8e-9 };

function laplaceEstimate(target: Target<unknown>): Estimate {
  const { g, e, d, k, ring, variables } = target;
  const n = e - d + k;
  const drops = lastDrop(target) + 1;
  const weight = k * n + drops - 1;
  if (weight * Math.min(g ? d : e, variables === "roots" ? e : weight) > COUNTING_STEPS) {
    return { method: "laplace", terms: Infinity, seconds: Infinity, keptBytes: Infinity, workingBytes: 0 };
  }
  const [ofA, ofB] = monomialsByWeight(target, weight);
  const entries = g ? g.support().length : e + 1;
  const minors = Math.min(latticePaths(k, n), entries ** k);
  // Lowering the first part keeps the parts that have moved within d of each other, which limits the shapes met.
  const moved = Math.min(k - 1, (d - 1) >> 1);
  const shapes = partitionsInBox(k, n, weight).map((count) =>
    Math.min(Math.max(1, count), minors * latticePaths(moved, d - 1 - moved)),
  );
  const sizes = shapes.map((count, w) => drops * count * ofB[w]);
  const largest = (counts: Float64Array) => counts.reduce((a, b) => Math.max(a, b));
  let terms = 0;
  let products = 0;
  let termsOfA = 0;
  for (let w = 0; w <= weight; w++) {
    const most = Math.max(ofA[weight - w], ofA[Math.max(0, k * n - w)]);
    terms += drops * most * ofB[w];
    products += most * sizes[w];
    termsOfA += most * shapes[w];
  }
  if (g) terms = Math.min(terms, drops * minors * largest(ofB));
  const bits = bitsOf(target);
  const slowness = ringSlowness(g ? ring : ZZ, bits);
  const merges = total(sizes) * (variables === "roots" ? 2 ** Math.min(d, n) : Math.min(d, n + k)) + k * termsOfA;
  const records = drops * (total(shapes) + minors);
  // In letters or in the h_i, the entries a_i and s_i are long polynomials themselves.
  const entryTerms = g || variables === "coefficients" ? 0 : total(ofA.subarray(0, Math.min(e + 1, n + k + drops)));
  const letterTerms = variables === "roots" ? total(monomialsInLetters(d, 1, Math.min(d, n + k + drops))) : 0;
  const slowTerms = (entryTerms + letterTerms) * (1 + (g ? d : e + d) / 40);
  const bytes = termBytes(target, bits);
  return {
    method: "laplace",
    terms,
    seconds:
      records * k * LAPLACE.shape +
      slowness * (merges * LAPLACE.merge + products * LAPLACE.product) +
      slowTerms * LAPLACE.entry +
      terms * bytes * LAPLACE.exponent,
    keptBytes: terms * bytes,
    workingBytes:
      records * (1000 + 100 * k) + 500 * slowTerms + (terms + d * largest(sizes)) * (slowness > 1 ? 48 + bits / 8 : 24),
  };
}

/** Along its last column, each coefficient of R_k is a sum of e − d + 2k cofactors, none larger than F_k. */
function cofactorEstimate(target: Target<unknown>): Estimate | undefined {
  const { g, e, d, k, variables, whole } = target;
  if (!whole || variables === "roots" || (variables === "complete" && !g)) return undefined;
  const times = (d - k + 1) * (e - d + 2 * k);
  const { terms, seconds, keptBytes, workingBytes } = laplaceEstimate({ ...target, whole: false });
  return {
    method: "laplace",
    terms: times * terms,
    seconds: times * seconds,
    keptBytes: times * keptBytes,
    workingBytes: times * workingBytes,
  };
}

function interpolationEstimate(target: Target<unknown>): Estimate | undefined {
  const { g, e, d, k, ring, variables } = target;
  if (!g || variables === "roots") return undefined;
  if (!isFiniteField(ring) && ring.id !== ZZ.id) return undefined;
  const n = e - d + k;
  if (isFiniteField(ring) && ring.order <= n && orderAbove(ring, n) > LOGARITHM_BOUND) return undefined;
  const drops = lastDrop(target) + 1;
  const { terms, steps } = interpolationSize(supportOf(e, d, k, drops - 1), k);
  const bits = bitsOf(target);
  const primes = Math.ceil((bits + 2) / 21);
  if (primes > MAX_MODULI) return undefined;
  const work = isFiniteField(ring) ? steps * ringSlowness(ring) : primes * (steps + terms * (30 + primes) + 2e4);
  const bytes = termBytes(target, bits);
  return {
    method: "interpolation",
    terms: drops * terms,
    seconds: drops * work * WORD_STEP_SECONDS,
    keptBytes: drops * terms * bytes,
    workingBytes: terms * bytes,
  };
}

/** The estimates of the methods that apply, the fastest first. */
export function estimates(target: Target<unknown>): Estimate[] {
  const known = (x: number) => (Number.isNaN(x) ? Infinity : x);
  return [laplaceEstimate(target), cofactorEstimate(target) ?? [], interpolationEstimate(target) ?? []]
    .flat()
    .map((estimate) => ({ ...estimate, terms: known(estimate.terms), seconds: known(estimate.seconds) }))
    .sort((a, b) => (a.seconds <= b.seconds ? -1 : 1));
}
