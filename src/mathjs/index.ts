// The entry schurkit/mathjs. It imports the package by its name, so both share one copy of each class.
import { InputError } from "schurkit";
import { addExactAlgebra } from "./algebra.js";
import { addFunctions } from "./functions.js";
import type { Instance } from "./instance.js";
import { addExactNumbers } from "./numbers.js";
import { addValues } from "./values.js";

const installed = new WeakSet<object>();

/**
 * Adds schurkit's functions and values to a mathjs instance, and returns that instance.
 * @example
 * const math = install(create(all));
 * math.evaluate("Sym.s([2, 1]) * Sym.s([1])").toString(); // "s[3,1] + s[2,2] + s[2,1,1]"
 */
export function install<M extends { import: unknown; typed: unknown }>(instance: M): M {
  const math = instance as unknown as Instance;
  if (typeof math?.import !== "function" || typeof math.typed !== "function") {
    throw new InputError('install needs your own mathjs instance: import { all, create } from "mathjs"; create(all).');
  }
  if (installed.has(math)) return instance;
  addExactNumbers(math);
  addExactAlgebra(math);
  addValues(math);
  addFunctions(math);
  installed.add(math);
  return instance;
}
