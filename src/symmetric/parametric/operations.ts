// The operations that keep or choose a basis of the table.

import { requireInteger } from "../../runtime/errors.js";
import { requireRoom } from "../../runtime/meter.js";
import { type Basis, type Expansion, isBasis } from "../bases/expansion.js";
import { BASIS_TABLE, type BasisName } from "../bases/table.js";
import { Q_AND_T } from "../families/macdonald.js";
import { nabla } from "../families/nabla.js";
import { armSum, legSum } from "../families/shapes.js";
import { shapeCount } from "../partitions/census.js";
import { STEP_SECONDS } from "../partitions/price.js";
import { degreeOf, partsOf } from "../partitions/sums.js";
import { omega } from "../products/operations.js";
import { fieldOf, type Scalar, substitution } from "./coefficients.js";
import {
  changeBasis,
  fromClassical,
  greatestOf,
  type ParametricExpansion,
  sourceOf,
  toClassical,
} from "./conversion.js";
import { bilinearImage, linearImage } from "./linear.js";
import { addReduced, mapValues, reduced, reducedSum, rescaled } from "./sums.js";

/** The basis of the first operand, or s where that is SchurP or SchurQ and another operand may lie outside their span. */
export function leftBasis([first, ...others]: readonly ParametricExpansion[]): BasisName {
  const isInside = (f: ParametricExpansion) => BASIS_TABLE[f.basis].strict || greatestOf(f, degreeOf) <= 1;
  return BASIS_TABLE[first.basis].strict && !others.every(isInside) ? "s" : first.basis;
}

/** The basis of f if it spans everything, and otherwise s. */
export const spanningBasis = ({ basis }: ParametricExpansion): BasisName => (BASIS_TABLE[basis].strict ? "s" : basis);

/** The summands in one basis are added first, so each basis is changed once. */
export function sumInBasis(summands: readonly ParametricExpansion[], basis: BasisName): ParametricExpansion {
  const subtotals = [...new Set(summands.map((f) => f.basis))].map((own) => {
    const alike = summands.filter((f) => f.basis === own);
    return changeBasis({ basis: own, ...addReduced(alike) }, basis);
  });
  return { basis, ...addReduced(subtotals) };
}

export function applyOmega(f: ParametricExpansion): ParametricExpansion {
  const basis = sourceOf(f.basis);
  return fromClassical({ basis, ...linearImage(toClassical(f), (g) => omega(g, basis)) }, f.basis, { rows: Infinity });
}

/** Extends an operation of the classical bases. The result is in the basis of f. */
export function applyBilinear(
  f: ParametricExpansion,
  g: ParametricExpansion,
  operation: (a: Expansion, b: Expansion, to: Basis) => Expansion,
): ParametricExpansion {
  const basis = sourceOf(f.basis);
  const image = bilinearImage(toClassical(f), toClassical(g), (a, b) => operation(a, b, basis));
  return fromClassical({ basis, ...image }, f.basis, { rows: Infinity });
}

/** A family that depends on one of the names is expanded first, since its elements change too. */
export function substitute(f: ParametricExpansion, values: Readonly<Record<string, Scalar>>): ParametricExpansion {
  if (!isBasis(f.basis) && BASIS_TABLE[f.basis].parameters.some((name) => Object.hasOwn(values, name))) {
    const classical = toClassical(f);
    return substitute({ basis: classical.basis, ...reduced(classical) }, values);
  }
  const { target, image } = substitution(f.field, values);
  return { basis: f.basis, ...reducedSum(target, mapValues(f.coefficients, image)) };
}

/** ω with q and t inverted, for f in a classical basis. It takes H̃_μ to H̃_μ / T_μ, so it conjugates ∇ to its inverse. */
function reflected(f: ParametricExpansion): ParametricExpansion {
  const field = fieldOf(Q_AND_T);
  const [q, t] = field.generators().map((x) => field.inv(x));
  return applyOmega(substitute(f, { q, t }));
}

export function applyNabla(f: ParametricExpansion, power: number, basis: BasisName): ParametricExpansion {
  requireInteger("The size of the power of nabla", Math.abs(power), 0);
  if (f.basis === "McdHt" || basis === "McdHt") {
    const field = fieldOf(Q_AND_T);
    const eigenvalue = (shape: number[]) =>
      field.fraction(field.ring.fromTerms([[1n, [armSum(shape), legSum(shape)]]]));
    const image = rescaled(changeBasis(f, "McdHt"), Q_AND_T, (key) => field.pow(eigenvalue(partsOf(key)), power));
    return changeBasis({ basis: "McdHt", ...image }, basis);
  }
  if (power < 0) return changeBasis(reflected(applyNabla(reflected(changeBasis(f, "s")), -power, "s")), basis);
  // A coefficient has the degree power·n(n − 1)/2, and each step multiplies by a matrix of p(n)² polynomials.
  const n = greatestOf(f, degreeOf);
  const terms = (shapeCount(n) * (power * n * (n - 1)) ** 2) / 32;
  requireRoom({ seconds: (power - 1) * (terms * shapeCount(n) * n + 2000) * STEP_SECONDS });
  let image = toClassical(f);
  for (let i = 0; i < power; i++) image = nabla(image);
  return fromClassical(image, basis, { rows: Infinity });
}
