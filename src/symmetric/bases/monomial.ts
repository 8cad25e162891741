import { binomial } from "../../rings/integer.js";
import { symmetries } from "../partitions/partitions.js";
import { spendSteps } from "../partitions/price.js";
import {
  addTerm,
  addWordMultiple,
  divideEach,
  type Key,
  mapKeys,
  type Quotient,
  type ReadonlySum,
  remembered,
  runsOf,
  type Sum,
  union,
  withoutPart,
} from "../partitions/sums.js";
import { horner, recurrence } from "./schemes.js";

/** The partition with one of its parts, or a new part 0, raised by k. */
function raised(key: Key, part: number, k: number): Key {
  return union(
    part > 0 ? withoutPart(key, key.indexOf(String.fromCharCode(part))) : key,
    String.fromCharCode(part + k),
  );
}

/** p_k·m_μ is the sum of the m_ν with one part raised by k, each as often as the new part occurs in ν. */
export function powerToMonomial(f: ReadonlySum, rows: number): Sum {
  return horner(f, (target, source, k) => {
    source.forEach((c, key) => {
      const runs = runsOf(key);
      if (key.length < rows) runs.push({ part: 0, count: 0 });
      for (let i = 0, j = 0; i < runs.length; i++) {
        const { part } = runs[i];
        while (runs[j].part > part + k) j++;
        addTerm(target, raised(key, part, k), runs[j].part === part + k ? c * BigInt(runs[j].count + 1) : c);
      }
    });
  });
}

/** e_k·m_μ raises k distinct parts, new ones included, by 1. The raised parts mix with the old ones that they equal. */
export function elementaryToMonomial(f: ReadonlySum, rows: number): Sum {
  // Horner's rule takes the last letter first, and the longest strip is cheapest while there are few terms.
  const reversed = mapKeys(f, (parts) => parts.reverse());
  const choose = remembered((n: number) => remembered((k: number) => binomial(n, k)));
  return horner(reversed, (target, source, k) => {
    source.forEach((c, key) => {
      const runs = runsOf(key);
      spendSteps(runs.length + 1);
      // `equal` parts at the end of `done` are those that the raised parts of run i will equal.
      const raise = (i: number, left: number, later: number, done: Key, equal: number, ways: bigint): void => {
        const mixed = (n: number) => (n > 0 && equal > 0 ? ways * choose(equal + n)(n) : ways);
        if (i === runs.length) {
          addTerm(target, done + "\x01".repeat(left), mixed(left));
          return;
        }
        const { part, count } = runs[i];
        const [high, low] = [String.fromCharCode(part + 1), String.fromCharCode(part)];
        const adjacent = part === (i + 1 < runs.length ? runs[i + 1].part : 0) + 1;
        for (let n = Math.min(count, left); n >= 0 && left - n <= later - count; n--) {
          const parts = done + high.repeat(n) + low.repeat(count - n);
          if (n < left) raise(i + 1, left - n, later - count, parts, adjacent ? count - n : 0, mixed(n));
          else addTerm(target, parts + key.slice(parts.length), mixed(n));
        }
      };
      if (k <= rows) raise(0, k, rows, "", 0, c);
    });
  });
}

/**
 * With M_μ = ∏ m_i!·m_μ, the sum over distinct variables: M_μ = Σ (−1)^j·j!·p_|B|·M_(μ less B), over the sets B of the
 * first part and j others.
 */
export function monomialToPower(f: ReadonlySum): Quotient {
  const augmented = divideEach(f, symmetries);
  const sum = recurrence((key) => {
    let blocks = [{ from: "", size: key.charCodeAt(0), others: 0, c: 1n }];
    for (const { part, count } of runsOf(key.slice(1))) {
      const letter = String.fromCharCode(part);
      spendSteps(blocks.length * (count + 1) * 4);
      const grown: typeof blocks = [];
      for (const { from, size, others, c } of blocks) {
        for (let n = 0, ways = c; n <= count; n++) {
          if (n > 0) ways = (ways * BigInt((n - count - 1) * (others + n))) / BigInt(n);
          grown.push({ from: from + letter.repeat(count - n), size: size + n * part, others: others + n, c: ways });
        }
      }
      blocks = grown;
    }
    return blocks.map(({ from, size, c }) => ({
      from,
      add: (target, value) => addWordMultiple(target, value, String.fromCharCode(size), c),
    }));
  })(augmented.sum);
  return { sum, denominator: augmented.denominator };
}
