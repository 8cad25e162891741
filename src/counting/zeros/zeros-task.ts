import { MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import type { Terms } from "../../polynomials/sparse/terms.js";
import { withDenseRing } from "../../rings/dense/fields.js";
import { type FieldData, fieldFromData } from "../../rings/gf.js";
import { type Census, emptyCensus, forEachPlane, type System } from "../points/census.js";
import { fibres } from "../points/fibres/fibres.js";
import { pointwise } from "../points/pointwise.js";
import { sieve } from "../points/sieve/sieve.js";
import { rangeTask } from "../runs/ranges.js";

export type ZerosKernel = "sieve" | "fibres" | "pointwise";

export interface ZerosJob {
  readonly field: FieldData;
  readonly variables: readonly string[];
  readonly polynomials: readonly Terms<bigint>[];
  readonly kernel: ZerosKernel;
}

export const zerosTask = rangeTask<ZerosJob, Census>("zeros", (job) => {
  const field = fieldFromData(job.field);
  const space = new PolynomialRing(field, job.variables);
  const polynomials = job.polynomials.map((terms) => new MultiPolynomial(space, terms));
  const system: System = { field, polynomials, graphs: [], detail: polynomials.length > 1 ? "all" : "none" };
  return withDenseRing(field, (ring) => {
    const planes = { sieve, fibres, pointwise }[job.kernel](system, ring) ?? pointwise(system, ring);
    return (range) => {
      const census = emptyCensus(system);
      forEachPlane(field, job.variables.length, ring.lift, range, (...plane) => planes.count(census, ...plane));
      planes.flush?.(census);
      if (system.detail === "none") census.all = Number(range[1] - range[0]) - census.none;
      return census;
    };
  });
});
