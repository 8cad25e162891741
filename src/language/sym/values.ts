import Fraction from "fraction.js";
import { bitLength } from "../../rings/integer.js";
import { excerpt, InputError, LimitError } from "../../runtime/errors.js";
import { convert } from "../../symmetric/bases/bases.js";
import { type Basis, type Expansion, expansion } from "../../symmetric/bases/expansion.js";
import { MAX_DEGREE } from "../../symmetric/partitions/partitions.js";
import { single } from "../../symmetric/partitions/sums.js";
import { multiply, power, requireBits, scale, sumOf } from "../../symmetric/products/arithmetic.js";
import { childrenOf, type Node, quoted } from "../syntax/tree.js";
import type { Declarations } from "./declarations.js";
import type { Poly, Polynomials } from "./polynomials.js";

/** A truth value, a partition or a list of them. */
export type Data = boolean | number | readonly Data[];

export type Value =
  | { readonly kind: "number"; readonly value: Fraction }
  | { readonly kind: "function"; readonly value: Expansion }
  | { readonly kind: "polynomial"; readonly value: Poly }
  | { readonly kind: "data"; readonly value: Data };

/** The form that a symmetric function will be put in. Sums and products pass it down, which saves detours. */
export interface Goal {
  readonly basis?: Basis;
  readonly rows: number;
}

export const ANY: Goal = { rows: Infinity };

export interface Scope {
  readonly declarations: Declarations;
  readonly polynomials: Polynomials;
  /** Alphabets of variables count as given by their coefficients, to be written in Schur functions at the end. */
  readonly products: boolean;
  evaluate(node: Node, goal?: Goal): Value;
  notice(text: string): void;
}

export const numberValue = (value: Fraction | bigint): Value => ({ kind: "number", value: new Fraction(value) });
export const functionValue = (value: Expansion): Value => ({ kind: "function", value });
export const polynomialValue = (value: Poly): Value => ({ kind: "polynomial", value });

const KINDS = { number: "a number", function: "a symmetric function", polynomial: "a polynomial", data: "a list" };

export function asFunction({ kind, value }: Value, basis: Basis = "s"): Expansion {
  if (kind === "function") return value;
  if (kind === "number") return expansion(basis, single("", value.s * value.n), value.d);
  const remedy =
    kind === "data" ? "Write s[2,1], not [2,1]." : "Give every function an alphabet, as in s[2](x+y), or none.";
  throw new InputError(`Expected a symmetric function, but got ${KINDS[kind]}. ${remedy}`);
}

export function asPolynomial({ polynomials }: Scope, { kind, value }: Value): Poly {
  if (kind === "polynomial") return value;
  if (kind === "number") return polynomials.constant(value);
  const remedy = kind === "data" ? "" : " Give every function an alphabet, as in s[2](x+y), or none.";
  throw new InputError(`Expected a polynomial, but got ${KINDS[kind]}.${remedy}`);
}

export function bigintOf(scope: Scope, node: Node, role: string): bigint {
  if (node.type === "number") return node.value;
  const unnamed = (part: Node): string[] =>
    part.type === "name" && !scope.declarations.integers.has(part.name)
      ? [part.name]
      : childrenOf(part).flatMap(unnamed);
  const [name] = unnamed(node);
  const result = name ? undefined : scope.evaluate(node);
  if (result?.kind === "number" && result.value.d === 1n) return result.value.s * result.value.n;
  const remedy = name ? ` Give ${excerpt(name)} a value with --let ${excerpt(name)}=3.` : "";
  throw new InputError(`${role} must be a whole number, but it is ${quoted(node)}.${remedy}`);
}

/** A part, a degree or a count. */
export function integerOf(scope: Scope, node: Node, role: string): number {
  const n = bigintOf(scope, node, role);
  if (n <= MAX_DEGREE && n >= -MAX_DEGREE) return Number(n);
  throw new LimitError(`${role} is ${excerpt(`${n}`, 30)}, past the limit of ${MAX_DEGREE}.`);
}

const hasBarePower = (node: Node): boolean =>
  node.type === "power" || ((node.type === "sum" || node.type === "product") && childrenOf(node).some(hasBarePower));

