import type { Basis, Expansion } from "../bases/expansion.js";

/** The operations on two functions. */
export type Combination = "product" | "skew" | "plethysm" | "kronecker" | "innerPlethysm";

export type Operation =
  | { readonly kind: "known"; readonly value: Expansion }
  | { readonly kind: "sum"; readonly terms: readonly Formula[] }
  | { readonly kind: "scale"; readonly f: Formula; readonly numerator: bigint; readonly denominator: bigint }
  | { readonly kind: "power"; readonly f: Formula; readonly exponent: number }
  | { readonly kind: "omega"; readonly f: Formula }
  | { readonly kind: Combination; readonly f: Formula; readonly g: Formula };

/** A symmetric function over Q that is not yet expanded, so that only the part that is asked for need be computed. */
export type Formula = Operation & {
  /** That of its left operand. */
  readonly basis: Basis;
  /** No term has a degree outside these. */
  readonly leastDegree: number;
  readonly degree: number;
  /** No fraction occurs in it. */
  readonly integral: boolean;
  /** The length of its longest chain of operations. */
  readonly depth: number;
};

export function operandsOf(operation: Operation): readonly Formula[] {
  if (operation.kind === "known") return [];
  if (operation.kind === "sum") return operation.terms;
  return "g" in operation ? [operation.f, operation.g] : [operation.f];
}
