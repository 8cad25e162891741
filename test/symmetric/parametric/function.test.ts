import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { PolynomialRing } from "../../../src/polynomials/sparse/multivariate.js";
import { GF } from "../../../src/rings/gf.js";
import { ZZ } from "../../../src/rings/integers.js";
import { QQ } from "../../../src/rings/rationals.js";
import { Alphabet } from "../../../src/symmetric/alphabets/alphabet.js";
import { coproduct } from "../../../src/symmetric/alphabets/coproduct.js";
import { BASIS_NAMES } from "../../../src/symmetric/bases/table.js";
import { Sym } from "../../../src/symmetric/function.js";
import { ParametricFunction } from "../../../src/symmetric/parametric/function.js";
import { ParametricSym } from "../../../src/symmetric/parametric/makers.js";
import { BASES, shapes } from "../support.js";
import { element, FAMILIES, functionsIn, K, oneMinus, q, t, written, x } from "./support.js";

const { s, h, e, p, HLP, HLQ, JackP, McdP, McdHt, SchurP, SchurQ } = ParametricSym;

const check = (numRuns, ...property) => fc.assert(fc.property(...property), { seed: 5, numRuns });

const POINT = { alpha: 3, q: 2, t: "-1/3", x: 5 };
const atPoint = (f) => f.subs(POINT).to("s").rational();
const numberAt = (c) => `${K.substitute(K.element(c), { alpha: 3, q: 2, t: QQ.from(-1).div(3), x: 5 })}`;

describe("changes of basis", () => {
  const all = [...BASES, ...FAMILIES];

  it("lead back", () => {
    check(40, functionsIn(all, 3), fc.constantFrom(...all), (f, basis) => {
      expect(`${f.to(basis).to(f.basis)}`).toBe(`${f}`);
    });
  });

  it("with a limit on rows keep the polynomial in that many variables", () => {
    const targets = fc.constantFrom(...all.filter((basis) => basis !== "McdHt"));
    check(30, functionsIn(all, 4), targets, fc.nat(2), (f, basis, rows) => {
      const reduced = f.to(basis, { rows });
      const letters = ["y", "z"].slice(0, rows);
      expect(`${reduced.expand(letters)}`).toBe(`${f.expand(letters)}`);
      expect(reduced.terms().filter(([, shape]) => (basis === "e" ? shape[0] : shape.length) > rows)).toEqual([]);
    });
    expect(
      `${SchurQ([3, 2, 1])
        .add(SchurQ([4, 2]))
        .to("p")
        .to("SchurP", { rows: 2 })}`,
    ).toBe("4*SchurP[4,2]");
  });
});

describe("operations commute with values for the parameters", () => {
  const some = functionsIn([...BASES, "HLQ", "JackP"], 3);

  it.each(["add", "sub", "mul", "skew", "kronecker"])("%s", (name) => {
    check(15, some, some, (f, g) => {
      expect(`${atPoint(f[name](g))}`).toBe(`${atPoint(f)[name](atPoint(g))}`);
    });
  });

  it("omega, powers, the inner product and the coproduct", () => {
    check(15, some, some, (f, g) => {
      expect(`${atPoint(f.omega())}`).toBe(`${atPoint(f).omega()}`);
      expect(`${atPoint(f.pow(2, { rows: 2 })).to("s", { rows: 2 })}`).toBe(`${atPoint(f).pow(2, { rows: 2 })}`);
      expect(numberAt(f.inner(g))).toBe(atPoint(f).inner(atPoint(g)).toFraction());
      expect(f.coproduct().map(([c, ...pair]) => [numberAt(c), ...pair])).toEqual(
        coproduct(atPoint(f)).map(([c, ...pair]) => [c.toFraction(), ...pair]),
      );
    });
  });

  it("the value on an alphabet", () => {
    const values = { alpha: 3, q: 2, t: QQ.from(-1).div(3), x: 5 };
    const alphabet = Alphabet.letters(QQ, [1, 2, 4]).sub(Alphabet.letters(QQ, [3]));
    check(30, functionsIn([...BASES, ...FAMILIES], 4), (f) => {
      expect(f.evaluate(alphabet, values).toFraction()).toBe(atPoint(f).evaluate(alphabet).toFraction());
    });
  });
});

