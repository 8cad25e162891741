// Changes of basis, along the table of bases.
import { InputError } from "../../runtime/errors.js";
import { type Basis, isBasis } from "../bases/expansion.js";
import { BASIS_TABLE, type BasisName, type ExpandedEntry } from "../bases/table.js";
import { expandForm, planned } from "../families/form.js";
import type { Window } from "../families/inversion.js";
import { evenTerm } from "../families/schur-p.js";
import { allShapes } from "../families/shapes.js";
import { indexText } from "../partitions/partitions.js";
import { degreeOf, type Key, partsOf, widthOf } from "../partitions/sums.js";
import { inBasis } from "./classical.js";
import { type ClearedExpansion, cleared, type ReducedSum, reduced, rescaled, topDegree } from "./sums.js";

/** A function with parameters in any basis, in lowest terms. */
export interface ParametricExpansion extends ReducedSum {
  readonly basis: BasisName;
}

/** The greatest measure of a term; 0 without terms. */
export const greatestOf = ({ coefficients }: ParametricExpansion, measure: (key: Key) => number): number =>
  [...coefficients.keys()].reduce((most, key) => Math.max(most, measure(key)), 0);

/** The basis itself, or the one that it is a multiple of. */
export function rootOf(basis: BasisName): BasisName {
  const entry = BASIS_TABLE[basis];
  return "neighbour" in entry ? entry.neighbour : basis;
}

const expandedEntry = (family: BasisName) => BASIS_TABLE[rootOf(family)] as ExpandedEntry;

/** The classical basis from which the way into a basis starts. */
export const sourceOf = (basis: BasisName): Basis => (isBasis(basis) ? basis : expandedEntry(basis).source);

/** Whether each element with more than n rows is 0 in n variables, as in the families that are triangular in m. */
export const vanishesByRows = (basis: BasisName): boolean => !isBasis(basis) && expandedEntry(basis).form.basis === "m";

/** Between two bases with one root. */
function betweenMultiples(f: ParametricExpansion, basis: BasisName): ParametricExpansion {
  if (f.basis === basis) return f;
  const [from, to] = [BASIS_TABLE[f.basis], BASIS_TABLE[basis]];
  let sum: ReducedSum = f;
  if ("factor" in from) sum = rescaled(sum, from.parameters, (key) => from.factor(partsOf(key)));
  if ("factor" in to) {
    sum = rescaled(sum, to.parameters, (key) => {
      const factor = to.factor(partsOf(key));
      return factor.parent.inv(factor);
    });
  }
  return { basis, ...sum };
}

/** f in the nearest classical basis. It is right in so many variables, and may have terms that vanish there. */
export function toClassical(f: ParametricExpansion, rows = Infinity): ClearedExpansion {
  if (isBasis(f.basis)) return { basis: f.basis, ...cleared(f) };
  return expandForm(expandedEntry(f.basis).form, betweenMultiples(f, rootOf(f.basis)), rows);
}

/** The limit on rows under which the steps towards a basis can work: the span of SchurP shows only without one. */
export const workingRows = (basis: BasisName, rows: number): number => (BASIS_TABLE[basis].strict ? Infinity : rows);

function requireSpan(f: ClearedExpansion, basis: BasisName): void {
  const term = evenTerm(f);
  if (term === undefined) return;
  throw new InputError(
    `This function is outside the span of ${basis}, which is that of the power sums with odd parts: it has a term in ` +
      `p${indexText(partsOf(term))}. Choose another \`basis\`.`,
  );
}

/** Refuses a limit on rows that would bite in a basis without one. */
export function requireRowsApply(basis: BasisName, rows: number, degree: number): void {
  if (!BASIS_TABLE[basis].withoutRows || degree <= rows) return;
  throw new InputError(
    `A limit on \`rows\` has no meaning in ${basis}, since no element of it vanishes in fewer variables. Choose another \`basis\`.`,
  );
}

/** Refuses a result in these elements of a family, before the work that leads to it. */
export function requireElements(basis: BasisName, shapes: readonly Key[]): void {
  planned(
    expandedEntry(basis).form,
    shapes.map((shape) => [shape, shapes]),
  );
}

/** f in any basis. A window that names the elements also vouches that f is in their span. */
export function fromClassical(f: ClearedExpansion, basis: BasisName, window: Window): ParametricExpansion {
  if (isBasis(basis)) return { basis, ...reduced(inBasis(f, basis, window.rows)) };
  const entry = expandedEntry(basis);
  requireRowsApply(basis, window.rows, topDegree(f));
  if (entry.withoutRows && !window.allows) requireElements(basis, allShapes(topDegree(f)));
  if (entry.strict && !window.allows) requireSpan(f, basis);
  const sum = entry.from(inBasis(f, entry.source, window.rows), window);
  return betweenMultiples({ ...sum, basis: rootOf(basis) }, basis);
}

export function changeBasis(f: ParametricExpansion, basis: BasisName, rows = Infinity): ParametricExpansion {
  requireRowsApply(basis, rows, greatestOf(f, degreeOf));
  if (rootOf(f.basis) === rootOf(basis)) {
    const kept = [...f.coefficients].filter(([key]) => (basis === "e" ? widthOf(key) : key.length) <= rows);
    if (vanishesByRows(basis) || kept.length === f.coefficients.size) {
      return betweenMultiples({ ...f, coefficients: new Map(kept) }, basis);
    }
  }
  return fromClassical(toClassical(f, workingRows(basis, rows)), basis, { rows });
}
