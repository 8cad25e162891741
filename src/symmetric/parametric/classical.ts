// Changes of basis and products with parameters, within the classical bases.
import { PolynomialBuilder } from "../../polynomials/sparse/builder.js";
import { heightBits } from "../../polynomials/sparse/content.js";
import type { MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import { packDigits, unpackDigits } from "../../rings/dense/kronecker.js";
import { bitLength } from "../../rings/integer.js";
import { convert } from "../bases/bases.js";
import { type Basis, expansion } from "../bases/expansion.js";
import { factorial } from "../partitions/partitions.js";
import { spendSteps } from "../partitions/price.js";
import { type Key, partsOf, remembered } from "../partitions/sums.js";
import { multiply, power } from "../products/arithmetic.js";
import { type Coefficient, fieldOf } from "./coefficients.js";
import { alike, assemble, bilinearImage, linearImage, piecesOf, type Slice, slicesOf } from "./linear.js";
import { type ClearedExpansion, type ClearedSum, cleared, mapValues, times, topDegree } from "./sums.js";

/** Past this degree the bound on digits is far above their real size. */
const MAX_PACKED_DEGREE = 40;

/** One change of basis for all monomials in the parameters, each in its own digit of the integer coefficients. */
function packedInBasis(f: ClearedExpansion, basis: Basis, rows: number, degree: number): ClearedSum {
  const ring = f.denominator.parent;
  const slices = slicesOf(f, Infinity) as Slice[];
  // A route has at most three steps, by way of s and m. The absolute values in a row of their matrices add up to at
  // most 4^n·√n! into s and into m, and n! into h, e and p, where n! is also a common denominator.
  const order = factorial(degree);
  const height = [...f.numerators.values()].reduce((most, P) => Math.max(most, heightBits(P)), 0);
  const bits = height + bitLength(BigInt(f.numerators.size) * order ** 3n) + 4 * degree + 1;
  const packed = mapValues(f.numerators, (_, key) =>
    packDigits(
      slices.map(({ sum }) => sum.get(key) ?? 0n),
      bits,
    ),
  );
  const { sum, denominator } = convert(expansion(f.basis, packed), basis, rows);
  const common = basis === "p" ? order : 1n;
  const builder = new PolynomialBuilder(ring);
  const numerators = mapValues(sum, (value) => {
    spendSteps(slices.length);
    const digits = unpackDigits(value * (common / denominator), slices.length, bits);
    for (let i = 0; i < digits.length; i++) if (digits[i] !== 0n) builder.add(digits[i], slices[i].exponents);
    return builder.build();
  });
  return { numerators, denominator: f.denominator.scale(common) };
}

/** Whether the monomials in the parameters are many, and most terms have a fair share of them. */
function isDense({ numerators }: ClearedSum): boolean {
  const polynomials = [...numerators.values()];
  const terms = polynomials.reduce((sum, P) => sum + P.termCount, 0);
  const degrees = polynomials[0]?.variables.map((_, v) =>
    polynomials.reduce((most, P) => Math.max(most, P.degrees()[v]), 0),
  );
  const monomials = Math.min(
    terms,
    degrees?.reduce((all, degree) => all * (degree + 1), 1),
  );
  return Math.min(monomials, polynomials.length) > 3 && monomials * polynomials.length <= 16 * terms;
}

export function inBasis(f: ClearedExpansion, basis: Basis, rows = Infinity): ClearedExpansion {
  if (f.basis === basis && rows === Infinity) return f;
  const degree = topDegree(f);
  if (degree <= MAX_PACKED_DEGREE && isDense(f)) return { basis, ...packedInBasis(f, basis, rows, degree) };
  return { basis, ...linearImage(f, (value) => convert(value, basis, rows)) };
}

/** In the basis of f. */
export function productOf(f: ClearedExpansion, g: ClearedExpansion, rows = Infinity): ClearedExpansion {
  return { basis: f.basis, ...bilinearImage(f, inBasis(g, f.basis, rows), (a, b) => multiply(a, b, rows)) };
}

/** For n ≥ 1. */
export function powerOf(f: ClearedExpansion, n: number, rows: number): ClearedExpansion {
  if (n === 1) return f;
  const { basis, numerators, denominator } = f;
  const pieces = piecesOf(f);
  if (pieces.length === 1) {
    const [[factor, value]] = pieces;
    return { basis, ...assemble(denominator.pow(n), [[factor.pow(n), power(value, n, rows)]]) };
  }
  // The power of the same terms without parameters is a small part of the work, and is refused if they are too many.
  if (n > 2)
    power(
      expansion(
        basis,
        mapValues(numerators, () => 1n),
      ),
      n,
      rows,
    );
  let result = f;
  for (let i = 1; i < n; i++) result = productOf(result, f, rows);
  return result;
}

export const unit = (basis: Basis, ring: PolynomialRing = fieldOf().ring): ClearedExpansion => ({
  basis,
  numerators: new Map([["", ring.one]]),
  denominator: ring.one,
});

/** f in the basis p, with each p_k multiplied by a weight that is not zero. The weights lie in one field. */
export function weighted(f: ClearedExpansion, weight: (k: number) => Coefficient): ClearedExpansion {
  const field = weight(1).parent;
  const powers = inBasis(f, "p");
  const weightOf = remembered(weight);
  const productOver = (key: Key) => partsOf(key).reduce((all, k) => field.mul(all, weightOf(k)), field.one);
  const [a, b] = alike<ClearedSum>(
    powers,
    cleared({ field, coefficients: mapValues(powers.numerators, (_, key) => productOver(key)) }),
  );
  return {
    basis: "p",
    numerators: mapValues(a.numerators, (P, key) => times(P, b.numerators.get(key) as MultiPolynomial)),
    denominator: times(a.denominator, b.denominator),
  };
}
