// Products of Schubert polynomials beside lrcalc's schubmult, by processor time. Ours is the first call in a new process.
import { requireEqual } from "../counts.js";
import { measure, median, path, report, round } from "../harness.js";
import { peer } from "../peers.js";

const FIRST_CALL = `
  const [library, pair] = process.argv.slice(1);
  const { schubertProduct } = await import(library);
  const started = process.cpuUsage();
  const terms = schubertProduct(...JSON.parse(pair));
  const { user, system } = process.cpuUsage(started);
  console.log(JSON.stringify({ seconds: (user + system) / 1e6, terms: terms.map(([c, w]) => c + " " + w) }));`;

const PAIRS = [
  ["135792468", "135792468"],
  ["132547698", "214365879"],
  ["147258369", "159483726"],
  ["132987654", "143298765"],
  ["214398765", "132987654"],
  ["125498763", "132698754"],
  ["319574826", "271849365"],
  ["584912736", "492817563"],
];

export default function () {
  const schubmult = peer("schubmult");
  for (const pair of PAIRS) {
    const [u, v] = pair.map((digits) => [...digits].map(Number));
    const script = ["--input-type=module", "-e", FIRST_CALL, path("../dist/index.js"), JSON.stringify([u, v])];
    const ours = median(3, () => JSON.parse(measure(process.execPath, script).stdout));
    const row = { work: `${pair.join(" × ")}, ${ours.terms.length} terms`, ours: `${round(1000 * ours.seconds)} ms` };
    if (!schubmult) {
      report({ ...row, peer: "schubmult is not installed" });
      continue;
    }
    const { seconds, stdout } = median(3, () => measure(schubmult, [...u, "-", ...v]));
    const theirs = [...stdout.matchAll(/(\d+)\s+\((.*)\)/g)].map(([, c, w]) => `${c} ${w.replaceAll(" ", "")}`);
    requireEqual(ours.terms.sort().join(";"), theirs.sort().join(";"), `The terms of ${pair}`);
    const ratio = seconds / ours.seconds;
    report({ ...row, peer: `schubmult ${round(1000 * seconds)} ms`, ratio, target: "0.5×", met: ratio >= 0.5 });
  }
}
