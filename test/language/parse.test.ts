import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  monicG,
  overAnyRing,
  parseEquations,
  parseMultiPolynomials,
  parsePolynomial,
  parseWithParameters,
} from "../../src/language/parse.js";
import { toLatex } from "../../src/output/latex.js";
import { Polynomial } from "../../src/polynomials/dense/univariate.js";
import { GF } from "../../src/rings/gf.js";
import { ZZ } from "../../src/rings/integers.js";
import { InputError, LimitError, SchurkitError } from "../../src/runtime/errors.js";
import {
  densePolynomials,
  gp,
  longPolynomial,
  missing,
  ringOf,
  rings,
  singular,
  sparsePolynomials,
} from "../output/support.js";
import { fixture } from "../support.js";
import { expectRefusal } from "./support.js";

const latex = String.raw;

function read(ring, text) {
  const notices = [];
  const polynomial = parsePolynomial(text, ringOf(ring), { onNotice: (line) => notices.push(line) });
  return [`${polynomial}`, notices.join("\n")];
}

const join = (count, term, sign) => Array.from({ length: count }, (_, i) => term(i)).join(sign);

describe("typed text", () => {
  it.each(fixture("inputs.json").filter(({ g }) => g))("reads $typed", ({ q, typed, g }) => {
    expect(`${parsePolynomial(typed, GF(q)).monic()}`).toBe(g);
  });

  it.each(fixture("inputs.json").filter(({ refuse }) => refuse))("refuses $typed", ({ q, typed }) => {
    expect(() => monicG(parsePolynomial(typed, GF(q)), 2)).toThrow(SchurkitError);
  });

  it.each([
    [67, "x^4 + 0x^3 + 0x", "T^4"],
    [67, "-2^2", "63"],
    [67, "-T^2", "66*T^2"],
    [67, "T^68 + T^(q - 1) + T^{p/67}", "T^68 + T^66 + T"],
    [67, "2⁻¹T²T³", "34*T^5"],
    [67, "z^3 + z", "T^3 + T"],
    [67, "q^2 + 1", "T^2 + 1"],
    [67, "e^2 + 2e", "T^2 + 2*T"],
    [67, "𝑇^3 + １", "T^3 + 1"],
    [67, "x_1^2 + x_{1} + x₁", "T^2 + 2*T"],
    [67, "(T^3 - 1)/(T - 1)", "T^2 + T + 1"],
    [67, "[T + 1]{T - 1}", "T^2 + 66"],
    [67, "T^4 + 1 = 0", "T^4 + 1"],
    [67, "sage: g(T) = T^2 + 1", "T^2 + 1"],
    [67, latex`\[ g = T^{7} + \frac{1}{2} \cdot \left(T + 1\right) \pmod{67}. \]`, "T^7 + 34*T + 34"],
    [9, "T^q + z^-1 T^p + z^(q-1)", "T^9 + (z + 2)*T^3 + 1"],
    ["Z", "(2T - 4)/2 + 9007199254740993T^2", "9007199254740993*T^2 + T - 2"],
    ["Q", "T^3/2 - 1/3 + 2^-2", "1/2*T^3 - 1/12"],
  ])("over %s reads %s with no notice", (ring, text, expected) => {
    expect(read(ring, text)).toEqual([expected, ""]);
  });

  it.each([
    [67, "T^2^3", "T^8", "from the top"],
    [67, "1/2T", "34*T", "left to right"],
    [67, "T2", "T^2", "Singular"],
    [67, "2e3", "2*T^3", "2*e3"],
    [67, "67T^8 + T^7", "T^7", "degree drops to 7"],
    [67, "T^3 + 1\n-T^2", "T^3 + 66*T^2 + 1", "same polynomial"],
    [9, "T^3 + 5", "T^3 + 2", "no code for an element"],
    [9, "z^4 + z", "z + 2", "constant"],
    [9, "T+z2", "T + z", "as Sage names it"],
    [9, "x^4 + a*x", "T^4 + z*T", "a is read as the generator z"],
  ])("over %s says how it reads %s", (ring, text, expected, notice) => {
    expect(read(ring, text)).toEqual([expected, expect.stringContaining(notice)]);
  });

  it.each([
    [67, "T + 0x1F", "not an integer"],
    [67, "1 2", "sign is missing before 2 at position 3"],
    [67, "(T + 1)2", "sign is missing"],
    [67, "T^2 + 1\nT^3", "position 1 of line 2"],
    [67, "T & T", "sign is missing"],
    [67, latex`2\frac{1}{2}`, "sign is missing"],
    [67, "1 0 0 3", "either order"],
    [67, "T^3 + 1,000", "comma"],
    [67, "T^3 + T2", "Write each power with ^"],
    [67, "T^3 + z", "F_67 is none"],
    [67, "T^3 + q", "two variables"],
    [67, "q^q", "variable q is in an exponent"],
    [67, "2^T", "T is in an exponent"],
    [67, "T^(1/2)", "must be an integer"],
    [67, "1/T", "leaves a remainder"],
    [67, "T^2 = 1", "equation"],
    [67, "y = y^7", "equation"],
    [9, "Poly(x^2 + 5, GF(3^2))", "galois"],
    [67, "T(2)", "an index or a product"],
    [67, "T^3 + T...", "Unexpected"],
    [67, "T + 1)", "position 6 was never opened"],
    [67, "T² + (T]", "( at position 6 meets ]"],
    [67, "T +", "ends in a sign"],
    [67, "T!", 'Unexpected "!"'],
    [67, "constructor", "no variable"],
    [67, "Mod(1, 5)*T", "mod 5"],
    [67, "T + 1 mod 5", "mod 5"],
    [67, "Poly(x + 1, x, modulus=5)", "mod 5"],
    [67, "Mod(t, t^2 + 1)*x", "order p^n"],
    [9, "Mod(1, 9)*T", "mod 9"],
    [9, "Mod(t, t^2 + 1)*x", "modulus z^2 + 1"],
    [9, "x^4 + y", "two variables"],
    [81, "x^4 + z2*x", "z or z4"],
    [9, "$.1^4 + $.1", "the variable or the generator"],
    ["Z", "T/2", "no fractions"],
    ["Z", "T^q", "needs a finite field"],
    ["Q", "Mod(1, 7)*T", "mod 7"],
  ])("over %s refuses %s", (ring, text, cause) => {
    expectRefusal(() => read(ring, text), InputError, cause);
  });
});

