import Fraction from "fraction.js";
import type { FactorClass } from "../polynomials/dense/factor.js";
import { binomial } from "../rings/integer.js";
import { COST_LABELS, COST_NAMES, type Costs, genericCosts } from "./costs.js";
import { divisorCounts, subsetCounts } from "./divisors.js";
import type { GcdLaw } from "./gcd-law.js";
import type { Population } from "./population.js";
import { type Bound, type Claim, judge } from "./verdict.js";

/** What is known exactly about one g. */
export interface Facts {
  readonly q: bigint;
  readonly e: number;
  readonly d: number;
  readonly population: Population;
  /** The factors of degree at most d. */
  readonly classes: readonly FactorClass[];
  /** The least degree of a factor; Infinity if it exceeds d and was not found. */
  readonly k: number;
  readonly law: GcdLaw;
  readonly generic?: bigint;
  readonly costs?: Costs<Fraction>;
}

const NO_SMALL_FACTOR = "g has no factor of degree k ≤ d";

/** Σ term(i) over first ≤ i ≤ last. */
function sum(first: number, last: number, term: (i: number) => bigint): bigint {
  let total = 0n;
  for (let i = first; i <= last; i++) total += term(i);
  return total;
}

/** Σ weight(P) over the distinct irreducible factors P of degree at most d. */
function overFactors({ classes }: Facts, weight: (factor: FactorClass) => number): number {
  return classes.reduce((total, factor) => total + factor.count * weight(factor), 0);
}

/** 1 − d(2e − d + 1)/(2q). */
function genericShare({ q, e, d }: Facts): Fraction {
  return new Fraction(2n * q - BigInt(d * (2 * e - d + 1)), 2n * q);
}

function genericClaim(facts: Facts): Claim {
  const lower = genericShare(facts).mul(facts.q ** BigInt(facts.d));
  return { name: "Proposition 3.3", quantity: "generic f", lower, value: facts.generic };
}

/** Propositions 4.1 and 4.4, Theorems 4.2 and 4.5 and Corollary 4.3. Sums of fractions are taken over q^d. */
function gcdClaims(facts: Facts, subsets: readonly bigint[]): Claim[] {
  const { q, e, d, k, law } = facts;
  const power = (n: number) => q ** BigInt(Math.max(n, 0));
  const share = (count: bigint) => new Fraction(count, power(d));
  const reduced = (i: number) => overFactors(facts, ({ degree }) => Number(degree === i));
  const atLeast = (i: number) => sum(i, d, (j) => law.gcdDegrees[j]);
  /** A claim under the hypothesis k ≤ d, without which its sides mean nothing. */
  const ifSmall = (name: string, quantity: string, value: Claim["value"], sides: () => Partial<Claim>): Claim => ({
    name,
    quantity,
    value,
    ...(k <= d ? sides() : { unmet: NO_SMALL_FACTOR }),
  });
  const main = BigInt(reduced(k)) * power(d - k);
  const lower = main - binomial(reduced(k), 2) * power(d - 2 * k);
  const upper = main + sum(k + 1, d, (i) => BigInt(reduced(i)) * power(d - i));
  const subsetSum = (weight: (i: number) => number) =>
    sum(k + 1, d, (i) => BigInt(weight(i)) * power(d - i) * subsets[i]);
  return [
    ifSmall("Proposition 4.1", "f with deg gcd ≥ 1", atLeast(1), () => ({ lower, upper })),
    ifSmall("Theorem 4.2", "P_0", law.coprimeProbability, () => ({
      lower: share(power(d) - upper),
      upper: share(power(d) - lower),
    })),
    ifSmall("Theorem 4.2 (P_0 > 1/2)", "P_0", law.coprimeProbability, () => ({
      lower: new Fraction(1n, 2n),
      strict: true,
      unmet: q > 2 * e ? undefined : `it needs q > 2e = ${2 * e}`,
    })),
    ...Array.from({ length: k <= d ? k : 1 }, (_, at) =>
      ifSmall(`Corollary 4.3 (i = ${at + 1})`, `f with deg gcd ≥ ${at + 1}`, atLeast(at + 1), () => ({ lower, upper })),
    ),
    {
      name: "Proposition 4.4",
      quantity: "Σ_(i>k) (i − k)·|B_i|",
      value: sum(k + 1, d, atLeast),
      upper: subsetSum((i) => i - k),
    },
    ifSmall("Theorem 4.5", "E[deg gcd]", law.meanGcdDegree, () => ({
      lower: share(BigInt(k) * lower),
      upper: share(BigInt(k) * main + subsetSum((i) => i)),
    })),
  ];
}

