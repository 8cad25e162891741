// Whole factorizations, beside the estimate for a typical polynomial.
import { internals } from "../internals.js";
import { monicCodes, secondsOf } from "../univariate.js";

/** [q, degree, whether it is a trinomial]. */
const GRID = [
  [2, 12000],
  [3, 2000],
  [1009, 2500],
  [1009, 2000, true],
  ["2^31-1", 1500],
  ["2^32-5", 700],
  ["2^61-1", 700],
  ["2^61-1", 500, true],
  ["2^255-19", 150],
  ["2^1279-1", 16],
  [256, 800],
  [243, 500],
  ["2^22", 300],
  ["2^100", 60],
  ["3^40", 40],
  ["65537^2", 150],
];

export default async function* () {
  const { factor, factoringSeconds, GF, Polynomial } = await internals("factor", "polynomials/dense/factor");
  for (const [q, n, isSparse] of GRID) {
    const field = GF(q);
    const codes = monicCodes(field.order, n).map((c, i) => (!isSparse || i < 2 || i === n ? c : 0n));
    const { seconds } = secondsOf(() => factor(new Polynomial(field, codes)));
    const work = `factor, q = ${q}, ${isSparse ? "sparse" : "dense"} of degree ${n}`;
    yield { work, estimated: factoringSeconds(field, n), measured: seconds };
  }
}
