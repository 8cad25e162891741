// The counts of all g, beside the same survey in release 0.1.0 and FLINT's loop on one g of each class.
import { GF, randomPolynomial } from "../../dist/index.js";
import { requireEqual } from "../counts.js";
import { flintLoop } from "../flint.js";
import { measure, report, round, schurkit } from "../harness.js";
import { released } from "../peers.js";

/** The third entry says whether the release ends in time. */
const SHAPES = [
  [2, 16, true],
  [2, 24],
  [3, 10, true],
  [3, 13],
  [4, 10],
  [5, 7, true],
  [13, 5, true],
];
const LOOP_LENGTH = 300_000;

function flintSeconds(q, e, d) {
  const g = `${randomPolynomial({ field: GF(q), pattern: [e], seed: 1 })}`;
  const loop = flintLoop({ q, g, d, start: 0n, count: BigInt(Math.min(LOOP_LENGTH, q ** d)) });
  return loop && (1e-9 * loop.nanoseconds * q ** (e + d)) / (q * (q - 1));
}

export default function () {
  for (const [q, e, inRelease] of SHAPES) {
    const args = ["survey", "-q", q, "-e", e, "-d", e - 1, "--threads", 1, "--json"];
    const { seconds, megabytes, stdout } = schurkit([...args, "--histogram"]);
    const row = { work: `histogram at (${q}, ${e}, ${e - 1}), one thread`, ours: `${round(seconds)} s`, megabytes };
    const flint = flintSeconds(q, e, e - 1);
    if (flint) report({ ...row, peer: `FLINT loop, extrapolated: ${round(flint)} s`, ratio: flint / seconds });
    if (!inRelease) continue;
    const before = measure(process.execPath, [`${released()}/cli.js`, ...args]);
    requireEqual(JSON.parse(stdout).patterns, JSON.parse(before.stdout).patterns, row.work);
    report({ ...row, peer: `0.1.0: ${round(before.seconds)} s`, ratio: before.seconds / seconds });
  }
}
