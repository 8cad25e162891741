// Each kind of check must fail when a fault is put into the code that it checks.
import { afterEach, describe, expect, test, vi } from "vitest";
import { parseMultiPolynomials, parsePolynomial } from "../../../src/language/parse.js";
import { Subject } from "../../../src/remainders/verify/subject.js";
import { verify } from "../../../src/remainders/verify/verify.js";
import { GF } from "../../../src/rings/gf.js";
import { ZZ } from "../../../src/rings/integers.js";
import { QQ } from "../../../src/rings/rationals.js";
import { Alphabet } from "../../../src/symmetric/alphabets/alphabet.js";
import { multiSchurMatrix } from "../../../src/symmetric/alphabets/schur.js";

/** Under the name of a function, a map from its result and arguments to a wrong result. */
const faults = vi.hoisted(() => new Map());
const faulty = vi.hoisted(() => (name) => async (original) => {
  const module = await original();
  const wrapped = (...args) => (faults.get(name) ?? ((result) => result))(module[name](...args), ...args);
  return { ...module, [name]: wrapped };
});

vi.mock("../../../src/remainders/derive.js", (original) => faulty("expand")(original));
vi.mock("../../../src/remainders/formula.js", (original) => faulty("formulaSummands")(original));
vi.mock("../../../src/remainders/hankel/hankel.js", (original) => faulty("hankelValues")(original));
vi.mock("../../../src/symmetric/alphabets/schur.js", (original) => faulty("multiSchurMatrix")(original));

afterEach(() => {
  faults.clear();
  vi.restoreAllMocks();
});

const KINDS = {
  degreeInT: /^R_\d+ has degree/,
  totalF: /^F_\d+ has total/,
  monicF: /^F_\d+ is monic/,
  rectanglesF: /^F_\d+ = /,
  totalG: /^G_\d+ has total/,
  monicG: /^G_\d+ is monic/,
  rectanglesG: /^G_\d+ = /,
  formula: /multi-Schur/,
  sylvester: /Sylvester/,
  euclid: /Euclid/,
  lemma: /^Lemma/,
  cauchy: /^Cauchy/,
};

/** The kinds of check that fail, each with its methods. */
function failures(options) {
  const { ok, checks } = verify(options);
  const failed = {};
  for (const { claim, method } of checks.filter(({ holds }) => !holds)) {
    const kind = Object.keys(KINDS).find((name) => KINDS[name].test(claim));
    failed[kind] = [...new Set([...(failed[kind] ?? []), method])];
  }
  expect(ok).toBe(Object.keys(failed).length === 0);
  return failed;
}

const kindsOf = (options) => Object.keys(failures(options)).sort();
const inExpansions = (when, change) => faults.set("expand", (P, target) => (when(target) ? change(P, target) : P));
const plus = (name, exponent) => (P) => P.add(P.parent.variable(name).pow(exponent));

test("every check is of a kind that is tested here", () => {
  const claims = verify({ e: 3, d: 2 }).checks.map(({ claim }) => claim);
  expect(claims.filter((claim) => !Object.values(KINDS).some((kind) => kind.test(claim)))).toEqual([]);
});

