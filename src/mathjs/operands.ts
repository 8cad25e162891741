// Our values and mathjs's numbers, brought into one ring for an operation.
import type Fraction from "fraction.js";
import {
  InputError,
  MultiPolynomial,
  ParametricFunction,
  Polynomial,
  PolynomialRing,
  QQ,
  RationalFunction,
  RationalFunctionField,
  type Ring,
  type Scalar,
  Sym,
  SymmetricFunction,
  ZZ,
} from "schurkit";
import { exactValue } from "./instance.js";

export const CLASSES = [Polynomial, MultiPolynomial, RationalFunction, SymmetricFunction, ParametricFunction];

export const isOurs = (value: unknown) => CLASSES.some((kind) => value instanceof kind);

/** The operations of a ring, on operands that lie in it. */
export type Operations<T> = Pick<Ring<T>, "add" | "sub" | "mul" | "neg" | "isZero" | "equals" | "divide"> & {
  pow(a: T, n: number): T;
};

type Operands = [Operations<unknown>, unknown[]];

type WithMethods = Record<keyof Operations<unknown>, (other?: unknown) => never>;

/** The operations of values that have them as methods. */
const METHODS: Operations<WithMethods> = {
  add: (a, b) => a.add(b),
  sub: (a, b) => a.sub(b),
  mul: (a, b) => a.mul(b),
  neg: (a) => a.neg(),
  pow: (a, n) => a.pow(n),
  divide: (a, b) => a.divide(b),
  isZero: (a) => a.isZero(),
  equals: (a, b) => a.equals(b),
};

function symmetricOperands(values: readonly unknown[]): Operands {
  const { basis } = values.find((value) => value instanceof SymmetricFunction) as SymmetricFunction;
  const divide = (a: SymmetricFunction, b: SymmetricFunction) => {
    if (b.degree > 0) throw new InputError("A symmetric function can be divided by a number only.");
    return a.scale(QQ.inv(b.coefficient([])));
  };
  const lift = (value: unknown) => {
    if (value instanceof SymmetricFunction) return value;
    if (isOurs(value)) throw new InputError("A symmetric function and a polynomial lie in no common ring.");
    return Sym.constant(exactValue(value), basis);
  };
  return [{ ...METHODS, divide } as Operations<unknown>, values.map(lift)];
}

/** Polynomials and rational functions beside a function with parameters are its coefficients. */
function parametricOperands(values: readonly unknown[]): Operands {
  const { basis } = values.find((value) => value instanceof ParametricFunction) as ParametricFunction;
  const divide = (a: ParametricFunction, b: ParametricFunction) => {
    if (b.degree > 0) throw new InputError("A symmetric function can be divided by a coefficient only.");
    return a.divide(b.coefficient([]));
  };
  const lift = (value: unknown) => {
    if (value instanceof ParametricFunction || value instanceof SymmetricFunction)
      return ParametricFunction.from(value);
    if (value instanceof Polynomial) throw new InputError("A coefficient with parameters must be a MultiPolynomial.");
    return ParametricFunction.constant(isOurs(value) ? (value as Scalar) : exactValue(value), basis);
  };
  return [{ ...METHODS, divide } as Operations<unknown>, values.map(lift)];
}

type AnyPolynomial = Polynomial<unknown> | MultiPolynomial<unknown>;

function ringOf(value: unknown): Ring<unknown> {
  if (value instanceof RationalFunction) return value.parent.ring.base;
  if (isOurs(value)) return (value as AnyPolynomial).ring;
  return exactValue(value).d === 1n ? ZZ : QQ;
}

/** Z lies in Q, and both map to a finite field. */
function commonRing(rings: readonly Ring<unknown>[]): Ring<unknown> {
  const [ring, other] = new Map(rings.map((ring) => [ring.id, ring])).values();
  if (!other) return ring;
  const special = [ring, other].filter(({ id }) => id !== ZZ.id && id !== QQ.id);
  if (special.length < 2) return special[0] ?? QQ;
  throw new InputError(`Both operands must be over one ring, but they are over ${ring.id} and ${other.id}.`);
}

function imageIn(ring: Ring<unknown>, c: Fraction | unknown): unknown {
  const { s, n, d } = exactValue(c);
  return ring.divide(ring.from(s * n), ring.from(d));
}

const over = (ring: Ring<unknown>, p: AnyPolynomial) =>
  p.ring.id === ring.id ? p : p.map(ring, (c) => imageIn(ring, c));

function variablesOf(value: unknown): readonly string[] {
  if (value instanceof Polynomial) return ["T"];
  return value instanceof MultiPolynomial ? value.variables : ((value as RationalFunction).parent?.variables ?? []);
}

/** With `fractions`, polynomials are taken in their field of fractions; with `field`, those over Z over Q. */
export function inOneRing(values: readonly unknown[], { field = false, fractions = false } = {}): Operands {
  if (values.some((value) => value instanceof ParametricFunction)) return parametricOperands(values);
  if (values.some((value) => value instanceof SymmetricFunction)) return symmetricOperands(values);
  const common = values.map(ringOf).reduce((a, b) => commonRing([a, b]));
  const base = field ? commonRing([common, QQ]) : common;
  const isFraction = fractions || values.some((value) => value instanceof RationalFunction);
  if (!isFraction && !values.some((value) => value instanceof MultiPolynomial)) {
    const lift = (value: unknown) =>
      value instanceof Polynomial ? over(base, value) : new Polynomial(base, [imageIn(base, value)]);
    return [METHODS as Operations<unknown>, values.map(lift)];
  }
  const ring = new PolynomialRing(base, [...new Set(values.flatMap(variablesOf))]);
  const polynomial = (value: unknown): MultiPolynomial<unknown> => {
    if (!isOurs(value)) return ring.constant(imageIn(base, value));
    const p = over(base, value as AnyPolynomial);
    const inT = (dense: Polynomial<unknown>) =>
      new PolynomialRing(base, ["T"]).fromTerms(dense.support().map(([i, c]) => [c, [i]]));
    return ring.element(p instanceof Polynomial ? inT(p) : p);
  };
  if (!isFraction) return [ring, values.map(polynomial)];
  const quotients = new RationalFunctionField(ring);
  const lift = (value: unknown) =>
    value instanceof RationalFunction
      ? quotients.fraction(polynomial(value.numerator), polynomial(value.denominator))
      : quotients.element(polynomial(value));
  return [quotients, values.map(lift)];
}
