// The reader of polynomials and `sym` share one grammar.
import fc from "fast-check";
import { expect, it } from "vitest";
import { parseMultiPolynomials, parsePolynomial } from "../../../src/language/parse.js";
import { isUnfinished } from "../../../src/language/syntax/tokens.js";
import { GF } from "../../../src/rings/gf.js";
import { InputError, LimitError } from "../../../src/runtime/errors.js";
import { sym } from "../support.js";

const latex = String.raw;
const READERS = {
  polynomials: (text) => `${parseMultiPolynomials([text], GF(7))[0]}`,
  sym: (text) => sym(text, { q: 7 }).text,
};
const withReaders = (rows) => Object.keys(READERS).flatMap((reader) => rows.map((row) => [reader, ...row]));

it.each(
  withReaders([
    ["2x(x + 1)^2", "2*x^3 + 4*x^2 + 2*x"],
    ["xy^2 - x**2", "x*y^2 + 6*x^2"],
    ["x₁² · x_{2} + x[3]", "x1^2*x2 + x3"],
    [latex`α\alpha + \varphi_1 - ϕ₁ + \ell`, "alpha^2 + ell"],
    [latex`$\frac12 \left(X + 1\right)^{2}$.`, "4*X^2 + X + 4"],
    [latex`\sum_{i=1}^{2} ia_iy^i`, "2*a2*y^2 + a1*y"],
    [latex`\prod_{j=0}^{1} \sum_{i=0}^{j} x^i + \sum_{i=1}^{0} x`, "x + 1"],
    ["x^q - x # Fermat", "x^7 + 6*x"],
    ["[x + 1]{x - 1}", "x^2 + 6"],
    ["Mod(3, 7)*x + Mod(1, 7)", "3*x + 1"],
    ["sage: x^2 + 8", "x^2 + 1"],
    ["Poly(x**2 + 3, x, modulus=7)", "x^2 + 3"],
    ["Poly(x^2 + 3x, GF(7))", "x^2 + 3*x"],
    ["(x^2 + 8) mod 7;", "x^2 + 1"],
    [latex`Out[3]= PolynomialMod[8 Subscript[x, 1] + 3 \[Alpha], 7]`, "3*alpha + x1"],
    ["2e3", "2*e3"],
  ]),
)("%s reads %s", (reader, text, expected) => {
  expect(READERS[reader](text)).toBe(expected);
});

it.each(
  withReaders([
    ["x + 0x1F", "0x1F", "Hexadecimal"],
    ["x + 0xFF", "0xFF", "Hexadecimal"],
    ["x + 1.5", "1.5", "not an integer"],
    ["x² + (x + 1", "(", "position 6 is never closed"],
    ["x +\n (x] + 1", "(", "position 2 of line 2 meets ]"],
    ["(x + 1)2", "2", "sign is missing"],
    ["x^3 + $y", "$", "Unexpected"],
    ["x + Sqrt[2]", "Sqrt", "function"],
    [latex`\left(x\right) + \sqrt{2}`, latex`\sqrt`, "not a polynomial"],
    ["x + x/(3 - 3) + 1", "x/(3 - 3)", "Division by zero"],
    ["x + Mod(1, 5)", "Mod(1, 5)", "mod 5"],
    [latex`1 + \sum_{i} x^i`, latex`\sum_{i`, "both bounds"],
    [latex`\sum_{i=0}^{10^9} x + 1`, latex`\sum_{i=0}^{10^9} x`, "past the limit"],
  ]),
)("%s marks the place in %s", (reader, text, part, cause) => {
  const place = { offset: text.indexOf(part, part === "2" ? 1 : 0), length: expect.any(Number) };
  const error = { message: expect.stringContaining(cause), place };
  if (part !== "Sqrt") place.length = part.length;
  expect(() => READERS[reader](text)).toThrow(expect.objectContaining(error));
});

it.each([
  ["s[2,", true],
  ["f =", true],
  ["s[2] + # more", true],
  ["s[2] # +", false],
  ["s[2])(", false],
  ["(0.5", false],
])("tells whether %s goes on", (text, expected) => {
  expect(isUnfinished(text)).toBe(expected);
});

const SIGNS = latex`0 1 2 + - * / ^ ( ) ( ) { } [ ] , ; . ² = == _ # $ \frac{ }{ \sum_{i=0}^{2} i mod`.split(" ");
const WORDS = {
  polynomials: "T z q T2 x_1 Mod( RootOf( α".split(" "),
  sym: "s[2] s[1] S S^ h_2 HLP[1] x t f A (A) omega( subs( det( gcd( roots( schubert([2,1]) .omega() help".split(" "),
};
const READ_ANY = {
  polynomials: (text, q) => `${parsePolynomial(text, GF(q ?? 7))}`,
  sym: (text, q) => JSON.stringify(sym(text, { q, alphabets: "A=2" })),
};

it.each(Object.keys(WORDS))("%s gives a value or an error of ours for any text, within a second", (reader) => {
  const pieces = fc.constantFrom(" ", "\n", ...SIGNS, ...WORDS[reader], ...WORDS[reader]);
  const texts = fc.array(pieces, { maxLength: 8 }).map((list) => list.join(""));
  const check = (text, q) => {
    const before = process.cpuUsage();
    try {
      expect(READ_ANY[reader](text, q)).toBeTruthy();
    } catch (error) {
      if (!(error instanceof InputError || error instanceof LimitError)) throw error;
      expect(error.message).not.toMatch(/\p{Cc}|undefined/u);
      expect((error.place?.offset ?? 0) + (error.place?.length ?? 0)).toBeLessThanOrEqual(text.length);
    }
    expect(process.cpuUsage(before).user).toBeLessThan(1e6);
  };
  fc.assert(fc.property(texts, fc.constantFrom(undefined, 3, 9), check), { numRuns: 2500 });
});
