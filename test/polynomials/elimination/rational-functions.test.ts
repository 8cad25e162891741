import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { GF, InputError, QQ, RationalFunctionField, ZZ } from "../../../src/index.js";
import { plainGcd } from "../../../src/polynomials/elimination/gcd/plain.js";
import { polynomials, ringOf } from "./support.js";

describe.each([ZZ, QQ, GF(2), GF(9), GF(32003)])("fractions over %s", (base) => {
  const field = new RationalFunctionField(ringOf(base, "qt"));
  const parts = polynomials(field.ring, [2, 2], 3);
  const factor = parts.filter((p) => !p.isZero());

  it("keeps sums and products right and in lowest terms", () => {
    fc.assert(
      fc.property(parts, parts, factor, factor, factor, (a, c, b, d, shared) => {
        const [x, y] = [field.fraction(a, b.mul(shared)), field.fraction(c.mul(b), d.mul(shared))];
        const expected = [
          [field.add(x, y), a.mul(d).add(c.mul(b).mul(b)), b.mul(d).mul(shared)],
          [field.mul(x, y), a.mul(c), d.mul(shared).mul(shared)],
        ];
        for (const [{ numerator, denominator }, top, bottom] of expected) {
          expect(numerator.mul(bottom).equals(top.mul(denominator))).toBe(true);
          expect(`${plainGcd(numerator, denominator)}`).toBe("1");
          expect(plainGcd(denominator, denominator).equals(denominator)).toBe(true);
        }
      }),
      { numRuns: 15 },
    );
  });
});

describe("Q(q, t)", () => {
  const field = new RationalFunctionField(ringOf(ZZ, "qt"));
  const { one } = field.ring;
  const [q, t] = field.ring.generators();
  const value = field.fraction(one.add(q).mul(one.sub(t)), one.sub(q.mul(t)));

  it("prints with the brackets that it needs", () => {
    expect(`${value}`).toBe("(q*t - q + t - 1)/(q*t - 1)");
    const texts = [field.fraction(q, t.pow(2)), field.fraction(1, q.mul(t)), field.fraction(q, -2), field.fraction(q)];
    expect(texts.map(String)).toEqual(["q/t^2", "1/(q*t)", "-q/2", "q"]);
  });

  it("puts in values all at once", () => {
    const half = QQ.divide(QQ.one, QQ.from(2));
    expect(`${field.substitute(value, { t: 0, q: half })}`).toBe("3/2");
    expect(`${field.substitute(value, { q: t, t: q })}`).toBe("(q*t + q - t - 1)/(q*t - 1)");
    expect(`${field.substitute(value, { q: field.fraction(1, q) })}`).toBe("(-q*t + q - t + 1)/(q - t)");
    expect(`${field.inflate(value, 2)}`).toBe(`${field.substitute(value, { q: q.pow(2), t: t.pow(2) })}`);
  });

  it("names a pole", () => {
    expect(() => field.substitute(value, { q: field.fraction(1, t) })).toThrow(/pole at q = 1\/t/);
    expect(() => field.substitute(value, { q: 1, t: 1 })).toThrow(/is 0\/0/);
    expect(() => field.fraction(q, 0)).toThrow(InputError);
  });

  it("moves values between fields by the names of the variables", () => {
    const other = new RationalFunctionField(ringOf(ZZ, "taq"));
    expect(`${other.element(field.fraction(1, q.sub(t)))}`).toBe("-1/(t - q)");
    expect(`${field.element(q.map(QQ, () => QQ.divide(QQ.one, QQ.from(3))))}`).toBe("q/3");
    expect(() => field.element(other.variable("a"))).toThrow(InputError);
  });
});
