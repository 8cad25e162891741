// Products of Schubert polynomials beside lrcalc's schubmult: the first call in a new process, without start-up.
import { requireEqual } from "../counts.js";
import { measure, median, path, report, round } from "../harness.js";
import { peer } from "../peers.js";

const CALLS = `
  const [library, pair] = process.argv.slice(1);
  const { schubertProduct } = await import(library);
  const calls = [];
  do {
    const started = performance.now();
    const terms = schubertProduct(...JSON.parse(pair));
    calls.push({ seconds: (performance.now() - started) / 1000, terms });
  } while (calls.length < 5 && calls[0].seconds < 0.1);
  const [{ seconds, terms }] = calls;
  console.log(JSON.stringify({ seconds, later: calls[4]?.seconds, terms: terms.map(([c, w]) => c + " " + w) }));`;

const PAIRS = [
  ["135792468", "135792468"],
  ["132547698", "214365879"],
  ["147258369", "159483726"],
  ["132987654", "143298765"],
  ["214398765", "132987654"],
  ["125498763", "132698754"],
  ["319574826", "271849365"],
  ["736125498", "418729356"],
  ["923871645", "657419283"],
  ["584912736", "492817563"],
];

export default function () {
  const schubmult = peer("schubmult");
  const startUp = schubmult && median(9, () => measure(schubmult, [1, "-", 1])).seconds;
  for (const pair of PAIRS) {
    const [u, v] = pair.map((digits) => [...digits].map(Number));
    const script = ["--input-type=module", "-e", CALLS, path("../dist/index.js"), JSON.stringify([u, v])];
    const ours = median(3, () => JSON.parse(measure(process.execPath, script).stdout));
    const later = ours.later ? `, later ${round(1000 * ours.later)} ms` : "";
    const row = {
      work: `${pair.join(" × ")}, ${ours.terms.length} terms`,
      ours: `${round(1000 * ours.seconds)} ms${later}`,
    };
    if (!schubmult) {
      report({ ...row, peer: "schubmult is not installed" });
      continue;
    }
    const run = median(3, () => measure(schubmult, [...u, "-", ...v]));
    const seconds = run.seconds - startUp;
    const theirs = [...run.stdout.matchAll(/(\d+)\s+\((.*)\)/g)].map(([, c, w]) => `${c} ${w.replaceAll(" ", "")}`);
    requireEqual(ours.terms.sort().join(";"), theirs.sort().join(";"), `The terms of ${pair}`);
    const ratio = seconds / ours.seconds;
    report({ ...row, peer: `schubmult ${round(1000 * seconds)} ms`, ratio, target: "0.5×", met: ratio >= 0.5 });
  }
}
