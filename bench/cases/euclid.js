// `count --method euclid` on one thread, as a whole command, beside the loop alone of the C peers on FLINT.
import { estimateCount, GF, parsePolynomial } from "../../dist/index.js";
import { G9 } from "../counts.js";
import { flintLoop, flintSlices } from "../flint.js";
import { fixture, median, report, round, schurkit } from "../harness.js";

/** FLINT runs every f where `whole` is set, and slices otherwise. */
const CASES = [
  { q: 127, g: G9, d: 4, target: 10 },
  { q: 127, g: G9, d: 4, sequences: true },
  { q: 2, g: "T^26+T^4+T^3+T+1", d: 25, target: 50, whole: true },
  { q: 257, g: G9, d: 4, target: 1, runs: 1 },
  { q: 3, g: "T^20+T^5+2T+1", d: 16 },
  { q: 11, g: "T^17+T^3+2", d: 7, sequences: true },
  { q: 307, g: "T^307-T", d: 3, runs: 1 },
  { q: 256, g: "T^7+z*T^2+1", d: 3, whole: true },
  { q: 243, g: "T^7+z*T^2+1", d: 3, whole: true },
];

/** The whole count from outside this package, if there is one. */
function knownCount({ q, d }, g, peer) {
  const same = (row) => row.q === `${q}` && row.d === d && row.g === g.toString();
  return peer.generic?.toString() ?? fixture("counts.json").find(same)?.generic;
}

function count({ q, g, d, sequences, runs = 3 }) {
  const flags = [
    "--method",
    "euclid",
    "--threads",
    1,
    "--no-symmetry",
    "--json",
    ...(sequences ? ["--sequences"] : []),
  ];
  return median(runs, () => schurkit(["count", "-q", q, "-g", g, "-d", d, ...flags]));
}

export default async function () {
  for (const problem of CASES) {
    const { q, d, sequences = false, target, whole } = problem;
    const g = parsePolynomial(problem.g, GF(q));
    const work = `\`euclid\`, (${q}, ${g.degree}, ${d})${sequences ? ", with sequences" : ""}`;
    const peer = whole ? flintLoop(problem) : await flintSlices(problem);
    if (!peer) {
      report({ work, ours: "skipped", peer: "gcc or FLINT is not installed" });
      continue;
    }
    const { seconds, megabytes, stdout } = count(problem);
    const { generic, total } = JSON.parse(stdout);
    const known = knownCount(problem, g, peer);
    if (known !== undefined && generic !== known) throw new Error(`${work}: we count ${generic}, but it is ${known}.`);
    const nanoseconds = (1e9 * seconds) / Number(total);
    const ratio = peer.nanoseconds / nanoseconds;
    const model = round(
      (1e9 * estimateCount({ g, d, sequences, method: "euclid", symmetry: false }).seconds) / Number(total),
    );
    const loop = `${g.ring.degree > 1 ? "fq_zech" : "nmod"} on ${whole ? "all f" : "slices"}`;
    report({
      work,
      ours: `${round(seconds)} s, ${round(nanoseconds)} ns per f (model, without start-up: ${model})`,
      megabytes,
      peer: `FLINT ${loop}, ${round(peer.nanoseconds)} ns per f`,
      ratio,
      ...(target && { target: `${target}×`, met: ratio >= target }),
    });
  }
}
