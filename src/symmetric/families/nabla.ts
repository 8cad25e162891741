// ∇f = Σ_μ T_μ·⟨f, H̃_μ⟩_*·H̃_μ / w_μ, with T_μ = q^n(μ′)·t^n(μ). The sum is a polynomial although no term is. At a point
// of Kronecker it is an integer of known length, so it is found modulo a power of 2, where w_μ has an inverse.
import { bigProductSeconds } from "../../rings/integer-price.js";
import { requireRoom, spend } from "../../runtime/meter.js";
import { convert } from "../bases/bases.js";
import { type Expansion, expansion } from "../bases/expansion.js";
import { inBasis } from "../parametric/classical.js";
import { fieldOf } from "../parametric/coefficients.js";
import { piecesOf } from "../parametric/linear.js";
import {
  type ClearedExpansion,
  combination,
  mapValues,
  type PolynomialSum,
  withParameters,
} from "../parametric/sums.js";
import { dimension } from "../partitions/partitions.js";
import {
  addTerm,
  byDegree,
  type Key,
  mapCoefficients,
  partsOf,
  type ReadonlySum,
  type Sum,
} from "../partitions/sums.js";
import { modifiedMacdonald, Q_AND_T } from "./macdonald.js";
import { Packing } from "./packing.js";
import { allShapes, armSum, armsAndLegs, legSum } from "./shapes.js";

/** The inverse of an odd number modulo 2^bits, by Newton's iteration. */
function oddInverse(odd: bigint, bits: number): bigint {
  if (bits <= 1) return 1n;
  const rough = oddInverse(odd, Math.ceil(bits / 2));
  return BigInt.asUintN(bits, rough * (2n - BigInt.asUintN(bits, BigInt.asUintN(bits, odd) * rough)));
}

/** The g in s with ⟨g, ·⟩ = ⟨f, ·⟩_* at the point: each p_k is multiplied by (−1)^(k−1)·(1 − q^k)·(1 − t^k). */
function starTwist(f: Expansion, point: Packing): ReadonlySum {
  const { sum, denominator } = convert(f, "p");
  const weigh = (value: bigint, k: number) => {
    const once = value - (value << BigInt(point.shift(k, 0)));
    const twice = once - (once << BigInt(point.shift(0, k)));
    return k % 2 ? twice : -twice;
  };
  const twisted = mapCoefficients(sum, (c, key) => partsOf(key).reduce(weigh, c));
  return convert(expansion("p", twisted, denominator), "s").sum;
}

/** w_μ at the point, as an odd number and a power of 2. */
function starNormAt(shape: Key, point: Packing): { odd: bigint; twos: number } {
  let [odd, twos] = [1n, 0];
  for (const [arm, leg] of armsAndLegs(partsOf(shape))) {
    for (const [plus, minus] of [
      [point.shift(arm, 0), point.shift(0, leg + 1)],
      [point.shift(0, leg), point.shift(arm + 1, 0)],
    ]) {
      const low = Math.min(plus, minus);
      odd = (odd << BigInt(plus - low)) - (odd << BigInt(minus - low));
      twos += low;
    }
  }
  return { odd, twos };
}

/** ∇ of integer sums of Schur functions of degree n. */
function nablaOfDegree(n: number, sums: readonly ReadonlySum[]): PolynomialSum[] {
  // ±∇s_λ is Schur positive (Blasiak, Haiman, Morse, Pun, Seelinger), and at q = t = 1 its dimension is at most
  // f^λ·(n + 1)^(n−1). Its degrees in q and t are at most those of the T_μ.
  const weight = (sum: ReadonlySum) =>
    [...sum].reduce((all, [key, c]) => all + (c < 0n ? -c : c) * dimension(partsOf(key)), 0n);
  const total = sums.reduce((all, sum) => all + weight(sum), 0n);
  const degree = (n * (n - 1)) / 2;
  // A stride above n keeps the factors of w_μ from vanishing.
  const stride = Math.max(degree, n) + 1;
  const point = new Packing(fieldOf(Q_AND_T).ring, total * BigInt(n + 1) ** BigInt(Math.max(0, n - 1)), stride);
  const shapes = allShapes(n);
  const length = point.shift(degree + 1, 0) + 1;
  const perShape = sums.length * shapes.length * bigProductSeconds(length / 2, length / 3);
  requireRoom({ seconds: shapes.length * perShape, bytes: sums.length * shapes.length * length });

  const norms = shapes.map((shape) => starNormAt(shape, point));
  const guard = Math.max(...norms.map(({ twos }) => twos));
  const twists = sums.map((sum) => starTwist(expansion("s", sum), point));
  const totals = sums.map((): Sum => new Map());
  for (const [i, shape] of shapes.entries()) {
    spend(perShape);
    const H = mapValues(modifiedMacdonald(shape), (P) => point.pack(P));
    const shift = point.shift(armSum(partsOf(shape)), legSum(partsOf(shape))) + guard - norms[i].twos;
    const bits = length + guard - shift;
    const inverse = oddInverse(norms[i].odd, bits);
    for (const [j, twist] of twists.entries()) {
      let pairing = 0n;
      for (const [key, c] of twist) pairing += c * (H.get(key) as bigint);
      const factor = BigInt.asUintN(bits, BigInt.asUintN(bits, pairing) * inverse);
      for (const [key, c] of H) addTerm(totals[j], key, (factor * BigInt.asUintN(bits, c)) << BigInt(shift));
    }
  }
  return totals.map((total) => {
    const values = mapCoefficients(total, (c) => BigInt.asIntN(length + guard, c) >> BigInt(guard));
    return mapValues(values, (value) => point.unpack(value));
  });
}

/** ∇f in the basis s. */
export function nabla(given: ClearedExpansion): ClearedExpansion {
  const f = withParameters(inBasis(given, "s"), Q_AND_T);
  const parts = piecesOf(f).flatMap(([factor, { sum }]) =>
    Array.from(byDegree(sum), ([degree, part]) => ({ factor, degree, part })),
  );
  const summands = [...new Set(parts.map(({ degree }) => degree))].flatMap((n) => {
    const own = parts.filter(({ degree }) => degree === n);
    const images = nablaOfDegree(
      n,
      own.map(({ part }) => part),
    );
    return own.map(({ factor }, i) => [factor, images[i]] as const);
  });
  return { ...f, numerators: combination(f.denominator.parent, summands) };
}
