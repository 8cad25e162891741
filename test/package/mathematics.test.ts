// Each formula of docs/mathematics.md, computed from its definition. A test names the text that it stands for.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  Alphabet,
  determinant,
  discriminant,
  factor,
  GF,
  leadingCoefficients,
  multiSchur,
  Polynomial,
  PolynomialRing,
  parsePolynomial,
  QQ,
  resultant,
  schur,
  subresultants,
  ZZ,
} from "../../src/index.js";
import { derivative } from "../../src/polynomials/sparse/operations.js";
import { toDigits } from "../../src/rings/integer.js";

const PAGE = readFileSync(new URL("../../docs/mathematics.md", import.meta.url), "utf8");

const stated = (text, check) =>
  test(text, () => {
    expect(PAGE).toContain(text);
    check();
  });

const range = (n, from = 0) => Array.from({ length: n }, (_, i) => i + from);
const sum = (values) => values.reduce((a, b) => a + b, 0n);
const sign = (n) => (n % 2 ? -1n : 1n);
const integers = (n) => fc.array(fc.bigInt(-9n, 9n), { minLength: n, maxLength: n });
const forAll = (values, check) =>
  fc.assert(
    fc.property(values, (value) => void check(value)),
    { numRuns: 25 },
  );
const fromRoots = (roots) => roots.reduce((P, x) => P.mul(new Polynomial(ZZ, [-x, 1])), new Polynomial(ZZ, [1]));
const times = (P, k) => P.mul(Polynomial.monomial(P.ring, k));

/** Sres_j by its determinant. */
function sres(A, B, j) {
  const [m, n] = [A.degree, B.degree];
  const rows = [
    ...range(n - j).map((i) => times(A, n - j - 1 - i)),
    ...range(m - j).map((i) => times(B, m - j - 1 - i)),
  ];
  const matrix = (last) =>
    rows.map((row) => [...range(m + n - 2 * j - 1).map((c) => m + n - j - 1 - c), last].map((i) => row.coefficient(i)));
  return new Polynomial(
    A.ring,
    range(j + 1).map((i) => determinant(A.ring, matrix(i))),
  );
}

/** g and f with integer roots, an index k and a value of T. */
const pairs = fc
  .tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 3 }))
  .chain(([d, gap]) => fc.tuple(integers(d + gap), integers(d), fc.integer({ min: 1, max: d }), fc.bigInt(-9n, 9n)))
  .map(([x, y, k, t]) => {
    const [A, B, T] = [x, y, [t]].map((letters) => Alphabet.letters(ZZ, letters));
    const [g, f, e, d] = [fromRoots(x), fromRoots(y), x.length, y.length];
    return { x, A, B, T, t, g, f, e, d, k, n: e - d + k, R: sres(g, f, d - k) };
  });

const rectangle = (part, count) => Array(count).fill(part);

stated("Σ S^i(A)·x^i = 1/∏(1 − a·x)", () =>
  forAll(pairs, ({ x, A, B, e }) => {
    const product = x.reduce((P, a) => P.mul(new Polynomial(ZZ, [1n, -a])), new Polynomial(ZZ, [1]));
    const series = (X) => new Polynomial(ZZ, X.series(e + 2));
    const low = (P) => range(e + 3).map((i) => P.coefficient(i));
    expect(low(series(A).mul(product))).toEqual(low(new Polynomial(ZZ, [1])));
    expect(low(series(A.add(B)))).toEqual(low(series(A).mul(series(B))));
    expect(low(series(A.sub(B)).mul(series(B)))).toEqual(low(series(A)));
  }),
);

stated("Λ^i(A) = (−1)^i·S^i(−A)", () =>
  forAll(pairs, ({ x, A, e }) => {
    const subsets = range(2 ** e).map((set) => x.filter((_, i) => (set >> i) & 1));
    for (const i of range(e + 1)) {
      const elementary = sum(subsets.filter((set) => set.length === i).map((set) => set.reduce((a, b) => a * b, 1n)));
      expect(sign(i) * A.neg().complete(i)).toBe(elementary);
    }
  }),
);

