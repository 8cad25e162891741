import { requireRoom } from "../../runtime/meter.js";
import { dimension } from "../partitions/partitions.js";
import { spendSteps } from "../partitions/price.js";
import {
  addMultiple,
  addTerm,
  byDegree,
  degreeOf,
  type Key,
  partsOf,
  type ReadonlySum,
  remembered,
  type Sum,
  single,
} from "../partitions/sums.js";
import type { Operator } from "./strips.js";

/** Σ c_μ·X_(μ_1)X_(μ_2)…(1) for commuting operators X_k, by Horner's rule: common first parts are applied once. */
export function horner(words: ReadonlySum, operator: Operator): Sum {
  const levels: Map<Key, Sum>[] = [];
  const sumAt = (prefix: Key): Sum => {
    levels[prefix.length] ??= new Map();
    const sum = levels[prefix.length].get(prefix) ?? new Map();
    levels[prefix.length].set(prefix, sum);
    return sum;
  };
  for (const [word, c] of words) addTerm(sumAt(word), "", c);
  while (levels.length > 1) {
    for (const [prefix, sum] of levels.pop() ?? []) {
      operator(sumAt(prefix.slice(0, -1)), sum, prefix.charCodeAt(prefix.length - 1));
    }
  }
  return sumAt("");
}

/** Makes the function that gives ⟨f, p_1^n⟩ for a sum of Schur functions, by the hook formula. */
export function tableauCount(): (f: ReadonlySum) => bigint {
  const dimensionOf = remembered((key: Key) => {
    spendSteps(degreeOf(key) * (1 + degreeOf(key) / 8192));
    return dimension(partsOf(key));
  });
  return (f) => {
    let all = 0n;
    for (const [key, c] of f) all += c * dimensionOf(key);
    return all;
  };
}

/**
 * ⟨f, b_μ⟩ for a sum of Schur functions and every μ with at most `rows` parts, where b is h or p, and `lower` is the
 * adjoint of the product with b_k. A tail of ones is counted at once.
 */
export function pairings(f: ReadonlySum, lower: Operator, rows: number): Sum {
  const tableaux = tableauCount();
  const result: Sum = new Map();
  const pending = [...byDegree(f)].map(([degree, sum]) => ({ prefix: "", sum, degree, most: degree }));
  for (let node = pending.pop(); node; node = pending.pop()) {
    const { prefix, sum, degree, most } = node;
    if (prefix.length + degree <= rows) addTerm(result, prefix + "\x01".repeat(degree), tableaux(sum));
    for (let k = Math.min(most, degree); k > 1 && k * (rows - prefix.length) >= degree; k--) {
      const rest: Sum = new Map();
      lower(rest, sum, k);
      if (rest.size > 0)
        pending.push({ prefix: prefix + String.fromCharCode(k), sum: rest, degree: degree - k, most: k });
    }
  }
  return result;
}

/** One summand of a recurrence: `add` puts into `target` the share that comes from the value at `from`. */
export interface Summand {
  from: Key;
  add(target: Sum, value: ReadonlySum): void;
}

/**
 * Makes the linear map λ ↦ V(λ), where V(∅) = 1 and V(λ) is the total of its summands. Each V is computed once, without
 * recursion, and kept as long as the map is.
 */
export function recurrence(summandsOf: (key: Key) => Summand[]): (f: ReadonlySum) => Sum {
  const values = new Map<Key, Sum>([["", single("")]]);
  let held = 0;
  const solve = (goal: Key): Sum => {
    const pending: { key: Key; summands?: Summand[] }[] = [{ key: goal }];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (values.has(node.key)) continue;
      if (!node.summands) {
        const summands = summandsOf(node.key);
        spendSteps(summands.length * (2 + node.key.length / 16));
        pending.push({ key: node.key, summands });
        for (const { from } of summands) if (!values.has(from)) pending.push({ key: from });
        continue;
      }
      const value: Sum = new Map();
      for (const { from, add } of node.summands) add(value, values.get(from) as Sum);
      values.set(node.key, value);
      held += (value.size + 4) * (80 + node.key.length);
      if (held > 2 ** 24) requireRoom({ bytes: 2 * held });
    }
    return values.get(goal) as Sum;
  };
  return (f) => [...f].reduce((result: Sum, [key, c]) => addMultiple(result, solve(key), c), new Map());
}
