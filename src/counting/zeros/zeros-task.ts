import { MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import type { TermRows } from "../../polynomials/sparse/rows.js";
import { type FieldData, fieldFromData } from "../../rings/gf.js";
import type { Census, System } from "../points/census.js";
import { censusCounter, type SystemKernel } from "../points/systems.js";
import { rangeTask } from "../runs/ranges.js";

export interface ZerosJob {
  readonly field: FieldData;
  readonly variables: readonly string[];
  readonly polynomials: readonly TermRows<bigint>[];
  readonly kernel: SystemKernel;
}

export const zerosTask = rangeTask<ZerosJob, Census>("zeros", (job) => {
  const field = fieldFromData(job.field);
  const space = new PolynomialRing(field, job.variables);
  const polynomials = job.polynomials.map((terms) => new MultiPolynomial(space, terms));
  const system: System = { field, polynomials, graphs: [], detail: polynomials.length > 1 ? "all" : "none" };
  return censusCounter(system, job.kernel);
});
