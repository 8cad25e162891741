import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  determinant,
  discriminant,
  GF,
  genericDiscriminant,
  LimitError,
  Polynomial,
  parseMultiPolynomials,
  parsePolynomial,
  QQ,
  RationalFunctionField,
  resultant,
  subresultants,
  ZZ,
} from "../../../src/index.js";
import { likelyTerms } from "../../../src/polynomials/elimination/resultant/bounds.js";
import { likelyDegrees } from "../../../src/polynomials/elimination/resultant/degree-sequence.js";
import { ModularResultant } from "../../../src/polynomials/elimination/resultant/modular.js";
import { symbolicSubresultants } from "../../../src/polynomials/elimination/resultant/symbolic.js";
import { derivative } from "../../../src/polynomials/sparse/operations.js";
import { BASES, polynomials, ringOf } from "./support.js";

/** Sres_j in x by its definition, for the formal degrees m and n. */
function sylvester(a, b, j, m = a.degreeIn("x"), n = b.degreeIn("x")) {
  const x = a.parent.variable("x");
  const shifts = (p, count) => Array.from({ length: count }, (_, i) => p.mul(x.pow(count - 1 - i)));
  const rows = [...shifts(a, n - j), ...shifts(b, m - j)];
  const entry = (row, k) => (k === rows.length - 1 ? row : row.coefficientIn("x", m + n - j - 1 - k));
  return determinant(
    a.parent,
    rows.map((row) => rows.map((_, k) => entry(row, k))),
  );
}

describe.each(BASES)("over %s", (base) => {
  describe.each([
    ["x", [6], 5],
    ["xy", [4, 2], 5],
    ["axy", [1, 3, 1], 4],
  ])("in %s", (names, degrees, terms) => {
    const main = names.indexOf("x");
    const operands = polynomials(ringOf(base, names), degrees, terms).filter((p) => p.degreeIn("x") > 0);

    it("each method gives Sylvester's determinants", () => {
      fc.assert(
        fc.property(operands, operands, (a, b) => {
          const [m, n] = [a.degreeIn("x"), b.degreeIn("x")];
          const expected = Array.from({ length: Math.min(m, n) }, (_, j) => `${sylvester(a, b, j)}`);
          const chosen = subresultants(a, b, { cofactors: true }).map(({ polynomial, u, v }) => [polynomial, u, v]);
          const forced = ["chain", "minors"].map((way) =>
            symbolicSubresultants({ a, b, main }, { cofactors: true }, way),
          );
          expect(chosen.map(([polynomial]) => `${polynomial}`)).toEqual(expected);
          for (const list of forced) expect(`${list}`).toBe(`${chosen}`);
          for (const [j, [polynomial, u, v]] of chosen.entries()) {
            expect(u.mul(a).add(v.mul(b)).equals(polynomial)).toBe(true);
            expect(u.degreeIn("x") < n - j && v.degreeIn("x") < m - j).toBe(true);
          }
          expect(`${resultant(a, b)}`).toBe(expected[0]);
          if (base !== QQ) expect(`${new ModularResultant({ a, b, main }).run()}`).toBe(expected[0]);
          const signed = sylvester(a, derivative(a, main), 0, m, m - 1).scale((-1) ** ((m * (m - 1)) / 2));
          if (m > 1) expect(`${discriminant(a).mul(a.coefficientIn("x", m))}`).toBe(`${signed}`);
        }),
        { numRuns: 8 },
      );
    });
  });
});

const over = (base, ...texts) => parseMultiPolynomials(texts, base);

describe("the modular method", () => {
  it.each([
    ["leading coefficients that vanish mod the first prime", ZZ, "67108859*x^3 + y*x + 1", "67108859*y*x^2 + x + y"],
    ["leading coefficients that vanish on the whole field", GF(5), "(y^5 - y)*x^3 + x + y", "(y^5 - y)*x^2 + 1"],
    ["a resultant that reaches Hadamard's bound", ZZ, `${2n ** 77n}*x + ${2n ** 77n}`, `${2n ** 77n}*x - ${2n ** 77n}`],
    ["forms", ZZ, "x^3 + 2*x*y*w + y^2*w - w^3", "y*x^2 + w^2*x + 3*y^3"],
    ["a polynomial with two gradings", GF(101), "a*x^5 + b*x^2 + c*x + d", "5*a*x^4 + 2*b*x + c"],
    [
      "weights of either sign",
      ZZ,
      "x^2*y^3*w + x*y + 5*x^3*y^5*w^2",
      "y*w*x + y^3*w^2*x^2 + y^5*w^3*x^3 + w^5*y^9*x^5",
    ],
    ["as many points as the field has", GF(7), "x^2 + y^3", "x^2 + x + 3"],
  ])("takes %s", (_, base, ...texts) => {
    const [a, b] = over(base, ...texts);
    expect(`${new ModularResultant({ a, b, main: a.parent.indexOf("x") }).run()}`).toBe(`${sylvester(a, b, 0)}`);
  });
});

