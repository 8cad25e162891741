import Fraction from "fraction.js";
import { type RationalFunction, RationalFunctionField } from "../../../polynomials/elimination/rational-functions.js";
import { type MultiPolynomial, PolynomialRing } from "../../../polynomials/sparse/multivariate.js";
import { toDigits } from "../../../rings/integer.js";
import { ZZ } from "../../../rings/integers.js";
import { QQ } from "../../../rings/rationals.js";
import type { FiniteField, Ring } from "../../../rings/ring.js";
import { excerpt, InputError } from "../../../runtime/errors.js";
import { requireAtMost } from "../../../runtime/limits.js";
import { MAX_VARIABLES } from "../../limits.js";
import { compareNames } from "../../syntax/letters.js";

export type Coefficient = bigint | Fraction;
export type Poly = MultiPolynomial<Coefficient>;

/** A statement that took a shortcut modulo p has met a division by p, and must start again without shortcuts. */
export class NeedsExactness extends Error {}

export const fractionOf = (c: Coefficient): Fraction => (typeof c === "bigint" ? new Fraction(c) : c);

/** A fraction in a finite field. */
export function inField(field: FiniteField, c: Coefficient): bigint {
  if (typeof c === "bigint") return field.from(c);
  if (c.d % field.characteristic !== 0n) return field.divide(field.from(c.s * c.n), field.from(c.d));
  const [text, p, name] = [c.toFraction(), `${field.characteristic}`, field.name].map((part) => excerpt(part));
  throw new InputError(`The coefficient ${text} needs a division by ${p}, which is 0 in ${name}.`);
}

/**
 * The polynomials of one statement, in a ring that grows with each new letter, and from Z to Q at the first fraction.
 * The generator z of a finite field is one more variable, and values are reduced at the end: so an integral result
 * never meets a division by p.
 */
export class Polynomials {
  ring: PolynomialRing<Coefficient>;
  /** Whether some value is known only modulo p: by a shortcut, or because it was computed in the field. */
  reduced: false | "shortcut" | "field" = false;
  /** Variables that a function has removed, which the result lists only if they occur. */
  readonly eliminated = new Set<string>();
  private prefersIntegers = true;
  private quotients?: RationalFunctionField;

  constructor(
    readonly field: FiniteField | undefined,
    /** These come first. The other variables follow in alphabetical order, and T is last. */
    private readonly declared: readonly string[],
    /** Whether values may be reduced early, where that is faster. */
    public shortcuts: boolean,
  ) {
    this.ring = new PolynomialRing<Coefficient>(ZZ, []);
    this.include(declared);
  }

  private widen(base: Ring<Coefficient>, variables: readonly string[]): void {
    this.ring = new PolynomialRing(base, variables);
    this.quotients = undefined;
  }

  include(names: readonly string[]): void {
    const { variables, base } = this.ring;
    if (names.every((name) => variables.includes(name))) return;
    const all = new Set([...variables, ...names]);
    requireAtMost("The number of variables", all.size, MAX_VARIABLES);
    const ordered = new Set([...this.declared, ...[...all].sort(compareNames)]);
    this.widen(base, ordered.delete("T") ? [...ordered, "T"] : [...ordered]);
  }

  allowFractions(): void {
    if (this.ring.base.id !== QQ.id) this.widen(QQ as Ring<Coefficient>, this.ring.variables);
  }

  stayOverQ(): void {
    this.prefersIntegers = false;
    this.allowFractions();
  }

  isGenerator(name: string): boolean {
    return name === "z" && (this.field?.degree ?? 1) > 1;
  }

  /** The variables other than the generator. */
  get variables(): string[] {
    return this.ring.variables.filter((name) => !this.isGenerator(name));
  }

  variable(name: string): Poly {
    this.include([name]);
    return this.ring.variable(name);
  }

  /** Polynomials over Z or Q, moved into the ring. */
  adopt(polynomials: readonly Poly[]): Poly[] {
    for (const { parent } of polynomials) {
      if (parent === this.ring) continue;
      this.include(parent.variables);
      if (parent.base.id === QQ.id) this.allowFractions();
    }
    const { ring } = this;
    const overBase = (a: Poly) => (a.ring.id === ring.base.id ? a : a.map(ring.base, fractionOf));
    return polynomials.map((a) => (a.parent === ring ? a : ring.element(overBase(a))));
  }

