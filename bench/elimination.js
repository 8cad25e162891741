// One resultant or gcd beside FLINT, PARI/GP and Singular. The ratio is our time to the best of theirs.
// No time includes start-up or the reading of the input.
import { writeFileSync } from "node:fs";
import { gcd, parseMultiPolynomials, toScript } from "../dist/index.js";
import { BUILD, measure, path, report, round } from "./harness.js";
import { compiled, peer } from "./peers.js";
import { shapesOver } from "./shapes.js";

const TARGET = 3;
const FILE = `${BUILD}elimination.txt`;
/** A peer is stopped after this many seconds, or soon after the best one so far would have ended. */
const PEER_SECONDS = 15;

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
function compare(operation, work, operands) {
  const { ring, variables } = operands[0];
  writeFileSync(FILE, operands.map((p) => `${p}\n`).join(""));
  const args = [path("../dist/index.js"), operation, FILE, ring.characteristic, ...variables];
  const run = measure(process.execPath, ["--input-type=module", "-e", CALLS, ...args]);
  const [times, text] = run.stdout.split("\n");
  const [first, seconds] = times.split(" ").map(Number);
  const read = (result) => {
    const [p] = parseMultiPolynomials([result], ring, { variables });
    // The peers choose other units for a gcd.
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

/** gcd(G·A, G·B) for random G, A and B, over Z for q = 0. */
export function gcdRows(q, bits) {
  const s = shapesOver(q, bits);
  const row = (name, factor, cofactor = factor) => {
    const g = factor();
    compare("gcd", `gcd, ${name}, ${s.label}`, [g.mul(cofactor()), g.mul(cofactor())]);
  };
  row("2 variables, degree 3 + 3 in each", () => s.box(2, 3));
  row("2 variables, total degree 15 + 15", () => s.simplex(2, 15));
  row("2 variables, degree 30 + 30 in each", () => s.box(2, 30));
  row("5 variables, factors of 30 terms and degree 10", () => s.sparse([10, 10, 10, 10, 10], 30));
  if (q !== 2) row("5 variables, factors of 150 terms and degree 30", () => s.sparse([30, 30, 30, 30, 30], 150));
  row("1 variable, degree 500 + 500", () => s.box(1, 500));
  row(
    "1 variable, degree 10 + 990",
    () => s.box(1, 10),
    () => s.box(1, 990),
  );
}

/** Resultants of two random polynomials of one shape. No peer ends on the second shape over Z. */
export function resultantRows(q, bits) {
  const s = shapesOver(q, bits);
  const row = (name, make) => compare("resultant", `resultant, ${name}, ${s.label}`, [make(), make()]);
  row("2 variables, total degree 30", () => s.simplex(2, 30));
  if (q) row("2 variables, degree 30 in each", () => s.box(2, 30));
  row("5 variables, 12 terms of degree 3", () => s.sparse([3, 3, 3, 3, 3], 12));
  row("5 variables, 8 terms of degree 4", () => s.sparse([4, 4, 4, 4, 4], 8));
  row("1 variable, degree 1000", () => s.box(1, 1000));
}