stated("a_i = S^i(−A), s_i = S^i(−B), and g = S^e(T − A)", () =>
  forAll(pairs, ({ A, B, T, t, g, f, e, d }) => {
    expect([A.neg().series(e), B.neg().series(d)]).toEqual([g, f].map((P) => P.coefficients.toReversed()));
    expect(T.sub(A).complete(e)).toBe(g.evaluate(t));
  }),
);

stated("det( S^(j_c + c − r)(X_c) )", () =>
  forAll(pairs, ({ A, B, T }) => {
    const [index, X] = [
      [1, 2, 4],
      [A, B.sub(A), T],
    ];
    const matrix = range(3).map((r) => range(3).map((c) => X[c].complete(index[c] + c - r)));
    expect(multiSchur(index, X)).toBe(determinant(ZZ, matrix));
  }),
);

stated("S_(1,3) is Sage's s[3,1]", () =>
  forAll(integers(2), ([x, y]) => {
    expect(schur([1, 3], Alphabet.letters(ZZ, [x, y]))).toBe(x ** 3n * y + x ** 2n * y ** 2n + x * y ** 3n);
  }),
);

const formula = ({ A, B, T, t, g, f, k, n }, exponent) =>
  sign(exponent) * schur(rectangle(n, k - 1), B.sub(A).sub(T)) * g.evaluate(t) +
  schur(rectangle(k, n - 1), A.sub(B).sub(T)) * f.evaluate(t);

stated("R_k = (−1)^(k(e−d+1)) · S_((e−d+k)^(k−1))(B − A − T) · g + S_(k^(e−d+k−1))(A − B − T) · f", () =>
  forAll(pairs, (pair) => {
    const { R, t, k, e, d } = pair;
    expect(formula(pair, k * (e - d + 1))).toBe(R.evaluate(t));
  }),
);

stated("Where the two differ, the top terms of the printed formula do not cancel", () =>
  forAll(pairs, (pair) => {
    const { g, f, k, e, d } = pair;
    fc.pre(k === 1 || sres(g, f, d - k + 1).degree === d - k + 1);
    const t = 10n ** 60n;
    const value = formula({ ...pair, t, T: Alphabet.letters(ZZ, [t]) }, d - k + 1);
    expect(value ** 2n > t ** BigInt(2 * (d - k + 1))).toBe((k * (e - d + 1) + d - k + 1) % 2 === 1);
  }),
);

stated("R_d = Res(g, f)", () =>
  forAll(pairs, ({ x, g, f }) => {
    expect(sres(g, f, 0).coefficient(0)).toBe(x.reduce((product, a) => product * f.evaluate(a), 1n));
  }),
);

stated("F_k = S_(k^(e−d+k))(A − B) = (−1)^(k(e−d+k)) · S_((e−d+k)^k)(B − A)", () =>
  forAll(pairs, ({ A, B, R, d, k, n }) => {
    expect(schur(rectangle(k, n), A.sub(B))).toBe(R.coefficient(d - k));
    expect(sign(k * n) * schur(rectangle(n, k), B.sub(A))).toBe(R.coefficient(d - k));
  }),
);

/** Generic g and f over Z[a_i, s_i]. */
function generic(e, d) {
  const [a, s] = [range(e, 1).map((i) => `a${i}`), range(d, 1).map((i) => `s${i}`)];
  const ring = new PolynomialRing(ZZ, [...a, ...s]);
  const [g, f] = [a, s].map((names) => new Polynomial(ring, [...names.toReversed().map((v) => ring.variable(v)), 1]));
  return { ring, a, s, g, f, F: (k) => sres(g, f, d - k).coefficient(d - k) };
}

stated("F_k has total degree e − d + k in the s_i, and is monic of that degree in s_k", () => {
  const [e, d] = [5, 3];
  const { ring, s, F } = generic(e, d);
  for (const k of range(d, 1)) {
    const [P, n] = [F(k), e - d + k];
    expect([P.totalDegree(s), P.degreeIn(`s${k}`), `${P.coefficientIn(`s${k}`, n)}`]).toEqual([n, n, "1"]);
    const weight = (row) => row.reduce((total, power, v) => total + power * ring.variables[v].slice(1), 0);
    expect(new Set(P.terms().map(([, row]) => weight(row)))).toEqual(new Set([k * n]));
  }
});

