import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Frame, memoryRow } from "../../../src/counting/euclid/frame.js";
import { laneCounter } from "../../../src/counting/euclid/lane-counter.js";
import { planLanes } from "../../../src/counting/euclid/plan.js";
import { residueLanes } from "../../../src/counting/euclid/residue-lanes.js";
import { scalarCounter } from "../../../src/counting/euclid/scalar-counter.js";
import { Polynomial } from "../../../src/polynomials/dense/univariate.js";
import { GF } from "../../../src/rings/gf.js";
import { fromDigits } from "../../../src/rings/integer.js";
import { compile, func, instantiate, Layout } from "../../../src/runtime/wasm/module.js";
import { elements } from "../../support.js";

const range = (length) => Array.from({ length }, (_, i) => i);
const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });

/** Elements, often the least and the greatest as signed residues. */
function extremes(field) {
  const q = field.order;
  return fc.oneof(elements(field), fc.constantFrom(0n, 1n, q - 1n, q / 2n, (q / 2n + 1n) % q));
}

/**
 * A g, dense or with a few high terms, and a range around an f. Half the time g mod f is made to lose its top terms, so
 * that large fields too meet f that are not generic.
 */
function problems(field, maxDegree, maxLines) {
  const q = field.order;
  const element = extremes(field);
  const polynomial = (coefficients) => new Polynomial(field, coefficients);
  return fc.integer({ min: 1, max: maxDegree }).chain((d) =>
    fc
      .record({
        digits: list(element, d),
        low: fc.array(element, { minLength: d + 1, maxLength: 5 * d + 8, size: "max" }),
        high: fc.array(fc.tuple(fc.integer({ min: 150, max: 600 }), element), { maxLength: maxLines > 1 ? 2 : 0 }),
        remainder: fc.option(fc.array(element, { maxLength: d - 1 }), { freq: 2 }),
        lines: fc.bigInt(1n, BigInt(maxLines)),
      })
      .map(({ digits, low, high, remainder, lines }) => {
        let g = high.reduce((sum, [n, c]) => sum.add(Polynomial.monomial(field, n, c)), polynomial([...low, 1n]));
        if (remainder) g = g.sub(g.rem(polynomial([...digits, 1n]))).add(polynomial(remainder));
        const line = d > 1 ? q : 1n;
        const start = (fromDigits(digits, q) / line) * line;
        const end = start + lines * line;
        return { g: g.monic(), d, start, end: end < q ** BigInt(d) ? end : q ** BigInt(d) };
      }),
  );
}

describe("lanes agree with the scalar path", () => {
  test.each([
    // q, greatest d, most lines, runs
    [2, 14, 300, 50],
    [3, 14, 40, 40],
    [5, 12, 20, 25],
    [11, 8, 20, 25],
    ...[127, 137, 139, 179, 181, 191].map((p) => [p, 5, 10, 15]),
    ...[4723, 4729].map((p) => [p, 3, 5, 10]),
    ...[109588301, 109588321, 2 ** 32 - 5].map((p) => [p, 1, 30, 15]),
    ...[4, 9, 16, 27, 81, 121, 256].map((q) => [q, 6, 10, 12]),
    ...[2 ** 14, 3 ** 9].map((q) => [q, 2, 2, 6]),
  ])("over F_%i", (q, maxDegree, maxLines, numRuns) => {
    const choices = fc.record({ source: fc.constantFrom("lines", "neighbours"), unrolled: fc.boolean() });
    const agree = ({ g, d, start, end }, sequences, choice) => {
      const plan = planLanes(g, d, sequences, d > 1 ? choice : { unrolled: choice.unrolled });
      expect(laneCounter(plan)(start, end)).toEqual(scalarCounter(g, d, sequences)(start, end));
    };
    fc.assert(fc.property(problems(GF(q), maxDegree, maxLines), fc.boolean(), choices, agree), { numRuns });
  });

  test.each([2, 3])("on patterns of more than 16 bits over F_%i", (q) => {
    const g = new Polynomial(GF(q), [...range(23).map((i) => (i * i * i) % 7), 1]);
    for (const d of [16, 17, 20]) {
      const start = BigInt(q) ** BigInt(d - 1) - 300n * BigInt(q);
      const bounds = [start, start + 601n * BigInt(q)];
      expect(laneCounter(planLanes(g, d, true))(...bounds)).toEqual(scalarCounter(g, d, true)(...bounds));
    }
  });
});

describe("lanes of residues", () => {
  /** a·b + c·d + e·f + g, reduced, for each list of seven values. */
  function reducedSums(lanes, inputs) {
    const memory = memoryRow(0);
    const emit = (local) => {
      const { add, mul, reduce } = new Frame(local, new Layout(), true, lanes).lanes;
      const sum = [0, 2, 4].reduce((rest, i) => add(rest, mul(memory.get(i), memory.get(i + 1))), memory.get(6));
      return memory.set(7, reduce(sum));
    };
    const { exports, buffer } = instantiate(compile([func("sum", [], [], emit)]), 128);
    const view = new lanes.View(buffer);
    return inputs.map((values) => {
      for (const [i, value] of values.entries()) view[i * lanes.count] = value;
      exports.sum();
      return view[7 * lanes.count];
    });
  }

  test("are as narrow as is exact", () => {
    const primes = [137, 139, 181, 191, 4723, 4729, 109588301, 2 ** 32 - 5];
    expect(primes.map((p) => residueLanes(p)?.count)).toEqual([8, 4, 8, 4, 4, 2, 2, 2]);
  });

  const small = range(212).filter((n) => n > 1 && range(n).every((k) => k < 2 || n % k > 0));

  test("keep the largest sums exact and their reductions within the bound", () => {
    for (const p of [...small, 4721, 4723, 4729, 109588301, 109588321, 2 ** 32 - 5]) {
      const lanes = residueLanes(p);
      const { bound } = lanes;
      const near = (i) => bound - (i % (2 * bound + 1));
      const inputs = range(2000).map((i) => {
        const top = i % 2 ? bound : -bound;
        return [bound, top, bound, top, near(i % 7), top, Math.sign(top) * near(i < 1000 ? i >> 1 : 7919 * 7919 * i)];
      });
      const results = reducedSums(lanes, inputs);
      const wrong = inputs.filter((values, i) => {
        const [a, b, c, d, e, f, g] = values.map(BigInt);
        return Math.abs(results[i]) > bound || (a * b + c * d + e * f + g - BigInt(results[i])) % BigInt(p) !== 0n;
      });
      expect(bound).toBeLessThan(p);
      expect(wrong).toEqual([]);
    }
  });
});
