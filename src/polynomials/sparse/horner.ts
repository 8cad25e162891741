import type { Ring } from "../../rings/ring.js";
import type { Terms } from "./packed/terms.js";

/** The image of some terms in a ring, by Horner's rule in each variable. */
export function horner<T, U>(terms: Terms<T>, ring: Ring<U>, values: readonly U[], image: (c: T) => U): U {
  const degrees = terms.degrees();
  const occurring = [...degrees.keys()].filter((v) => degrees[v] > 0);
  const inner = (start: number, end: number, level: number): U => {
    if (level === occurring.length) return image(terms.coefficient(start));
    const v = occurring[level];
    let sum: U | undefined;
    for (let low = start, exponent = terms.exponent(start, v); low < end; ) {
      let high = low + 1;
      while (high < end && terms.exponent(high, v) === exponent) high++;
      const part = inner(low, high, level + 1);
      sum = sum === undefined ? part : ring.add(sum, part);
      const gap = exponent - (high < end ? terms.exponent(high, v) : 0);
      if (gap > 0) sum = ring.mul(sum, gap === 1 ? values[v] : ring.pow(values[v], gap));
      exponent -= gap;
      low = high;
    }
    return sum as U;
  };
  return terms.count === 0 ? ring.zero : inner(0, terms.count, 0);
}
