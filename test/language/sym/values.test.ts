// Values of `sym`, against theorems and against the same value reached another way.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseMultiPolynomials } from "../../../src/language/parse.js";
import { GF } from "../../../src/rings/gf.js";
import { ZZ } from "../../../src/rings/integers.js";
import { InputError } from "../../../src/runtime/errors.js";
import { longPolynomial } from "../../output/support.js";
import { fixture } from "../../support.js";
import { expectRefusal, sym } from "../support.js";

it.each([
  ["Jacobi–Trudi", "det([h[2], h[3], h[4]], [h[1], h[2], h[3]], [0, 1, h[1]]) == s[2,2,1]"],
  ["Cauchy's determinant", "det([1/(a-x), 1/(a-y)], [1/(b-x), 1/(b-y)]) == (b-a)*(x-y)/((a-x)*(a-y)*(b-x)*(b-y))"],
  ["Euler's series", "h[3][1/(1-q)] == 1/((1-q)*(1-q^2)*(1-q^3))"],
  ["duality of P and Q", "[inner(McdP[2], McdQ[2], McdP), inner(HLP[2], HLQ[1,1], HLP)] == [1, 0]"],
  ["the definition of Q′", "HLQp[2,1][s[1]*(1-t)] == HLQ[2,1]"],
  ["Hall–Littlewood in two letters", "HLP[2](x+y) == x^2*(x-t*y)/(x-y) + y^2*(y-t*x)/(y-x)"],
  ["the way back from letters", "symmetric(McdP[2,1](x+y+w), x, y, w) == McdP[2,1]"],
  ["Jack at alpha = 1", "subs(JackP[2]*JackP[1], alpha=1) == s[2]*s[1]"],
  ["Catalan's number", "subs(inner(nabla(e[3]), e[3]), q=1, t=1) == 5"],
  ["Kostka's number", "subs(kostkaFoulkes([3,1], [2,1,1]), t=1) == kostka([3,1], [2,1,1])"],
  ["the inverse of nabla", "nabla(nabla(e[3]), -1) == e[3]"],
  ["the coproduct of a primitive", "coproduct(t*p[1]) == coproduct(t*s[1])"],
  ["Monk's rule", "schubertExpand(schubert([1,3,2])*schubert([2,1])) == schubert([2,3,1]) + schubert([3,1,2])"],
  ["a divided difference", "dividedDifference(schubert([1,4,3,2]), 2) == schubert([1,3,4,2])"],
  ["the resultant as a Schur function", "resultant((T-a)*(T-b), T-x) == S[1,1](a+b-x)"],
])("holds %s", (_, identity) => {
  expect(sym(identity).text).toBe("true");
});

const ELIMINATION = ["resultant", "subresultants", "discriminant", "gcd"];
const isPlain = ({ args }) => ELIMINATION.includes(args[0]) && !args.some((arg) => /^--(?!in)/.test(arg));

it.each(fixture("elimination.json").filter(isPlain))("gives Sage's $args", ({ args, values }) => {
  const [name, ...rest] = args.filter((arg) => arg !== "--in");
  const [operands, q] = rest.includes("-q") ? [rest.slice(0, -2), rest.at(-1)] : [rest];
  const expected = name === "subresultants" ? `[${values}]` : values[0];
  expect(sym(`${name}(${operands}) == ${expected}`, { q }).text).toBe("true");
});

it("makes a gcd monic over Q, and keeps its content over Z whatever stands beside it", () => {
  expect(sym("gcd(2x, 4x)", { rational: true }).text).toBe("x");
  expect(sym("x/2 + gcd(2x, 4x)").text).toBe("5/2*x");
});

