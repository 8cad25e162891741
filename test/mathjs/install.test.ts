import { createRequire } from "node:module";
import fc from "fast-check";
import * as mathjs from "mathjs";
import { describe, expect, it } from "vitest";
import {
  fromMathjs,
  GF,
  Polynomial,
  parseMultiPolynomials,
  parsePolynomial,
  QQ,
  Sym,
  toFraction,
  toMathjs,
  ZZ,
} from "../../dist/index.js";
import { install } from "../../dist/mathjs.js";

const require = createRequire(import.meta.url);
const OtherFraction = require("fraction.js");
const LARGE = 3n ** 200n;

/** Where mathjs alone throws, any text will do. */
function outcome(compute) {
  try {
    return compute();
  } catch {
    return expect.any(String);
  }
}

describe.each([
  ["number", "new"],
  ["BigNumber", "used"],
  ["bigint", "used"],
  ["Fraction", "new"],
])("mathjs with %s constants, on a %s instance", (number, age) => {
  const math = mathjs.create(mathjs.all, { number });
  if (age === "used") math.evaluate("det([1, 2; 3, 4] * [1, 2; 3, 4] + [1, 2; 3, 4])");
  install(install(math));
  const [x, y] = parseMultiPolynomials(["x", "y"], ZZ);
  const text = (expression, scope = {}) => math.format(math.evaluate(expression, { x, y, ...scope }));

  it.each([
    ["Sym.s([2, 1]) * Sym.s([1]) - 2 * Sym.s([2, 2])", "s[3,1] - s[2,2] + s[2,1,1]"],
    ['toBasis(sym("h[2]"), "p") * 2 / 3', "1/3*p[2] + 1/3*p[1,1]"],
    ["plethysm(Sym.s([2]), Sym.s([2]))", "s[4] + s[2,2]"],
    ["Sym.s([1])^2 == Sym.h([2]) + Sym.e([2])", "true"],
    ["lrCoefficient([3, 2, 1], [2, 1], [2, 1])", "2"],
    ["ParametricSym.HLP([1])^2 - Sym.s([2])", "HLP[1,1]"],
    ["(x * ParametricSym.HLP([2]) + ParametricSym.HLP([2]) * y) / (x + y) / 2", "1/2*HLP[2]"],
    ["partitions(3)", "[[3], [2, 1], [1, 1, 1]]"],
    ['factor(parsePolynomial("3T^2 - 1", GF(7))).unit', "3"],
    ['gcdLaw({ g: parsePolynomial("T^2", GF(3)), d: 1 }).coprimeProbability * 3', "2/1"],
    ['parsePolynomial("T + z", GF(9))^3 + 4', "T^3 + 2*z + 2"],
    ['parsePolynomial("T^3 + 2", QQ) mod parsePolynomial("T - 1", QQ)', "3"],
    ['-parsePolynomial("T", ZZ) / 2 + x', "-1/2*T + x"],
    ["(x^2 - y^2) / (x + y)", "x - y"],
    ["1 / x + y^(-1)", "(x + y)/(x*y)"],
    ["gcd(x^2 - y^2, x * y + y^2)", "x + y"],
    ["x + 1 != 1 + x", "false"],
    ["[x, y; y, x] * [x, 1; y, 0]", "[[x^2 + y^2, x], [2*x*y, y]]"],
    [
      "[x, y; y, x] * [x, y; y, x] - 2 * [x, y; y, x] * y",
      "[[x^2 - 2*x*y + y^2, 2*x*y - 2*y^2], [2*x*y - 2*y^2, x^2 - 2*x*y + y^2]]",
    ],
    ["det([x, y, 0; y, x, y; 0, y, x])", "x^3 - 2*x*y^2"],
    ["[x, y] * [x, y] + sum([x, y]) + trace(transpose([x, y; y, x]))", "x^2 + y^2 + 3*x + y"],
    ["det([Sym.h([2]), Sym.h([3]); 1, Sym.h([1])]) == Sym.s([2, 1])", "true"],
  ])("evaluates %s", (expression, value) => expect(text(expression)).toBe(value));

  it("counts", async () => {
    const { generic } = await math.evaluate('countGeneric({ g: parsePolynomial("T^7 + T + 3", GF(67)), d: 3 })');
    expect(generic).toBe(291889n);
  });

  it("takes our values in its functions", () => {
    expect(`${math.add(Sym.s([2]), Sym.s([1, 1]), 1)}`).toBe(
      `${Sym.s([2])
        .add(Sym.s([1, 1]))
        .add(Sym.constant(1))}`,
    );
    expect(`${math.multiply(parsePolynomial("T", GF(7)), math.fraction(1, 2))}`).toBe("4*T");
    expect(math.format(math.add(math.sparse([[x, 0]]), math.sparse([[y, y]])).toArray())).toBe("[[x + y, y]]");
  });

  it("multiplies fractions of any copy of fraction.js, and large integers, exactly", () => {
    const six = math.evaluate("6");
    for (const third of [toFraction(LARGE + 1n, 3), new OtherFraction(LARGE + 1n, 3n)]) {
      expect(toFraction(math.multiply(third, six)).toFraction()).toBe(`${2n * LARGE + 2n}`);
    }
    expect(`${math.multiply(LARGE, 2)}`).toBe(`${2n * LARGE}`);
    expect(toFraction(math.divide(LARGE, 2)).toFraction()).toBe(`${LARGE}/2`);
    expect([math.multiply(3n, 0.5), math.add(3n, 2), math.multiply(2n ** 52n + 1n, 3)]).toEqual([
      1.5,
      5,
      3n * 2n ** 52n + 3n,
    ]);
  });

  it("differentiates and simplifies without rounding", () => {
    const integers = fc.oneof(fc.bigInt(-9n, 9n), fc.bigInt(), fc.constant(2n ** 53n - 1n));
    const fractions = fc.tuple(integers, integers).map(([n, d]) => toFraction(n, d || 1n));
    fc.assert(
      fc.property(fc.array(fractions, { maxLength: 4 }), (coefficients) => {
        const f = new Polynomial(QQ, coefficients);
        const node = toMathjs(f, math);
        expect(`${fromMathjs(math.derivative(node, "T"), QQ)}`).toBe(`${f.derivative()}`);
        expect(`${fromMathjs(math.simplify(new math.OperatorNode("+", "add", [node, node])), QQ)}`).toBe(
          `${f.scale(2)}`,
        );
      }),
      { numRuns: 8 },
    );
    expect(`${fromMathjs(math.derivative(new Polynomial(ZZ, [0, 0, LARGE]), "T"), ZZ)}`).toBe(`${2n * LARGE}*T`);
  });

  it("leaves the rest of mathjs as it was", () => {
    const plain = mathjs.create(mathjs.all, { number });
    for (const expression of [
      'derivative("sin(x)^2", "x")',
      'simplify("2x + 3x")',
      "gcd(12, 18)",
      "[1, 2; 3, 4] * [1, 2; 3, 4]",
    ]) {
      expect(text(expression)).toEqual(outcome(() => plain.format(plain.evaluate(expression))));
    }
    const kinds = (m) => [2, 2n, "2", true, m.bignumber(2), m.fraction(2), m.complex(2, 1)];
    const outcomes = (m) => kinds(m).flatMap((a) => kinds(m).map((b) => outcome(() => m.typeOf(m.multiply(a, b)))));
    expect(outcomes(math).map(String)).toEqual(outcomes(plain));
    expect(() => math.sqrt({})).toThrow("Unexpected type");
  });

  it.each([
    ["x * 0.1 * pi", /integer/],
    ['parsePolynomial("T", GF(5)) + parsePolynomial("T", GF(7))', /one ring/],
    ["x / 0", /zero/],
    ["x^x", /integer/],
  ])("refuses %s", (expression, cause) => {
    if (number === "Fraction" && expression.includes("pi")) expect(text("x * 0.5")).toBe("1/2*x");
    else expect(() => text(expression)).toThrow(cause);
  });
});

it("loads with require, on the classes that require gives", () => {
  const math = require("../../dist/mathjs.cjs").install(mathjs.create(mathjs.all));
  expect(`${math.multiply(require("../../dist/index.cjs").Sym.s([1]), 2)}`).toBe("2*s[1]");
});

it("says that mathjs's shared instance cannot be extended", () => {
  expect(() => install(mathjs)).toThrow("create(all)");
});
