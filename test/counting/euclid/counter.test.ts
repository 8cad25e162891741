import { expect, test } from "vitest";
import { euclidSeconds } from "../../../src/counting/euclid/cost.js";
import { euclidCounter } from "../../../src/counting/euclid/counter.js";
import { scalarCounter } from "../../../src/counting/euclid/scalar-counter.js";
import { parsePolynomial } from "../../../src/language/parse.js";
import { Polynomial } from "../../../src/polynomials/dense/univariate.js";
import { GF } from "../../../src/rings/gf.js";
import { fixture } from "../../support.js";

const parse = (q, g) => parsePolynomial(g, GF(q));
const countAll = (g, d) => euclidCounter(g, d, false)(0n, g.ring.order ** BigInt(d)).generic;

test.each(fixture("counts.json").filter(({ total }) => Number(total) < 2e7))(
  "q = $q, g = $g, d = $d has the known degree sequences",
  ({ q, g: text, d, total, generic, degreeSequences }) => {
    const g = parse(q, text);
    const patternOf = (degrees) => degrees.reduce((pattern, n) => pattern - 2 ** (d - 1 - n), 2 ** d - 1);
    const patterns = new Map(degreeSequences.map(({ degrees, count }) => [patternOf(degrees), BigInt(count)]));
    for (const counter of Number(total) < 2e5 ? [euclidCounter, scalarCounter] : [euclidCounter]) {
      expect(counter(g, d, true)(0n, BigInt(total))).toEqual({ generic: BigInt(generic), patterns });
      expect(counter(g, d, false)(0n, BigInt(total))).toEqual({ generic: BigInt(generic) });
    }
  },
);

test("over F_2, an irreducible g has two generic f of degree e − 1", () => {
  expect(countAll(parse(2, "T^26+T^4+T^3+T+1"), 25)).toBe(2n);
});

test("over F_2 with d = 100, a range far past 2^64 holds the generic f that was put there", () => {
  // Run backwards, r_(k−1) = (T + c_k)·r_k + r_(k+1) skips no degree.
  const field = GF(2);
  let [g, f] = [new Polynomial(field, [1]), new Polynomial(field, [])];
  for (let k = 0; k <= 100; k++) [g, f] = [g.mul(new Polynomial(field, [(k * k) % 7, 1])).add(f), g];
  const number = BigInt(`0b${f.coefficients.slice(0, 100).reverse().join("")}`);
  const bounds = [(number & ~1n) - 300n, (number & ~1n) + 300n];
  const tally = euclidCounter(g, 100, false)(...bounds);
  expect(number).toBeGreaterThan(2n ** 64n);
  expect(tally.generic).toBeGreaterThan(0n);
  expect(tally).toEqual(scalarCounter(g, 100, false)(...bounds));
});

test("the last lines of (211, 17, 7), past 2^53, agree with the scalar path", () => {
  const g = parse(211, "T^17+3T^11+T^3+2");
  const bounds = [211n ** 7n - 13n * 211n, 211n ** 7n];
  expect(euclidCounter(g, 7, true)(...bounds)).toEqual(scalarCounter(g, 7, true)(...bounds));
});

test.each(["4294967291", "2^61-1"])("for q = %s and d = 1, the f that fail are the factors of g", (q) => {
  const g = parse(q, "(T-1)^2*(T-5)*(T-101)");
  const { order } = g.ring;
  const patterns = new Map([
    [0, 98n],
    [1, 2n],
  ]);
  expect(euclidCounter(g, 1, true)(order - 100n, order)).toEqual({ generic: 98n, patterns });
});

test("for g = T^q − T and d = 2, the generic f are the irreducible ones", () => {
  // Any other f shares a root with g. Modulo an irreducible f, g ≡ −s_1 − 2T, which has degree 1 for odd q.
  for (const q of [243n, 1009n]) expect(countAll(parse(q, `T^${q}-T`), 2)).toBe((q * (q - 1n)) / 2n);
});

test("counters that share a kernel keep their own g", () => {
  const [first, second] = ["T^4+1", "T^4+2T^2+T+2"].map((g) => euclidCounter(parse(5, g), 2, false));
  expect([first, second, first].map((counter) => counter(0n, 25n).generic)).toEqual([16n, 21n, 16n]);
});

test("the estimate knows that a sparse g is cheaper than a dense one", () => {
  const [sparse, dense] = ["T^1009-T", "(T+1)^1008*(T+2)"].map((g) => euclidSeconds(parse(1009, g), 3, false));
  expect(sparse).toBeGreaterThan(0);
  expect(sparse).toBeLessThan(dense / 2);
});