describe("what other systems print", () => {
  // Pasted from SageMath 9.5, SymPy 1.14 and PARI/GP 2.15. The Maple and Magma lines are model-written.
  it.each([
    [9, "x^12 + (2*z2 + 1)*x^2 + 2*z2", "T^12 + (2*z + 1)*T^2 + 2*z"],
    [9, latex`x^{12} + \left(2 z_{2} + 1\right) x^{2} + 2 z_{2}`, "T^12 + (2*z + 1)*T^2 + 2*z"],
    [4096, latex`x^{12} + z_{12}^{3} x^{2} + z_{12}`, "T^12 + z^3*T^2 + z"],
    [67, "Poly(x**7 - x + 3, x, modulus=67)", "T^7 + 66*T + 3"],
    [67, "Poly(x**7 - x + 3, x, domain='GF(67)')", "T^7 + 66*T + 3"],
    [67, latex`\operatorname{Poly}{\left( x^{7} - x + 3, x, domain=\mathbb{F}_{67} \right)}`, "T^7 + 66*T + 3"],
    ["Q", "Poly(1/2*x**7 - x + 3, x, domain='QQ')", "1/2*T^7 - T + 3"],
    ["Q", latex`\frac{x^{7}}{2} - \frac{3 x \left(x + 1\right)^{2}}{4}`, "1/2*T^7 - 3/4*T^3 - 3/2*T^2 - 3/4*T"],
    ["Q", "\\frac{1}{2}\\*x^{12}\n - \\frac{3}{4}\\*x", "1/2*T^12 - 3/4*T"],
    [67, "g := (x^7+x+3) mod 67:", "T^7 + T + 3"],
    [9, "x^3+RootOf(_Z^2+2*_Z+2)*x", "T^3 + z*T"],
    [67, "$.1^7 + $.1 + 3", "T^7 + T + 3"],
    [9, "x^3 + F.1^2*x", "T^3 + (z + 1)*T"],
    ["Z", "x + 12345\\\n678", "T + 12345678"],
  ])("over %s reads %s", (ring, text, expected) => {
    expect(read(ring, text)[0]).toBe(expected);
  });

  const expected = "T^12 + z*T^2 + (z + 1)*T + 2";

  it.skipIf(missing("gp"))("reads PARI's residues and finite-field elements", () => {
    const lines = gp(`m = Mod(1, 3)*(t^2 + 2*t + 2);
      foreach([Mod(t, m), ffgen(m, 'z), ffgen(m, 'a)], c, print(c^0*(x^12 + c*x^2 + c^2*x - 1)))
      print(Mod(1, 67)*(x^7 - x + 70))`).split("\n");
    expect(lines.map((line, i) => read(i < 3 ? 9 : 67, line)[0])).toEqual([
      ...[expected, expected, expected],
      "T^7 + 66*T + 3",
    ]);
  });

  it.skipIf(missing("Singular"))("reads Singular's short and long forms", () => {
    const print = "poly f = x^12 + z*x^2 + z^2*x - 1; f; short = 0; f;";
    const lines = singular(`ring r = (3, z), x, dp; minpoly = z^2 + 2*z + 2; ${print}
      ring s = (9, z), x, dp; ${print}
      ring t = 67, T, dp; T^7 - 2*T + 3;`).split("\n");
    expect(lines.map((line, i) => read(i < 4 ? 9 : 67, line)[0])).toEqual([
      ...[expected, expected, expected, expected],
      "T^7 + 65*T + 3",
    ]);
  });
});

