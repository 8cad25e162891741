// Whole verifications, with their expansions.
import { internals } from "../internals.js";
import { secondsOf } from "../univariate.js";

/** [q or Z or Q, e or g, d]. */
const GRID = [
  ["Z", 9, 4],
  ["Z", 40, 20],
  ["Z", 300, 3],
  ["Q", "T^30 + T/2 + 1/3", 15],
  ["Z", "T^25 + a*T + b", 12],
  [2, 30, 15],
  [2, "T^60 + T + 1", 20],
  [3, 60, 8],
  [67, "T^40 + T + 3", 15],
  [256, 36, 18],
  [4099, 24, 10],
  [1000003, 50, 25],
  ["2^61-1", 40, 15],
  ["2^521-1", 24, 10],
  ["2^100", 16, 7],
  ["3^40", 12, 5],
];

export default async function* () {
  const library = await internals("verify", "remainders/verify/verify");
  const { GF, parseMultiPolynomials, QQ, verificationSeconds, verify, ZZ } = library;
  for (const [q, g, d] of GRID) {
    const ring = { Z: ZZ, Q: QQ }[q] ?? GF(q);
    const options = typeof g === "number" ? { ring, e: g, d } : { g: parseMultiPolynomials([g], ring)[0], d };
    const work = `verify over ${q}, ${typeof g === "number" ? "e" : "g"} = ${g}, d = ${d}`;
    yield { work, estimated: verificationSeconds(options), measured: secondsOf(() => verify(options)).seconds };
  }
}
