import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";
import { scriptOf } from "../../../src/output/sym/scripts.js";
import { SymSession } from "../../../src/output/sym/session.js";
import { GF } from "../../../src/rings/gf.js";
import { InputError } from "../../../src/runtime/errors.js";
import { gp, missing, scratchFiles, singular } from "../support.js";

const write = scratchFiles();
const script = (system, program, options = {}) =>
  [...scriptOf(system, [...new SymSession(options).values(program)], options.field)].join("");

it.skipIf(missing("gp"))("defines numbers, polynomials, quotients and lists in PARI/GP", () => {
  const program = "1/2; r = 1/x + 1/y; r; subresultants(x^3 + a*x + b, 3*x^2 + a)";
  const checks = "print([P_1 == 1/2, r == 1/x + 1/y, P_3_0 == polresultant(x^3 + a*x + b, 3*x^2 + a, x)])";
  expect(gp(script("gp", program) + checks)).toBe("[1, 1, 1]");
});

it.skipIf(missing("Singular"))("defines a polynomial over F_9 in Singular", () => {
  expect(singular(`${script("singular", "s[2](x + z)", { field: GF(9) })}P == x^2 + z*x + z^2;`)).toBe("1");
});

it("refuses a symmetric function for a system that has none", () => {
  expect(() => script("gp", "s[2]")).toThrow(InputError);
});

it("names the ring, the family and each term for Sage", () => {
  expect(script("sage", "lambda*HLP[2]").split("\n")).toEqual([
    "K = QQ",
    'K = PolynomialRing(K, ["lambda_","t"]).fraction_field()',
    "[lambda_, t] = K.gens()",
    "HLP = SymmetricFunctions(K).hall_littlewood(t=t).P()",
    "f = HLP.sum_of_terms([(Partition([2]), K(lambda_))])",
    "",
  ]);
});

// Sage takes long to start, so this runs only where SAGE names its folder.
it.runIf(process.env.SAGE)("defines in Sage what Sage computes", () => {
  const S = "SymmetricFunctions(f.base_ring())";
  const cases = [
    ["McdP[2,1]*McdP[1]", `f == f.parent()[2,1] * f.parent()[1]`],
    ["JackJ(s[2,1])", `${S}.s()(f) == ${S}.s()[2,1]`],
    ["HLQp(e[3]/(1-q))", `${S}.e()(f) == ${S}.e()[3]/(1-q)`],
    ["SchurQ[2,1]", `${S}.s()(f) == 4*${S}.s()[2,1]`],
    ["s[1]^17", "f == f.parent()[1]^17"],
    ["(1+f+s+K)^25*s[1]", "f_.coefficient([1]) == (1 + f + s + K)^25"],
    ["coproduct(t*s[2,1])", "f == (t*s[2,1]).coproduct()"],
    ["schubertExpand((1+x1+x2)^2)", "f == (X([1]) + X([1,3,2]))^2"],
    ["rsk([3,1,2,1])", "f == list(RSK([3,1,2,1]))"],
    ["s[2]; 1/x; 1 == 1", "f_1 == s[2] and P_2 == 1/x and f_3"],
    ["z*t*h[2]", "f == z*t*h[2] and f.base_ring().base_ring().order() == 9", { field: GF(9) }],
  ];
  const path = write(
    "check.sage",
    cases.map(([program, check, options]) => `${script("sage", program, options)}print(${check})\n`).join(""),
  );
  const { stdout, stderr } = spawnSync(`${process.env.SAGE}/bin/sage`, [path], { encoding: "utf8" });
  expect(stdout, stderr).toBe("True\n".repeat(cases.length));
});