/** The three bounds on η_i, for k ≤ i ≤ d. */
function divisorClaims(facts: Facts, subsets: readonly bigint[]): Claim[] {
  const { d, k, classes } = facts;
  const upTo = (i: number, weight: (degree: number) => number) =>
    overFactors(facts, ({ degree, multiplicity }) => (degree <= i ? multiplicity * weight(degree) : 0));
  const uppers: [string, (i: number) => bigint][] = [
    ["coefficient", (i) => subsets[i]],
    [
      "binomial",
      (i) =>
        binomial(
          upTo(i, (degree) => degree),
          i,
        ),
    ],
    ["power of 2", (i) => 1n << BigInt(upTo(i, () => 1))],
  ];
  const eta = divisorCounts(classes, d);
  const claims = (i: number) =>
    uppers.map(([kind, upper]) => ({
      name: `eta_${i} (${kind})`,
      quantity: `divisors of degree ${i}`,
      value: eta[i],
      ...(k <= d ? { upper: upper(i) } : { unmet: NO_SMALL_FACTOR }),
    }));
  const first = Math.min(k, d);
  return Array.from({ length: d - first + 1 }, (_, at) => claims(first + at)).flat();
}

/** Lemma 4.6, the one bound that needs k when k > d. The mean is then 0. */
function meanDegreeClaim({ q, e, d, k, law }: Facts): Claim {
  const claim = { name: "Lemma 4.6", quantity: "E[deg gcd]", value: law.meanGcdDegree };
  if (k === Infinity) return { ...claim, evident: "0 is below de/q^k for every k, and k was not found in time" };
  return { ...claim, upper: new Fraction(BigInt(d * e), q ** BigInt(k)) };
}

/** Lemmas 5.1 to 5.3 and Theorem 5.4, under the hypothesis q > d(2e − d + 1)/2 of their section. */
function costClaims(facts: Facts): Claim[] {
  const { q, e, d, costs } = facts;
  const threshold = (d * (2 * e - d + 1)) / 2;
  const unmet = q > threshold ? undefined : `it needs q > d(2e − d + 1)/2 = ${threshold}`;
  const main = genericCosts(e, d);
  const error = new Fraction(BigInt(d * e), q);
  const lemmas = COST_NAMES.map((cost, i) => ({
    name: `Lemma 5.${i + 1}`,
    quantity: `E[${COST_LABELS[cost]}]`,
    lower: genericShare(facts).mul(main[cost]),
    value: costs?.[cost],
    upper: error.add(1).mul(main[cost]),
    unmet,
  }));
  const theorem = COST_NAMES.map((cost) => ({
    name: `Theorem 5.4 (${COST_LABELS[cost]})`,
    quantity: `|E/${main[cost]} − 1|`,
    value: costs?.[cost].div(main[cost]).sub(1).abs(),
    upper: error,
    unmet,
  }));
  return [...lemmas, ...theorem];
}

/** Every bound of Sections 3 to 5 of the paper, in its order. */
export function paperBounds(facts: Facts): Bound[] {
  const subsets = subsetCounts(facts.classes, facts.d);
  const claims = [
    genericClaim(facts),
    ...gcdClaims(facts, subsets),
    ...divisorClaims(facts, subsets),
    meanDegreeClaim(facts),
    ...costClaims(facts),
  ];
  if (facts.population === "monic") return claims.map(judge);
  const unmet = "it is about the monic f of degree d";
  return claims.map(({ name, quantity, value }) => judge({ name, quantity, value, unmet }));
}
