// One resultant or gcd beside FLINT, PARI/GP and Singular. No time includes start-up or the reading of the input.
import { writeFileSync } from "node:fs";
import { gcd, parseMultiPolynomials, toScript } from "../dist/index.js";
import { BUILD, measure, path, report, round } from "./harness.js";
import { compiled, peer } from "./peers.js";

const TARGET = 3;
const FILE = `${BUILD}elimination.txt`;
/** A peer is stopped after this many seconds, or soon after the best one so far would have ended. */
const PEER_SECONDS = 12;

/** The first call in a new process, and the median of those in the next second. Each gets new copies of the input. */
const CALLS = `
  const [library, operation, file, q, ...variables] = process.argv.slice(1);
  const schurkit = await import(library);
  const texts = (await import("node:fs")).readFileSync(file, "utf8").trim().split("\\n");
  const inputs = schurkit.parseMultiPolynomials(texts, q === "0" ? schurkit.ZZ : schurkit.GF(q), { variables });
  const times = [];
  let result;
  for (let total = 0; total < 1; total += times.at(-1)) {
    const copies = inputs.map((p) => p.neg().neg());
    const started = performance.now();
    result = schurkit[operation](...copies);
    times.push((performance.now() - started) / 1000);
  }
  const first = times[0];
  console.log(first, times.sort((a, b) => a - b)[(times.length - 1) >> 1]);
  console.log(result.toString());`;

function flint(operation, [{ ring, variables }], limit) {
  const program = compiled("elimination");
  return program && measure(program, [operation, FILE, ring.characteristic, ...variables], { limit });
}

function pari(operation, [A, B], limit) {
  const call = operation === "gcd" ? "gcd(A, B)" : "polresultant(A, B, 'x)";
  const loop = `n = 0; t = getabstime(); until(getabstime() - t >= 200, R = ${call}; n++);`;
  const input = `${toScript("gp", { A, B })}${loop} printf("%.9f\\n", (getabstime() - t) / 1000. / n); print(lift(R));\n`;
  return peer("gp") && measure(peer("gp"), ["-q", "-f", "-s", "2G"], { input, limit });
}

function singular(operation, [A, B], limit) {
  // Singular has no gcd or resultant mod a larger prime.
  if (!peer("Singular") || A.ring.characteristic >= 2 ** 29) return undefined;
  const call = operation === "gcd" ? "gcd(A, B)" : "resultant(A, B, x)";
  const loop = `int n; int t = rtimer; poly C; while (rtimer - t < 200) { C = ${call}; n++; }`;
  const input = `${toScript("singular", { A, B })}short = 0; ${loop} print(string(rtimer - t) + "/" + string(1000 * n)); print(C); quit;\n`;
  return measure(peer("Singular"), ["-q", "--ticks-per-sec=1000"], { input, limit });
}

const duration = (seconds) => (seconds < 1 ? `${round(1000 * seconds)} ms` : `${round(seconds)} s`);

/** Times `operation` on two polynomials, checks the result of each peer that ends, and prints a row. */
export function compare(operation, work, operands) {
  if (process.env.ONLY && !new RegExp(process.env.ONLY).test(work)) return;
  const { ring, variables } = operands[0];
  writeFileSync(FILE, operands.map((p) => `${p}\n`).join(""));
  const args = [path("../dist/index.js"), operation, FILE, ring.characteristic, ...variables];
  const run = measure(process.execPath, ["--input-type=module", "-e", CALLS, ...args]);
  const [times, text] = run.stdout.split("\n");
  const [first, seconds] = times.split(" ").map(Number);
  const read = (result) => {
    const [p] = parseMultiPolynomials([result], ring, { variables });
    // Singular's gcd is primitive, and the peers choose other units.
    return operation === "gcd" ? gcd(p) : p;
  };
  const ours = read(text);
  let best = { name: "", seconds: Infinity };
  for (const [name, start] of Object.entries({ FLINT: flint, PARI: pari, Singular: singular })) {
    const theirs = start(operation, operands, Math.min(PEER_SECONDS, 1.5 + best.seconds));
    if (!theirs || theirs.timedOut) continue;
    const [time, ...lines] = theirs.stdout.trim().split("\n");
    if (!read(lines.join("")).equals(ours)) throw new Error(`${name} has another result for ${work}.`);
    const [top, bottom = 1] = time.split("/").map(Number);
    if (top / bottom < best.seconds) best = { name, seconds: top / bottom };
  }
  const ratio = seconds / Math.min(best.seconds, PEER_SECONDS);
  report({
    work: `${work}: ${ours.termCount} terms`,
    ours: duration(seconds) + (first === seconds ? "" : `, first call ${duration(first)}`),
    megabytes: run.megabytes,
    peer: best.name ? `${best.name} ${duration(best.seconds)}` : `none within ${PEER_SECONDS} s`,
    ratio: best.name ? ratio : undefined,
    target: `at most ${TARGET}× its time`,
    met: best.name ? ratio <= TARGET : undefined,
  });
}