describe("over a finite field", () => {
  const polynomials = fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("x", "y", "z", "2", "5"),
      fc.tuple(tie("any"), fc.constantFrom("+", "-", "*"), tie("any")).map((parts) => `(${parts.join("")})`),
      fc.tuple(tie("any"), fc.nat(4)).map(([base, n]) => `(${base}^${n})`),
    ),
  })).any;

  it("agrees with the reader of polynomials, with and without its shortcuts", () => {
    const check = (text, q, p) => {
      const expected = `${parseMultiPolynomials([text], GF(q))[0]}`;
      // A high power takes the shortcuts, and a division by p then forbids them.
      for (const typed of [text, `${text} + 0*(x+1)^300`, `0*(x+1)^300 + (x*0 + ${p}*${text})/${p}`]) {
        expect(sym(`x*0 + ${typed}`, { q }).text).toBe(expected);
      }
    };
    fc.assert(fc.property(polynomials, fc.constantFrom([3, 3], [4, 2], [25, 5]), (text, [q, p]) => check(text, q, p)));
  });

  it("divides by p only what is known over Z", () => {
    expect(sym("((x+y)^3 - x^3 - y^3)/3", { q: 3 }).text).toBe("x^2*y + x*y^2");
    expect(sym("(p[2]/2 + p[1]^2/2)(roots(T^2 + T + 1))", { q: 2 }).text).toBe("0");
    expect(sym("f = (x+y)^3 - x^3 - y^3; f/3", { q: 3 }).text).toBe("x^2*y + x*y^2");
    expect(sym("coefficient((1+x)^729/3, x, 243)", { q: 3 }).text).toBe("1");
    expectRefusal(() => sym("f = (1+x)^729; f/3", { q: 3 }), InputError, "computed in F_3");
  });

  it("takes a plethysm before it reduces, and a quotient to its lowest terms there", () => {
    expect(sym("h[2][3/(1-q)] == (6 + 3*q)/((1-q)*(1-q^2))", { q: 2 }).text).toBe("true");
    expect(sym("[(x^2 + 1)/(x + 1), gcd((x^2 + 1)/(x + 1), x^3 + 1), 1/(z + 1)]", { q: 4 }).text).toBe(
      "[x + 1, x + 1, z]",
    );
  });

  it("reduces coefficients with parameters", () => {
    expect(sym("z*s[2] + z^2*s[2] + s[1]/(1+t)^2", { q: 4 }).text).toBe("s[2] + (1/(t^2 + 1))*s[1]");
    expectRefusal(() => sym("s[1]/(2*t)", { q: 2 }), InputError, "ivision by zero");
  });
});

describe("a small question about a large function", () => {
  const functions = fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom("s[2]", "t*e[2]", "HLP[1,1]", "JackP[2]", "SchurP[2]", "p[1]", "(s[1] + q)"),
      fc
        .tuple(tie("any"), fc.constantFrom("+", "*"), fc.constantFrom("s[1]", "t*h[2]", "HLP[1]"))
        .map((x) => `(${x.join("")})`),
      fc
        .tuple(fc.constantFrom("omega(_)", "skew(_, s[1])", "subs(_, t=2)", "h(_)", "kronecker(_, s[1,1])"), tie("any"))
        .map(([f, g]) => f.replace("_", g)),
      fc.constantFrom("t*e[2]", "HLP[1,1]", "s[1]/(1-q)").chain((f) => fc.constantFrom(`(${f})^2`, `e[2][${f}]`)),
    ),
  })).any;

  it("gets the answer of the whole expansion", () => {
    const check = (f, rows) => {
      const whole = sym(f, { basis: "s" }).text;
      const letters = ["x", "x+y"][rows - 1];
      expect(sym(`f = ${f}; f`, { basis: "s", rows }).text).toBe(sym(whole, { basis: "s", rows }).text);
      expect(sym(`(${f})(${letters}) == (0*s[] + ${whole})(${letters})`).text).toBe("true");
      expect(sym(`coefficient(s(${f}), [2,1]) == coefficient(0*s[] + ${whole}, [2,1])`).text).toBe("true");
    };
    fc.assert(fc.property(functions, fc.constantFrom(1, 2), check), { numRuns: 40 });
  });

  it("reaches inside names and parameters", () => {
    expect(sym("f = t*plethysm(s[2,2], s[20]); coefficient(f + s[1], [40,24,16])").text).toBe("112*t");
    expect(sym("coefficient(kronecker(t*s[30,24], s[33,21]/q), [30,18,6])").text).toBe("20*t/q");
    // Sym^20(Sym^20) of a line is a line.
    expect(sym("f = plethysm(s[20], s[20]); g = t*f; g(x)").text).toBe("t*x^400");
    expect(sym("f = plethysm(s[20], s[20]); f^2", { rows: 1 }).text).toBe("s[800]");
  });
});

it("adds up a long written sum as it adds a short one", () => {
  const G = longPolynomial(ZZ, 200, (i) => BigInt(i - 100));
  expect(sym(`${G}`).text).toBe(`${G}`);
  expect(sym(`${G} + (0)`).text).toBe(`${G}`);
});
