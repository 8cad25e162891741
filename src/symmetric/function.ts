import Fraction from "fraction.js";
import { signedTerm } from "../polynomials/text.js";
import type { IntegerLike } from "../rings/integer.js";
import { excerpt, InputError, requireInteger } from "../runtime/errors.js";
import type { Alphabet } from "./alphabets/alphabet.js";
import { evaluate } from "./alphabets/evaluate.js";
import { convert } from "./bases/bases.js";
import { type Basis, type Expansion, expansion, rationalOf, requireBasis, WITH_PARAMETERS } from "./bases/expansion.js";
import { mapTerms } from "./partitions/packed.js";
import {
  descending,
  indexText,
  type Partition,
  requireIndex,
  straighten,
  toPartition,
} from "./partitions/partitions.js";
import { degreeOf, greatest, type Key, keyOf, type Sum, single } from "./partitions/sums.js";
import { multiply, power, scale, sumOf } from "./products/arithmetic.js";
import { inner, innerPlethysm, kronecker, omega, plethysm, skew } from "./products/operations.js";

/**
 * A limit on rows: the result is reduced to what it is in that many variables. Its indices then have at most that
 * many parts, or in the basis e no greater part.
 * @example
 * const limit: RowLimit = { rows: 2 };
 * Sym.s([1]).pow(3, limit).toString(); // "s[3] + 2*s[2,1]"
 */
export interface RowLimit {
  rows?: number;
}

export function rowsOf({ rows }: RowLimit = {}): number {
  if (rows !== undefined) requireInteger("The limit on rows", rows, 0);
  return rows ?? Infinity;
}

export function expansionOf(f: SymmetricFunction): Expansion {
  if (f?.expansion) return f.expansion;
  const given = excerpt(String(f));
  const remedy = "parameters" in Object(f) ? ` ${WITH_PARAMETERS}` : "";
  throw new InputError(
    `Expected a symmetric function, such as Sym.s([2, 1]) or Sym.constant(2), but got ${given}.${remedy}`,
  );
}

/**
 * An immutable symmetric function over Q, written in one basis; {@link Sym} makes them. An operation on two gives its
 * result in the basis of the left one.
 * @example
 * const f: SymmetricFunction = Sym.s([2]).mul(Sym.e([1]));
 * f.toString(); // "s[3] + s[2,1]"
 * f.to("p").toString(); // "1/2*p[2,1] + 1/2*p[1,1,1]"
 * Sym.s([2]).plethysm(Sym.s([2])).toString(); // "s[4] + s[2,2]"
 */
export class SymmetricFunction {
  /** @internal */
  readonly expansion: Expansion;

  /** @internal */
  constructor(terms: Expansion) {
    this.expansion = terms;
  }

  /**
   * The basis that the function is written in.
   * @example
   * Sym.h([2]).mul(Sym.s([1])).basis; // "h"
   */
  get basis(): Basis {
    return this.expansion.basis;
  }

  /**
   * The number of terms.
   * @example
   * Sym.s([1]).pow(3).termCount; // 3
   */
  get termCount(): number {
    return this.expansion.sum.size;
  }

  /**
   * The greatest degree of a term; −1 for zero.
   * @example
   * Sym.s([2, 1]).degree; // 3
   */
  get degree(): number {
    return this.isZero() ? -1 : greatest(this.expansion.sum, degreeOf);
  }

  /**
   * Whether there is no term.
   * @example
   * Sym.s([1, 2]).isZero(); // true
   */
  isZero(): boolean {
    return this.termCount === 0;
  }

  /**
   * The terms by decreasing degree, then in decreasing lexicographic order.
   * @example
   * Sym.h([2]).to("p").terms().map(([c, shape]) => `${c.toFraction()} [${shape}]`); // [ "1/2 [2]", "1/2 [1,1]" ]
   */
  terms(): [coefficient: Fraction, partition: number[]][] {
    const { sum, denominator } = this.expansion;
    return mapTerms(sum, (c, partition) => [new Fraction(BigInt(c), denominator), partition]);
  }

  /**
   * The coefficient of an element of the function's own basis.
   * @example
   * Sym.s([1]).pow(3).coefficient([2, 1]).toFraction(); // "2"
   */
  coefficient(partition: Partition): Fraction {
    const { sum, denominator } = this.expansion;
    return new Fraction(sum.get(keyOf(toPartition(partition))) ?? 0n, denominator);
  }