describe("plethysm", () => {
  it("raises the parameters inside and keeps those outside", () => {
    expect(
      `${p([2])
        .scale(t)
        .plethysm(p([3]).divide(oneMinus(q)))}`,
    ).toBe(`${p([6]).scale(K.divide(t, oneMinus(K.pow(q, 2))))}`);
  });

  it("is associative", () => {
    const [outer, inner] = [functionsIn(["s", "m"], 2), functionsIn(["e", "p", "HLP"], 2)];
    check(10, shapes(2), outer, inner, (shape, g, k) => {
      // Parameters of the outer function are constants, so only the last two may have any, and then only one of them.
      const middle = ParametricFunction.from(atPoint(g));
      expect(written(s(shape).plethysm(middle).plethysm(k))).toBe(written(s(shape).plethysm(middle.plethysm(k))));
    });
  });

  it("on a sum of monomials is the value on these letters", () => {
    check(15, shapes(5), (shape) => {
      const value = s(shape).plethysm(ParametricFunction.constant(K.sub(K.add(K.one, q), t)));
      const alphabet = Alphabet.letters(K, [1, q]).sub(Alphabet.letters(K, [t]));
      expect(`${K.element(value.coefficient([]))}`).toBe(`${Sym.s(shape).evaluate(alphabet)}`);
    });
  });

  it("keeps a limit on rows", () => {
    const g = s([2])
      .scale(t)
      .add(e([1]).divide(oneMinus(q)));
    expect(`${s([2, 1]).plethysm(g, { rows: 2 })}`).toBe(`${s([2, 1]).plethysm(g).to("s", { rows: 2 })}`);
  });

  it("of characters reads parameters as a grading", () => {
    const [V, W] = [s([3, 1]), s([2, 2])];
    const square = (f) => h([2]).innerPlethysm(f, { basis: "s" });
    const graded = [square(V), V.kronecker(W).scale(t), square(W).scale(K.pow(t, 2))];
    expect(`${square(V.add(W.scale(t)))}`).toBe(`${ParametricFunction.sum(graded)}`);
  });
});

describe("subs", () => {
  it("acts on the elements of a family", () => {
    expect(`${HLP([2]).scale(t).subs({ t: 2 })}`).toBe("2*m[2] - 2*m[1,1]");
    expect(`${HLP([2]).scale(x).subs({ x: t, q: 0 })}`).toBe("t*HLP[2]");
  });

  it("sees no pole that the element cancels", () => {
    expect(`${HLQ([2]).divide(oneMinus(t)).subs({ t: 1 })}`).toBe("m[2]");
  });

  it("names a pole", () => {
    expect(() => JackP([2]).subs({ alpha: -1 })).toThrow(/pole at alpha = -1/);
    expect(() => McdP([2]).subs({ q: 1, t: 1 })).toThrow(/denominator is 0/);
    expect(() => JackP([2]).evaluate(Alphabet.letters(QQ, [1, 2]), { alpha: -1 })).toThrow(/pole/);
  });
});

it("takes a parameter without a value from the ring of the alphabet", () => {
  const ring = new PolynomialRing(ZZ, ["a", "b", "t"]);
  const [a, b] = ring.generators();
  expect(`${HLP([2]).evaluate(Alphabet.letters(ring, [a, b]))}`).toBe("-a*b*t + a^2 + a*b + b^2");
  expect(
    HLP([2])
      .to("p")
      .evaluate(Alphabet.letters(GF(2), [1, 1]), { t: 0 }),
  ).toBe(1n);
  expect(() => HLP([2]).evaluate(Alphabet.letters(ZZ, [1]))).toThrow(/parameter t needs a value/);
});

it("leaves the span of SchurP only for s", () => {
  expect(`${SchurP([2]).add(s([2]))}`).toBe("2*s[2] + s[1,1]");
  expect(`${SchurP([2]).mul(s([1]))}`).toBe("SchurP[3] + SchurP[2,1]");
  expect(() => s([2]).to("SchurQ")).toThrow(/outside the span of SchurQ.*p\[2\]/);
  expect(() => s([2]).mul(s([1]), { basis: "SchurP", rows: 1 })).toThrow(/outside the span/);
});

it("names the cause of bad input", () => {
  expect(() => SchurP([2, 2])).toThrow(/strict partition/);
  expect(() => HLP([1, 2])).toThrow(/never increase/);
  expect(() => s([1]).to("toString")).toThrow(BASIS_NAMES.join(", "));
  expect(() => s([1]).add(3)).toThrow(/Expected a symmetric function/);
  expect(() => s([1]).divide(0)).toThrow(/Division by zero/);
  expect(() => s([1]).scale(new PolynomialRing(GF(7), ["t"]).one)).toThrow(/over F_7/);
  expect(() => McdHt([2, 1]).to("McdHt", { rows: 2 })).toThrow(/no meaning in McdHt/);
  expect(() => element("HLP", [2]).expand(["t"])).toThrow(/also a parameter/);
  expect(() => Sym.s([1]).scale(t)).toThrow(/ParametricFunction.from/);
  expect(() => Sym.s([1]).mul(HLP([1]))).toThrow(/ParametricFunction.from/);
});
