import type { RationalFunction } from "../../polynomials/elimination/rational-functions.js";
import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { sumText } from "../../polynomials/text.js";
import type { IntegerLike } from "../../rings/integer.js";
import { excerpt, InputError, requireInteger } from "../../runtime/errors.js";
import { metered } from "../../runtime/meter.js";
import type { Alphabet } from "../alphabets/alphabet.js";
import { coproductOf } from "../alphabets/coproduct.js";
import { type Expansion, isBasis } from "../bases/expansion.js";
import { BASIS_TABLE, type BasisName, requireBasisName } from "../bases/table.js";
import { isStrict, SMALLER } from "../families/shapes.js";
import { type RowLimit, rowsOf, Sym, SymmetricFunction } from "../function.js";
import { indexText, type Partition, toPartition } from "../partitions/partitions.js";
import { degreeOf, keyOf, partsOf, sortedKeys } from "../partitions/sums.js";
import { kronecker, skew } from "../products/operations.js";
import { tensorTerms } from "../products/tensors.js";
import { type Coefficient, coefficientOf, fieldOf, occurring, type Scalar } from "./coefficients.js";
import {
  changeBasis,
  fromClassical,
  greatestOf,
  type ParametricExpansion,
  sourceOf,
  toClassical,
  workingRows,
} from "./conversion.js";
import { linearImage, type Piece, piecesOf } from "./linear.js";
import {
  applyBilinear,
  applyNabla,
  applyOmega,
  leftBasis,
  spanningBasis,
  substitute,
  sumInBasis,
} from "./operations.js";
import { applyToCharacter, substitutePlethystically, withoutParameters } from "./plethysm.js";
import { productInBasis } from "./products.js";
import { mapValues, reduced, reducedSum, rescaled } from "./sums.js";
import { polynomialIn, scalarProduct, valueOn } from "./values.js";

/**
 * The basis of a result, by default that of the left operand, and a limit on its rows. Naming a classical basis saves
 * the way back into a family.
 * @example
 * const form: ResultForm = { basis: "s", rows: 2 };
 * ParametricSym.HLP([1]).pow(3, form).toString(); // "s[3] + 2*s[2,1]"
 */
export interface ResultForm extends RowLimit {
  basis?: BasisName;
}

function basisOf(form: ResultForm | undefined, otherwise: BasisName): BasisName {
  const basis = form?.basis ?? otherwise;
  requireBasisName(basis);
  return basis;
}

const within = <R>(name: string, run: () => R, remedy = "Take a lower degree."): R => metered({ name, remedy }, run);

const made = (name: string, run: () => ParametricExpansion, remedy?: string) =>
  new ParametricFunction(within(name, run, remedy));

const termsOf = (f: ParametricFunction | SymmetricFunction) => ParametricFunction.from(f).value;

/**
 * An immutable symmetric function whose coefficients are rational functions over Q, in a classical basis or that of a
 * family; {@link ParametricSym} makes them. Parameters merge as they meet. The second operand of an operation may also
 * be a {@link SymmetricFunction}.
 * @example
 * const f: ParametricFunction = ParametricSym.HLP([2, 1]).mul(Sym.s([1]));
 * f.toString(); // "HLP[3,1] + (t + 1)*HLP[2,2] + (t + 1)*HLP[2,1,1]"
 */
export class ParametricFunction {
  /** @internal Its field has just the parameters that occur, and those of the basis. */
  readonly value: ParametricExpansion;

  /** @internal */
  constructor({ basis, coefficients }: ParametricExpansion) {
    const parts = [...coefficients.values()].flatMap((c) => [c.numerator, c.denominator]);
    this.value = { basis, ...reducedSum(fieldOf(occurring(parts), BASIS_TABLE[basis].parameters), coefficients) };
  }

