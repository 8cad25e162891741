import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { productSeconds } from "../../rings/price.js";
import { atPoints, type Finding } from "./check.js";
import type { Point, Samplers } from "./sampler.js";
import { type Setting, symbolicSetting } from "./setting.js";
import { bitsOfG } from "./sizes.js";
import type { Subject } from "./subject.js";

/** The weights k(e−d+k) + d − k of R_k up to which the determinants expand in about a tenth of a second. */
const SYMBOLIC_WEIGHT = { schur: { letters: 13, numbers: 21 }, sylvester: { letters: 25, numbers: 36 } };
/** Past these the determinants are too large to expand, whatever the weight. */
const SYMBOLIC = { degree: 12, bits: 64, productSeconds: 5e-7 };

export type Determinants = keyof typeof SYMBOLIC_WEIGHT;

/** Where the claims on one subject are computed: on polynomials, or at seeded generic points. */
export class Probe<T> {
  readonly points: readonly Point<T>[];
  private variables?: Setting<MultiPolynomial<T>>;

  constructor(
    readonly subject: Subject<T>,
    private readonly samplers: Samplers<T>,
  ) {
    this.points = samplers.each.map((sampler) => sampler.genericPoint(subject.problem));
  }

  /** The setting with variables, if the determinants for k are cheap in it. */
  symbolic(k: number, kind: Determinants): Setting<MultiPolynomial<T>> | undefined {
    const { problem } = this.subject;
    const { g, family, e, d, ring } = problem;
    const terms = family?.coefficients.reduce((most, c) => Math.max(most, c.termCount), 1) ?? 1;
    if ((k * (e - d + k) + d - k) * terms > SYMBOLIC_WEIGHT[kind][g ? "numbers" : "letters"]) return undefined;
    const isSlow = productSeconds(ring) > SYMBOLIC.productSeconds || bitsOfG(problem) > SYMBOLIC.bits;
    if (e > SYMBOLIC.degree || isSlow) return undefined;
    this.variables ??= symbolicSetting(problem);
    return this.variables;
  }

  /** The finding from an outcome at each point, or on a line through each. */
  finding(kind: string, outcomes: readonly boolean[]): Finding {
    return atPoints(outcomes, kind, this.samplers.over, this.samplers.bits);
  }
}
