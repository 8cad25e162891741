// The generic F_6 and discriminant beside Cayley's recursion in C on FLINT, and F_6 beside release 0.1.0.
import { genericDiscriminant, leadingCoefficients } from "../../dist/index.js";
import { valueModulo } from "../children/value.js";
import { measure, median, report, round, schurkit } from "../harness.js";
import { compiled, released } from "../peers.js";

const times = ({ seconds, megabytes }) => `${round(seconds)} s, ${megabytes} MB`;

/** Whole commands are timed. The library then gives the same polynomial, whose value must be FLINT's. */
function race(work, args, peerArgs, polynomial, limit) {
  const ours = median(3, () => schurkit([...args, "--summary"]));
  const row = { work, ours: `${round(ours.seconds)} s`, megabytes: ours.megabytes };
  if (!compiled("cayley")) report({ ...row, peer: "FLINT is not installed" });
  else {
    const flint = median(3, () => measure(compiled("cayley"), peerArgs));
    const [seconds, terms, value] = flint.stdout.split(" ").map(Number);
    const P = polynomial();
    const point = P.variables.map((_, i) => i * i + 2);
    if (P.termCount !== terms || valueModulo(P, point, 32003n) !== value) throw new Error(`${work} differs from FLINT`);
    const ratio = seconds / ours.seconds;
    const verdict = limit ? { target: `1× and ${limit} MB`, met: ratio >= 1 && ours.megabytes < limit } : {};
    report({ ...row, peer: `FLINT: ${times({ ...flint, seconds })}`, ratio, ...verdict });
  }
  return { row, ours };
}

function raceResultant(e, d) {
  const args = ["derive", "-e", e, "-d", d, "-k", d];
  return {
    args,
    ...race(`generic F_${d} at (${e}, ${d})`, args, [e, d], () => leadingCoefficients({ e, d, k: d })[0]),
  };
}

export default function cayley() {
  raceResultant(11, 5);
  raceResultant(20, 4);
  const { args, row, ours } = raceResultant(12, 6);
  const before = median(3, () => measure(process.execPath, [`${released()}/cli.js`, ...args, "--summary"]));
  const ratio = before.seconds / ours.seconds;
  const met = ratio >= 3 && ours.megabytes < 500;
  report({ ...row, peer: `release 0.1.0: ${times(before)}`, ratio, target: "3× and 500 MB", met });
  for (const n of [11, 12]) {
    const work = `generic discriminant of degree ${n}`;
    race(work, ["discriminant", "--generic", n], [n], () => genericDiscriminant(n), n === 12 && 1024);
  }
}
