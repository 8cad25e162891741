// 10^7 samples in the paper's largest case, beside the FLINT loop.
import { execFileSync } from "node:child_process";
import { GF, randomPolynomial } from "../../dist/index.js";
import { flintSlices } from "../flint.js";
import { median, report, round, schurkit } from "../harness.js";
import { compiled } from "../peers.js";

const [q, e, d, samples, seed] = [211, 17, 7, 10 ** 7, 1];
/** The draws of one stream for these e and d, as in src/statistics/samples/sample.ts. */
const BLOCK = Math.ceil(2 ** 23 / ((e + 8) * d));

/** The generic f, the degrees of the gcds and the multiplications that FLINT finds on the same draws. */
function flintSums(g) {
  return execFileSync(compiled("sample-nmod"), [q, d, seed, samples, BLOCK, ...g.coefficients].map(String), {
    encoding: "utf8",
  });
}

export default async function () {
  const g = randomPolynomial({ field: GF(q), pattern: "2 2 13", seed });
  const flint = await flintSlices({ q, g: `${g}`, d });
  const expected = flint && flintSums(g);
  for (const threads of [1, 2]) {
    const args = ["sample", "-q", q, "-g", g, "-d", d, "-n", samples, "--seed", seed, "--threads", threads, "--json"];
    const { seconds, megabytes, stdout } = median(3, () => schurkit(args));
    const { gamma, mu, costs } = JSON.parse(stdout);
    const sums = [gamma, mu, costs.multiplications].map(({ sum }) => sum).join(" ");
    if (flint && sums !== expected) throw new Error(`FLINT's sums are ${expected}, and ours are ${sums}.`);
    const nanoseconds = (1e9 * seconds) / samples;
    report({
      work: `10^7 samples at (${q}, ${e}, ${d}), ${threads === 1 ? "one thread" : "two threads"}, start-up included`,
      ours: `${round(nanoseconds)} ns per f`,
      megabytes,
      peer: flint ? `FLINT loop: ${round(flint.nanoseconds)} ns per f` : "FLINT is not installed",
      ratio: flint && flint.nanoseconds / nanoseconds,
      ...(flint && threads === 1 ? { target: "over 1×", met: nanoseconds < flint.nanoseconds } : {}),
    });
  }
}
