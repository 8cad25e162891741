import type { Polynomial } from "../../polynomials/dense/univariate.js";
import { type MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import type { Ring } from "../../rings/ring.js";
import { CheckError } from "../../runtime/errors.js";
import { ringSlowness } from "../estimate.js";
import { signed } from "../formula.js";
import { variableNames } from "../problem.js";
import { atPoints, type Check, type Finding, symbolic } from "./check.js";
import {
  type CauchyFormula,
  cauchySides,
  formulaValues,
  lemmaSides,
  rectangleValues,
  type Sides,
  sylvesterValue,
} from "./identities.js";
import { genericRemainders, type Sampler } from "./sampler.js";
import { ringOf, type Setting, symbolicSetting } from "./setting.js";
import type { Subject } from "./subject.js";

/** The weights k(e−d+k) + d − k of R_k up to which the determinants expand in about a tenth of a second. */
const SYMBOLIC_WEIGHT = { schur: { generic: 13, fixed: 21 }, sylvester: { generic: 25, fixed: 36 } };
/** Past this e the matrices are too large to expand, whatever the weight. */
const SYMBOLIC_DEGREE = 12;
/** S^i of n letters has up to C(2n − 1, n) terms. */
const SYMBOLIC_LETTERS = 7;
/** Three points in four are generic, so this many draws all fail with a chance below 2^−128. */
const MAX_DRAWS = 64;

const CAUCHY: [CauchyFormula, string][] = [
  ["elementary", "Λ^i(A+B) = Σ Λ^j(A)·Λ^(i−j)(B)"],
  ["complete", "S^i(A+B) = Σ S^j(A)·S^(i−j)(B)"],
  ["difference", "S^i(A−B) = Σ S^j(A)·S^(i−j)(−B)"],
];

/** An identity, given a setting and the claimed R_k (`whole`) or leading coefficient in it. */
type Identity = <V>(setting: Setting<V>, claimed: (whole: boolean) => V) => Sides<V>;

const allEqual = <V>(ring: Ring<V>, sides: Sides<V>) => sides.every(([left, right]) => ring.equals(left, right));

const asPolynomials = (equal: boolean) => symbolic(equal, equal ? "equal as polynomials" : "the polynomials differ");

/** The checks that compare two sides, on polynomials where that is cheap and otherwise at seeded generic points. */
export class Equalities<U> {
  private readonly points: { setting: Setting<U>; remainders: Polynomial<U>[]; values: Map<string, U> }[];

  constructor(
    private readonly subject: Subject,
    private readonly sampler: Sampler<U>,
    count: number,
  ) {
    this.points = Array.from({ length: count }, () => {
      for (let draw = 0; draw < MAX_DRAWS; draw++) {
        const setting = sampler.point(subject.problem);
        const remainders = genericRemainders(setting);
        if (remainders) return { setting, remainders, values: new Map() };
      }
      throw new CheckError(`None of ${MAX_DRAWS} seeded f over ${sampler.field.name} is generic, though most must be.`);
    });
  }

  private claimed({ setting, values }: (typeof this.points)[number], k: number, whole: boolean): U {
    const key = `${k} ${whole}`;
    if (!values.has(key)) values.set(key, this.subject.value(this.sampler, setting, k, whole));
    return values.get(key) as U;
  }

  private compare(k: number, kind: keyof typeof SYMBOLIC_WEIGHT, identity: Identity): Finding {
    const { subject, sampler } = this;
    const { g, e, d, ring } = subject.problem;
    const small = k * (e - d + k) + d - k <= SYMBOLIC_WEIGHT[kind][g ? "fixed" : "generic"];
    const [F, R] = [false, true].map((whole) => subject.expansion(k, whole));
    if (F && R && small && e <= SYMBOLIC_DEGREE && ringSlowness(ring) < 50) {
      const parent = ringOf(subject.problem);
      const sides = identity(symbolicSetting(subject.problem), (whole) => parent.element(whole ? R : F));
      return asPolynomials(allEqual<MultiPolynomial>(parent, sides));
    }
    const outcomes = this.points.map((point) =>
      allEqual(
        sampler.field,
        identity(point.setting, (whole) => this.claimed(point, k, whole)),
      ),
    );
    return atPoints(outcomes, "point", sampler.field);
  }

  formula(k: number): Check {
    const finding = this.compare(k, "schur", (setting, claimed) => [
      [claimed(true), formulaValues(setting, k).corrected],
    ]);
    return { claim: `R_${k} is the multi-Schur formula with the sign (−1)^(k(e−d+1))`, k, ...finding };
  }

  printedSign(k: number): Check {
    const finding = this.compare(k, "schur", (setting) => [
      [sylvesterValue(setting, k), formulaValues(setting, k).printed],
    ]);
    return { claim: `R_${k} is the formula with the printed sign (−1)^(d−k+1)`, k, ...finding };
  }

  sylvester(k: number): Check {
    const finding = this.compare(k, "sylvester", (setting, claimed) => [[claimed(true), sylvesterValue(setting, k)]]);
    return { claim: `R_${k} is Sylvester's subresultant of index ${this.subject.problem.d - k}`, k, ...finding };
  }

  rectangles(k: number): Check {
    const { e, d } = this.subject.problem;
    const n = e - d + k;
    const finding = this.compare(k, "schur", (setting, claimed) =>
      rectangleValues(setting, k).map((value) => [claimed(false), value]),
    );
    const claim = `${this.subject.name(k)} = S_(${k}^${n})(A−B) = ${(k * n) % 2 ? "−" : ""}S_(${n}^${k})(B−A)`;
    return { claim, k, ...finding };
  }

  lemma(k: number): Check {
    const finding = this.compare(k, "schur", (setting) => lemmaSides(setting, k, k));
    return { claim: `Lemma 2.1: S_J(X−T)·T^${k} = S_(J;${k})(X;T) for both J of R_${k}`, k, ...finding };
  }

  /** c_0 = 1, c_1 = (−1)^(e−d+1) and c_k = c_(k−2)·(F_(k−1) / F_(k−2))², with F_0 = 1, kept as a quotient. */
  euclid(k: number): Check {
    const { field } = this.sampler;
    const { e, d } = this.subject.problem;
    const outcomes = this.points.map((point) => {
      const square = (i: number) => (i > 0 ? field.pow(this.claimed(point, i, false), 2) : field.one);
      let [top, bottom] = [signed(field, k * (e - d + 1), field.one), field.one];
      for (let i = k; i >= 2; i -= 2) [top, bottom] = [field.mul(top, square(i - 1)), field.mul(bottom, square(i - 2))];
      const r = point.remainders[k - 1].evaluate(point.setting.T);
      const equal = field.equals(field.mul(bottom, this.claimed(point, k, true)), field.mul(top, r));
      return equal && !field.isZero(top) && !field.isZero(bottom);
    });
    const claim = `R_${k} = c_${k}·r_${k} for Euclid's remainder r_${k}`;
    return { claim, k, ...atPoints(outcomes, "generic point", field) };
  }

  cauchy(): Check[] {
    const { sampler } = this;
    const { e, d, ring } = this.subject.problem;
    const finding = (formula: CauchyFormula) => {
      if (e + d > SYMBOLIC_LETTERS) {
        const sides = this.points.map(() =>
          cauchySides(sampler.field, formula, sampler.elements(e), sampler.elements(d)),
        );
        return atPoints(
          sides.map((pairs) => allEqual(sampler.field, pairs)),
          "point",
          sampler.field,
        );
      }
      const parent = new PolynomialRing(ring, variableNames({ e, d, ring, variables: "roots" }).flat());
      const letters = parent.generators();
      const sides = cauchySides<MultiPolynomial>(parent, formula, letters.slice(0, e), letters.slice(e));
      return asPolynomials(allEqual<MultiPolynomial>(parent, sides));
    };
    return CAUCHY.map(([formula, text]) => ({
      claim: `Cauchy: ${text} for i ≤ ${e + d}`,
      k: null,
      ...finding(formula),
    }));
  }
}
