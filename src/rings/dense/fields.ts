import type { FiniteField } from "../ring.js";
import { withArithmetic } from "../words.js";
import { BinaryRing } from "./binary.js";
import type { Code, DenseRing } from "./dense-ring.js";
import { BinaryExtensionRing, OddExtensionRing } from "./extension-rings.js";
import type { FieldPolynomials } from "./finite.js";
import { primeRing } from "./prime-rings.js";

export type { Dense } from "./arrays.js";
export type { Code, DenseRing };

const rings = new WeakMap<FiniteField, DenseRing<Code>>();

function newDenseRing(field: FiniteField): DenseRing<Code> {
  if (field.degree === 1) return primeRing(field);
  const Extension = field.characteristic === 2n ? BinaryExtensionRing : OddExtensionRing;
  return withArithmetic(field, (scalars, lift) => new Extension<Code>(field, scalars, lift));
}

function denseRing(field: FiniteField): DenseRing<Code> {
  const ring = rings.get(field) ?? newDenseRing(field);
  rings.set(field, ring);
  return ring;
}

/** Runs a generic algorithm on F_q[T] as arrays: of numbers where `fitsWords`, and of bigints otherwise. */
export function withDenseRing<R>(field: FiniteField, algorithm: <T extends Code>(ring: DenseRing<T>) => R): R {
  return algorithm(denseRing(field));
}

/** F_q[T] in its fastest representation. */
export function fieldPolynomials(field: FiniteField): FieldPolynomials<unknown> {
  return (field.order === 2n ? new BinaryRing(field) : denseRing(field)) as FieldPolynomials<unknown>;
}