  /**
   * The same function in another basis.
   * @example
   * Sym.s([2, 1]).to("e").toString(); // "-e[3] + e[2,1]"
   */
  to(basis: Basis, limit?: RowLimit): SymmetricFunction {
    requireBasis(basis);
    return new SymmetricFunction(convert(this.expansion, basis, rowsOf(limit)));
  }

  /**
   * Whether the functions are equal, whatever their bases.
   * @example
   * Sym.s([1, 1]).equals(Sym.e([2])); // true
   */
  equals(other: SymmetricFunction): boolean {
    return this.sub(other).isZero();
  }

  /**
   * The sum.
   * @example
   * Sym.s([2]).add(Sym.e([2])).toString(); // "s[2] + s[1,1]"
   */
  add(other: SymmetricFunction): SymmetricFunction {
    return new SymmetricFunction(sumOf([this.expansion, expansionOf(other)]));
  }

  /**
   * The difference.
   * @example
   * Sym.p([2]).sub(Sym.h([2])).toString(); // "1/2*p[2] - 1/2*p[1,1]"
   */
  sub(other: SymmetricFunction): SymmetricFunction {
    return new SymmetricFunction(sumOf([this.expansion, scale(expansionOf(other), -1n)]));
  }

  /**
   * The negative.
   * @example
   * Sym.s([2]).neg().toString(); // "-s[2]"
   */
  neg(): SymmetricFunction {
    return this.scale(-1);
  }

  /**
   * The product with an integer, a Fraction or text such as "3/2".
   * @example
   * Sym.s([2]).scale("3/2").toString(); // "3/2*s[2]"
   */
  scale(c: Fraction | IntegerLike): SymmetricFunction {
    const { s, n, d } = rationalOf(c);
    return new SymmetricFunction(scale(this.expansion, s * n, d));
  }

  /**
   * The product.
   * @example
   * Sym.s([2]).mul(Sym.s([1, 1])).toString(); // "s[3,1] + s[2,1,1]"
   */
  mul(other: SymmetricFunction, limit?: RowLimit): SymmetricFunction {
    return new SymmetricFunction(multiply(this.expansion, expansionOf(other), rowsOf(limit)));
  }

  /**
   * The n-th power.
   * @example
   * Sym.m([1]).pow(2).toString(); // "m[2] + 2*m[1,1]"
   */
  pow(n: number, limit?: RowLimit): SymmetricFunction {
    requireInteger("The exponent of a symmetric function", n, 0);
    return new SymmetricFunction(power(this.expansion, n, rowsOf(limit)));
  }

  /**
   * The adjoint of the product with `other`, so that s_λ skewed by s_μ is s_(λ/μ).
   * @example
   * Sym.s([2, 1]).skew(Sym.s([1])).toString(); // "s[2] + s[1,1]"
   */
  skew(other: SymmetricFunction): SymmetricFunction {
    return new SymmetricFunction(skew(this.expansion, expansionOf(other), this.basis));
  }

  /**
   * The Hall inner product.
   * @example
   * Sym.p([3]).inner(Sym.s([2, 1])).toFraction(); // "-1"
   */
  inner(other: SymmetricFunction): Fraction {
    return inner(this.expansion, expansionOf(other));
  }

  /**
   * The involution ω, which exchanges h_n and e_n.
   * @example
   * Sym.s([3, 1]).omega().toString(); // "s[2,1,1]"
   */
  omega(): SymmetricFunction {
    return new SymmetricFunction(omega(this.expansion, this.basis));
  }

  /**
   * f[g], with this function outside. A rational c has p_k[c] = c.
   * @example
   * Sym.s([1, 1]).plethysm(Sym.s([2])).toString(); // "s[3,1]"
   */
  plethysm(other: SymmetricFunction, limit?: RowLimit): SymmetricFunction {
    return new SymmetricFunction(plethysm(this.expansion, expansionOf(other), this.basis, rowsOf(limit)));
  }

  /**
   * The Kronecker product, which multiplies characters of the symmetric group. It is 0 across degrees.
   * @example
   * Sym.s([2, 1]).kronecker(Sym.s([2, 1])).toString(); // "s[3] + s[2,1] + s[1,1,1]"
   */
  kronecker(other: SymmetricFunction): SymmetricFunction {
    return new SymmetricFunction(kronecker(this.expansion, expansionOf(other), this.basis));
  }

