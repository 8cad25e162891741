import Fraction from "fraction.js";
import type { Basis } from "../bases/expansion.js";
import { type Partition, toPartition } from "../partitions/partitions.js";
import { keyOf } from "../partitions/sums.js";
import { expandFormula } from "./expand.js";
import { inner } from "./operations.js";
import type { Formula } from "./tree.js";

/** One coefficient of a formula in a basis. */
export function formulaCoefficient(f: Formula, partition: Partition, basis: Basis = f.basis): Fraction {
  const { sum, denominator } = expandFormula(f, basis);
  return new Fraction(sum.get(keyOf(toPartition(partition))) ?? 0n, denominator);
}

/** The Hall inner product. */
export function formulaInner(f: Formula, g: Formula): Fraction {
  return inner(expandFormula(f), expandFormula(g));
}
