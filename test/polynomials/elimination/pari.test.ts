import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { discriminant, GF, gcd, QQ, resultant, toScript, ZZ } from "../../../src/index.js";
import { gp, missing } from "../../output/support.js";
import { polynomials, ringOf } from "./support.js";

// Past the degrees at which the tests can afford Sylvester's determinant.
const SHAPES = [
  ["x", [40], 40],
  ["xy", [7, 4], 20],
  ["xyuv", [3, 2, 2, 2], 5],
];

/** Each prints 1. PARI's discriminant uses the true degree of A′, so it is compared only in characteristic 0. */
const checks = (base) => [
  "R == polresultant(A, B, 'x)",
  'my(H = gcd(A*C, B*C), c = simplify(H/G)); #variables(if(type(c) == "t_FFELT", 1, c)) == 0',
  ...(base.characteristic === 0n ? ["D == poldisc(A, 'x)"] : []),
];

describe.skipIf(missing("gp"))("seeded random cases", () => {
  it.each([ZZ, QQ, ...[2, 9, 101, 32003, "2^31-1", "2^61-1"].map((q) => GF(q))])(
    "agree with PARI/GP over %s",
    (base) => {
      const scripts = SHAPES.flatMap(([names, degrees, terms], seed) => {
        const ring = ringOf(base, names);
        const operands = polynomials(ring, degrees, terms).filter((p) => p.degreeIn("x") > 1);
        const factors = polynomials(ring, degrees, 3).filter((p) => !p.isZero());
        return fc.sample(fc.tuple(operands, operands, factors), { numRuns: 2, seed }).map(([A, B, C]) => {
          const values = { A, B, C, R: resultant(A, B), D: discriminant(A), G: gcd(A.mul(C), B.mul(C)) };
          return (
            toScript("gp", values) +
            checks(base)
              .map((check) => `print(${check});\n`)
              .join("")
          );
        });
      });
      expect(gp(scripts.join("")).split("\n")).toEqual(scripts.flatMap(() => checks(base).map(() => "1")));
    },
  );
});
