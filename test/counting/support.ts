import fc from "fast-check";
import { Polynomial } from "../../src/index.js";
import { toDigits } from "../../src/rings/integer.js";
import { monics } from "../support.js";

/** The tally of a range by schoolbook divisions of Polynomials, which no counting kernel uses. */
export function tallyByDivision(g, d, start, end) {
  const patterns = new Map();
  for (let i = start; i < end; i++) {
    let pattern = 2 ** d - 1;
    let [a, b] = [g, new Polynomial(g.ring, [...toDigits(i, g.ring.order, d), 1n])];
    for ([a, b] = [b, a.rem(b)]; !b.isZero(); [a, b] = [b, a.rem(b)]) pattern -= 2 ** (d - 1 - b.degree);
    patterns.set(pattern, (patterns.get(pattern) ?? 0n) + 1n);
  }
  return { generic: patterns.get(0) ?? 0n, patterns };
}

/** Monic g of degree e: uniform ones, and products of small factors with a square among them. */
export const fixedPolynomials = (field, e) =>
  fc.oneof(
    monics(field, e),
    fc
      .tuple(monics(field, 1), fc.array(monics(field, 2), { minLength: e, maxLength: e }))
      .map(([linear, quadratics]) => {
        let g = linear.pow(2 - (e % 2));
        for (let i = 0; g.degree < e; i++) g = g.mul(quadratics[i >> 1]);
        return g;
      }),
  );

/** The monic polynomial whose roots are the images of those of g under x ↦ a·x^(p^twist) + b. */
export function moved(g, { a, b, twist }) {
  const F = g.ring;
  const linear = new Polynomial(F, [F.neg(BigInt(b)), 1n]);
  const term = (c, i) => F.mul(F.pow(BigInt(a), g.degree - i), F.pow(c, F.characteristic ** BigInt(twist)));
  return g.coefficients.reduceRight(
    (sum, c, i) => sum.mul(linear).add(new Polynomial(F, [term(c, i)])),
    new Polynomial(F, []),
  );
}

const rootMaps = (F) => {
  const code = (least) => fc.oneof(fc.constant(least), fc.integer({ min: least, max: Number(F.order) - 1 }));
  return fc.record({ a: code(1), b: code(0), twist: fc.integer({ min: 0, max: F.degree - 1 }) });
};

/** Monic g with symmetries: the product of an orbit under one or two random maps, or a power of it. */
export const symmetricPolynomials = (F, most = 40) =>
  fc
    .tuple(
      fc.integer({ min: 1, max: 2 }).chain((degree) => monics(F, degree)),
      fc.array(rootMaps(F), { minLength: 1, maxLength: 2 }),
      fc.integer({ min: 1, max: 3 }),
    )
    .map(([seed, maps, exponent]) => {
      const orbit = new Map([[`${seed}`, seed]]);
      for (const P of orbit.values()) {
        if (orbit.size > most) return undefined;
        for (const image of maps.map((map) => moved(P, map))) orbit.set(`${image}`, image);
      }
      const g = [...orbit.values()].reduce((a, b) => a.mul(b));
      return g.pow(g.degree < 3 ? 3 + exponent : exponent);
    })
    .filter((g) => g !== undefined && g.degree <= most);