/** The non-zero remainders of Euclid's algorithm. */
function euclid(g, f) {
  const r = g.rem(f);
  return r.isZero() ? [] : [r, ...euclid(f, r)];
}

stated("c_1 = (−1)^(e−d+1),   c_2 = F_1²,   c_k = c_(k−2) · (F_(k−1) / F_(k−2))²", () => {
  for (const text of ["T^6 + 2T^5 - 3T + 7", "T^7 + 5T^4 - T^2 + 3"]) {
    const [g, f] = [text, "T^5 + 3T^4 - T^3 + 4T + 2"].map((P) => parsePolynomial(P, QQ));
    const R = (k) => sres(g, f, 5 - k);
    const F = (k) => R(k).leadingCoefficient;
    const c = [undefined, QQ.from(sign(g.degree - 4)), F(1).pow(2)];
    for (const k of [3, 4, 5])
      c[k] = c[k - 2].mul(
        F(k - 1)
          .div(F(k - 2))
          .pow(2),
      );
    expect(euclid(g, f).map((r, i) => `${r.scale(c[i + 1])}`)).toEqual(range(5, 1).map((k) => `${R(k)}`));
  }
});

const anyPairs = fc
  .tuple(...[0, 1].map(() => fc.tuple(fc.integer({ min: 1, max: 4 }).chain(integers), fc.constantFrom(1n, -2n, 3n))))
  .map((parts) => parts.map(([lower, top]) => new Polynomial(QQ, [...lower, top])));

const forEachIndex = (check) =>
  forAll(anyPairs, ([A, B]) => {
    for (const j of range(Math.min(A.degree, B.degree))) check(A, B, j, A.degree, B.degree);
  });

stated("Res(A, B) = Sres_0 | It is b^m for n = 0, and a^n for m = 0. It is 0 if A or B is 0.", () => {
  forAll(anyPairs, ([A, B]) => expect(resultant(A, B).equals(sres(A, B, 0).coefficient(0))).toBe(true));
  const [P, five, zero] = [[1, 2, 0, 3], [5], []].map((c) => new Polynomial(ZZ, c));
  expect([resultant(P, five), resultant(five, P), resultant(P, zero), resultant(zero, five)]).toEqual([
    125n,
    125n,
    0n,
    0n,
  ]);
});

stated("Sres_j(B, A) = (−1)^((m−j)(n−j)) · Sres_j(A, B)", () =>
  forEachIndex((A, B, j, m, n) => expect(`${sres(B, A, j)}`).toBe(`${sres(A, B, j).scale(sign((m - j) * (n - j)))}`)),
);

stated("Sres_j(A, B) = a^(n−j) · b^(m−j) · Sres_j(A/a, B/b)", () =>
  forEachIndex((A, B, j, m, n) => {
    const scale = A.leadingCoefficient.pow(n - j).mul(B.leadingCoefficient.pow(m - j));
    expect(`${sres(A.monic(), B.monic(), j).scale(scale)}`).toBe(`${sres(A, B, j)}`);
  }),
);

stated("Sres_j = u_j·A + v_j·B | The cofactors have deg u_j < n − j and deg v_j < m − j", () =>
  forEachIndex((A, B, j, m, n) => {
    const { u, v } = subresultants(A, B, { cofactors: true })[j];
    expect(`${u.mul(A).add(v.mul(B))}`).toBe(`${sres(A, B, j)}`);
    expect(u.degree < n - j && v.degree < m - j).toBe(true);
  }),
);

