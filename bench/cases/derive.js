// Generic resultants beside Singular, FLINT and PARI, and the two largest expansions against Euclid's algorithm.
import { closeSync, openSync, readFileSync, rmSync } from "node:fs";
import { GF, Polynomial, parsePolynomial } from "../../dist/index.js";
import { BUILD, measure, median, report, round, schurkit } from "../harness.js";
import { compiled, peer as peerPath } from "../peers.js";

/** The greatest prime below 2^26, so that a product of residues is exact in a double. */
const P = 67108859;
const OUTPUT = `${BUILD}derive.txt`;
const G17 = "T^17+3T^16+T^15+4T^14+T^13+5T^12+9T^11+2T^10+6T^9+5T^8+3T^7+5T^6+8T^5+9T^4+7T^3+9T^2+3T+2";

const numbered = (letter, count) => Array.from({ length: count }, (_, i) => `${letter}${i + 1}`);
const variablesOf = (e, d) => [...numbered("a", e), ...numbered("s", d)];
const randomPoint = (count, bound) => Array.from({ length: count }, () => 1 + Math.floor(Math.random() * (bound - 1)));
const monic = (field, lower) => new Polynomial(field, [...lower.toReversed(), 1]);

function deriveToFile(args) {
  const file = openSync(OUTPUT, "w");
  const result = schurkit(["derive", ...args], { stdio: ["ignore", file, "pipe"] });
  closeSync(file);
  return result;
}

/** The polynomials of the file, by name. */
function readOutput() {
  const lines = readFileSync(OUTPUT, "latin1").split("\n");
  rmSync(OUTPUT);
  return new Map(lines.filter((line) => /^[FG]_\d+ = /.test(line)).map((line) => line.split(" = ")));
}

/** The number of terms of a printed polynomial, and its values mod p at some points. */
function evaluateText(text, variables, points, p) {
  const known = new Map();
  const factorValues = (factor) => {
    const [base, exponent = 1] = factor.split("^");
    const at = variables.indexOf(base);
    return points.map((point) => Number(BigInt(at < 0 ? base : point[at]) ** BigInt(exponent) % BigInt(p)));
  };
  const values = points.map(() => 0);
  let terms = 0;
  for (const [, minus, term] of text.matchAll(/(-?) ?([\w*^]+)/g)) {
    const factors = term
      .split("*")
      .map((factor) => known.get(factor) ?? known.set(factor, factorValues(factor)).get(factor));
    for (const i of values.keys()) {
      values[i] = (values[i] + factors.reduce((product, of) => (product * of[i]) % p, minus ? p - 1 : 1)) % p;
    }
    terms++;
  }
  return { terms, values };
}

/** F_1, …, F_d from the leading coefficients of Euclid's remainders; undefined unless f is generic. */
function byEuclid(g, f) {
  const field = g.ring;
  const [r, c, F] = [[g, f], [1n, field.pow(field.from(-1), g.degree - f.degree + 1)], [1n]];
  for (let k = 1; k <= f.degree; k++) {
    r.push(r[k - 1].rem(r[k]));
    if (r[k + 1].degree !== f.degree - k) return undefined;
    if (k > 1) c.push(field.mul(c[k - 2], field.pow(field.divide(F[k - 1], F[k - 2]), 2)));
    F.push(field.mul(c[k], r[k + 1].leadingCoefficient));
  }
  return F.slice(1).map(Number);
}

/** Random generic points, each with its values by Euclid's algorithm. */
function genericPoints(count, draw, pairAt) {
  const found = [];
  while (found.length < count) {
    const point = draw();
    const values = byEuclid(...pairAt(point));
    if (values) found.push({ point, values });
  }
  return found;
}

function confirm(name, text, variables, samples, p) {
  const k = Number(name.slice(2));
  const { terms, values } = evaluateText(
    text,
    variables,
    samples.map(({ point }) => point),
    p,
  );
  const bad = samples.find((sample, i) => sample.values[k - 1] !== values[i]);
  if (bad) throw new Error(`${name} differs from Euclid's algorithm at ${bad.point} mod ${p}`);
  return terms;
}

const genericText = (letter, n) =>
  `T^${n}+${numbered(letter, n)
    .map((c, i) => `${c}*T^${n - 1 - i}`)
    .join("+")}`;

function sylvesterEntries(e, d) {
  const rows = (letter, degree, count) => {
    const coefficients = [1, ...numbered(letter, degree)];
    return Array.from({ length: count }, (_, i) => Array.from({ length: e + d }, (_, j) => coefficients[j - i] ?? 0));
  };
  return [...rows("a", e, d), ...rows("s", d, e)].join();
}

