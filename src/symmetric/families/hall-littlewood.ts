// Hall–Littlewood functions: P in m by its branching rule, and Q′ in s by Morris's recurrence. They are dual bases.
import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { bitLength, integerRoot } from "../../rings/integer.js";
import { InputError } from "../../runtime/errors.js";
import { metered } from "../../runtime/meter.js";
import { fieldOf } from "../parametric/coefficients.js";
import { dimension, factorial, indexText, type Partition, sizeOf, toPartition } from "../partitions/partitions.js";
import { keyOf, partsOf } from "../partitions/sums.js";
import { type Branches, branching } from "./branching.js";
import { type IntegralForm, rowAt, rowForecast } from "./form.js";
import { Packing } from "./packing.js";
import { interlacing, legSum, requireFamilyDegree, shapesAbove, shapesBelow, withoutStrips } from "./shapes.js";

const T = ["t"];

/** Σ (f^λ)² = n!, so this bounds each number f^λ of standard tableaux, and with it each Kostka number. */
export const tableauBound = (n: number): bigint => integerRoot(factorial(n), 2);

/**
 * P_λ(x, …) = Σ ψ·x^|λ/γ|·P_γ(…) over horizontal strips, where ψ has a factor 1 − t^m for each part j of γ, of
 * multiplicity m, that λ has less often. `power` gives the powers of t.
 */
export function stripBranches(shape: Partition, k: number, power: (m: number) => bigint): Branches {
  const terms = withoutStrips(shape, k).map((inner) => {
    let factor = 1n;
    for (let first = 0, end = 0; first < inner.length; first = end) {
      while (inner[end] === inner[first]) end++;
      if (shape[first] > inner[first] && shape[end] !== inner[first]) factor *= 1n - power(end - first);
    }
    return [inner, factor] as const;
  });
  return { terms: terms.filter(([, factor]) => factor !== 0n) };
}

/** A coefficient of P_λ is a sum over tableaux, each with at most n factors 1 − t^m. */
const boundOfP = (n: number) => tableauBound(n) << BigInt(n);

export const HALL_LITTLEWOOD_P: IntegralForm = {
  basis: "m",
  parameters: T,
  support: (shape, rows) => shapesBelow([shape], rows),
  forecast(shape, extent) {
    const parts = partsOf(shape);
    return rowForecast(parts, extent, 1 + extent.length / 2, bitLength(boundOfP(sizeOf(parts))));
  },
  ofDegree(n) {
    const point = new Packing(fieldOf(T).ring, boundOfP(n));
    const entry = branching((shape, k) => stripBranches(shape, k, (m) => point.power(m)));
    return (shape, indices) => rowAt(indices, (index) => point.unpack(entry(shape, index)));
  },
};

/**
 * K_(λ,μ) by Morris's recurrence: K_(λ,(k,μ)) = Σ_i (−1)^i·t^d·Σ_γ K_(γ,μ), where d = λ_i − i − k counts rows from 0,
 * and γ is a horizontal strip of d boxes on λ without its row i and with one more box in each row above.
 */
function kostkaFoulkesAt(point: Packing) {
  return branching((shape, k) => {
    const terms = shape.flatMap((part, i) => {
      const d = part - i - k;
      if (d < 0) return [];
      const low = [...shape.slice(0, i).map((above) => above + 1), ...shape.slice(i + 1), 0];
      const factor = i % 2 ? -point.power(d) : point.power(d);
      return interlacing(low, [low[0] + d, ...low.slice(0, -1)], sizeOf(low) + d).map(
        (inner) => [inner, factor] as const,
      );
    });
    return { terms };
  });
}

export const HALL_LITTLEWOOD_Q_PRIME: IntegralForm = {
  basis: "s",
  parameters: T,
  support: (shape, rows) => shapesAbove([shape], rows),
  forecast(shape, extent) {
    const parts = partsOf(shape);
    return rowForecast(
      parts,
      { ...extent, length: parts.length },
      1 + legSum(parts) / 3,
      bitLength(tableauBound(sizeOf(parts))),
    );
  },
  ofDegree(n) {
    const point = new Packing(fieldOf(T).ring, tableauBound(n));
    const entry = kostkaFoulkesAt(point);
    return (shape, indices) => rowAt(indices, (index) => point.unpack(entry(index, shape)));
  },
};

/** b_λ(t) = ∏ (1 − t)(1 − t²)…(1 − t^m) over the multiplicities m of the parts, so that Q_λ = b_λ·P_λ. */
export function hallLittlewoodNorm(shape: Partition): MultiPolynomial {
  const { ring } = fieldOf(T);
  const binomial = (m: number) => ring.one.sub(ring.fromTerms([[1n, [m]]]));
  return shape.reduce((all, part, i) => all.mul(binomial(i + 1 - shape.indexOf(part))), ring.one);
}

/**
 * The Kostka–Foulkes polynomial K_(shape,weight)(t): the coefficient of HLP[weight] in s[shape], and the sum of t^charge
 * over the semistandard tableaux. Both arguments are partitions of one size.
 * @example
 * kostkaFoulkes([3, 1], [2, 1, 1]).toString(); // "t^2 + t"
 */
export function kostkaFoulkes(shape: Partition, weight: Partition): MultiPolynomial<bigint> {
  const [lambda, mu] = [shape, weight].map(toPartition);
  if (sizeOf(lambda) !== sizeOf(mu)) {
    throw new InputError(
      `A shape and its weight have one size, but ${indexText(lambda)} has ${sizeOf(lambda)} and ${indexText(mu)} has ${sizeOf(mu)}.`,
    );
  }
  requireFamilyDegree(sizeOf(lambda));
  const point = new Packing(fieldOf(T).ring, dimension(lambda));
  return metered({ name: "This Kostka–Foulkes polynomial", remedy: "Take smaller shapes." }, () =>
    point.unpack(kostkaFoulkesAt(point)(keyOf(lambda), keyOf(mu))),
  );
}
