// Our values as types of mathjs. They enter where mathjs finds no signature, and not as new signatures: those would
// not reach the functions on matrices that an instance has already used.
import { gcd, InputError, type MultiPolynomial, Polynomial } from "schurkit";
import { exactValue, functionOf, type Instance, isFractionLike, ownFraction } from "./instance.js";
import { CLASSES, inOneRing, isOurs } from "./operands.js";

const inRing =
  (name: "add" | "sub" | "mul" | "neg" | "isZero" | "equals") =>
  (...values: unknown[]) => {
    const [ring, [a, b]] = inOneRing(values);
    return ring[name](a, b);
  };

/** A polynomial where the division is exact, over Z or else over Q, and otherwise a rational function. */
function divide(...values: unknown[]): unknown {
  const quotient = (options: Parameters<typeof inOneRing>[1]) => {
    const [ring, [a, b]] = inOneRing(values, options);
    return ring.divide(a, b);
  };
  for (const field of [false, true]) {
    try {
      return quotient({ field });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return quotient({ fractions: true });
}

function pow(base: unknown, exponent: unknown): unknown {
  const { s, n, d } = exactValue(exponent);
  if (d !== 1n) throw new InputError("An exponent must be a whole number.");
  const [ring, [a]] = inOneRing([base]);
  return s < 0n ? divide(1, ring.pow(a, Number(n))) : ring.pow(a, Number(n));
}

function remainder(...values: unknown[]): unknown {
  const [, [a, b]] = inOneRing(values);
  if (a instanceof Polynomial) return a.rem(b as Polynomial);
  throw new InputError("A remainder needs two Polynomials.");
}

const OPERATIONS: Readonly<Record<string, (...values: unknown[]) => unknown>> = {
  addScalar: inRing("add"),
  subtractScalar: inRing("sub"),
  multiplyScalar: inRing("mul"),
  divide,
  divideScalar: divide,
  unaryMinus: inRing("neg"),
  unaryPlus: (a) => a,
  conj: (a) => a,
  pow,
  square: (a) => pow(a, 2),
  cube: (a) => pow(a, 3),
  mod: remainder,
  gcd: (...values) => gcd(...(inOneRing(values)[1] as [MultiPolynomial])),
  isZero: inRing("isZero"),
  equalScalar: inRing("equals"),
};

/** mathjs copies the entries of a matrix, and would pass its options of format to `toString`. */
const METHODS = {
  clone(this: object) {
    return this;
  },
  format(this: object) {
    return this.toString();
  },
};

export function addValues(math: Instance): void {
  const { typed } = math;
  const { onMismatch, find, resolve, convert } = typed;
  const isForeign = (value: unknown) => isFractionLike(value) && !math.isFraction(value);
  typed.onMismatch = (name, given, signatures) => {
    const args = Array.from(given);
    if (args.some(isOurs) && Object.hasOwn(OPERATIONS, name)) return OPERATIONS[name](...args);
    if (!args.some(isForeign) || !functionOf(math, name)) return onMismatch(name, given, signatures);
    return functionOf(math, name)(...args.map((value) => (isFractionLike(value) ? ownFraction(math, value) : value)));
  };
  // For a matrix whose entries have one type, mathjs looks up the signature for that type and its zero by name.
  const names = CLASSES.map(({ name }) => name);
  typed.find = (fn, signature, options) =>
    [signature].flat().some((name) => names.includes(name as string)) ? fn : find(fn, signature, options);
  typed.resolve = (fn, given) => {
    const args = Array.from(given);
    // With an array among the arguments, `map` is trying whether a callback takes an index.
    return resolve(fn, given) ?? (args.some(isOurs) && !args.some(Array.isArray) ? { implementation: fn } : null);
  };
  typed.convert = (value, type) => (names.includes(type) ? value : convert(value, type));
  for (const { prototype } of CLASSES) {
    for (const [name, value] of Object.entries(METHODS)) {
      if (!(name in prototype)) Object.defineProperty(prototype, name, { value });
    }
  }
}