describe("arithmetic", () => {
  it("reads back what is printed, as text and as LaTeX", () => {
    const pairs = rings.chain((ring) => fc.tuple(densePolynomials(ring), sparsePolynomials(ring)));
    fc.assert(
      fc.property(pairs, ([f, F]) => {
        for (const print of [String, toLatex]) {
          expect(parsePolynomial(print(f), f.ring).equals(f)).toBe(true);
          expect(parseMultiPolynomials([print(F)], F.ring, { variables: F.variables })[0].equals(F)).toBe(true);
        }
      }),
    );
  });

  it("expands as the polynomials' own arithmetic does, by either kind of product", () => {
    const triples = rings.chain((ring) => fc.tuple(...[70, 70, 4].map((length) => densePolynomials(ring, length))));
    fc.assert(
      fc.property(triples, fc.nat(4), ([a, b, c], n) => {
        const value = parsePolynomial(`(${a})(${b}) - (${c})^${n} * T`, a.ring);
        expect(`${value}`).toBe(`${a.mul(b).sub(c.pow(n).mul(Polynomial.monomial(a.ring, 1)))}`);
      }),
      { numRuns: 40 },
    );
  });

  it("multiplies out the 10007 factors of T^q − T", () => {
    expect(
      read(
        10007,
        join(10007, (i) => `(T - ${i})`, " * "),
      )[0],
    ).toBe("T^10007 + 10006*T");
  });

  it("reads long sums without recursion, inside brackets too", () => {
    const f = new Polynomial(GF(10007), [...Array(10001).keys()]);
    expect(parsePolynomial(`(${f})`, f.ring).equals(f)).toBe(true);
    const G = longPolynomial(GF(211), 20_000);
    expect(parseMultiPolynomials([`${G}`], G.ring)[0].equals(G)).toBe(true);
  });
});