/** Each peer prints the milliseconds of the expansion alone, its number of terms, and its value at the point. */
const PEERS = {
  "Singular det": (e, d, point) =>
    peerPath("Singular") && {
      command: [peerPath("Singular"), ["-q", "--ticks-per-sec=1000"]],
      input: `ring r = 0, (${variablesOf(e, d)}), dp; matrix M[${e + d}][${e + d}] = ${sylvesterEntries(e, d)};
        int started = timer; poly F = det(M); int spent = timer - started;
        map at = r, ${point}; print(string(spent) + " " + string(size(F)) + " " + string(at(F))); quit;`,
    },
  "FLINT resultant": (e, d, point) => compiled("resultant") && { command: [compiled("resultant"), [e, d, ...point]] },
  "PARI polresultant": (e, d, point) =>
    peerPath("gp") && {
      command: [peerPath("gp"), ["-q", "-D", "parisizemax=2G"]],
      input: `terms(p) = if(type(p) == "t_POL", vecsum(apply(terms, Vec(p))), p != 0);
        g = ${genericText("a", e)}; f = ${genericText("s", d)}; gettime(); F = polresultant(g, f, T); spent = gettime();
        print(spent, " ", terms(F), " ", substvec(F, [${variablesOf(e, d)}], [${point}]))\n`,
    },
};

/** Our time is that of the whole command writing its text. A peer is stopped once it is behind the fastest. */
function race(e, d, target) {
  const work = `generic F_${d} over Z at (${e}, ${d})`;
  const ours = median(3, () => deriveToFile(["-e", e, "-d", d, "-k", d]));
  const point = randomPoint(e + d, 100);
  const { terms, values } = evaluateText(readOutput().get(`F_${d}`), variablesOf(e, d), [point], P);
  const row = { work: `${work}, ${terms} terms`, ours: `${round(ours.seconds)} s`, megabytes: ours.megabytes };
  let [fastest, limit] = [Infinity, 60];
  for (const [name, prepare] of Object.entries(PEERS)) {
    const peer = prepare(e, d, point);
    const run = peer && measure(...peer.command, { input: peer.input, limit });
    if (!run || run.timedOut) {
      report({ ...row, peer: run ? `${name}: over ${limit} s` : `${name} is not installed` });
      continue;
    }
    const [milliseconds, count, value] = run.stdout.trim().split(" ");
    if (Number(count) !== terms || (BigInt(value) - BigInt(values[0])) % BigInt(P) !== 0n) {
      throw new Error(`${work} differs from ${name} at ${point}: ${run.stdout}`);
    }
    const seconds = milliseconds / 1000;
    report({ ...row, peer: `${name}: ${round(seconds)} s`, ratio: seconds / ours.seconds });
    fastest = Math.min(fastest, seconds);
    if (target) limit = Math.min(limit, Math.ceil(run.seconds));
  }
  const ratio = fastest / ours.seconds;
  if (target && fastest < Infinity)
    report({ ...row, peer: "the fastest", ratio, target: `${target}×`, met: ratio >= target });
}

function largestGeneric(e, d) {
  const { seconds, megabytes } = deriveToFile(["-e", e, "-d", d, "-k", d]);
  const pairAt = (point) => [monic(GF(P), point.slice(0, e)), monic(GF(P), point.slice(e))];
  const samples = genericPoints(4, () => randomPoint(e + d, P), pairAt);
  const terms = confirm(`F_${d}`, readOutput().get(`F_${d}`), variablesOf(e, d), samples, P);
  const work = `generic F_${d} at (${e}, ${d}) to a file, ${terms} terms`;
  report({
    work,
    ours: `${round(seconds)} s`,
    megabytes,
    peer: "Euclid at 4 points",
    target: "2 GB",
    met: megabytes <= 2048,
  });
}

function largestFixed(q, text, d) {
  const { seconds, megabytes } = deriveToFile(["-q", q, "-g", text, "-d", d]);
  const g = parsePolynomial(text, GF(q));
  const samples = genericPoints(
    8,
    () => randomPoint(d, q),
    (s) => [g, monic(g.ring, s)],
  );
  const output = readOutput();
  const terms = numbered("G_", d).reduce(
    (sum, name) => sum + confirm(name, output.get(name), numbered("s", d), samples, q),
    0,
  );
  report({
    work: `G_1 to G_${d} at (${q}, ${g.degree}, ${d}) to a file, ${terms} terms`,
    ours: `${round(seconds)} s`,
    megabytes,
    peer: "Euclid at 8 points",
    target: "a minute and 2 GB",
    met: seconds <= 60 && megabytes <= 2048,
  });
}

export default function derive() {
  race(8, 4);
  race(11, 5, 20);
  largestGeneric(12, 6);
  largestFixed(211, G17, 7);
}
