// Counting the f where no G_k vanishes. Nothing here runs Euclid's algorithm on (g, f).
import { factorClasses, smallFactors } from "../../polynomials/dense/factor.js";
import { finiteFieldOf, type Polynomial } from "../../polynomials/dense/univariate.js";
import { leadingFunction, leadingValues } from "../../remainders/hankel/functions.js";
import { withDenseRing } from "../../rings/dense/fields.js";
import { toDigits } from "../../rings/integer.js";
import { withArithmetic } from "../../rings/words.js";
import { type RangeCounter, tallyOf } from "../tally.js";
import { advance, emptyCensus, planeWalker, relabel, type System, weightsOf } from "./census.js";
import { centred } from "./centring.js";
import { resultantZeros } from "./resultant-zeros.js";
import { planeCounter, type SystemKernel } from "./systems.js";

/** For d = 1 there is one line, and G_1 = ±g(−s_1) vanishes where f is a factor of g. */
export function divisorCounter(g: Polynomial, sequences: boolean): RangeCounter {
  const q = finiteFieldOf(g).order;
  let zeros: bigint[] | undefined;
  const divisorsIn = (start: bigint, end: bigint) => {
    if (end - start === q) return factorClasses(g, 1, true).reduce((roots, { count }) => roots + count, 0);
    zeros ??= smallFactors(g, 1, true).map(({ factor }) => factor.coefficient(0));
    return zeros.filter((s) => start <= s && s < end).length;
  };
  return (start, end) => {
    const divisors = BigInt(divisorsIn(start, end));
    const generic = end - start - divisors;
    if (!sequences) return { generic };
    return { generic, patterns: new Map([...[generic, divisors].entries()].filter(([, count]) => count > 0n)) };
  };
}

/** The plain reference: the determinants G_1(s), …, G_d(s) at each point. It expands nothing, so any e and d fit. */
export function determinantCounter(g: Polynomial, d: number, sequences: boolean): RangeCounter {
  const field = finiteFieldOf(g);
  return withArithmetic(field, (arithmetic, lift) => {
    const values = leadingValues(arithmetic, g.coefficients.map(lift), d);
    return (start, end) => {
      const histogram = new Float64Array(sequences ? 2 ** d : 1);
      const digits = toDigits(start, field.order, d).reverse();
      const s = digits.map(lift);
      for (let left = Number(end - start); left > 0; left--) {
        const G = values(s);
        if (sequences) histogram[G.reduce((pattern: number, c, k) => pattern | (+(c === arithmetic.zero) << k), 0)]++;
        else if (!G.includes(arithmetic.zero)) histogram[0]++;
        advance(digits, s, field.order, lift);
      }
      return sequences ? tallyOf(histogram) : { generic: BigInt(histogram[0]) };
    };
  });
}

/** For d ≥ 2. Hands G_1 … G_(d−1) and the graphs of G_d to a kernel, and adds the isolated zeros of G_d. */
export function systemCounter(g: Polynomial, d: number, sequences: boolean, kernel: SystemKernel): RangeCounter {
  const field = finiteFieldOf(g);
  const polynomials = Array.from({ length: d - 1 }, (_, i) => leadingFunction(g, d, i + 1));
  return withDenseRing(field, (ring) => {
    const { graphs, isolated } = resultantZeros(g, polynomials[0].parent, ring);
    const given: System = { field, polynomials, graphs, detail: sequences ? "patterns" : "none" };
    // Where q ≤ e the G_k are reduced as functions, and the shift could raise their degrees.
    const moved = kernel === "fibres" && field.order > g.degree ? centred(given) : undefined;
    const system = moved?.system ?? given;
    const planes = planeCounter(system, ring, kernel);
    const walk = planeWalker(field, d, ring.lift);
    const { graphWeight } = weightsOf(system);
    return (start, end) => {
      const census = emptyCensus(system);
      walk([start, end], (values, first, from, to) => {
        planes.count(census, values, first, from, to);
        for (const [y, x] of isolated(values)) {
          if (y < from || y >= to) continue;
          const shift = ring.lift(moved?.shift.evaluate([...values, y, x].map(BigInt)) ?? 0n);
          relabel(census, system, planes.labelAt(y, ring.scalars.add(x, shift)), graphWeight);
        }
      });
      planes.flush?.(census);
      return sequences ? tallyOf(census.patterns) : { generic: BigInt(census.none) };
    };
  });
}
