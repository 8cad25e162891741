import fc from "fast-check";
import { expect, test } from "vitest";
import { Sym, SymmetricFunction } from "../../../src/symmetric/function.js";
import { expandFormula } from "../../../src/symmetric/products/expand.js";
import { formula } from "../../../src/symmetric/products/formula.js";
import { formulaCoefficient, formulaInner } from "../../../src/symmetric/products/pairing.js";
import { bases, contains, shapes } from "../support.js";
import { formulas } from "./formulas.js";

const expanded = (...args) => new SymmetricFunction(expandFormula(...args));

test("a limit on rows or a bound gives the same inside a formula as after it", () => {
  const property = fc.property(formulas, bases, fc.nat(4), shapes(12), ({ lazy, value }, basis, rows, bound) => {
    expect(expanded(lazy).toJSON()).toEqual(value.toJSON());
    expect(`${expanded(lazy, basis, rows)}`).toBe(`${value.to(basis, { rows })}`);
    const inside = value
      .to("s")
      .terms()
      .filter(([, shape]) => contains(bound, shape));
    expect(`${expanded(lazy, "s", bound)}`).toBe(`${Sym.fromTerms("s", inside)}`);
  });
  fc.assert(property, { numRuns: 160 });
});

test("one coefficient of a formula is that of its expansion, in every basis", () => {
  const property = fc.property(formulas, bases, shapes(6), fc.nat(), ({ lazy, value }, basis, other, pick) => {
    const terms = value.to(basis).terms();
    for (const shape of [other, terms[pick % terms.length]?.[1] ?? []]) {
      expect(formulaCoefficient(lazy, shape, basis).toFraction()).toBe(value.to(basis).coefficient(shape).toFraction());
    }
  });
  fc.assert(property, { numRuns: 160 });
});

test("the inner product of formulas", () => {
  const property = fc.property(formulas, formulas, (f, g) => {
    expect(formulaInner(f.lazy, g.lazy).toFraction()).toBe(f.value.to("p").inner(g.value.to("p")).toFraction());
  });
  fc.assert(property);
});

const s = (...shape) => formula.of(Sym.s(shape).expansion);

test("parts of expansions that are far past the limits", () => {
  const ones = (n) => formula.power(s(1), n);
  const catalan100 = "896519947090131496687170070074100632420837521538745909320";
  expect(formulaCoefficient(ones(200), [100, 100]).toFraction()).toBe(catalan100);
  expect(formulaCoefficient(formula.product(ones(199), s(1)), [100, 100]).toFraction()).toBe(catalan100);
  expect(
    `${expanded(formula.skew(ones(201), s(100, 100)), "s", 1)
      .coefficient([1])
      .div(201)
      .toFraction()}`,
  ).toBe(catalan100);
  expect(`${expanded(formula.omega(ones(300)), "s", 1)}`).toBe("s[300]");
  expect(`${expanded(formula.plethysm(ones(90), s(2)), "s", 1)}`).toBe("s[180]");
  expect(formulaCoefficient(formula.power(s(9), 60000), [3]).toFraction()).toBe("0");
  expect(() => expandFormula(ones(200))).toThrow(/This power is too large.*Limit the `rows`/);
});

test("a long chain of operations, and one that shares its parts", () => {
  let [chain, shared] = [s(1), s(2, 1)];
  for (let i = 0; i < 5000; i++) chain = formula.omega(chain);
  for (let i = 0; i < 60; i++) shared = formula.sum([formula.omega(shared), formula.omega(shared)]);
  expect(`${expanded(chain)}`).toBe("s[1]");
  expect(formulaCoefficient(shared, [2, 1]).n).toBe(2n ** 60n);
});
