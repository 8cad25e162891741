import fc from "fast-check";
import { expect, test } from "vitest";
import * as schurkit from "../../../src/index.js";
import { allPartitions, bases, functions, shapes, tableaux, weightOf } from "../support.js";

const { Alphabet, expandSymmetric, fromSymmetricPolynomial, GF, multiplyAlphabets, PolynomialRing, QQ, Sym, ZZ } =
  schurkit;

const letters = (maxLength) => fc.array(fc.bigInt(-6n, 6n), { maxLength });
const names = (stem, n) => Array.from({ length: n }, (_, i) => `${stem}${i + 1}`);
const lettersIn = (ring, list) =>
  Alphabet.letters(
    ring,
    list.map((x) => ring.from(x)),
  );

test("Jacobi–Trudi's determinant and the expansion both give the sum over tableaux", () => {
  const property = fc.property(shapes(6), fc.integer({ min: 1, max: 4 }), (lambda, n) => {
    const ring = new PolynomialRing(ZZ, names("x", n));
    const x = ring.generators();
    const monomial = (tableau) => weightOf(tableau, n).reduce((product, k, i) => product.mul(x[i].pow(k)), ring.one);
    const expected = `${tableaux(lambda, [], n).reduce((sum, tableau) => sum.add(monomial(tableau)), ring.zero)}`;
    expect(`${schurkit.schur(lambda.toReversed(), Alphabet.letters(ring, x))}`).toBe(expected);
    expect(`${expandSymmetric(Sym.s(lambda), ring)}`).toBe(expected);
  });
  fc.assert(property);
});

test("supersymmetric polynomials agree with evaluation, in every basis", () => {
  const property = fc.property(functions(5), bases, fc.nat(2), fc.nat(2), (f, basis, m, n) => {
    const [plus, minus] = [names("x", m), names("y", n)];
    const ring = new PolynomialRing(QQ, [...plus, ...minus, "unused"]);
    const [X, Y] = [plus, minus].map((list) =>
      Alphabet.letters(
        ring,
        list.map((name) => ring.variable(name)),
      ),
    );
    expect(`${expandSymmetric(f, ring, { variables: plus, minus })}`).toBe(`${f.to(basis).evaluate(X.sub(Y))}`);
  });
  fc.assert(property);
});

test("Cauchy's identity, and products of alphabets in small characteristic", () => {
  const rings = fc.constantFrom(ZZ, GF(2), GF(3), GF(4));
  const property = fc.property(rings, letters(3), letters(3), fc.nat(6), (ring, a, b, n) => {
    const [A, B] = [lettersIn(ring, a), lettersIn(ring, b)];
    const expected = lettersIn(
      ring,
      a.flatMap((x) => b.map((y) => x * y)),
    ).complete(n);
    for (const [left, right] of ["ss", "hm"]) {
      const terms = allPartitions(n).map((shape) =>
        ring.mul(Sym[left](shape).evaluate(A), Sym[right](shape).evaluate(B)),
      );
      expect(terms.reduce((sum, term) => ring.add(sum, term))).toBe(expected);
    }
    expect(multiplyAlphabets(A, B).complete(n)).toBe(expected);
  });
  fc.assert(property);
});

test("the rectangle S_(d^e)(A − B) is the product of the a − b", () => {
  const property = fc.property(letters(5), letters(4), (a, b) => {
    const X = lettersIn(ZZ, a).sub(lettersIn(ZZ, b));
    const product = a.flatMap((x) => b.map((y) => x - y)).reduce((x, y) => x * y, 1n);
    expect(
      schurkit.schur(
        a.map(() => b.length),
        X,
      ),
    ).toBe(product);
    expect(Sym.s(a.map(() => b.length)).evaluate(X)).toBe(product);
  });
  fc.assert(property);
});

test("an integral function needs no division by p, even when it is written in p", () => {
  const property = fc.property(fc.constantFrom(2, 3, 5), shapes(7), bases, letters(4), (p, lambda, basis, a) => {
    const value = Sym.s(lambda)
      .to(basis)
      .evaluate(lettersIn(GF(p), a));
    expect(value).toBe(GF(p).from(schurkit.schur(lambda.toReversed(), lettersIn(ZZ, a))));
  });
  fc.assert(property);
  expect(() =>
    Sym.p([2])
      .scale("1/2")
      .evaluate(lettersIn(GF(2), [1n])),
  ).toThrow(/division by 2/);
});

test("a plethysm with s_μ is the value on the monomials of its tableaux", () => {
  const property = fc.property(functions(3), shapes(3), letters(3), (f, mu, a) => {
    const monomials = tableaux(mu, [], a.length).map((tableau) => tableau.flat().reduce((x, i) => x * a[i], 1n));
    expect(f.plethysm(Sym.s(mu)).evaluate(lettersIn(QQ, a))).toEqual(f.evaluate(lettersIn(QQ, monomials)));
  });
  fc.assert(property);
});

test("a symmetric polynomial comes back in any basis, and another is named with its swap", () => {
  const property = fc.property(functions(6), bases, fc.integer({ min: 1, max: 4 }), (f, basis, n) => {
    const ring = new PolynomialRing(QQ, names("x", n));
    const polynomial = expandSymmetric(f, ring);
    expect(`${fromSymmetricPolynomial(polynomial, { basis })}`).toBe(`${f.to(basis, { rows: n })}`);
    const skewed = polynomial.add(ring.variable(`x${n}`));
    if (n > 1) expect(() => fromSymmetricPolynomial(skewed)).toThrow(`swapping x${n - 1} and x${n} changes it`);
  });
  fc.assert(property);
});

test("the products s_λ(A)·s_μ(B) add up to f(A − B), and to F_k", () => {
  const property = fc.property(shapes(7), letters(4), letters(3), (nu, a, b) => {
    const [A, B] = [lettersIn(ZZ, a), lettersIn(ZZ, b)];
    const total = (terms) =>
      terms.reduce(
        (sum, [c, lambda, mu]) => sum + BigInt(`${c}`) * Sym.s(lambda).evaluate(A) * Sym.s(mu).evaluate(B),
        0n,
      );
    expect(total(schurkit.schurProducts(Sym.s(nu)))).toBe(schurkit.schur(nu.toReversed(), A.sub(B)));
    const [e, d] = [a.length, b.length];
    for (let k = 1; k <= d && d < e; k++) {
      const F = schurkit.schur(new Array(e - d + k).fill(k), A.sub(B));
      expect(total(schurkit.leadingSchurProducts({ e, d, k }))).toBe(F);
    }
  });
  fc.assert(property);
});
