import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { helpTopics } from "../../../src/language/sym/help.js";
import { SymSession } from "../../../src/output/sym/session.js";
import { GF } from "../../../src/rings/gf.js";
import { InputError } from "../../../src/runtime/errors.js";
import { expectRefusal, sym } from "../support.js";

const texts = (program, session = new SymSession()) => session.run(program).map(({ text }) => text);

describe("statements", () => {
  it.each([
    ["1; 2;; 3\n4", ["1", "2", "3", "4"]],
    ["f = s[1]\ng := f + 1 # a comment\n\nf = g\nf", ["s[1] + s[]"]],
    ["(1\n+ 2) *\n3\n- 4", ["5"]],
    ["s[1]\n(x + y)", ["s[1]", "x + y"]],
    ["k = 2; la = [k, 1]; s[la]; s[k^k]; x_k", ["s[2,1]", "s[2,2]", "x2"]],
    ["f = s[2]; f(x + y); f[s[1]]; 2f^1", ["x^2 + x*y + y^2", "s[2]", "2*s[2]"]],
    ["g = T^2 - 2; A = roots(g); g = 1; p[2](A)", ["4"]],
    ["X = 2x - y; p[2](X)", ["2*x^2 - y^2"]],
    ["1/2 != 2/4; [2,1] == conjugate([2,1]); x/y*y == x; true", ["false", "true", "true", "true"]],
  ])("%j prints %j", (program, expected) => {
    expect(texts(program)).toEqual(expected);
  });

  it("keeps the names that were set before an error, and a fork keeps its own", () => {
    const session = new SymSession({ alphabets: "A=1" });
    expect(() => session.run("a = 1; b = 1/0; c = 3")).toThrow(InputError);
    expect(session.names).toEqual(["A", "a"]);
    expect(texts("a = a + 1; p[a](A)", session.fork())).toEqual(["a1^2"]);
    expect(texts("a", session)).toEqual(["1"]);
  });

  it("takes a long chain of names without recursion", () => {
    expect(texts(`f = s[1]; g = t*f\n${"f = omega(f); g = g + t*s[1]\n".repeat(1000)}f + g`)).toEqual([
      "(1001*t + 1)*s[1]",
    ]);
  });

  it("compares in so many variables, and in the field", () => {
    expect(sym("s[1]^2 == s[2]", { rows: 1 }).text).toBe("true");
    expect(sym("p[1]^2 == p[2]", { q: 2 }).text).toBe("true");
    expect(sym("p[1]^2 == p[2]", { q: 3 }).text).toBe("false");
  });
});

