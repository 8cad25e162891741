import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import fc from "fast-check";
import { Polynomial } from "../../src/polynomials/dense/univariate.js";
import { PolynomialRing } from "../../src/polynomials/sparse/multivariate.js";
import { GF } from "../../src/rings/gf.js";
import { ZZ } from "../../src/rings/integers.js";
import { QQ } from "../../src/rings/rationals.js";
import { elements, scratchFolder } from "../support.js";

/** Whether to skip the tests of a peer. CI must have it. */
export const missing = (program) =>
  process.env.CI !== "true" && spawnSync("sh", ["-c", 'command -v "$0"', program]).status !== 0;

/** What a peer prints for a script. Both report errors and go on, so those are looked for. */
function peer(program, args, input) {
  const { stdout, stderr, error } = spawnSync(program, args, { input, encoding: "utf8", maxBuffer: 2 ** 26 });
  if (error || /\*\*\*|^ +\? |^\/\/ \*\*/m.test(stdout + stderr)) throw new Error(`${error ?? stdout + stderr}`);
  return stdout.trim();
}

export const gp = (script) => peer("gp", ["-q", "-f", "-s", "256M"], script);
export const singular = (script) => peer("Singular", ["-q", "--no-rc"], `${script}\nquit;\n`);

/** A function that writes a file into a folder that lasts for one test file, and gives its path. */
export function scratchFiles() {
  const path = scratchFolder();
  return (name, content) => {
    writeFileSync(path(name), content);
    return path(name);
  };
}

export const ringOf = (name) => ({ Z: ZZ, Q: QQ })[name] ?? GF(name);

export const rings = fc.constantFrom("Z", "Q", 2, 67, 4, 9, 256, "2^61-1", "101^3").map(ringOf);

export function coefficients(ring) {
  const integers = fc.oneof(fc.bigInt(-3n, 3n), fc.bigInt());
  if (ring === ZZ) return integers;
  if (ring !== QQ) return elements(ring);
  return fc.tuple(integers, fc.bigInt(1n, 12n)).map(([a, b]) => QQ.divide(QQ.from(a), QQ.from(b)));
}

export const densePolynomials = (ring, maxLength = 12) =>
  fc.array(coefficients(ring), { maxLength, size: "max" }).map((list) => new Polynomial(ring, list));

export const sparsePolynomials = (ring, variables = ["a1", "s1", "s12", "T"]) =>
  fc
    .array(fc.tuple(coefficients(ring), fc.tuple(...variables.map(() => fc.nat(12)))))
    .map((terms) => new PolynomialRing(ring, variables).fromTerms(terms));

/** `count` distinct terms in s1..s6, with the coefficients that `coefficient` gives. */
export function longPolynomial(ring, count, coefficient = (i) => ring.from((i % 60) + 1)) {
  const row = (i) => Array.from({ length: 6 }, (_, v) => Math.floor(i / 7 ** v) % 7);
  const parent = new PolynomialRing(ring, ["s1", "s2", "s3", "s4", "s5", "s6"]);
  return parent.fromTerms(Array.from({ length: count }, (_, i) => [coefficient(i), row(i)]));
}
