import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { parseMultiPolynomials, parsePolynomial } from "../../../src/language/parse.js";
import { toScript } from "../../../src/output/scripts/scripts.js";
import { GF } from "../../../src/rings/gf.js";
import { ZZ } from "../../../src/rings/integers.js";
import { QQ } from "../../../src/rings/rationals.js";
import { run } from "../../support.js";
import { gp, longPolynomial, missing, ringOf, scratchFiles, singular } from "../support.js";

const file = scratchFiles();

function derive(system, flags) {
  const { status, stdout, stderr } = run(["derive", "-d", 3, ...flags, "--format", system]);
  expect(status, stderr).toBe(0);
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

  it("has the main variable of subresultants as its own", () => {
    const { stdout } = run(["subresultants", "y^3 + x*y + 1", "y^2 - x", "--in", "y", "--format", "gp"]);
    expect(gp(`${stdout}print(variable(S_1))`)).toBe("y");
  });

  it("has T as the main variable beside x and y", () => {
    const [f] = parseMultiPolynomials(["x*T^2 + y^3*T + x^4"], ZZ);
    expect(gp(`${toScript("gp", { f })}print([variable(f), poldegree(f), subst(f, T, 1)])`)).toBe(
      "[T, 2, x^4 + x + y^3]",
    );
  });

  it.each([211, "Z", "2^61-1", 256])("over %s reads a script as it starts, or as the script says", (name) => {
    const scripts = [1000, 2000, 3000, 4000, 6000, 8000, 40_000].map((count) => {
      const G = longPolynomial(ringOf(name), count, (i) => BigInt((i % 60) + 1));
      const script = toScript("gp", { G });
      return { G, script, setting: /default\(parisizemax.*/.exec(script.split("\n", 2)[1])?.[0] ?? "" };
    });
    const [silent, asking] = [scripts.findLast(({ setting }) => !setting), scripts.at(-1)];
    expect(asking.setting).not.toBe("");
    for (const { G, script, setting } of name === 211 ? [silent, asking] : [silent]) {
      const value = G.ring.format(G.evaluate([2, 3, 4, 5, 6, 7].map((n) => G.ring.from(n))));
      const check = `print(substvec(G, [${G.variables}], [2, 3, 4, 5, 6, 7]) == ${value})`;
      const input = `${setting}\nread("${file("G.gp", script)}");\n${check}`;
      expect(spawnSync("gp", ["-q", "-f"], { input, encoding: "utf8" }).stdout).toBe("1\n");
    }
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
  ["2^29-3", false],
  ["2^29+11", true],
  ["2^61-1", true],
])("says whether Singular's resultant works at p = %s", (p, says) => {
  expect(toScript("singular", { g: parsePolynomial("T", GF(p)) }).includes("resultant and factorize")).toBe(says);
});

it.each([
  ["derive", "-e", 3, "-d", 2],
  ["resultant", "x + a", "x - b"],
  ["sym", "x + 1"],
])("%s repeats a script's caution as a notice", (...args) => {
  expect(run([...args, "-q", "2^31-1", "--format", "singular"]).stderr).toContain("note: Singular's resultant");
});

// Sage is too large to install for each run of CI. SAGE names its folder, as in the benchmark.
it.skipIf(!process.env.SAGE)("Sage reads long sums and large exponents, and finds its own resultants", () => {
  const point = [2, 3, 4, 5, 6, 7];
  const long = ["Z", "Q", 211, 9, "2^61-1"].map((name) => {
    const ring = ringOf(name);
    const G = longPolynomial(ring, 7000, (i) => (name === 9 ? BigInt((i % 8) + 1) : ring.from(-1 - (i % 60))));
    return `${toScript("sage", { G })}print(G(${point}) == ${ring.format(G.evaluate(point))})`;
  });
  const dense = parsePolynomial(Array.from({ length: 7000 }, (_, i) => `T^${i}`).join("+"), ZZ);
  const [f] = parseMultiPolynomials(["x^70000*y + 1"], GF(7));
  const checks = [
    ...long,
    `${toScript("sage", { dense })}print(dense_(1) == 7000)`,
    `${toScript("sage", { f })}print((f^2).degree(x) == 140000)`,
    ...CASES.map(
      ([flags, g]) => `${derive("sage", [...flags, "--remainders"])}print(R_3 == R(${g}).resultant(${F}, T))`,
    ),
  ];
  const { stdout, stderr } = spawnSync(
    `${process.env.SAGE}/bin/sage`,
    ["-c", `load("${file("all.sage", checks.join("\n"))}")`],
    { encoding: "utf8" },
  );
  expect(stdout, stderr).toBe("True\n".repeat(checks.length));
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
  expect(() => toScript("singular", { g: parseMultiPolynomials(["x^(2^31)"], ZZ)[0] })).toThrow(
    "past the limit of 2147483647",
  );
});
