import fc from "fast-check";
import Fraction from "fraction.js";
import { describe, expect, it } from "vitest";
import { parsePolynomial } from "../../src/language/parse.js";
import { factor } from "../../src/polynomials/dense/factor.js";
import { randomPolynomial } from "../../src/polynomials/dense/patterns.js";
import { GF } from "../../src/rings/gf.js";
import { binomial } from "../../src/rings/integer.js";
import { LimitError } from "../../src/runtime/errors.js";
import { gcdLaw, gcdLawOfClasses } from "../../src/statistics/gcd-law.js";
import { fixture } from "../support.js";
import { everyF, plainRun, populations, smallProblems } from "./enumeration.js";

describe("gcdLaw", () => {
  it("equals enumeration in both populations", () => {
    fc.assert(
      fc.property(smallProblems, populations, ({ g, d }, population) => {
        const counts = Array(d + 1).fill(0n);
        for (const f of everyF(g.ring, d, population)) counts[plainRun(g, f).gcdDegree]++;
        const law = gcdLaw({ g, d, population });
        expect(law.gcdDegrees).toEqual(counts);
        expect(law.total).toBe(counts.reduce((a, b) => a + b));
      }),
    );
  });

  const counted = [...fixture("counts.json"), ...fixture("counts-large.json")].filter((c) => c.degreeSequences);
  it.each(counted)("equals the reference count for q = $q, g = $g, d = $d", ({ q, g, d, total, degreeSequences }) => {
    const counts = Array(d + 1).fill(0n);
    for (const { degrees, count } of degreeSequences) counts[degrees.at(-1) ?? d] += BigInt(count);
    const law = gcdLaw({ g: parsePolynomial(g, GF(q)), d });
    expect([law.gcdDegrees, law.total]).toEqual([counts, BigInt(total)]);
  });

  it("has the mean Σ δ/q^(jδ) over the powers P^j that divide g, far past enumeration", () => {
    const field = GF("2^61-1");
    const g = randomPolynomial({ field, pattern: "1 1 1^4 1^30 2^3 3 3 5^2 21" });
    const d = 20;
    let mean = new Fraction(0);
    for (const { factor: P, multiplicity } of factor(g).factors) {
      for (let j = 1; j <= multiplicity && j * P.degree <= d; j++) {
        mean = mean.add(new Fraction(BigInt(P.degree), field.order ** BigInt(j * P.degree)));
      }
    }
    expect(gcdLaw({ g, d }).meanGcdDegree).toEqual(mean);
  });

  it("gives the law of the number of roots for T^q − T", () => {
    // Choose the i roots, then include and exclude j further ones.
    const [q, d] = [1009n, 10];
    const { gcdDegrees } = gcdLaw({ g: parsePolynomial("T^1009 - T", GF(q)), d });
    for (let i = 0; i <= d; i++) {
      let count = 0n;
      for (let j = 0; i + j <= d; j++) count += (-1n) ** BigInt(j) * binomial(1009 - i, j) * q ** BigInt(d - i - j);
      expect(gcdDegrees[i]).toBe(binomial(1009, i) * count);
    }
  });

  it("refuses what is undefined or too large", () => {
    const g = parsePolynomial("T^2000", GF(3));
    expect(() => gcdLaw({ g, d: 2000 })).toThrow(/must exceed d/);
    expect(() => gcdLaw({ g, d: 2, population: "all" })).toThrow(/monic or at-most/);
    expect(() => gcdLaw({ g, d: 1025 })).toThrow(/up to d = 1024/);
    const classes = Array.from({ length: 200 }, (_, i) => ({ degree: 1, multiplicity: 800 + i, count: 1 }));
    expect(() => gcdLawOfClasses(211n, classes, 1000, "monic")).toThrow(LimitError);
  });
});
