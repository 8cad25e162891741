import { descending, factorial, symmetries } from "../partitions/partitions.js";
import { spendSteps } from "../partitions/price.js";
import { addTerm, type Key, keyOf, type ReadonlySum, remembered, runsOf, type Sum } from "../partitions/sums.js";

/**
 * m_λ·m_μ has a term for each way to pair some parts of λ with parts of μ. If n_ab parts a meet a part b, where 0
 * stands for no partner, the sums a + b make ν, with the coefficient ∏ m_i(ν)! / ∏ n_ab!.
 */
function visitPairings(lambda: Key, mu: Key, rows: number, visit: (parts: number[], counts: number[]) => void): void {
  const [left, right] = [runsOf(lambda), runsOf(mu)];
  const [parts, counts]: number[][] = [[], []];
  const withParts = (part: number, count: number, next: () => void) => {
    spendSteps(0.25 + count / 16);
    if (parts.length + count > rows) return;
    for (let n = 0; n < count; n++) parts.push(part);
    counts.push(count);
    next();
    counts.pop();
    parts.length -= count;
  };
  const alone = (j: number): void => {
    if (j === right.length) visit(parts, counts);
    else withParts(right[j].part, right[j].count, () => alone(j + 1));
  };
  const pair = (i: number, first: number): void => {
    if (i === left.length) {
      alone(0);
      return;
    }
    const a = left[i];
    withParts(a.part, a.count, () => pair(i + 1, 0));
    for (let j = first; j < right.length; j++) {
      const b = right[j];
      for (let n = Math.min(a.count, b.count); n > 0; n--) {
        [a.count, b.count] = [a.count - n, b.count - n];
        withParts(a.part + b.part, n, () => pair(i, j + 1));
        [a.count, b.count] = [a.count + n, b.count + n];
      }
    }
  };
  pair(0, 0);
}

export function monomialProduct(f: ReadonlySum, g: ReadonlySum, rows: number): Sum {
  const result: Sum = new Map();
  const factorials = remembered(factorial);
  for (const [lambda, c] of f) {
    for (const [mu, d] of g) {
      visitPairings(lambda, mu, rows, (parts, counts) => {
        spendSteps(4 + parts.length / 2 + parts.length ** 2 / 2048);
        const nu = parts.toSorted(descending);
        const repeats = counts.reduce((product, n) => (n > 1 ? product * factorials(n) : product), 1n);
        addTerm(result, keyOf(nu), c * d * (symmetries(nu) / repeats));
      });
    }
  }
  return result;
}