  /** The value of a name, whose variables the statement gains. */
  use<V>({ value, variables, reduced }: { value: V; variables: readonly string[]; reduced: boolean }): V {
    this.include(variables);
    if (reduced) this.reduced ||= "field";
    return value;
  }

  /** Polynomials over Q as polynomials over Z, if all their coefficients are integers. */
  integral(polynomials: Poly[]): Poly[] {
    const isIntegral = (a: Poly) => a.ring.id === QQ.id && a.terms().every(([c]) => fractionOf(c).d === 1n);
    if (!this.prefersIntegers || !polynomials.every(isIntegral)) return polynomials;
    return polynomials.map((a) => a.map<Coefficient>(ZZ, (c) => fractionOf(c).s * fractionOf(c).n));
  }

  /** Called before work that may divide by p. */
  forgoShortcuts(): void {
    if (this.reduced === "shortcut") throw new NeedsExactness();
    this.shortcuts = false;
  }

  /** Called before work that needs values over Z, and not only modulo p. */
  requireExactness(work: string): void {
    this.forgoShortcuts();
    if (this.reduced)
      throw new InputError(
        `${work} is not defined on a value that was computed in ${excerpt(this.field?.name ?? "")}.`,
      );
  }

  constant(c: Fraction): Poly {
    if (c.d !== 1n) this.allowFractions();
    if (this.field && c.d % this.field.characteristic === 0n) this.requireExactness("A division by the characteristic");
    return this.ring.constant(this.ring.base.id === QQ.id ? c : c.s * c.n);
  }

  /** The image over the field, without the variable z. */
  reduce(polynomial: Poly): MultiPolynomial {
    const field = this.field as FiniteField;
    const [a] = this.adopt([polynomial]);
    const at = a.variables.findIndex((name) => this.isGenerator(name));
    if (at < 0) return a.map(field, (c) => inField(field, c));
    return new PolynomialRing(field, this.variables).fromTerms(
      a
        .terms()
        .map(([c, row]) => [field.mul(inField(field, c), field.pow(field.generator, row[at])), row.toSpliced(at, 1)]),
    );
  }

  /** The polynomial as the user sees it: over the field if there is one. */
  final(a: Poly): Poly {
    return this.field ? this.reduce(a) : this.adopt([a])[0];
  }

  /** The inverse of `final`: over a field, some polynomial that reduces to the given one. */
  lift(a: Poly, reason: "shortcut" | "field" = "field"): Poly {
    const { field } = this;
    if (!field) return a;
    if (this.reduced !== "shortcut") this.reduced = reason;
    const { characteristic, degree } = field;
    const codes = a as MultiPolynomial;
    if (degree === 1) return codes.map(ZZ, (c) => c);
    const digitsOf = ([c, row]: [bigint, number[]]) =>
      toDigits(c, characteristic, degree).map((digit, i) => [digit, [...row, i]] as const);
    return new PolynomialRing(ZZ, [...a.variables, "z"]).fromTerms(codes.terms().flatMap(digitsOf));
  }

  /** The quotients of these polynomials, with integers above and below the bar. */
  get fractions(): RationalFunctionField {
    this.quotients ??= new RationalFunctionField(new PolynomialRing(ZZ, this.ring.variables));
    return this.quotients;
  }

  /** Values in `fractions`, once that has all their variables. */
  asFractions(values: readonly (Poly | RationalFunction)[]): RationalFunction[] {
    for (const { parent } of values) this.include(parent.variables);
    return values.map((a) => this.fractions.element(a as RationalFunction));
  }

  /** The quotient as the user sees it: in lowest terms over the field, if there is one. */
  finalQuotient(quotient: RationalFunction): RationalFunction {
    const [exact] = this.asFractions([quotient]);
    if (!this.field) return exact;
    const [top, bottom] = [exact.numerator, exact.denominator].map((part) => this.reduce(part));
    if (bottom.isZero())
      throw new InputError(`Division by zero in ${excerpt(this.field.name)}: a denominator is 0 there.`);
    return new RationalFunctionField(top.parent).fraction(top, bottom);
  }
}
