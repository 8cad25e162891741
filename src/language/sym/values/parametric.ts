// Symmetric functions with parameters or in a family. Like a Formula, one is not expanded until its use is known.
import { isBasis } from "../../../symmetric/bases/expansion.js";
import { BASIS_TABLE, type BasisName } from "../../../symmetric/bases/table.js";
import { ParametricFunction } from "../../../symmetric/parametric/function.js";
import { expandFormula } from "../../../symmetric/products/expand.js";
import type { Formula } from "../../../symmetric/products/formula.js";

/** What a function is wanted for. Its terms may come in another basis, and need be right only in `rows` variables. */
export interface Use {
  readonly basis?: BasisName;
  readonly rows?: number;
}

export interface Parametric {
  /** That of its left operand, unless only its terms can tell. */
  readonly basis: BasisName | undefined;
  /** The length of its longest chain of operations. */
  readonly depth: number;
  terms(use: Use): ParametricFunction;
}

/** Terms are found by recursion, so a deeper function is expanded at once. */
const MAX_DEPTH = 100;

export const known = (f: ParametricFunction): Parametric => ({ basis: f.basis, depth: 0, terms: () => f });

/** An operation on some operands. It remembers its terms, since a name may use it many times. */
export function deferred(
  basis: BasisName | undefined,
  operands: readonly Parametric[],
  compute: (use: Use) => ParametricFunction,
): Parametric {
  const depth = 1 + operands.reduce((deepest, f) => Math.max(deepest, f.depth), 0);
  const found = new Map<string, ParametricFunction>();
  const terms = (use: Use) => {
    const key = `${use.basis} ${use.rows}`;
    const f = found.get(key) ?? compute(use);
    found.set(key, f);
    return f;
  };
  const result = { basis, depth, terms };
  return depth > MAX_DEPTH ? known(expandParametric(result)) : result;
}

export const ofFormula = (f: Formula): Parametric =>
  deferred(f.basis, [], ({ basis, rows }) =>
    ParametricFunction.from(expandFormula(f, isBasis(basis) ? basis : f.basis, rows)),
  );

/** The use of an operand: a classical basis, since the way back into a family is costly. */
export const classical = ({ basis, rows }: Use): Use => ({ basis: basis && (isBasis(basis) ? basis : "s"), rows });

/** The terms in a basis, as they are in so many variables. */
export function expandParametric(f: Parametric, basis?: BasisName, rows = Infinity): ParametricFunction {
  const limit = rows < Infinity ? { rows } : {};
  const target = basis ?? f.basis;
  // The operands of a function in the span of Schur's P need not lie in it, nor need a part of its terms.
  const terms = f.terms(target && BASIS_TABLE[target].strict ? {} : { basis: target, ...limit });
  const isStrict = basis === undefined && target !== undefined && BASIS_TABLE[target].strict;
  return terms.to((!isStrict && target) || terms.basis, limit);
}