  /**
   * The same function, ready for parameters and families.
   * @example
   * ParametricFunction.from(Sym.s([2])).to("HLP").toString(); // "HLP[2] + t*HLP[1,1]"
   */
  static from(f: ParametricFunction | SymmetricFunction): ParametricFunction;
  /** @internal */
  static from(f: ParametricFunction | SymmetricFunction | Expansion): ParametricFunction;
  static from(f: ParametricFunction | SymmetricFunction | Expansion): ParametricFunction {
    if (f instanceof ParametricFunction) return f;
    const given = f instanceof SymmetricFunction ? f.expansion : f;
    if (typeof given?.sum?.size !== "number") {
      throw new InputError(
        `Expected a symmetric function, such as ParametricSym.s([2, 1]), but got ${excerpt(String(f))}.`,
      );
    }
    const field = fieldOf();
    const coefficients = mapValues(given.sum, (c: bigint) => field.fraction(c, given.denominator));
    return new ParametricFunction({ basis: given.basis, field, coefficients });
  }

  /**
   * An element of a basis. A classical basis reads its index as {@link Sym} does, and a family takes a partition.
   * @example
   * ParametricFunction.element("JackP", [2]).to("m").toString(); // "m[2] + (2/(alpha + 1))*m[1,1]"
   */
  static element(basis: BasisName, index: readonly number[]): ParametricFunction {
    requireBasisName(basis);
    if (isBasis(basis)) return ParametricFunction.from(Sym[basis](index));
    const key = keyOf(toPartition(index));
    if (BASIS_TABLE[basis].strict && !isStrict(key)) {
      throw new InputError(`${basis} takes a strict partition, whose parts are distinct, unlike ${indexText(index)}.`);
    }
    return new ParametricFunction({ basis, field: fieldOf(), coefficients: new Map([[key, fieldOf().one]]) });
  }

  /**
   * A scalar as a function of degree 0.
   * @example
   * ParametricFunction.constant("3/2", "HLP").toString(); // "3/2*HLP[]"
   */
  static constant(c: Scalar, basis: BasisName = "s"): ParametricFunction {
    return ParametricFunction.element(basis, []).scale(c);
  }

  /**
   * The sum of terms [coefficient, index], as `terms` gives them.
   * @example
   * ParametricFunction.fromTerms("HLQ", [["1/2", [2]], [3, [1, 1]]]).toString(); // "1/2*HLQ[2] + 3*HLQ[1,1]"
   */
  static fromTerms(basis: BasisName, terms: Iterable<readonly [Scalar, readonly number[]]>): ParametricFunction {
    const summands = Array.from(terms, ([c, index]) => ParametricFunction.element(basis, index).scale(c));
    return ParametricFunction.sum(summands, basis);
  }

  /**
   * The sum of a list, in the basis of its first function unless another is named.
   * @example
   * ParametricFunction.sum([ParametricSym.HLP([2]), Sym.s([1, 1])]).toString(); // "HLP[2] + HLP[1,1]"
   */
  static sum(summands: readonly (ParametricFunction | SymmetricFunction)[], basis?: BasisName): ParametricFunction {
    const values = summands.map(termsOf);
    return made("This sum", () => sumInBasis(values, basisOf({ basis }, values.length > 0 ? leftBasis(values) : "s")));
  }

  /**
   * The basis that the function is written in.
   * @example
   * ParametricSym.McdP([2]).basis; // "McdP"
   */
  get basis(): BasisName {
    return this.value.basis;
  }

  /**
   * The parameters of the coefficients and of the basis, in alphabetical order.
   * @example
   * ParametricSym.McdP([2]).parameters; // [ "q", "t" ]
   */
  get parameters(): string[] {
    return [...this.value.field.variables];
  }

  /**
   * The number of terms.
   * @example
   * ParametricSym.McdHt([2, 1]).to("s").termCount; // 3
   */
  get termCount(): number {
    return this.value.coefficients.size;
  }

  /**
   * The greatest degree of a term; −1 for zero.
   * @example
   * ParametricSym.HLQ([2, 1]).degree; // 3
   */
  get degree(): number {
    return this.isZero() ? -1 : greatestOf(this.value, degreeOf);
  }

  /**
   * Whether there is no term.
   * @example
   * ParametricSym.HLQ([1]).subs({ t: 1 }).isZero(); // true
   */
  isZero(): boolean {
    return this.termCount === 0;
  }