describe("readings", () => {
  it.each([
    ["h_2 + x", {}, "h_2 + x", "h_2 is read as a variable"],
    ["e_1(e_2 + 1)", {}, "e_1*e_2 + e_1", "a product"],
    ["e_1e_2", { basis: "e" }, "e[2,1]", "e_1*e_2"],
    ["s_{1} - S[1](B)", { alphabets: "B=coefficients(s1)" }, "2*s1", "s_1 is read as a variable"],
    ["s[2](s[1])", {}, "s[2]", "plethysm"],
    ["s[1](1 - t) + s[1]", {}, "s[1] + (-t + 1)*s[]", "a coefficient here"],
    ["f[s[1]]", {}, "f*s[1]", "f has no value"],
    ["p(p - 1)", {}, "p^2 - p", "without an index"],
    ["1 + t", { basis: "e" }, "e[1] + e[]", "symmetric polynomial in t"],
    ["coefficient(s[2], [1,1])", { basis: "m" }, "0", "coefficient(m(f)"],
    ["t = 0; HLP[1]", {}, "HLP[1]", "subs"],
    ["subs(x, y=1)", {}, "x", "y does not occur"],
    ["resultant(7x^2 + x, x - 2)", { q: 7 }, "5", "degree drops to 1"],
    ["s_21*s[]", {}, "s[21]", "one part"],
    ["x + z2", { q: 9 }, "x + z", "as Sage names it"],
    ["s[] # s[1] + s[1] # s[]", {}, "s[]", "tensor"],
    ["s[2]\n\n- s[1]", {}, "s[2] - s[1]", "same polynomial or statement"],
  ])("says how it reads %j", (program, options, text, notice) => {
    expect(sym(program, options)).toMatchObject({
      text,
      notices: expect.arrayContaining([expect.stringContaining(notice)]),
    });
  });

  it.each([
    ["x_1 + x1 + x₁", {}, "3*x_1"],
    ["s_{(1^3)} + s[(1^3)]", {}, "s[1,1,1] + s[1]"],
    ["omega(e_2) + (h_1 + e_1)[p_2]", {}, "-5*e[2] + 3*e[1,1]"],
    ["s[3,1].skew_by(s[1]).scalar(h[2,1])", {}, "2"],
    ["k = kostkaFoulkes([2], [1,1]); k", { basis: "s" }, "t"],
    ["S[ℓ](A - B - C)", { alphabets: "A=x,y;B=α,C=foo", let: "\\ell=1" }, "x + y - alpha - foo"],
    ["S[2e-d](x)", { let: "e=2,d=1" }, "x^3"],
  ])("reads %j in silence", (program, options, text) => {
    expect(sym(program, options)).toMatchObject({ text, notices: [] });
  });

  it.each([
    ["s_{(3,1)/(1)}", "skew"],
    ["s[[3,1]/[1]]", "skew"],
    ["s(2,1)", "s[2,1]"],
    ["JackQ[2]", "takes no index"],
    ["McdP + 1", "needs an index"],
    ["plethsym(s[2], s[2])", "no function"],
    ["skew + 1", "needs arguments"],
    ["skew(s[2])", "takes 2 arguments"],
    ["(s[1] + s[2])(s[1] - s[2])", "ambiguous"],
    ["s[1]^2(x + y)", "ambiguous"],
    ["x + 1 = 2", "=="],
    ["S = 2", "taken"],
    ["subs(s[1]/(1 - t), t=1)", "pole"],
    ["SchurP[2,2]", "strict"],
    ["SchurP(s[2])", "outside the span"],
    ["schubert([1,1])", "not a permutation"],
    ["resultant(a + b, a - b)", "last argument"],
    ["# nothing", "empty"],
  ])("refuses %j", (program, cause) => {
    expectRefusal(() => sym(program), InputError, cause);
  });
});

describe("help", () => {
  const entries = helpTopics().flatMap((topic) => topic.entries);
  const fieldFor = { Mod: GF(67), RootOf: GF(9) };

  it.each(entries)("has an example of $signature that runs", ({ name, example }) => {
    expect(example).toContain(name);
    expect(sym(example, { field: fieldFor[name] }).notices).toEqual([]);
  });

  it("has the same functions as the manual", () => {
    const manual = readFileSync(new URL("../../../docs/language.md", import.meta.url), "utf8");
    const functions = helpTopics()
      .slice(2)
      .flatMap((topic) => topic.entries);
    const listed = manual
      .split("## Functions")[1]
      .split("\n## ")[0]
      .match(/(?<=^\| `)[^`]+/gm);
    expect(listed).toEqual(functions.map(({ signature }) => signature));
  });

  it("lists and completes every name", () => {
    const [session, { text }] = [new SymSession({ let: "kappa=2" }), sym("help")];
    for (const { name, signature } of entries.filter((entry) => entry.name)) {
      expect(text).toContain(signature);
      expect(session.complete(name).map((word) => word.replace(/\W$/, ""))).toContain(name);
    }
    expect(session.complete("k")).toEqual(["kappa", "kostka(", "kostkaFoulkes(", "kronecker("]);
    expect(sym("help itensor").text).toContain("Example: kronecker(");
  });
});