stated("Disc(A) = (−1)^(m(m−1)/2) · Res(A, A′)/a", () =>
  forAll(pairs, ({ x, g, e }) => {
    const A = g.scale(7);
    const byRoots = x.reduce((all, a, i) => x.slice(0, i).reduce((part, b) => part * (7n * (a - b)) ** 2n, all), 1n);
    const expected = (byRoots * 7n ** BigInt(2 * e - 2)) / 7n ** BigInt(e * (e - 1));
    expect((sign((e * (e - 1)) / 2) * sres(A, A.derivative(), 0).coefficient(0)) / 7n).toBe(expected);
    for (const field of [GF(2), GF(3)])
      expect(discriminant(A.map(field, (c) => field.from(c)))).toBe(field.from(expected));
  }),
);

/** D, or with `without` the derivation that lacks the term of that letter. */
function derivation({ ring, a, s }, P, without) {
  const terms = [a, s].flatMap((names) =>
    names.map((name, i) => {
      const factor = (i > 0 ? ring.variable(names[i - 1]) : ring.one).scale(name === without ? 0 : names.length - i);
      return derivative(P, ring.indexOf(name)).mul(factor);
    }),
  );
  return terms.reduce((total, term) => total.add(term));
}

const invariants = ({ g, F }) => [F(1), F(2), F(3), discriminant(g)];

stated("D = Σ (e−i+1)·a_(i−1)·∂/∂a_i + Σ (d−i+1)·s_(i−1)·∂/∂s_i", () => {
  const setting = generic(4, 3);
  expect(invariants(setting).map((P) => `${derivation(setting, P)}`)).toEqual(["0", "0", "0", "0"]);
});

stated("D′P_j + (j+1)·a_(e−1)·P_(j+1) = 0", () => {
  const setting = generic(4, 3);
  for (const P of invariants(setting)) {
    for (const j of range(4)) {
      const next = P.coefficientIn("a4", j + 1).mul(setting.ring.variable("a3"));
      expect(`${derivation(setting, P.coefficientIn("a4", j), "a4").add(next.scale(j + 1))}`).toBe("0");
    }
  }
});

stated("If g = T·h, then Res(g, f) = s_d·Res(h, f) and Disc(g) = a_(e−1)²·Disc(h)", () =>
  forAll(pairs, ({ g: h, f }) => {
    expect(sres(times(h, 1), f, 0).coefficient(0)).toBe(f.coefficient(0) * sres(h, f, 0).coefficient(0));
    expect(discriminant(times(h, 1))).toBe(h.coefficient(0) ** 2n * discriminant(h));
  }),
);

const monics = (field, n) =>
  range(Number(field.order) ** n).map((code) => new Polynomial(field, [...toDigits(BigInt(code), field.order, n), 1n]));
const degrees = (g, f) => euclid(g, f).map((r) => r.degree);
const isGeneric = (g, f) => degrees(g, f).length === f.degree;
const count = (g, d) => monics(g.ring, d).filter((f) => isGeneric(g, f)).length;

stated("meets a remainder of degree d − k if and only if G_k(s_1, …, s_d) ≠ 0", () => {
  for (const g of ["T^5 + T + 1", "T^4 + T^3", "T^6"].map((text) => parsePolynomial(text, GF(3)))) {
    const G = leadingCoefficients({ g, d: 3 });
    for (const f of monics(GF(3), 3)) {
      const s = f.coefficients.slice(0, -1).reverse();
      expect(degrees(g, f)).toEqual(G.flatMap((P, i) => (P.evaluate(s) === 0n ? [] : [2 - i])));
    }
  }
});

stated("At least q^d·(1 − d(2e − d + 1)/(2q)) of the f are generic", () => {
  const [q, e, d] = [7, 3, 2];
  const least = Math.min(
    ...monics(GF(q), e)
      .slice(0, 49)
      .map((g) => count(g, d)),
  );
  expect(least).toBeGreaterThanOrEqual(q ** d * (1 - (d * (2 * e - d + 1)) / (2 * q)));
});

stated("add up to q^e·(q − 1)^d", () => {
  expect(sum(monics(GF(3), 4).map((g) => BigInt(count(g, 2))))).toBe(3n ** 4n * 2n ** 2n);
});

