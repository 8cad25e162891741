// A family is computed in an integral form: a basis whose coefficients in m or s are polynomials over Z.

import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { bigProductSeconds } from "../../rings/integer-price.js";
import { type Forecast, MAX_BYTES } from "../../runtime/limits.js";
import { requireRoom } from "../../runtime/meter.js";
import {
  type ClearedExpansion,
  cleared,
  combination,
  type PolynomialSum,
  type ReducedSum,
  withParameters,
} from "../parametric/sums.js";
import type { Partition } from "../partitions/partitions.js";
import { STEP_SECONDS } from "../partitions/price.js";
import { degreeOf, type Key, remembered } from "../partitions/sums.js";
import { requireFamilyDegree } from "./shapes.js";

/** How many indices there are, and how many parts the longest has. */
interface Extent {
  readonly count: number;
  readonly length: number;
}

export interface IntegralForm {
  readonly basis: "m" | "s";
  readonly parameters: readonly string[];
  /** The indices with at most so many parts that can occur in an element. */
  support(shape: Key, rows: number): Key[];
  /** The cost of the coefficients of an element at some indices. */
  forecast(shape: Key, extent: Extent): Required<Forecast>;
  /** Gives the coefficients of elements of one degree at some indices. These calls share their work. */
  ofDegree(degree: number): (shape: Key, indices: readonly Key[]) => PolynomialSum;
}

/** The entries that are not zero. */
export function rowAt(indices: readonly Key[], entry: (index: Key) => MultiPolynomial): PolynomialSum {
  return new Map(indices.map((index) => [index, entry(index)] as const).filter(([, P]) => !P.isZero()));
}

/** The cost of entries in the row of a shape, each a polynomial with about so many terms of so many bits. Fitted. */
export function rowForecast(
  shape: Partition,
  { count, length }: Extent,
  terms: number,
  bits: number,
): Required<Forecast> {
  const strips = shape.reduce((all, part, i) => all * (1 + part - (shape[i + 1] ?? 0)), 1) / (1 + (shape[0] ?? 0));
  const step = 2 * STEP_SECONDS + bigProductSeconds(terms * bits, (terms * bits) / 4);
  return {
    seconds:
      count *
      (strips * Math.min(length / 3, 6) * Math.max(1, Math.min(shape.length - 1, 3)) * step + 3 * terms * STEP_SECONDS),
    bytes: count * terms * (16 + bits / 4),
  };
}

/** Refuses the rows before any is computed, if they are too many. */
export function planned(form: IntegralForm, rows: Iterable<readonly [shape: Key, indices: readonly Key[]]>) {
  const extentOf = remembered((indices: readonly Key[]) => ({
    count: indices.length,
    length: indices.reduce((most, index) => Math.max(most, index.length), 0),
  }));
  const total = { seconds: 0, bytes: 0 };
  for (const [shape, indices] of rows) {
    requireFamilyDegree(degreeOf(shape));
    const { seconds, bytes } = form.forecast(shape, extentOf(indices));
    total.seconds += seconds;
    total.bytes += bytes;
    // Listing the rest could take longer than a refusal may.
    if (total.bytes > 100 * MAX_BYTES) break;
  }
  requireRoom(total);
  const ofDegree = remembered(form.ofDegree);
  return (shape: Key, indices: readonly Key[]) => ofDegree(degreeOf(shape))(shape, indices);
}

/** A sum of elements of the form, in its classical basis and in so many variables. */
export function expandForm(form: IntegralForm, f: ReducedSum, rows: number): ClearedExpansion {
  const shapes = [...f.coefficients.keys()];
  const support = remembered((shape: Key) => form.support(shape, rows));
  const row = planned(
    form,
    (function* () {
      for (const shape of shapes) yield [shape, support(shape)] as const;
    })(),
  );
  const { numerators, denominator } = withParameters(cleared(f), form.parameters);
  const summands = Array.from(numerators, ([shape, P]) => [P, row(shape, support(shape))] as const);
  return { basis: form.basis, numerators: combination(denominator.parent, summands), denominator };
}
