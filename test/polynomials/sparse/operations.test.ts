import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { PolynomialBuilder } from "../../../src/polynomials/sparse/builder.js";
import { clearDenominators, heightBits, integerContent, residuesOf } from "../../../src/polynomials/sparse/content.js";
import { powerForecast, productForecast } from "../../../src/polynomials/sparse/forecast.js";
import { PolynomialRing } from "../../../src/polynomials/sparse/multivariate.js";
import * as operations from "../../../src/polynomials/sparse/operations.js";
import { GF } from "../../../src/rings/gf.js";
import { binomial, bitLength, mod } from "../../../src/rings/integer.js";
import { gcd } from "../../../src/rings/integer-gcd.js";
import { ZZ } from "../../../src/rings/integers.js";
import { QQ } from "../../../src/rings/rationals.js";
import { LimitError } from "../../../src/runtime/errors.js";
import { metered } from "../../../src/runtime/meter.js";
import { CLI } from "../../support.js";
import { collected, DOMAINS, listed, polynomials, ringIn, schoolbook } from "./support.js";

const { derivative, joinBy, lowestDegrees, splitBy, sumOf, sumOfProducts, sumOfTensors, timesMonomial } = operations;
const sumOfVariables = (ring) => sumOf(ring, [ring.one, ...ring.generators()]);

describe.each(["small integers", "integers near 2^53", "Q", "F_2", "F_4294967311", "F_9", "Z[t]"])(
  "over %s",
  (name) => {
    const domain = DOMAINS[name];
    const [base] = domain;
    const runs = { numRuns: 15 };

    test("sums of many polynomials, of products and of tensors are those of their terms", () => {
      const property = fc.property(polynomials(domain, 8, 6), (list) => {
        const ring = list[0].parent;
        const repeated = [...list, list[0].neg(), list[1]];
        expect(listed(sumOf(ring, repeated))).toEqual(
          collected(
            base,
            repeated.flatMap((a) => a.terms()),
          ),
        );
        const pairs = [0, 2, 4, 6].map((i) => list.slice(i, i + 2));
        expect(
          sumOfProducts(ring, pairs).equals(
            sumOf(
              ring,
              pairs.map(([a, b]) => a.mul(b)),
            ),
          ),
        ).toBe(true);
        const full = pairs.filter(([a, b]) => !a.isZero() && !b.isZero());
        if (full.length === 0) return;
        const terms = full.flatMap(([a, b]) =>
          a.terms().flatMap(([c, x]) => b.terms().map(([d, y]) => [base.mul(c, d), [...x, ...y]])),
        );
        const sum = sumOfTensors(
          ringIn(base, 2 * ring.variables.length),
          full.map(([a]) => a),
          full.map(([, b]) => b),
        );
        expect(listed(sum)).toEqual(collected(base, terms));
      });
      fc.assert(property, runs);
    });

    test("splitting, deriving, shifting and moving to other variables act term by term", () => {
      const property = fc.property(polynomials(domain, 1), fc.nat(), ([a], index) => {
        const ring = a.parent;
        const reversed = new PolynomialRing(base, [...ring.variables.toReversed(), "w"]).element(a);
        expect(listed(reversed)).toEqual(
          collected(
            base,
            a.terms().map(([c, row]) => [c, [...row.toReversed(), 0]]),
          ),
        );
        if (ring.variables.length === 0) return;
        const v = index % ring.variables.length;
        const parts = splitBy(a, v);
        for (const [exponent, c] of parts) expect(c.equals(a.coefficientIn(`x${v}`, exponent))).toBe(true);
        expect(joinBy(ring, v, parts).equals(a)).toBe(true);
        const lowered = a.terms().map(([c, row]) => [base.mul(c, base.from(row[v])), row.with(v, row[v] - 1)]);
        expect(listed(derivative(a, v))).toEqual(collected(base, lowered));
        const least = lowestDegrees(a);
        const primitive = timesMonomial(
          a,
          least.map((exponent) => -exponent),
        );
        expect(lowestDegrees(primitive).some(Boolean)).toBe(false);
        expect(timesMonomial(primitive, least).equals(a)).toBe(true);
      });
      fc.assert(property, runs);
    });
  },
);

test("contents, heights and residues are those of the coefficients, boxed or wide", () => {
  const property = fc.property(polynomials(DOMAINS["integers near 2^53"], 2, 30), ([x, y]) => {
    for (const a of [x.scale(6), x.mul(y)]) {
      const height = Math.max(0, ...a.coefficients.map(bitLength));
      expect(integerContent(a)).toBe(a.coefficients.reduce(gcd, 0n));
      expect(heightBits(a)).toBeOneOf([height, height + 1]);
      expect([...residuesOf(a, 4294967291)]).toEqual(a.coefficients.map((c) => Number(mod(c, 4294967291n))));
    }
  });
  fc.assert(property, { numRuns: 20 });
  const [x] = ringIn(QQ, 1).generators();
  const [numerator, denominator] = clearDenominators(
    x.scale(QQ.inv(QQ.from(6))).add(x.parent.constant(QQ.inv(QQ.from(-4)))),
  );
  expect([`${numerator}`, denominator]).toEqual(["2*x0 - 3", 12n]);
});

