// What each method would take. The constants are fitted to bench/estimates/derive.js.
import { orderAbove } from "../polynomials/dense/extension.js";
import type { Polynomial } from "../polynomials/dense/univariate.js";
import { fitsCayley } from "../polynomials/elimination/cayley/resultant.js";
import { latticePaths } from "../polynomials/gaussian.js";
import { supportOf } from "../polynomials/interpolation/lower-set.js";
import { packingFor } from "../polynomials/sparse/packed/packing.js";
import { BOX_BYTES } from "../polynomials/sparse/packed/writer.js";
import { bitLength } from "../rings/integer.js";
import { bigProductSeconds, lowestTermsSeconds } from "../rings/integer-price.js";
import { ZZ } from "../rings/integers.js";
import { LOGARITHM_BOUND } from "../rings/logarithms.js";
import { productSeconds } from "../rings/price.js";
import { isFiniteField } from "../rings/ring.js";
import { fitsWords } from "../rings/words.js";
import { WORD_SECONDS } from "../runtime/limits.js";
import { interpolationSize, stepSeconds } from "./hankel/functions.js";
import { coefficientBits, MAX_MODULI } from "./hankel/interpolation.js";
import { integralTarget } from "./integral.js";
import { type LaplaceCounts, laplaceCounts } from "./laplace/cost.js";
import { isGeneric, lastDrop, type Target, variableNames } from "./problem.js";

export type Method = "laplace" | "interpolation" | "cayley";

export interface ExpansionEstimate {
  readonly method: Method;
  /** An upper bound. */
  readonly terms: number;
  readonly seconds: number;
  /** The memory of the result, with what printing it takes. */
  readonly keptBytes: number;
  /** The memory that is free again when the expansion ends. */
  readonly workingBytes: number;
}

/** About the bits that the rows of g, and those of f, give to a coefficient over Z. */
function bitsOf({ g, family, e, d, k, ring }: Target<unknown>): [ofG: number, ofF: number] {
  const ofF = ((e - d + k) * Math.log2(d + 1)) / 2.5;
  const entries = family?.support().flatMap(([, c]) => c.coefficients) ?? g?.support().map(([, c]) => c);
  if (!entries) return [(k * Math.log2(e + 1)) / 2.5, ofF];
  if (ring.id !== ZZ.id) return [0, 0];
  return [(k * bitLength((entries as bigint[]).reduce((sum, c) => sum + c * c, 0n))) / 2.2, ofF];
}

/** The price of a product and a sum of coefficients of so many bits, and the bytes of one, beyond those of a word. */
function boxing(target: Target<unknown>, bits: number): { seconds: number; bytes: number } {
  const { ring } = target;
  if (isGeneric(target) || ring.id === ZZ.id) {
    return bits < 53 ? { seconds: 0, bytes: 0 } : { seconds: 2 * bigProductSeconds(bits, 0), bytes: 32 + bits / 8 };
  }
  if (!isFiniteField(ring)) return { seconds: productSeconds(ring), bytes: 4 * BOX_BYTES };
  return fitsWords(ring)
    ? { seconds: 0, bytes: 0 }
    : { seconds: productSeconds(ring), bytes: 32 + bitLength(ring.order) / 8 };
}

/** The words of a key of the result, and the bytes of a term with the arrays that sort it for printing. */
function termSize(target: Target<unknown>, bits: number): { words: number; bytes: number; printing: number } {
  const width = variableNames(target).flat().length + 1;
  const n = target.e - target.d + target.k;
  const { words } = packingFor(width, n);
  const printing = width * (n < 2 ** 8 ? 1 : n < 2 ** 16 ? 2 : 4) + 16;
  return { words, bytes: 8 * (words + 1) + boxing(target, bits).bytes, printing };
}

/** Of the monomials that the weight allows, a generic F_k has about this share. */
const FILLED = 0.45;

/** About the share of the terms of a Schur function that do not vanish mod p, as in Lucas's theorem. */
function unreduced({ ring, e, d, k }: Target<unknown>): number {
  const p = Number(ring.characteristic);
  return p === 0 || p > e ? 1 : ((p + 1) / (2 * p)) ** ((0.7 * Math.log(e - d + k)) / Math.log(p));
}

function laplaceEstimate(target: Target<unknown>, counts: LaplaceCounts): ExpansionEstimate {
  const { terms, pairsOfG, pairsOfF, mergedOfG, mergedOfF, products, heldMinors, heldTerms } = counts;
  const [ofG, ofF] = bitsOf(target);
  const { words, bytes, printing } = termSize(target, ofG + ofF);
  const likely = isGeneric(target) && target.k > 2 ? FILLED * terms : terms;
  const inKernel =
    isGeneric(target) || target.ring.id === ZZ.id || (isFiniteField(target.ring) && target.ring.degree === 1);
  const kept = isGeneric(target) ? 1 : unreduced(target);
  const boxed = boxing(target, ofG + ofF).seconds;
  const steps =
    1100 * pairsOfG + 550 * pairsOfF + words * (4 * mergedOfG + 36 * likely) + kept * (1.2 * mergedOfF + products / 10);
  const merging = mergedOfG * boxing(target, ofG).seconds + mergedOfF * boxing(target, ofF).seconds;
  return {
    method: "laplace",
    terms,
    seconds: steps * WORD_SECONDS + (inKernel ? 0.4 * merging : 0.15 * (merging + products * boxed)) + likely * boxed,
    keptBytes: likely * (bytes + printing),
    workingBytes: heldMinors * (1000 + 100 * target.k) + (likely + FILLED * heldTerms) * bytes,
  };
}

