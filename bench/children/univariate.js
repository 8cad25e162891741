// Work on dense polynomials in a fresh process. It takes and prints what peers/univariate.c does, and also gives the time
// of the first call, which compiles the kernels.
import { readFileSync } from "node:fs";
import { factor, GF, Polynomial, ZZ } from "../../dist/index.js";

const [operation, repeats] = process.argv.slice(2);
const [[p], modulus, ...operands] = readFileSync(0, "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split(" ").slice(1).map(BigInt));
const ring = p === 0n ? ZZ : GF(p ** BigInt(modulus.length - 1), { modulus });
const [a, b] = operands.map((codes) => new Polynomial(ring, codes));
const run = {
  factor: () => factor(a).factors.map((part) => part.factor),
  mul: () => [a.mul(b)],
  rem: () => [a.rem(b)],
  gcd: () => [a.gcd(b)],
}[operation];
const runs = Array.from({ length: Number(repeats) }, () => {
  const started = performance.now();
  return { result: run(), seconds: (performance.now() - started) / 1000 };
});
const check = runs[0].result.flatMap((f) => f.coefficients).reduce((sum, c) => (sum + c) % 1000003n, 0n);
console.log(Math.min(...runs.map(({ seconds }) => seconds)), `${(check + 1000003n) % 1000003n}`, runs[0].seconds);