  /**
   * The terms by decreasing degree, then in decreasing lexicographic order.
   * @example
   * ParametricSym.HLP([2]).to("s").terms().map(([c, shape]) => `${c} [${shape}]`); // [ "1 [2]", "-t [1,1]" ]
   */
  terms(): [coefficient: RationalFunction, partition: number[]][] {
    const { coefficients } = this.value;
    return sortedKeys(coefficients).map((key) => [coefficients.get(key) as Coefficient, partsOf(key)]);
  }

  /**
   * The coefficient of an element of the function's own basis.
   * @example
   * ParametricSym.McdHt([2, 1]).to("s").coefficient([2, 1]).toString(); // "q + t"
   */
  coefficient(partition: Partition): RationalFunction {
    return this.value.coefficients.get(keyOf(toPartition(partition))) ?? this.value.field.zero;
  }

  /**
   * The function over Q, if its basis is classical and it has no parameter.
   * @example
   * ParametricSym.SchurQ([1]).to("s").rational()?.inner(Sym.s([1])).toFraction(); // "2"
   */
  rational(): SymmetricFunction | undefined {
    if (!isBasis(this.basis) || this.parameters.length > 0) return undefined;
    return new SymmetricFunction(withoutParameters(toClassical(this.value)) as Expansion);
  }

  /**
   * The same function in another basis.
   * @example
   * ParametricSym.McdHt([2]).to("s").toString(); // "s[2] + q*s[1,1]"
   */
  to(basis: BasisName, limit?: RowLimit): ParametricFunction {
    requireBasisName(basis);
    const name = `The change from the basis ${this.basis} to ${basis}`;
    const remedy = BASIS_TABLE[basis].withoutRows || this.basis === "McdHt" ? undefined : SMALLER;
    return made(name, () => changeBasis(this.value, basis, rowsOf(limit)), remedy);
  }

  /**
   * Whether the functions are equal, whatever their bases.
   * @example
   * ParametricSym.McdP([1, 1]).equals(Sym.e([2])); // true
   */
  equals(other: ParametricFunction | SymmetricFunction): boolean {
    const negative = ParametricFunction.from(other).neg();
    return ParametricFunction.sum([this, negative], negative.basis === this.basis ? this.basis : "m").isZero();
  }

  /**
   * The sum.
   * @example
   * ParametricSym.s([2]).add(ParametricSym.HLP([2])).toString(); // "2*s[2] - t*s[1,1]"
   */
  add(other: ParametricFunction | SymmetricFunction): ParametricFunction {
    return ParametricFunction.sum([this, other]);
  }

  /**
   * The difference.
   * @example
   * ParametricSym.s([2]).sub(ParametricSym.HLP([2])).toString(); // "t*s[1,1]"
   */
  sub(other: ParametricFunction | SymmetricFunction): ParametricFunction {
    return this.add(ParametricFunction.from(other).neg());
  }

  /**
   * The negative.
   * @example
   * ParametricSym.HLP([2]).neg().toString(); // "-HLP[2]"
   */
  neg(): ParametricFunction {
    const { basis, field, coefficients } = this.value;
    return new ParametricFunction({ basis, field, coefficients: mapValues(coefficients, (c) => field.neg(c)) });
  }

  /**
   * The product with a scalar.
   * @example
   * ParametricSym.s([2]).scale(new PolynomialRing(ZZ, ["z"]).variable("z")).toString(); // "z*s[2]"
   */
  scale(c: Scalar): ParametricFunction {
    const factor = coefficientOf(c);
    return made("This multiple", () => ({
      basis: this.basis,
      ...rescaled(this.value, factor.parent.variables, () => factor),
    }));
  }

  /**
   * The quotient by a scalar that is not zero.
   * @example
   * ParametricSym.s([2]).divide(new PolynomialRing(ZZ, ["z"]).variable("z")).toString(); // "1/z*s[2]"
   */
  divide(c: Scalar): ParametricFunction {
    const divisor = coefficientOf(c);
    return this.scale(divisor.parent.inv(divisor));
  }

