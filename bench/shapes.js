// Seeded random polynomials for the benchmarks of resultants and gcds. The main variable comes first.
import * as built from "../dist/index.js";

const NAMES = ["x", "y", "u", "v", "w", "a", "b", "c", "d", "f", "g", "k"];

/** `q` is 0 for Z, where coefficients have `bits` bits and either sign. */
export function shapesOver(q, bits = 8, { GF, PolynomialRing, ZZ } = built) {
  const base = q ? GF(q) : ZZ;
  let state = 88172645463325252n;
  const word = () => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return state >> 32n;
  };
  const below = (bound) => Number(word()) % bound;
  const coefficient = () => {
    const wide = Array.from({ length: 2 + (bits >> 5) }, word).reduce((high, low) => (high << 32n) | low);
    return q ? wide % base.order : BigInt.asIntN(bits, wide);
  };
  /** A dense polynomial keeps the zeros that are drawn, but for its leading term. */
  const from = (rows, keepsZeros = false) => {
    const ring = new PolynomialRing(base, NAMES.slice(0, rows[0].length));
    return ring.fromTerms(rows.map((row, i) => [coefficient() || (keepsZeros && i < rows.length - 1 ? 0n : 1n), row]));
  };
  const box = (width, degree) =>
    width === 0
      ? [[]]
      : box(width - 1, degree).flatMap((row) => Array.from({ length: degree + 1 }, (_, e) => [...row, e]));
  return {
    label: q ? `mod ${q}` : `over Z, ${bits} bits`,
    /** Every monomial of at most this degree in each variable. */
    box: (width, degree) => from(box(width, degree), true),
    /** Every monomial of at most this total degree. */
    simplex: (width, degree) =>
      from(
        box(width, degree).filter((row) => row.reduce((a, b) => a + b) <= degree),
        true,
      ),
    /** Random monomials within these degrees. The first has the full degree in the main variable. */
    sparse: (degrees, terms) =>
      from(Array.from({ length: terms }, (_, i) => degrees.map((d, v) => (i + v === 0 ? d : below(d + 1))))),
  };
}
