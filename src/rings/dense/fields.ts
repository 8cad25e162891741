import type { FiniteField } from "../ring.js";
import { withArithmetic } from "../words.js";
import { BinaryRing } from "./binary.js";
import type { Code, DenseRing } from "./dense-ring.js";
import { ExtensionRing } from "./extension.js";
import type { FieldPolynomials } from "./finite.js";
import { primeRing } from "./prime-rings.js";

export type { Dense } from "./arrays.js";
export type { Code, DenseRing };

const rings = new WeakMap<FiniteField, DenseRing<Code>>();

function denseRing(field: FiniteField): DenseRing<Code> {
  const ring =
    rings.get(field) ??
    (field.degree === 1
      ? primeRing(field)
      : withArithmetic(field, (scalars, lift) => new ExtensionRing<Code>(field, scalars, lift)));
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
