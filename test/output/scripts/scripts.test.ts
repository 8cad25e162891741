import { describe, expect, it } from "vitest";
import { parseMultiPolynomials, parsePolynomial } from "../../../src/language/parse.js";
import { toScript } from "../../../src/output/scripts/scripts.js";
import { GF } from "../../../src/rings/gf.js";
import { ZZ } from "../../../src/rings/integers.js";
import { QQ } from "../../../src/rings/rationals.js";
import { run } from "../../support.js";
import { gp, longPolynomial, missing, ringOf, singular } from "../support.js";

function derive(system, flags) {
  const { status, stdout, stderr } = run(["derive", "-d", 3, ...flags, "--format", system]);
  expect([status, stderr]).toEqual([0, ""]);
  return stdout;
}

const F = "T^3 + s1*T^2 + s2*T + s3";
const fixed = (g, ...field) => [[...field, "-g", g], g, "G_3"];

/** Flags, g in the script's own symbols, and the name of Res(g, f). */
const CASES = [
  [["-e", 5], "T^5 + a1*T^4 + a2*T^3 + a3*T^2 + a4*T + a5", "F_3"],
  fixed("T^6 - 3000000000*T^2 + 7"),
  fixed("T^7 + T + 3", "-q", 67),
  fixed("T^5 + z*T^3 + z^2*T + 2", "-q", 9),
  fixed("T^5 + z*T^3 + z^2*T + 2", "-q", 9, "--modulus", "z^2 + 1"),
  fixed("T^5 + z^7*T + z", "-q", 256),
];
const LARGE = [fixed("T^5 - 5*T + 3", "-q", "2^61-1"), fixed("T^4 + z^3*T - z", "-q", 2305843009213693951n ** 2n)];

/** Names that the systems or the scripts use themselves. At 2, 3, 5 and 7 the value is −17. */
const NAMES = ["I", "gamma", "R", "res"];
const [awkward] = parseMultiPolynomials(["I*gamma^2 - R*res"], ZZ, { variables: NAMES });

describe.skipIf(missing("gp"))("PARI/GP", () => {
  it.each([...CASES, ...LARGE])("finds its own resultant in derive %s", (flags, g, name) => {
    const resultant = `polresultant(${g}, ${F}, T)`;
    const script = `${derive("gp", flags)}print(${name} == ${resultant}, ${name} + 1 == ${resultant})`;
    expect(gp(script)).toBe("10");
  });

  it("has T as the main variable of a remainder, and the field that we have", () => {
    const script = derive("gp", ["-q", 9, "-g", "T^5 + z", "--remainders", "--modulus", "z^2 + 1"]);
    expect(gp(`${script}print([variable(R_1), poldegree(R_1), z.p, z.mod])`)).toBe("[T, 2, 3, z^2 + 1]");
  });

  it("reads 20,000 terms", () => {
    const G = longPolynomial(GF(211), 20_000);
    const value = gp(`${toScript("gp", { G })}print(substvec(G, [${G.variables}], [2, 3, 4, 5, 6, 7]))`);
    expect(value).toBe(`Mod(${G.evaluate([2, 3, 4, 5, 6, 7])}, 211)`);
  });

  it("gets other names for its own, and exact fractions", () => {
    expect(gp(`${toScript("gp", { O: awkward })}print(substvec(O_, [I_, gamma_, R, res_], [2, 3, 5, 7]))`)).toBe("-17");
    expect(gp(`${toScript("gp", { f: parsePolynomial("-T/2 + 1/3", QQ) })}print(subst(f, T, 1))`)).toBe("-1/6");
  });
});

describe.skipIf(missing("Singular"))("Singular", () => {
  it.each(CASES)("finds its own resultant in derive %s", (flags, g, name) => {
    const script = derive("singular", [...flags, "--remainders"]);
    const resultant = `resultant(${g}, ${F}, T)`;
    const leading = derive("singular", flags).replace(/^(ring|minpoly).*$/gm, "");
    const checks = `R_3 == ${resultant}; ${name} == ${resultant}; R_3 + 1 == ${resultant};`;
    expect(singular(script + leading + checks)).toBe("1\n1\n0");
  });

  it.each(LARGE)("finds that R_3 vanishes at a common root, past its own fields, in derive %s", (flags, g) => {
    // With f = (T − x)·(T^2 + 1), Res(g, f) is a multiple of g(x).
    const script = derive("singular", [...flags, "--remainders"]);
    const value = "subst(R_3, s1, -T, s2, 1, s3, -T)";
    expect(singular(`${script}reduce(${value}, std(${g})) == 0; reduce(${value}, std(T)) == 0;`)).toBe("1\n0");
  });

  it("reads 20,000 terms", () => {
    const G = longPolynomial(GF(211), 20_000);
    const value = G.evaluate([2, 3, 4, 5, 6, 7]);
    const script = `${toScript("singular", { G })}size(G); map m = R, 2, 3, 4, 5, 6, 7; m(G) == ${value};`;
    expect(singular(script)).toBe("20000\n1");
  });

  it("gets other names for its own, and room for large exponents", () => {
    const [x2] = parseMultiPolynomials(["x^70000"], ZZ);
    const script = `${toScript("singular", { f: awkward, x2 })}subst(f, I, 2, gamma_, 3, R, 5, res_, 7); deg(x2_);`;
    expect(singular(script)).toBe("-17\n70000");
  });
});

it.each([
  ["sage", "Z", ["K = ZZ", "R.<T> = PolynomialRing(K)", "g = R(T^2 - 1)"]],
  [
    "sage",
    9,
    [
      'z = polygen(GF(3), "z")',
      "K.<z> = GF(3^2, modulus=z^2 + 2*z + 2)",
      "R.<T> = PolynomialRing(K)",
      "g = R(T^2 + 2)",
    ],
  ],
  ["maple", "Q", ["unassign('T'):", "g := T^2 - 1:"]],
  ["maple", 9, ["unassign('T', 'z'):", "alias(z = RootOf(_Z^2 + 2*_Z + 2)):", "g := (T^2 + 2) mod 3:"]],
])("declares the ring for %s over %s", (system, ring, lines) => {
  expect(
    toScript(system, { g: parsePolynomial("T^2 - 1", ringOf(ring)) })
      .split("\n")
      .slice(1, -1),
  ).toEqual(lines);
});

it("refuses what no script can say", () => {
  const g = parsePolynomial("T", ZZ);
  expect(() => toScript("gp", { 'g; system("ls")': g })).toThrow("needs a name like G_1");
  expect(() => toScript("gp", { T: g })).toThrow("that nothing else has");
  expect(() => toScript("gp", { g, h: parsePolynomial("T", GF(7)) })).toThrow("one ring");
  expect(() => toScript("magma", { g })).toThrow("one of gp, sage, singular, maple");
  expect(() => toScript("singular", { g: parseMultiPolynomials(["x^(2^31)"], ZZ)[0] })).toThrow("below 2^31");
});
