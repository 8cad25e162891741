// The checks that compare two sides: on polynomials where that is cheap, and otherwise at seeded generic points.
import { type MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import type { Code } from "../../rings/dense/fields.js";
import type { Ring } from "../../rings/ring.js";
import { signed } from "../formula.js";
import { numbered } from "../problem.js";
import { type Check, type Finding, symbolic } from "./check.js";
import {
  type CauchyFormula,
  cauchySides,
  dualRectangleValue,
  formulaValues,
  lemmaSides,
  rectangleValue,
  type Sides,
  sylvesterValue,
} from "./identities.js";
import type { Determinants, Probe } from "./probe.js";
import type { Point } from "./sampler.js";
import type { Setting } from "./setting.js";

/** S^i of n letters has up to C(2n − 1, n) terms. */
const SYMBOLIC_LETTERS = 7;

const CAUCHY: [CauchyFormula, string][] = [
  ["elementary", "Λ^i(A+B) = Σ Λ^j(A)·Λ^(i−j)(B)"],
  ["complete", "S^i(A+B) = Σ S^j(A)·S^(i−j)(B)"],
  ["difference", "S^i(A−B) = Σ S^j(A)·S^(i−j)(−B)"],
];

/** An identity, given a setting and the polynomial under test in it. */
type Identity = <U>(setting: Setting<U>, tested: U) => Sides<U>;

const allEqual = <U>(ring: Ring<U>, sides: Sides<U>) => sides.every(([left, right]) => ring.equals(left, right));

const asPolynomials = (equal: boolean) => symbolic(equal, equal ? "equal as polynomials" : "the polynomials differ");

function testedAt<T>({ subject }: Probe<T>, { sampler, setting }: Point<T>, k: number, whole: boolean): Code {
  return setting.once(`tested ${k} ${whole}`, () => subject.value(sampler, setting, k, whole));
}

/** For an identity in R_k if `whole`, and otherwise in its leading coefficient. */
function compare<T>(probe: Probe<T>, k: number, whole: boolean, kind: Determinants, identity: Identity): Finding {
  const expansion = probe.subject.expansion(k, whole);
  const setting = expansion && probe.symbolic(k, kind);
  if (setting) return asPolynomials(allEqual(setting.ring, identity(setting, setting.ring.element(expansion))));
  const holdsAt = (point: Point<T>) =>
    allEqual(point.setting.ring, identity(point.setting, testedAt(probe, point, k, whole)));
  return probe.finding("point", probe.points.map(holdsAt));
}

export function formula<T>(probe: Probe<T>, k: number): Check {
  const finding = compare(probe, k, true, "schur", (setting, R) => [[R, formulaValues(setting, k).corrected]]);
  return { claim: `R_${k} is the multi-Schur formula with the sign (−1)^(k(e−d+1))`, k, ...finding };
}

export function printedSign<T>(probe: Probe<T>, k: number): Check {
  const finding = compare(probe, k, true, "schur", (setting) => [
    [sylvesterValue(setting, k), formulaValues(setting, k).printed],
  ]);
  return { claim: `R_${k} is the formula with the printed sign (−1)^(d−k+1)`, k, ...finding };
}

export function sylvester<T>(probe: Probe<T>, k: number): Check {
  const finding = compare(probe, k, true, "sylvester", (setting, R) => [[R, sylvesterValue(setting, k)]]);
  return { claim: `R_${k} is Sylvester's subresultant of index ${probe.subject.problem.d - k}`, k, ...finding };
}

export function rectangles<T>(probe: Probe<T>, k: number): Check {
  const { e, d } = probe.subject.problem;
  const n = e - d + k;
  const finding = compare(probe, k, false, "schur", (setting, F) => [
    [F, rectangleValue(setting, k)],
    [F, dualRectangleValue(setting, k)],
  ]);
  const claim = `${probe.subject.name(k)} = S_(${k}^${n})(A−B) = ${(k * n) % 2 ? "−" : ""}S_(${n}^${k})(B−A)`;
  return { claim, k, ...finding };
}

export function lemma<T>(probe: Probe<T>, k: number): Check {
  const finding = compare(probe, k, true, "schur", (setting) => lemmaSides(setting, k, k));
  return { claim: `Lemma 2.1: S_J(X−T)·T^${k} = S_(J;${k})(X;T) for both J of R_${k}`, k, ...finding };
}

/**
 * c_0 = 1, c_1 = (−1)^(e−d+1) and c_k = c_(k−2)·(F_(k−1) / F_(k−2))², with F_0 = 1. Each F_i is taken as c_i times the
 * leading coefficient of r_i, so this side comes from Euclid's algorithm alone.
 */
export function euclid<T>(probe: Probe<T>, k: number): Check {
  const { e, d } = probe.subject.problem;
  const holdsAt = (point: Point<T>) => {
    const { sampler, setting, remainders } = point;
    const { field } = sampler;
    const c = [field.one, signed(field, e - d + 1, field.one)];
    const F = (i: number) => (i > 0 ? field.mul(c[i], remainders[i - 1].leadingCoefficient) : field.one);
    for (let i = 2; i <= k; i++) c.push(field.mul(c[i - 2], field.pow(field.divide(F(i - 1), F(i - 2)), 2)));
    return testedAt(probe, point, k, true) === field.mul(c[k], remainders[k - 1].evaluate(setting.T));
  };
  const claim = `R_${k} = c_${k}·r_${k} for Euclid's remainder r_${k}`;
  return { claim, k, ...probe.finding("generic point", probe.points.map(holdsAt)) };
}

export function cauchy<T>(probe: Probe<T>): Check[] {
  const { e, d, ring } = probe.subject.problem;
  const finding = (kind: CauchyFormula) => {
    if (e + d > SYMBOLIC_LETTERS) {
      const holdsAt = ({ sampler }: Point<T>) =>
        allEqual(sampler.field, cauchySides(sampler.field, kind, sampler.elements(e), sampler.elements(d)));
      return probe.finding("point", probe.points.map(holdsAt));
    }
    const parent: Ring<MultiPolynomial<T>> & PolynomialRing<T> = new PolynomialRing(ring, numbered("x", e + d));
    const letters = parent.generators();
    return asPolynomials(allEqual(parent, cauchySides(parent, kind, letters.slice(0, e), letters.slice(e))));
  };
  return CAUCHY.map(([kind, text]) => ({ claim: `Cauchy: ${text} for i ≤ ${e + d}`, k: null, ...finding(kind) }));
}