/** Along its last column, each coefficient of R_k is a sum of e − d + 2k cofactors, none larger than F_k. */
function boundedByCofactors(target: Target<unknown>, counts: LaplaceCounts): LaplaceCounts {
  const { e, d, k, variables, whole } = target;
  const applies = whole && variables !== "roots" && !(variables === "complete" && isGeneric(target));
  const leading = applies && laplaceCounts({ ...target, whole: false });
  if (!leading) return counts;
  const times = (d - k + 1) * (e - d + 2 * k);
  const names = Object.keys(counts) as (keyof LaplaceCounts)[];
  return {
    ...counts,
    ...Object.fromEntries(names.map((name) => [name, Math.min(counts[name], times * leading[name])])),
  };
}

/** The table has a place for each of `terms`, and a row for each monomial in g. */
function cayleyEstimate(target: Target<unknown>, { terms }: LaplaceCounts): ExpansionEstimate | undefined {
  const { e, d, k, variables } = target;
  if (!isGeneric(target) || variables !== "coefficients" || k < d || !fitsCayley(e, d)) return undefined;
  const { bytes, printing } = termSize(target, 0);
  const rows = latticePaths(e, d);
  return {
    method: "cayley",
    terms,
    seconds: (22 * terms + 60 * (e + d) * rows + 3e4 * d) * WORD_SECONDS,
    keptBytes: FILLED * terms * (bytes + printing),
    workingBytes: 8 * terms + rows * 40 * (e + d),
  };
}

function interpolationEstimate(target: Target<unknown>): ExpansionEstimate | undefined {
  const { g, e, d, k, ring, variables } = target;
  if (!g || variables === "roots") return undefined;
  if (!isFiniteField(ring) && ring.id !== ZZ.id) return undefined;
  const n = e - d + k;
  if (isFiniteField(ring) && ring.order <= n && orderAbove(ring, n) > LOGARITHM_BOUND) return undefined;
  const drops = lastDrop(target) + 1;
  const { terms, steps } = interpolationSize(supportOf(e, d, k, drops - 1), k);
  const bits = isFiniteField(ring) ? 0 : coefficientBits(g as Polynomial, d, k);
  const primes = Math.ceil((bits + 2) / 21);
  if (primes > MAX_MODULI) return undefined;
  const seconds = isFiniteField(ring)
    ? steps * stepSeconds(ring, n)
    : primes * (steps + terms * (30 + primes) + 2e4) * stepSeconds();
  const { bytes, printing } = termSize(target, bits);
  return {
    method: "interpolation",
    terms: drops * terms,
    seconds: drops * seconds,
    keptBytes: drops * terms * (bytes + printing),
    workingBytes: terms * (bytes + printing),
  };
}

/** Code runs slowly for about this long, until it is compiled. */
const WARM_UP_SECONDS = 0.04;

const TOO_LARGE = {
  method: "laplace",
  terms: Infinity,
  seconds: Infinity,
  keptBytes: Infinity,
  workingBytes: 0,
} as const;

/** Each term of a result over Q is put in lowest terms. */
function overRationals(estimate: ExpansionEstimate, bits: number): ExpansionEstimate {
  const { terms, seconds, keptBytes } = estimate;
  return {
    ...estimate,
    seconds: seconds + terms * lowestTermsSeconds(bits),
    keptBytes: keptBytes + terms * (2 * BOX_BYTES + bits / 8),
  };
}

/** The estimates of the methods that apply, the fastest first. */
export function estimates(target: Target<unknown>): ExpansionEstimate[] {
  const integral = integralTarget(target);
  if (integral) return estimates(integral.target).map((own) => overRationals(own, 2 * bitLength(integral.denominator)));
  const counts = laplaceCounts(target);
  const known = (x: number) => (Number.isNaN(x) ? Infinity : x);
  return [
    counts ? laplaceEstimate(target, boundedByCofactors(target, counts)) : TOO_LARGE,
    counts && cayleyEstimate(target, counts),
    interpolationEstimate(target),
  ]
    .flatMap((own) =>
      own
        ? {
            ...own,
            terms: known(own.terms),
            seconds: known(own.seconds + Math.min(WARM_UP_SECONDS, own.seconds)),
            workingBytes: known(own.workingBytes),
          }
        : [],
    )
    .sort((a, b) => (a.seconds <= b.seconds ? -1 : 1));
}
