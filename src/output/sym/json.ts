import { modulusText } from "../../rings/gf.js";
import type { FiniteField } from "../../rings/ring.js";
import type { Basis } from "../../symmetric/bases/expansion.js";

/**
 * The JSON of `sym`: a symmetric function or a number; a polynomial; products of Schur functions; unexpanded
 * determinants; or a truth value or list. Over a finite field it also has `q`, and for F_(p^n) `modulus`.
 * {@link ProgramJson} has the further shapes of families, quotients and tableaux.
 * @example
 * const json: SymJson = evaluateSym("s[1]^2").json;
 * json; // { basis: "s", terms: [["1", [2]], ["1", [1, 1]]] }
 */
export type SymJson = { q?: string; modulus?: string } & (
  | { basis: Basis; parameters?: string[]; terms: [coefficient: string, partition: number[]][]; value?: string }
  | { variables: string[]; termCount: number; text: string; terms: [coefficient: string, exponents: number[]][] }
  | {
      alphabets: string[];
      parameters?: string[];
      termCount: number;
      text: string;
      terms: [coefficient: string, partitions: number[][]][];
    }
  | { text: string; determinants: { name: string; matrix: string[][] }[] }
  | { value: boolean | number[] | number[][] }
);

/**
 * The JSON of any statement: that of {@link SymJson}; a function in a family or in Schubert polynomials; a quotient of
 * polynomials; tableaux; a list of other values; or help.
 * @example
 * const json: ProgramJson = evaluateSym("rsk([2,1])").json;
 * json; // { value: [[[1], [2]], [[1], [2]]] }
 */
export type ProgramJson =
  | SymJson
  | ({ q?: string; modulus?: string } & (
      | { basis: string; parameters?: string[]; terms: [coefficient: string, index: number[]][]; value?: string }
      | { variables: string[]; text: string; numerator: string; denominator: string }
      | { value: number[][][] }
      | { text: string; items: ProgramJson[] }
      | { text: string }
    ));

/** The keys that name a finite field. */
export function fieldJson(field: FiniteField | undefined): { q?: string; modulus?: string } {
  const modulus = field && modulusText(field);
  return { ...(field && { q: `${field.order}` }), ...(modulus && { modulus }) };
}
