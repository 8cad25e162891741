import { spendSteps } from "../partitions/price.js";
import {
  addTerm,
  addWordMultiple,
  keyOf,
  partsOf,
  type ReadonlySum,
  type Sum,
  withoutPart,
} from "../partitions/sums.js";
import { recurrence, type Summand } from "./schemes.js";

// The last column of the Jacobi–Trudi determinant with l rows gives
//   s_λ = Σ_i (−1)^(l−i) · h_(λ_i+l−i) · s_(λ_1, …, λ_(i−1), λ_(i+1)−1, …, λ_l−1).
// Read forwards it writes s in h; its transpose writes m in s, since m is dual to h.

/** Makes the map from s to h in which h_k is 0 for k > `greatest`. */
export function schurToComplete(greatest = Infinity): (f: ReadonlySum) => Sum {
  return recurrence((key) => {
    const parts = partsOf(key);
    const lowered = keyOf(parts.filter((part) => part > 1).map((part) => part - 1));
    const summands: Summand[] = [];
    spendSteps(parts.length ** 2 / 16);
    for (let i = 0, below = parts.length - 1; below >= 0; i++, below--) {
      if (parts[i] + below > greatest) continue;
      const letter = String.fromCharCode(parts[i] + below);
      const sign = below % 2 ? -1n : 1n;
      summands.push({
        from: key.slice(0, i) + lowered.slice(i + 1),
        add: (sum, minor) => addWordMultiple(sum, minor, letter, sign),
      });
    }
    return summands;
  });
}

/** Adds ±s_λ for each λ of at most `rows` rows in whose expansion h_k multiplies a shape of `source`. */
function addLastColumns(target: Sum, source: ReadonlySum, k: number, rows: number): void {
  source.forEach((c, key) => {
    const parts = partsOf(key);
    const longest = Math.min(rows, key.length + k);
    // The rows under the new one have each gained a box.
    const raised = keyOf(parts.map((part) => part + 1)) + "\x01".repeat(Math.max(0, longest - key.length));
    const signs = [c, -c];
    spendSteps(1 + longest / 16);
    for (let length = key.length + 1, i = 0; length <= longest; length++) {
      parts.push(0);
      const bead = k - length + 1;
      while (parts[i] - i >= bead) i++;
      if (i > 0 && parts[i - 1] < bead + i) continue;
      const shape = key.slice(0, i) + String.fromCharCode(bead + i) + raised.slice(i, length - 1);
      addTerm(target, shape, signs[(length - 1 - i) % 2]);
    }
  });
}

export function monomialToSchur(f: ReadonlySum, rows: number): Sum {
  return recurrence((key) =>
    partsOf(key).flatMap((k, i): Summand[] => {
      if (key[i] === key[i + 1]) return [];
      return [{ from: withoutPart(key, i), add: (sum, value) => addLastColumns(sum, value, k, rows) }];
    }),
  )(f);
}