/** The parts of an index, where m^n stands for n parts m. */
export function indexOf(scope: Scope, items: readonly Node[]): number[] {
  const role = "A part of an index";
  const index: number[] = [];
  for (const item of items) {
    if (item.type !== "power" && hasBarePower(item)) {
      throw new InputError(`In an index m^n means n parts m, so ${quoted(item)} is ambiguous. Add brackets.`);
    }
    const count = item.type === "power" ? integerOf(scope, item.exponent, "The n of m^n") : 1;
    if (count < 0) throw new InputError(`In an index m^n means n parts m, so n cannot be ${count} in ${quoted(item)}.`);
    if (index.length + count > MAX_DEGREE) throw new LimitError(`An index is past the limit of ${MAX_DEGREE} parts.`);
    const part = integerOf(scope, item.type === "power" ? item.base : item, role);
    for (let i = 0; i < count; i++) index.push(part);
  }
  return index;
}

const sizeInBits = ({ n, d }: Fraction) => bitLength(n) + bitLength(d) - 1;

/** The operands as functions in one basis: the goal's if they differ, and otherwise that of the leftmost. */
function inOneBasis(values: readonly Value[], goal: Goal): Expansion[] {
  const bases = new Set(values.flatMap(({ kind, value }) => (kind === "function" ? [value.basis] : [])));
  const basis = (bases.size > 1 && goal.basis) || [...bases][0];
  return values.map((value) => convert(asFunction(value, basis), basis, goal.rows));
}

/** Products are cheapest in h, e and p, so a factor goes there first if that is where the result goes. */
function asFactor(value: Value, { basis, rows }: Goal): Value {
  const free = basis && "hep".includes(basis) && rows === Infinity;
  return free && value.kind === "function" ? functionValue(convert(value.value, basis)) : value;
}

export function addValues(scope: Scope, values: readonly Value[], goal: Goal): Value {
  if (values.some(({ kind }) => kind === "function")) return functionValue(sumOf(inOneBasis(values, goal)));
  const numbers = values.flatMap(({ kind, value }) => (kind === "number" ? [value] : []));
  if (numbers.length === values.length) return numberValue(numbers.reduce((a, b) => a.add(b)));
  return polynomialValue(scope.polynomials.sum(values.map((value) => asPolynomial(scope, value))));
}

export function multiplyValues(scope: Scope, a: Value, b: Value, goal: Goal): Value {
  if (a.kind === "number" && b.kind === "number") {
    requireBits((sizeInBits(a.value) + sizeInBits(b.value)) / 2);
    return numberValue(a.value.mul(b.value));
  }
  if (a.kind === "function" && b.kind === "number") return multiplyValues(scope, b, a, goal);
  if (a.kind === "number" && b.kind === "function")
    return functionValue(scale(b.value, a.value.s * a.value.n, a.value.d));
  if (a.kind !== "function")
    return polynomialValue(scope.polynomials.mul(asPolynomial(scope, a), asPolynomial(scope, b)));
  const [f, g] = inOneBasis([asFactor(a, goal), asFactor(b, goal)], goal);
  return functionValue(multiply(f, g, goal.rows));
}

export function divideValues(scope: Scope, a: Value, b: Value): Value {
  if (b.kind === "function")
    throw new InputError("A symmetric function cannot divide. For s_(λ/μ) write skew(s[3,1], s[1]).");
  if (b.kind !== "number")
    return polynomialValue(scope.polynomials.divide(asPolynomial(scope, a), asPolynomial(scope, b)));
  if (b.value.n === 0n) throw new InputError("Division by zero.");
  return multiplyValues(scope, a, numberValue(b.value.inverse()), ANY);
}

export function raiseValue(scope: Scope, base: Value, n: bigint, goal: Goal): Value {
  if (base.kind === "number") {
    if (n < 0n) return divideValues(scope, numberValue(1n), raiseValue(scope, base, -n, goal));
    const { s, n: top, d } = base.value;
    // The powers of 0 and ±1 depend only on whether n is 0, odd or even.
    const exponent = sizeInBits(base.value) > 1 || n < 2n ? n : 2n + (n % 2n);
    requireBits(Math.max(0, sizeInBits(base.value) - 1) * Number(exponent));
    return numberValue(new Fraction((s * top) ** exponent, d ** exponent));
  }
  if (base.kind !== "function") return polynomialValue(scope.polynomials.pow(asPolynomial(scope, base), n));
  if (n < 0n)
    throw new InputError(`The exponent of a symmetric function cannot be negative, but it is ${excerpt(`${n}`)}.`);
  if (n > MAX_DEGREE) throw new LimitError(`The exponent ${excerpt(`${n}`)} is past the limit of ${MAX_DEGREE}.`);
  return functionValue(power(asFunction(asFactor(base, goal)), Number(n), goal.rows));
}