describe.each([
  ["a generic g", "symbolic", { e: 4, d: 2 }],
  ["a generic g", "points", { e: 14, d: 2 }],
  ["g over F_4", "points", { g: parsePolynomial("T^14 + z*T + 1", GF(4)), d: 2 }],
  ["g over Q", "points", { g: parsePolynomial("T^14 + T/3 + 1/2", QQ), d: 2 }],
  ["g with parameters", "symbolic", { g: parseMultiPolynomials(["T^4 + a*T + b"], ZZ)[0], d: 2 }],
  ["g with parameters", "points", { g: parseMultiPolynomials(["T^14 + a*T + b"], GF(3))[0], d: 2 }],
])("for %s, by the method %s", (_, method, options) => {
  const by = [method];

  test("nothing fails without a fault", () => expect(failures(options)).toEqual({}));

  test("a wrong term of R_k fails the three identities for it", () => {
    inExpansions(({ whole }) => whole, plus("s1", 1));
    expect(failures(options)).toEqual({ formula: by, sylvester: by, euclid: ["points"] });
  });

  test("a term of R_k in a higher power of T fails its degree", () => {
    inExpansions(({ whole }) => whole, plus("T", 2));
    expect(failures(options).degreeInT).toEqual(["symbolic"]);
  });

  test("top terms of the formula that do not cancel fail the degree in T, though the expansion has none", () => {
    faults.set("formulaSummands", ([ofG, ofF], { A }) => [A.ring.add(ofG, ofG), ofF]);
    expect(failures(options)).toEqual({ degreeInT: by, formula: by });
  });

  test.each([
    ["F", (target) => !target.g && !target.family],
    ["G", (target) => target.g || target.family],
  ])("a wrong %s_k is seen, whether or not g is given", (name, isIt) => {
    const when = (target) => !target.whole && target.k === 1 && isIt(target);
    inExpansions(when, plus("s2", 1));
    expect(kindsOf(options)).toEqual([`rectangles${name}`]);
    inExpansions(when, plus("s2", 20));
    expect(kindsOf(options)).toEqual([`rectangles${name}`, `total${name}`]);
    inExpansions(when, (P, { e, d }) => plus("s1", e - d + 1)(P));
    expect(kindsOf(options)).toContain(`monic${name}`);
  });

  test("a Schur determinant of a higher degree fails the degrees, though the expansion keeps within them", () => {
    faults.set("multiSchurMatrix", (matrix, _index, [X]) =>
      matrix.length === 1 ? [[X.ring.mul(matrix[0][0], X.complete(1))]] : matrix,
    );
    expect(failures(options)).toMatchObject({ totalF: by, monicF: by, totalG: by, monicG: by });
  });

  test("a multi-Schur function that takes one alphabet for all columns fails the lemma alone", () => {
    faults.set("multiSchurMatrix", (matrix, index, alphabets) =>
      alphabets.at(-1) === alphabets[0] ? matrix : multiSchurMatrix(index, Array(index.length).fill(alphabets[0])),
    );
    expect(failures(options)).toEqual({ lemma: by });
  });

  test("a wrong sum of alphabets fails the Cauchy formulas", () => {
    vi.spyOn(Alphabet.prototype, "add").mockImplementation(function () {
      return this;
    });
    expect(failures(options).cauchy).toEqual(by);
  });
});

test("where nothing is expanded, a fault in the determinant that derive interpolates is seen", () => {
  const options = { e: 9, d: 3, ring: GF(1000003) };
  vi.spyOn(Subject.prototype, "expandAll").mockReturnValue([]);
  faults.set("hankelValues", (values, field) => (s) => values(s).map((value) => field.mul(value, s[0])));
  const all = ["monicF", "monicG", "rectanglesF", "rectanglesG", "totalF", "totalG"];
  expect(kindsOf(options)).toEqual(["euclid", "formula", ...all, "sylvester"].sort());
});

test("a difference that vanishes on the whole field of g, or modulo many primes, is seen", () => {
  const vanishing = (order) => (P) => plus("s1", order)(P).sub(P.parent.variable("s1"));
  for (const order of [2, 2 ** 16, 2 ** 24]) {
    inExpansions(({ whole }) => whole, vanishing(order));
    expect(kindsOf({ e: 14, d: 2, ring: GF(2) })).toContain("sylvester");
  }
  let primorial = 1n;
  for (let n = 2n ** 31n; n < 2n ** 31n + 2000n; n++) primorial *= n;
  inExpansions(
    ({ whole }) => whole,
    (P) => P.add(P.parent.constant(primorial)),
  );
  expect(kindsOf({ e: 14, d: 2 })).toContain("sylvester");
});
