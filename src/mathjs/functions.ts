import * as library from "schurkit";
import { type Callable, exactValue, type Instance, isBigNumber, isFractionLike, ownFraction } from "./instance.js";

/** These take a mathjs instance, or elements of F_(p^n), whose codes mathjs's integers would pass for. */
const LEFT_OUT = ["determinant", "fromMathjs", "remainderFormula", "toJSBI", "toMathjs"];

/** The methods of symmetric functions, as `sym` names them. */
const METHODS = {
  inner: "inner",
  kronecker: "kronecker",
  omega: "omega",
  plethysm: "plethysm",
  skew: "skew",
  toBasis: "to",
};

const isPlain = (value: unknown): value is object => (value as object | undefined)?.constructor === Object;

/** The same data with each value inside its lists and records changed. */
function deepMap(value: unknown, change: (value: unknown) => unknown): unknown {
  const changed = change(value);
  if (Array.isArray(changed)) return changed.map((item) => deepMap(item, change));
  if (!isPlain(changed)) return changed;
  return Object.fromEntries(Object.entries(changed).map(([key, item]) => [key, deepMap(item, change)]));
}

/** A matrix as a list, and a whole number of any type as a `number` where that holds it. */
function argumentOf(math: Instance, value: unknown): unknown {
  if (math.isMatrix(value)) return value.toArray();
  if (typeof value !== "bigint" && !isFractionLike(value) && !isBigNumber(value)) return value;
  const exact = exactValue(value);
  if (exact.d !== 1n) return exact;
  return exact.n > Number.MAX_SAFE_INTEGER ? exact.s * exact.n : Number(exact.s * exact.n);
}

function resultOf(math: Instance, value: unknown): unknown {
  if (value instanceof Promise) return value.then((result) => deepMap(result, (item) => resultOf(math, item)));
  if (isFractionLike(value)) return ownFraction(math, value);
  return Object.prototype.toString.call(value) === "[object Generator]" ? [...(value as Generator)] : value;
}

function adapted(math: Instance, call: Callable): Callable {
  return (...args) => {
    const result = call(...(deepMap(args, (value) => argumentOf(math, value)) as unknown[]));
    return deepMap(result, (value) => resultOf(math, value));
  };
}

/** The library's functions and rings under their own names. A name that the instance has is left to it. */
export function addFunctions(math: Instance): void {
  const adapt = (entries: [string, unknown][]) =>
    entries.map(([name, call]): [string, unknown] => [name, adapted(math, call as Callable)]);
  const method =
    (name: string) =>
    (f: Record<string, Callable>, ...args: unknown[]) =>
      f[name](...args);
  const { GF, ParametricSym, parseSymmetricFunction, QQ, Sym, ZZ } = library;
  const exported = Object.entries(library).filter(([name]) => /^[a-z]/.test(name) && !LEFT_OUT.includes(name));
  const entries: [string, unknown][] = [
    ...adapt([...exported, ["GF", GF], ["sym", parseSymmetricFunction]]),
    ...adapt(Object.entries(METHODS).map(([name, own]) => [name, method(own)])),
    ["Sym", Object.fromEntries(adapt(Object.entries(Sym)))],
    ["ParametricSym", Object.fromEntries(adapt(Object.entries(ParametricSym)))],
    ["ZZ", ZZ],
    ["QQ", QQ],
  ];
  const factories = entries
    .filter(([name]) => !(name in math))
    .map(([name, value]) => math.factory(name, [], () => value));
  // GF is also mathjs's gigafarad.
  math.import(factories, { override: true });
}
