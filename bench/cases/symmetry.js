// Whole commands on one thread, with and without the symmetries of g.
import { estimateCount, GF, parsePolynomial } from "../../dist/index.js";
import { count, requireEqual } from "../counts.js";
import { report, round } from "../harness.js";

const CASES = [
  { q: 409, g: "(T+5)^8+3(T+5)^4+1", d: 4 },
  { q: 256, g: "T^7+T^2+1", d: 4 },
  { q: 10007, g: "T^7", d: 3 },
  { q: 307, g: "T^q-T", d: 3 },
  { q: 1009, g: "T^q-T", d: 4 },
];
/** A count without symmetry that would take longer is only estimated. */
const LONGEST_SECONDS = 30;

export default function () {
  for (const problem of CASES) {
    const { q, g, d } = problem;
    const run = count(problem, ["--threads", 1], 3);
    const { seconds } = estimateCount({ g: parsePolynomial(g, GF(q)), d, symmetry: false });
    const plain = seconds < LONGEST_SECONDS ? count(problem, ["--threads", 1, "--no-symmetry"]) : undefined;
    if (plain) requireEqual(run.json.generic, plain.json.generic, `${g} beside the count without symmetry`);
    report({
      work: `${g} over F_${q}, d = ${d}, group of order ${run.json.symmetry.order}`,
      ours: `${round(run.seconds)} s`,
      megabytes: run.megabytes,
      peer: plain
        ? `without symmetry ${round(plain.seconds)} s`
        : `estimated without symmetry ${round(seconds / 3600)} hours`,
      ratio: plain && plain.seconds / run.seconds,
    });
  }
}