  /**
   * This functor on a character of a symmetric group: s[2] gives the symmetric square of the representation.
   * @example
   * Sym.s([2]).innerPlethysm(Sym.s([3, 1])).toString(); // "s[4] + s[3,1] + s[2,2]"
   */
  innerPlethysm(other: SymmetricFunction, limit?: RowLimit): SymmetricFunction {
    return new SymmetricFunction(innerPlethysm(this.expansion, expansionOf(other), this.basis, rowsOf(limit)));
  }

  /**
   * The value on an alphabet over any ring. A function with integer coefficients in s needs no division.
   * @example
   * Sym.s([2, 1]).evaluate(Alphabet.letters(ZZ, [1, 1, 1])); // 8n
   */
  evaluate<T>(alphabet: Alphabet<T>): T {
    return evaluate(this.expansion, alphabet);
  }

  /**
   * The terms as `sym --json` prints them.
   * @example
   * Sym.s([2, 1]).toJSON().terms; // [ [ "1", [ 2, 1 ] ] ]
   */
  toJSON(): { basis: Basis; terms: [coefficient: string, partition: number[]][] } {
    const { sum, denominator } = this.expansion;
    const text = (c: number | bigint) =>
      denominator === 1n ? `${c}` : new Fraction(BigInt(c), denominator).toFraction();
    return { basis: this.basis, terms: mapTerms(sum, (c, partition) => [text(c), partition]) };
  }

  /**
   * Text that `sym` reads back.
   * @example
   * Sym.h([2]).to("e").toString(); // "-e[2] + e[1,1]"
   */
  toString(): string {
    return termsText(this.toJSON());
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    const { basis, terms } = this.toJSON();
    const more = terms.length > 200 ? ` + … (${terms.length} terms)` : "";
    return termsText({ basis, terms: terms.slice(0, 200) }) + more;
  }
}

function termsText({ basis, terms }: ReturnType<SymmetricFunction["toJSON"]>): string {
  return terms.map(([c, parts], i) => signedTerm(c, `${basis}[${parts.join(",")}]`, i === 0)).join("") || "0";
}

function basisElement(basis: Basis, index: readonly number[]): Sum {
  requireIndex(index);
  const sorted = (): Key => keyOf(index.filter((part) => part > 0).sort(descending));
  if (basis === "h" || basis === "e") return single(sorted(), index.some((part) => part < 0) ? 0n : 1n);
  if (basis === "s") {
    const straight = straighten(index);
    return straight ? single(keyOf(straight.partition), BigInt(straight.sign)) : new Map();
  }
  if (index.every((part) => part >= (basis === "p" ? 1 : 0))) return single(sorted());
  const rule = basis === "p" ? "are positive" : "are not negative";
  throw new InputError(`The parts of an index of ${basis} ${rule}, unlike ${indexText(index)}.`);
}

const maker =
  (basis: Basis) =>
  (index: readonly number[], ...extra: never[]): SymmetricFunction => {
    if (typeof index === "number") {
      throw new InputError(`An index is one list: write Sym.${basis}(${indexText([index, ...extra])}).`);
    }
    return new SymmetricFunction(expansion(basis, basisElement(basis, index)));
  };

/**
 * The ring of symmetric functions: one maker for each basis, taking a decreasing index. In s any other index is
 * straightened; in the other bases its order is free, and h and e of negative degree are 0.
 * @example
 * Sym.s([2, 1]).to("m").toString(); // "m[2,1] + 2*m[1,1,1]"
 * Sym.s([1, 3]).toString(); // "-s[2,2]"
 * Sym.fromTerms("p", [["1/2", [2]], ["1/2", [1, 1]]]).to("h").toString(); // "h[2]"
 */
export const Sym: Readonly<Record<Basis, (index: readonly number[]) => SymmetricFunction>> & {
  /** A rational number as a function of degree 0, in the basis s unless another is given. */
  constant(c: Fraction | IntegerLike, basis?: Basis): SymmetricFunction;
  /** The sum of terms [coefficient, index], as `terms` and JSON give them. */
  fromTerms(basis: Basis, terms: Iterable<readonly [Fraction | IntegerLike, readonly number[]]>): SymmetricFunction;
} = {
  s: maker("s"),
  h: maker("h"),
  e: maker("e"),
  m: maker("m"),
  p: maker("p"),
  constant: (c, basis = "s") => Sym.fromTerms(basis, [[c, []]]),
  fromTerms(basis, terms) {
    requireBasis(basis);
    const scaled = Array.from(terms, ([c, index]) => Sym[basis](index).scale(c).expansion);
    return new SymmetricFunction(sumOf([expansion(basis, new Map()), ...scaled]));
  },
};
