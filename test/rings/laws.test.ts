import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { GF, InputError, Polynomial, PolynomialRing, QQ, RationalFunctionField, ZZ } from "../../src/index.js";
import { BaseRing } from "../../src/rings/base.js";
import { elements } from "../support.js";

const integers = fc.bigInt(-(2n ** 70n), 2n ** 70n);
const rationals = fc.tuple(integers, fc.bigInt(1n, 2n ** 70n)).map(([n, d]) => QQ.divide(QQ.from(n), QQ.from(d)));
const finite = [
  2,
  3,
  67,
  "2^61-1",
  "2^127-1",
  4,
  9,
  256,
  243,
  "2^16",
  "2^17",
  "2^400",
  "2^521-1",
  "257^2",
  "3^40",
  "4294967311^3",
]
  .map((q) => GF(q))
  .map((field) => [field, elements(field)]);
const scalars = [[ZZ, integers], [QQ, rationals], ...finite];
const polynomials = [scalars[0], scalars[1], finite[0], finite[6]].map(([base, values]) => {
  const ring = new PolynomialRing(base, ["x", "y"]);
  const terms = fc.array(fc.tuple(values, fc.tuple(fc.nat(3), fc.nat(3))), { maxLength: 4 });
  return [ring, terms.map((list) => ring.fromTerms(list))];
});

const fractions = [scalars[0], scalars[1], finite[0], finite[6]].map(([base, values]) => {
  const ring = new PolynomialRing(base, ["x", "y"]);
  const field = new RationalFunctionField(ring);
  const parts = fc
    .array(fc.tuple(values, fc.tuple(fc.nat(2), fc.nat(1))), { maxLength: 2 })
    .map((list) => ring.fromTerms(list));
  return [field, fc.tuple(parts, parts).map(([n, d]) => field.fraction(n, d.isZero() ? ring.one : d))];
});

/** The methods of Polynomial, as a ring. */
class Univariate extends BaseRing {
  constructor(base) {
    super();
    const from = (n) => new Polynomial(base, [base.from(n)]);
    Object.assign(this, {
      name: `${base.name}[T]`,
      characteristic: base.characteristic,
      from,
      zero: from(0),
      one: from(1),
    });
    for (const name of ["add", "sub", "neg", "mul", "pow", "divide", "equals", "isZero"])
      this[name] = (a, b) => a[name](b);
    this.element = (a) => new Polynomial(base, a.coefficients);
  }
}

// Long enough for the fast products, where the coefficients are cheap.
const univariate = [
  ...[0, 2, 4, 5, 9, 10].map((i) => [...scalars[i], 70]),
  ...[scalars[1], finite[11], finite.at(-2), polynomials[0]].map((pair) => [...pair, 5]),
].map(([base, values, maxLength]) => [
  new Univariate(base),
  fc.array(values, { maxLength, size: "max" }).map((coefficients) => new Polynomial(base, coefficients)),
]);

const rings = [...scalars, ...polynomials, ...fractions, ...univariate];

describe.each(rings.map(([ring, values]) => [ring.name, ring, values]))("%s", (_, R, values) => {
  const same = (a, b) => {
    expect(R.format(a)).toBe(R.format(b));
    expect(R.equals(a, b)).toBe(true);
  };

  test("is a commutative ring whose operations leave their inputs alone", () => {
    fc.assert(
      fc.property(values, values, values, (a, b, c) => {
        const before = [a, b, c].map((x) => R.format(x));
        same(R.add(a, b), R.add(b, a));
        same(R.add(R.add(a, b), c), R.add(a, R.add(b, c)));
        same(R.mul(a, b), R.mul(b, a));
        same(R.mul(R.mul(a, b), c), R.mul(a, R.mul(b, c)));
        same(R.mul(a, R.add(b, c)), R.add(R.mul(a, b), R.mul(a, c)));
        same(R.add(a, R.zero), a);
        same(R.mul(a, R.one), a);
        same(R.add(R.sub(a, b), b), a);
        same(R.pow(a, 3), R.mul(a, R.mul(a, a)));
        same(R.element(a), a);
        expect(R.isZero(R.add(a, R.neg(a)))).toBe(true);
        expect(R.equals(a, R.add(a, R.one))).toBe(false);
        if (!R.isZero(b)) same(R.divide(R.mul(a, b), b), a);
        if (R.inv && !R.isZero(a)) same(R.mul(R.pow(a, -1), a), R.mul(a, R.inv(a)));
        if (R.order) same(R.pow(a, R.order), a);
        expect([a, b, c].map((x) => R.format(x))).toEqual(before);
      }),
      { numRuns: 20 },
    );
  });

  test("receives Z by a homomorphism", () => {
    fc.assert(
      fc.property(integers, integers, (m, n) => same(R.from(m * n + m), R.mul(R.from(m), R.add(R.from(n), R.one)))),
    );
    same(R.from(R.characteristic), R.zero);
  });

  test.skipIf(R instanceof Univariate)("states what a product costs", () => {
    for (const [a, b] of [[], fc.sample(values, 2)]) expect(R.productSeconds(a, b)).toSatisfy((s) => s > 0 && s < 0.1);
  });

  test("refuses to divide by zero", () => {
    expect(() => R.divide(R.one, R.zero)).toThrow(InputError);
  });
});