describe("limits", () => {
  it("accepts the greatest degree and nesting", () => {
    expect(read(7, "T^1048576")[0]).toBe("T^1048576");
    expect(read(7, `${latex`\frac{`.repeat(100)}T${"}{1}".repeat(100)}`)[0]).toBe("T");
  });

  it.each([
    ["a degree", 67, () => "T^1048576 * T", "degree is 1048577"],
    ["a power of a sum over Z", "Z", () => "(T + 1)^1000000", "too large"],
    ["a tower", 67, () => "9^9^9^9", "16384 bits"],
    ["a coefficient", "Z", () => "9^9^9", "1048576 bits"],
    ["an integer", 67, () => "9".repeat(400_000), "1048576 bits"],
    ["brackets", 67, () => `${"(".repeat(101)}T${")".repeat(101)}`, "nesting"],
    ["signs", 67, () => `${"-".repeat(1e5)}T`, "nesting"],
    ["terms", 67, () => `${"1+".repeat(2 ** 20)}1`, "number of terms"],
    ["a text", 67, () => "T".padEnd(2 ** 25 + 1), "characters"],
  ])("refuses %s past the limit", (_, ring, text, cause) => {
    expectRefusal(() => read(ring, text()), LimitError, cause);
  });
});

describe("several variables", () => {
  it("puts all texts in one ring, with the names sorted by letter and index", () => {
    const notices = [];
    const [f, g] = parseMultiPolynomials(["G_1 = s10 + s_2 T", "xy - a[1]"], ZZ, { onNotice: (n) => notices.push(n) });
    expect(f.variables).toEqual(["a1", "s2", "s10", "T", "x", "y"]);
    expect([`${f.add(g)}`, notices]).toEqual(["s2*T + x*y - a1 + s10", ["xy is read as x*y."]]);
  });

  it("takes z for the generator unless it is declared, and says so", () => {
    const notices = [];
    const [f] = parseMultiPolynomials(["x^2 + z^2"], GF(9), { onNotice: (n) => notices.push(n) });
    expect([`${f}`, notices]).toEqual(["x^2 + z + 1", [expect.stringContaining("generator")]]);
    expect(`${parseMultiPolynomials(["x^2 + z^2"], GF(9), { variables: ["z", "x"] })}`).toBe("z^2 + x^2");
  });

  it("refuses an equation, an undeclared name and a large expansion", () => {
    expectRefusal(() => parseMultiPolynomials(["y = x^2"], ZZ), InputError, "equation");
    expectRefusal(() => parseMultiPolynomials(["x + y"], ZZ, { variables: ["x"] }), InputError, "y is not among");
    expectRefusal(() => parseMultiPolynomials(["(a+b+c+d+e+f)^90"], ZZ), LimitError, "too large");
    expectRefusal(() => parseMultiPolynomials([join(1025, (i) => `x${i}`, "+")], ZZ), LimitError, "variables");
  });
});

describe("equations and parameters", () => {
  const equations = (...texts) => parseEquations(texts, ZZ).join("; ");

  it("tells a label from the left side of an equation", () => {
    expect(equations("y^2 == x^3 - 1", "y = x", "f = x*y", "x = 0")).toBe("-x^3 + y^2 + 1; -x + y; x*y; x");
    expect(equations("f = x", "f*x")).toBe("f - x; f*x");
    expectRefusal(() => equations("x = y = 1"), InputError, "equation");
  });

  const withParameters = (texts, ring, options = {}) => {
    const read = overAnyRing(ring, (over) => parseWithParameters(texts, over, options));
    return [read.ring.name, read.variable, read.parameters.join(), read.polynomials.join("; ")];
  };

  it("keeps the reading in one variable where there is one", () => {
    expect(withParameters(["x7-2x+3", "T"])).toEqual(["Z", "T", "", "T^7 - 2*T + 3; T"]);
    expect(withParameters(["x^2 + a*x"], GF(9))).toEqual(["F_9", "T", "", "T^2 + z*T"]);
  });

  it("takes the other letters for parameters, over Q if a fraction occurs", () => {
    expect(withParameters(["x^3 + ax + b/2"])).toEqual(["Q", "x", "a,b", "x^3 + a*x + 1/2*b"]);
    expect(withParameters(["(2u^2 + 4v)/2"], undefined, { variable: "u" })).toEqual(["Z", "u", "v", "u^2 + 2*v"]);
    expectRefusal(() => withParameters(["u^2 + v"]), InputError, "cannot be told");
  });

  it("says when the degree in the main variable drops", () => {
    const notices = [];
    withParameters(["7a*x^3 + x + a^5"], GF(7), { onNotice: (text) => notices.push(text) });
    expect(notices).toEqual(["The coefficient of x^3 is 0 in F_7, so the degree drops to 1."]);
  });

  it("names what takes one variable, and a degree that must not drop", () => {
    expectRefusal(
      () => parsePolynomial("x*y", ZZ, { reader: "factor" }),
      InputError,
      "factor takes a polynomial in one",
    );
    expectRefusal(
      () => parsePolynomial("(5T + 1)(T + 1)", GF(5), { keepDegree: true }),
      InputError,
      "loses its degree",
    );
  });
});
