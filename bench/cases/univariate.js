// Products, remainders and gcds of Polynomial beside FLINT's, at their best of five. The ratio is our time over FLINT's.
import { GF, Polynomial, ZZ } from "../../dist/index.js";
import { report, round } from "../harness.js";
import { besideFlint, monicCodes } from "../univariate.js";

/** [q or Z, degree]. Over Z the coefficients have 64 bits. */
const SHAPES = [
  ["2", 100_000],
  ["32003", 1000],
  ["32003", 30_000],
  ["2^61-1", 10_000],
  ["2^255-19", 2000],
  ["256", 5000],
  ["Z", 1000],
];

export default function () {
  for (const [q, n] of SHAPES) {
    const ring = q === "Z" ? ZZ : GF(q);
    const dense = (degree, seed) => new Polynomial(ring, monicCodes(ring.order ?? 2n ** 64n, degree, seed));
    const operands = {
      mul: [dense(n, 1), dense(n, 2)],
      ...(q !== "Z" && { rem: [dense(2 * n, 1), dense(n, 2)] }),
      gcd: [1, 2].map((seed) => dense(n / 2, seed).mul(dense(n / 2, 3))),
    };
    for (const [operation, pair] of Object.entries(operands)) {
      const { ours, flint } = besideFlint(operation, pair, 5);
      report({
        work: `${operation}, degree ${n} over ${q === "Z" ? q : `F_(${q})`}`,
        ours: `${round(1000 * ours.seconds)} ms`,
        peer: flint ? `FLINT ${round(1000 * flint.seconds)} ms` : "FLINT is not installed",
        ratio: flint && ours.seconds / flint.seconds,
      });
    }
  }
}