describe("constants and zero", () => {
  it.each([
    ["x^3 + 1", "5*y", "125*y^3"],
    ["-2", "x^3 + y", "-8"],
    ["0", "x", "0"],
    ["0", "7", "0"],
    ["3", "7", "1"],
  ])("Res(%s, %s) = %s", (first, second, expected) => {
    const [a, b] = over(ZZ, first, second);
    expect(`${resultant(a, b)}`).toBe(expected);
    expect(subresultants(a, b).map(({ principal }) => `${principal}`)).toEqual([expected]);
  });

  it("have cofactors unless both are constant", () => {
    const [{ u, v }] = subresultants(...over(ZZ, "x^3 + 1", "5"), { cofactors: true });
    expect(`${u} ${v}`).toBe("0 25");
    expect(() => subresultants(...over(ZZ, "3", "5"), { cofactors: true })).toThrow(/no cofactors/);
  });

  it("have the discriminant 0, as has a p-th power", () => {
    expect([...over(ZZ, "5", "0"), ...over(GF(3), "x^3 + y")].map((p) => `${discriminant(p)}`)).toEqual([
      "0",
      "0",
      "0",
    ]);
  });
});

describe("the main variable", () => {
  it("is the only one, or T, or x", () => {
    expect(`${resultant(...over(ZZ, "u - 2", "u^2"))}`).toBe("4");
    expect(`${resultant(...over(ZZ, "T - x", "T^2 + 1"))}`).toBe("x^2 + 1");
    expect(`${resultant(...over(ZZ, "x - y", "x^2 + 1"))}`).toBe("y^2 + 1");
  });

  it("is asked for otherwise", () => {
    expect(() => resultant(...over(ZZ, "u - v", "u"))).toThrow(/cannot be told among u, v/);
    expect(() => resultant(...over(ZZ, "u - v", "u"), { variable: "w" })).toThrow(/variables are u, v/);
  });
});

it("takes dense polynomials over any domain", () => {
  expect(subresultants(parsePolynomial("T^3 + 2", ZZ), parsePolynomial("T^2 + 1", ZZ)).map((s) => s.principal)).toEqual(
    [5n, -1n],
  );
  const field = new RationalFunctionField(ringOf(ZZ, "q"));
  const q = field.variable("q");
  expect(`${discriminant(new Polynomial(field, [field.inv(q), q, 1]))}`).toBe("(q^3 - 4)/q");
});

it("puts single terms into the generic discriminant", () => {
  const [a] = over(ZZ, "-2*x^6 + a*x^4 + 3*b^2*x^3 + c*a*x^2 + d*x + f");
  const expected = resultant(a, derivative(a, a.parent.indexOf("x"))).divide(a.parent.from(2));
  expect(discriminant(a).equals(expected)).toBe(true);
  expect(genericDiscriminant(8, ZZ).termCount).toBe(5247);
});

describe("large input", () => {
  const generic = (letter, n) => Array.from({ length: n + 1 }, (_, i) => `${letter}${i}*x^${i}`).join(" + ");

  it("is quick where the answer is small", () => {
    expect(`${resultant(...over(ZZ, "x^100000 - 1", "x^77777 + 1"))}`).toBe("0");
    expect(discriminant(...over(ZZ, "x^1000 + a*x + b")).termCount).toBe(2);
    expect(`${resultant(...over(ZZ, "x^20001 - y", "x^2 + 1"))}`).toBe("y^2 + 1");
    expect(`${resultant(...over(ZZ, `(x + c)*(${generic("a", 12)})`, `(x + c)*(${generic("b", 12)})`))}`).toBe("0");
  });

  it("is not judged by exponents that follow from the others", () => {
    const [a] = over(ZZ, "x^50 + a*x^20 + b*x^7 + c*x + d");
    const pair = { a, b: derivative(a, 4), main: 4 };
    expect(likelyTerms(pair)).toBeLessThanOrEqual(51 ** 3);
  });

  it("is not judged by remainders that do not occur", () => {
    const [a, b] = over(ZZ, "x^1000 + a*x + 1", "x^999 + b");
    expect(likelyDegrees({ a, b, main: 2 })).toEqual([1, 0]);
  });

  it("is refused where it is past the memory", () => {
    expect(() => resultant(...over(ZZ, generic("a", 40), generic("b", 40)))).toThrow(LimitError);
    expect(() => discriminant(...over(ZZ, "x^3000000000 + 1"))).toThrow(/past the limit of 1048576/);
    expect(() => discriminant(...over(ZZ, generic("a", 20)))).toThrow(/too large/);
  });
});