stated("the g = T^4 + 1 and T^4 + 2T² + T + 2 have 16 and 21 generic f", () => {
  const both = ["T^4 + 1", "T^4 + 2T^2 + T + 2"].map((text) => parsePolynomial(text, GF(5)));
  expect(both.map((g) => count(g, 2))).toEqual([16, 21]);
  expect(both.flatMap((g) => factor(g).factors.map((part) => part.factor.degree))).toEqual([2, 2, 2, 2]);
});

stated("near (1 − 1/q)^(d−1)·P_0", () => {
  const g = parsePolynomial("T*(T + 1)*(T^3 + T + 3)", GF(31));
  const coprime = monics(GF(31), 2).filter((f) => g.gcd(f).degree === 0).length;
  expect(count(g, 2) / ((1 - 1 / 31) * coprime)).toBeCloseTo(1, 1);
});

stated("the count is 0 or 2^t", () => {
  for (const g of range(5, 2).flatMap((e) => monics(GF(2), e))) {
    const parts = factor(g).factors.map((part) => part.factor.degree);
    const t = parts.filter((degree) => degree > 1).length;
    expect(count(g, g.degree - 1)).toBeOneOf(parts[0] === g.degree ? [2] : [0, 2 ** t]);
  }
});

stated("Σ_i [X^i] (X^(ip) mod P)", () => {
  const field = GF(5);
  for (const P of monics(field, 4)) {
    const trace = sum(
      range(4).map((i) =>
        Polynomial.monomial(field, 5 * i)
          .rem(P)
          .coefficient(i),
      ),
    );
    expect(Number(trace % 5n)).toBe(range(5).filter((x) => P.evaluate(x) === 0n).length);
  }
});

stated("f → a^(−d)·f(aT + b) keeps the degree sequence. So does Frobenius", () => {
  const field = GF(9);
  const [g, map] = ["(T + 1)^4 + 1", "z^2*(T + 1) - 1"].map((text) => parsePolynomial(text, field));
  expect(g.compose(map).equals(g)).toBe(true);
  for (const f of monics(field, 2)) {
    expect(degrees(g, f.compose(map).monic())).toEqual(degrees(g, f));
    expect(
      degrees(
        g,
        f.map(field, (c) => field.pow(c, 3)),
      ),
    ).toEqual(degrees(g, f));
  }
});

stated("q·(N_0 + (q−1)/2·(N_1 + N_ν))", () => {
  for (const [q, d, nonSquare] of [
    [5, 2, 2n],
    [7, 3, 3n],
    [9, 2, 3n],
  ]) {
    const g = parsePolynomial(`T^${q} - T`, GF(q));
    const N = (c) =>
      monics(GF(q), d).filter((f) => f.coefficient(d - 1) === 0n && f.coefficient(d - 2) === c && isGeneric(g, f))
        .length;
    expect(count(g, d)).toBe(q * (N(0n) + ((q - 1) / 2) * (N(1n) + N(nonSquare))));
  }
});

stated("c_1 = 1  and  c_(2i+1) = c_(2i) + c_i  for 1 ≤ i < e", () => {
  const e = 5;
  for (const g of monics(GF(2), e)) {
    for (const f of monics(GF(2), e - 1)) {
      const [series] = times(f, 2 * e).divRem(g);
      const c = (i) => series.coefficient(2 * e - i);
      expect(c(1) === 1n && range(e - 1, 1).every((i) => c(2 * i + 1) === (c(2 * i) ^ c(i)))).toBe(isGeneric(g, f));
    }
  }
});

stated("a monic one of degree e − d, and then d of degree 1", () => {
  const field = GF(3);
  const linear = monics(field, 1).flatMap((P) => [P, P.neg()]);
  const back = (lists, quotients) =>
    lists.flatMap(([a, b]) => quotients.map((quotient) => [quotient.mul(a).add(b), a]));
  const start = [[new Polynomial(field, [1]), new Polynomial(field, [])]];
  const met = [linear, linear, monics(field, 2)].reduce(back, start).map(([g, f]) => `${g.monic()}, ${f.monic()}`);
  const all = monics(field, 4).flatMap((g) => monics(field, 2).flatMap((f) => (isGeneric(g, f) ? `${g}, ${f}` : [])));
  expect(met.sort()).toEqual(all.sort());
});