test("the degrees of a long polynomial, which are read through tables, are those of its terms", () => {
  const ring = ringIn(GF(101), 15);
  const a = sumOfVariables(ring)
    .pow(5)
    .mul(ring.variable("x3").pow(4).add(ring.variable("x13").pow(9)).add(ring.one));
  expect(a.termCount).toBeGreaterThan(2 ** 15);
  expect([["x3"], ["x0", "x2", "x14"], ["x12", "x13"], ["x3", "x13"]].map((names) => a.totalDegree(names))).toEqual([
    9, 5, 14, 14,
  ]);
});

test("a builder sorts by digits, widens, and adds up in batches", () => {
  const ring = ringIn(ZZ, 14);
  const builder = new PolynomialBuilder(ring);
  const rowOf = (i) => Array.from({ length: 14 }, (_, v) => (i * (v + 3)) % (i > 2000 && v === 5 ? 70001 : 5 + v));
  const terms = Array.from({ length: 3000 }, (_, i) => [BigInt(i - 1500) ** BigInt(i % 7), rowOf(i % 2500)]);
  for (const [c, row] of terms) builder.add(c, row);
  expect(listed(builder.build())).toEqual(collected(ZZ, terms));
  const short = new PolynomialBuilder(ringIn(ZZ, 1));
  for (let i = 0; i < 2 ** 20 + 2; i++) short.add(1n, [i % 2]);
  expect(`${short.build()}`).toBe("524289*x0 + 524289");
});

test.each([ZZ, GF(32003), GF("2^61-1"), GF(49)])(
  "large products agree with the schoolbook or with values: %#",
  (base) => {
    const ring = ringIn(base, 5);
    const [x, y, z, t, u] = ring.generators();
    const form = sumOf(ring, [x, y.scale(-2), z.scale(3), t]).pow(5);
    expect(listed(form.mul(form))).toEqual(schoolbook(form, form));
    const point = [2, -3, 5, 7, 11];
    const f = sumOf(ring, [ring.one, x, y.neg(), z.pow(2).scale(200), t.pow(3).scale(3), u.pow(5).scale(-5000)]).pow(5);
    const line = sumOf(ring, [ring.one, u.scale(3), u.pow(2)]).pow(300);
    for (const [a, b] of [
      [f, f.substitute({ x0: u, x1: t, x3: y, x4: x })],
      [
        sumOfVariables(ring).pow(6),
        sumOfVariables(ring)
          .sub(x.scale(10 ** 9))
          .pow(6),
      ],
      [line, line.add(u)],
    ]) {
      const product = a.mul(b);
      expect(product.evaluate(point)).toBe(base.mul(a.evaluate(point), b.evaluate(point)));
      expect(product.divide(a).equals(b)).toBe(true);
      expect(product.add(u.pow(7)).tryDivide(a)).toBeUndefined();
    }
  },
);

test("powers follow Lucas's theorem and the binomial theorem", () => {
  expect(`${sumOfVariables(ringIn(GF(3), 4)).pow(81)}`).toBe("x0^81 + x1^81 + x2^81 + x3^81 + 1");
  expect(sumOfVariables(ringIn(GF(2), 4)).pow(127).termCount).toBe(5 ** 7);
  expect(sumOfVariables(ringIn(GF(2), 1)).pow(2 ** 31 + 1).termCount).toBe(4);
  expect(sumOfVariables(ringIn(ZZ, 1)).pow(2000).term(700)).toEqual([binomial(2000, 700), [1300]]);
});

test("forecasts are near the sizes, also for forms and for exponents in steps", () => {
  const ring = ringIn(ZZ, 4);
  const [x, y] = ring.generators();
  for (const a of [
    sumOfVariables(ring),
    x.pow(2).add(x.mul(y)).add(y.pow(2)),
    x.pow(1000).add(x.pow(500)).add(ring.one),
  ]) {
    expect(Math.round(powerForecast(a, 12).terms)).toBe(a.pow(12).termCount);
  }
  const f = sumOfVariables(ring).pow(20);
  expect(productForecast(f, f).terms / 135751).toSatisfy((ratio) => ratio > 0.2 && ratio < 2);
});

test("what would not fit is refused before the work", () => {
  const ring = ringIn(ZZ, 2);
  const line = (v) => ring.fromTerms(Array.from({ length: 20_000 }, (_, i) => [1n, [0, 0].with(v, i)]));
  expect(() => line(0).mul(line(1))).toThrow(/too large.*GB/);
  for (const n of [10 ** 5, 3e9]) expect(() => sumOfVariables(ring).pow(n)).toThrow(LimitError);
  expect(() => ring.from(3).pow(10 ** 12)).toThrow(LimitError);
  expect(`${ring.from(-1).pow(10n ** 30n + 1n)}`).toBe("-1");
  const f = sumOfVariables(ringIn(ZZ, 6)).pow(22);
  expect(() => metered({ name: "This test", remedy: "", kind: "reading" }, () => f.mul(f))).toThrow(
    /This test is past/,
  );
});

test("without WebAssembly the results are the same", () => {
  const args = [CLI, "sym", "(3+x-y+1000*z)^12*(1-x+y+z)^12"];
  const [fast, plain] = [args, ["--jitless", ...args]].map((own) =>
    spawnSync(process.execPath, own, { encoding: "utf8" }),
  );
  expect(fast.stdout).toContain("531441");
  expect(plain.stdout).toBe(fast.stdout);
});