  /**
   * The product.
   * @example
   * ParametricSym.SchurP([2]).mul(ParametricSym.SchurP([1])).toString(); // "SchurP[3] + SchurP[2,1]"
   */
  mul(other: ParametricFunction | SymmetricFunction, form?: ResultForm): ParametricFunction {
    const operands = [this.value, termsOf(other)];
    const factors = operands.map((f) => [f, 1] as const);
    return made("This product", () => productInBasis(factors, basisOf(form, leftBasis(operands)), rowsOf(form)));
  }

  /**
   * The n-th power.
   * @example
   * ParametricSym.HLP([1]).pow(2).toString(); // "HLP[2] + (t + 1)*HLP[1,1]"
   */
  pow(n: number, form?: ResultForm): ParametricFunction {
    requireInteger("The exponent of a symmetric function", n, 0);
    const basis = basisOf(form, this.basis);
    if (n === 0 || this.degree <= 0) {
      return within("This power", () =>
        ParametricFunction.constant(this.value.field.pow(this.coefficient([]), n), basis),
      );
    }
    return made("This power", () => productInBasis([[this.value, n]], basis, rowsOf(form)));
  }

  /**
   * The adjoint of the product with `other`, for Hall's inner product.
   * @example
   * ParametricSym.HLQp([2, 1]).skew(Sym.s([1])).toString(); // "HLQp[2] + HLQp[1,1]"
   */
  skew(other: ParametricFunction | SymmetricFunction): ParametricFunction {
    return made("This skew function", () => applyBilinear(this.value, termsOf(other), skew));
  }

  /**
   * The Kronecker product, which is linear in the parameters.
   * @example
   * ParametricSym.HLP([2]).to("s").kronecker(Sym.e([2])).toString(); // "-t*s[2] + s[1,1]"
   */
  kronecker(other: ParametricFunction | SymmetricFunction): ParametricFunction {
    return made("This Kronecker product", () => applyBilinear(this.value, termsOf(other), kronecker));
  }

  /**
   * Hall's inner product, or the scalar product in which the named basis is orthogonal.
   * @example
   * const P = ParametricSym.McdP([1]);
   * P.inner(P).toString(); // "1"
   * P.inner(P, "McdP").toString(); // "(q - 1)/(t - 1)"
   */
  inner(other: ParametricFunction | SymmetricFunction, basis: BasisName = "s"): RationalFunction {
    requireBasisName(basis);
    return within("This inner product", () =>
      scalarProduct(toClassical(this.value), toClassical(termsOf(other)), BASIS_TABLE[basis].scalarProduct),
    );
  }

  /**
   * The involution ω, which exchanges h_n and e_n and keeps the parameters.
   * @example
   * ParametricSym.McdHt([2]).to("s").omega().toString(); // "q*s[2] + s[1,1]"
   */
  omega(): ParametricFunction {
    return made("This image under omega", () => applyOmega(this.value));
  }

  /**
   * f[g], with this function outside. p_k raises each parameter of g to the power k, and those of f stay.
   * @example
   * const t = new PolynomialRing(ZZ, ["t"]).variable("t");
   * ParametricSym.p([2]).plethysm(ParametricSym.p([1]).scale(t)).toString(); // "t^2*p[2]"
   */
  plethysm(other: ParametricFunction | SymmetricFunction, form?: ResultForm): ParametricFunction {
    return this.composed("This plethysm", substitutePlethystically, termsOf(other), form);
  }

  /**
   * This functor on a character of a symmetric group. The parameters of the character are gradings, which p_k raises
   * to the power k.
   * @example
   * const t = new PolynomialRing(ZZ, ["t"]).variable("t");
   * ParametricSym.s([2]).innerPlethysm(ParametricSym.s([2, 1]).scale(t)).toString(); // "t^2*s[3] + t^2*s[2,1]"
   */
  innerPlethysm(other: ParametricFunction | SymmetricFunction, form?: ResultForm): ParametricFunction {
    return this.composed("This inner plethysm", applyToCharacter, termsOf(other), form);
  }

  private composed(name: string, compose: typeof applyToCharacter, g: ParametricExpansion, form?: ResultForm) {
    const [basis, rows] = [basisOf(form, spanningBasis(this.value)), rowsOf(form)];
    return made(name, () => {
      const image = compose(toClassical(this.value), toClassical(g), sourceOf(basis), workingRows(basis, rows));
      return fromClassical(image, basis, { rows });
    });
  }

