import { Polynomial } from "../../polynomials/dense/univariate.js";
import { lowerSet } from "../../polynomials/interpolation/lower-set.js";
import { interpolate } from "../../polynomials/interpolation/newton.js";
import { numbered } from "../problem.js";
import { atPoints, type Check, type Finding, symbolic } from "./check.js";
import { formulaValues } from "./identities.js";
import type { Sampler } from "./sampler.js";
import type { Setting } from "./setting.js";
import type { Subject } from "./subject.js";

/** The lines that must show a degree in full. */
const LINES = 2;
/** The top coefficient vanishes on at most a quarter of the lines, so a true claim fails with a chance below 2^−56. */
const MAX_LINES = 32;

/** The polynomial through the values at degree + 2 seeded nodes: one node more than that degree needs. */
function restriction<U>(sampler: Sampler<U>, degree: number, valueAt: (t: U) => U): Polynomial<U> {
  const top = degree + 1;
  const set = lowerSet({ width: 1, cap: top, degree: top, weight: top });
  return new Polynomial(
    sampler.field,
    interpolate(sampler.field, sampler.nodes(top + 1), set, ([t]) => valueAt(t)),
  );
}

/** A degree is exact when no seeded line shows a greater one and some show it in full. */
function degreeOnLines<U>(sampler: Sampler<U>, degree: number, line: () => (t: U) => U, lines = LINES): Finding {
  const degrees: number[] = [];
  while (degrees.length < MAX_LINES && degrees.filter((found) => found >= degree).length < lines) {
    degrees.push(restriction(sampler, degree, line()).degree);
  }
  const outcomes = degrees.map((found) => found <= degree && degrees.includes(degree));
  return atPoints(outcomes, "line", sampler.field);
}

/** Without an expansion, the claim is that the top terms of the remainder formula cancel. Its lines are slow. */
export function degreeInT<U>(subject: Subject, sampler: Sampler<U>, k: number): Check {
  const degree = subject.problem.d - k;
  const R = subject.expansion(k, true);
  const line = () => {
    const point = sampler.point(subject.problem);
    return (T: U) => formulaValues({ ...point, T }, k).corrected;
  };
  const finding = R
    ? symbolic(R.degreeIn("T") === degree, `degree ${R.degreeIn("T")} in ${R.termCount} terms`)
    : degreeOnLines(sampler, degree, line, 1);
  return { claim: `R_${k} has degree ${degree} in T`, k, ...finding };
}

/** F_k or G_k on the line from a seeded point in a direction. */
function alongLine<U>(subject: Subject, sampler: Sampler<U>, k: number, direction: readonly U[]): (t: U) => U {
  const { field } = sampler;
  const start = sampler.point(subject.problem);
  const at = (t: U): Setting<U> => ({ ...start, s: start.s.map((c, i) => field.add(c, field.mul(t, direction[i]))) });
  return (t) => subject.value(sampler, at(t), k, false);
}

function totalDegree<U>(subject: Subject, sampler: Sampler<U>, k: number, n: number): Finding {
  const { d } = subject.problem;
  const F = subject.expansion(k, false);
  if (!F) return degreeOnLines(sampler, n, () => alongLine(subject, sampler, k, sampler.elements(d)));
  const degree = F.totalDegree(numbered("s", d));
  return symbolic(degree === n, `degree ${degree} in ${F.termCount} terms`);
}

function monicDegree<U>(subject: Subject, sampler: Sampler<U>, k: number, n: number): Finding {
  const { field } = sampler;
  const F = subject.expansion(k, false);
  if (F) {
    const degree = F.degreeIn(`s${k}`);
    const monic = F.coefficientIn(`s${k}`, degree).equals(F.parent.one);
    return symbolic(monic && degree === n, `${monic ? "monic" : "not monic"} of degree ${degree}`);
  }
  const axis = Array.from({ length: subject.problem.d }, (_, i) => (i === k - 1 ? field.one : field.zero));
  const lines = Array.from({ length: LINES }, () => restriction(sampler, n, alongLine(subject, sampler, k, axis)));
  return atPoints(
    lines.map((line) => line.degree === n && line.isMonic()),
    "line",
    field,
  );
}

/** Proposition 3.1, for F_k or G_k. */
export function leadingDegrees<U>(subject: Subject, sampler: Sampler<U>, k: number): Check[] {
  const { e, d } = subject.problem;
  const [name, n] = [subject.name(k), e - d + k];
  return [
    { claim: `${name} has total degree ${n} in the s_i`, k, ...totalDegree(subject, sampler, k, n) },
    { claim: `${name} is monic of degree ${n} in s_${k}`, k, ...monicDegree(subject, sampler, k, n) },
  ];
}
