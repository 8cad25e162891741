// An expansion is built within the degrees that are claimed, so it could never show a higher one. Each degree is
// therefore also found in a determinant that assumes no bound, and must be right in both.
import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import type { Code } from "../../rings/dense/fields.js";
import type { Field } from "../../rings/ring.js";
import { numbered } from "../problem.js";
import { type Check, type Finding, symbolic } from "./check.js";
import { dualRectangleValue, formulaValues } from "./identities.js";
import type { Probe } from "./probe.js";
import type { Point } from "./sampler.js";
import { type Setting, settingOf } from "./setting.js";

/** A claim that a polynomial has a degree, and perhaps that it is monic. */
interface DegreeClaim<T> {
  readonly k: number;
  /** Whether it is about R_k, and not its leading coefficient. */
  readonly whole: boolean;
  readonly degree: number;
  /** The letters that the degree is in. */
  readonly letters: readonly string[];
  readonly monic?: boolean;
  /** A line through a point, in those letters. */
  line(point: Point<T>): Line;
}

/** Distinct seeded nodes t on a line, at least two more than the degree, each with its setting. */
type Line = readonly (readonly [t: Code, setting: Setting<Code>])[];

function lineOf<T>({ sampler, setting }: Point<T>, degree: number, at: (t: Code) => Partial<Setting<Code>>): Line {
  return sampler.distinctElements(degree + 2).map((t) => [t, settingOf({ ...setting, ...at(t) })]);
}

/**
 * The coefficient of t^degree on a line, or undefined if it is seen to have a higher degree. With weights
 * w_i = 1/∏(t_i − t_j) at degree + 2 nodes, Σ w_i·P(t_i) is 0 and Σ w_i·t_i·P(t_i) is that coefficient.
 */
function topCoefficient(field: Field<Code>, line: Line, degree: number, valueIn: (at: Setting<Code>) => Code) {
  const nodes = line.slice(0, degree + 2).map(([t]) => t);
  let [higher, top] = [field.zero, field.zero];
  for (const [i, t] of nodes.entries()) {
    const product = nodes.reduce((others, u) => (u === t ? others : field.mul(others, field.sub(t, u))), field.one);
    const term = field.divide(valueIn(line[i][1]), product);
    [higher, top] = [field.add(higher, term), field.add(top, field.mul(t, term))];
  }
  return higher === field.zero ? BigInt(top) : undefined;
}

function onPolynomial<T>(P: MultiPolynomial<T>, { degree, letters, monic }: DegreeClaim<T>): [boolean, string] {
  const found = P.totalDegree(letters);
  if (!monic) return [found === degree, `degree ${found}`];
  const isMonic = found >= 0 && P.coefficientIn(letters[0], found).equals(P.parent.one);
  return [isMonic && found === degree, `${isMonic ? "monic" : "not monic"} of degree ${found}`];
}

function degreeFinding<T>(probe: Probe<T>, claim: DegreeClaim<T>): Finding {
  const { subject } = probe;
  const { k, whole, degree, monic } = claim;
  const determinant = <U>(at: Setting<U>) => (whole ? formulaValues(at, k).corrected : dualRectangleValue(at, k));
  const expansion = subject.expansion(k, whole);
  if (expansion) {
    const [holds, text] = onPolynomial(expansion, claim);
    if (!holds) return symbolic(false, `${text} in the expansion`);
    const setting = probe.symbolic(k, "schur");
    if (setting) {
      const [agrees, found] = onPolynomial(determinant(setting), claim);
      return symbolic(agrees, `${found} in ${agrees ? "both expansions" : "the Schur form"}`);
    }
  }
  const tops = probe.points.map((point) => {
    const { sampler } = point;
    // Without an expansion, the values of the leading coefficient are those of a determinant already.
    const derived = (at: Setting<Code>) => subject.leadingValues(sampler, at, monic ? k : subject.problem.d)[k - 1];
    return topCoefficient(sampler.field, claim.line(point), degree, expansion || whole ? determinant : derived);
  });
  // The top coefficient may vanish on a line, but on all of them only with the chance of missing.
  const isReached = tops.some(Boolean);
  return probe.finding(
    "line",
    tops.map((top) => (monic ? top === 1n : top !== undefined && isReached)),
  );
}

/** That the top terms of the remainder formula cancel, and no more. */
export function degreeInT<T>(probe: Probe<T>, k: number): Check {
  const degree = probe.subject.problem.d - k;
  const line = (point: Point<T>) => lineOf(point, degree, (T) => ({ T }));
  const finding = degreeFinding(probe, { k, whole: true, degree, letters: ["T"], line });
  return { claim: `R_${k} has degree ${degree} in T`, k, ...finding };
}

/** Proposition 3.1, for F_k or G_k. */
export function leadingDegrees<T>(probe: Probe<T>, k: number): Check[] {
  const { e, d } = probe.subject.problem;
  const [name, degree, all] = [probe.subject.name(k), e - d + k, numbered("s", d)];
  const along = (point: Point<T>, most: number, direction: readonly Code[]) => {
    const { ring, s } = point.setting;
    return lineOf(point, most, (t) => ({ s: s.map((c, i) => ring.add(c, ring.mul(t, direction[i]))) }));
  };
  // One line serves every k for the total degree.
  const slanted = (point: Point<T>) => point.setting.once("line", () => along(point, e, point.sampler.elements(d)));
  const axis = (point: Point<T>) => {
    const { zero, one } = point.setting.ring;
    return along(
      point,
      degree,
      all.map((_, i) => (i === k - 1 ? one : zero)),
    );
  };
  const total = degreeFinding(probe, { k, whole: false, degree, letters: all, line: slanted });
  const monic = degreeFinding(probe, { k, whole: false, degree, letters: [all[k - 1]], monic: true, line: axis });
  return [
    { claim: `${name} has total degree ${degree} in the s_i`, k, ...total },
    { claim: `${name} is monic of degree ${degree} in s_${k}`, k, ...monic },
  ];
}