  /**
   * The operator ∇ of Bergeron and Garsia, which multiplies H̃_μ by q^n(μ′)·t^n(μ), or a power of it of either sign.
   * @example
   * ParametricSym.e([2]).nabla({ basis: "s" }).toString(); // "s[2] + (q + t)*s[1,1]"
   */
  nabla(options: { power?: number; basis?: BasisName } = {}): ParametricFunction {
    const basis = basisOf(options, spanningBasis(this.value));
    return made("This image under nabla", () => applyNabla(this.value, options.power ?? 1, basis));
  }

  /**
   * The function with values put in for parameters, all at once. If the basis depends on one of them, the result is in
   * s or m. Throws at a pole.
   * @example
   * ParametricSym.McdP([2]).subs({ q: 0 }).toString(); // "m[2] + (-t + 1)*m[1,1]"
   */
  subs(values: Readonly<Record<string, Scalar>>): ParametricFunction {
    if (typeof values !== "object" || values === null || Array.isArray(values)) {
      throw new InputError(`Values are given by name, as in { t: 0 }, not as ${excerpt(String(values))}.`);
    }
    return made("This substitution", () => substitute(this.value, values));
  }

  /**
   * f(X + Y) as terms [c, λ, μ] of Σ c·s_λ(X)·s_μ(Y).
   * @example
   * ParametricSym.HLQ([1]).coproduct().map(([c, a, b]) => `${c} [${a}] [${b}]`); // [ "-t + 1 [1] []", "-t + 1 [] [1]" ]
   */
  coproduct(): [coefficient: RationalFunction, lambda: number[], mu: number[]][] {
    const { coefficients } = within("This coproduct", () => reduced(linearImage(toClassical(this.value), coproductOf)));
    return tensorTerms(coefficients).map(([c, [lambda, mu]]) => [c, lambda, mu]);
  }

  /**
   * The value on an alphabet over any ring. A parameter without a value is the variable of its name in that ring.
   * @example
   * ParametricSym.HLP([2]).evaluate(Alphabet.letters(ZZ, [1, 1]), { t: 5 }); // -2n
   */
  evaluate<T>(alphabet: Alphabet<T>, values: Readonly<Record<string, NoInfer<T> | IntegerLike>> = {}): T {
    return within("The value on this alphabet", () => valueOn(toClassical(this.value), alphabet, values));
  }

  /**
   * The symmetric polynomial in the named variables, over the field of the parameters.
   * @example
   * ParametricSym.HLP([2]).expand(["x", "y"]).toString(); // "x^2 + (-t + 1)*x*y + y^2"
   */
  expand(variables: readonly string[]): MultiPolynomial<RationalFunction> {
    return within("This polynomial", () => polynomialIn(toClassical(this.value, variables.length), variables));
  }

  /** @internal The function as Σ factor·value / denominator, for any linear map of rational functions. */
  pieces(limit?: RowLimit): { denominator: MultiPolynomial; pieces: Piece[] } {
    const f = within("This function", () => toClassical(this.value, rowsOf(limit)));
    return { denominator: f.denominator, pieces: piecesOf(f) };
  }

  /**
   * The terms as `sym --json` prints them.
   * @example
   * ParametricSym.HLQ([1]).to("s").toJSON().terms; // [ [ "-t + 1", [ 1 ] ] ]
   */
  toJSON(): { basis: BasisName; parameters: string[]; terms: [coefficient: string, partition: number[]][] } {
    return { basis: this.basis, parameters: this.parameters, terms: this.terms().map(([c, parts]) => [`${c}`, parts]) };
  }

  /**
   * Text that `sym` reads back.
   * @example
   * ParametricSym.HLQp([1, 1]).to("s").toString(); // "t*s[2] + s[1,1]"
   */
  toString(): string {
    return sumText(
      this.value.field,
      this.terms().map(([c, parts]) => [c, `${this.basis}[${parts.join(",")}]`]),
    );
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    const text = this.toString();
    return text.length > 10_000 ? `${text.slice(0, 10_000)}… (${this.termCount} terms)` : text;
  }
}
