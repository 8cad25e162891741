// The time for a line of q polynomials, on one thread and start-up aside, for three dense g with no symmetry.
import { pathToFileURL } from "node:url";
import * as ours from "../../dist/index.js";
import { count, denseG, requireEqual } from "../counts.js";
import { flintLoop } from "../flint.js";
import { report, round } from "../harness.js";
import { released } from "../peers.js";

/** `lines` are about how many we count, and how many release 0.1.0 does. */
const CASES = [
  { q: 2000003, e: 7, d: 2, lines: [2e6, 1e5], target: 30 },
  { q: 10007, e: 7, d: 3, lines: [4e6, 3e5], target: 15 },
  { q: 2003, e: 9, d: 4, lines: [4e6, 2e6], target: 3 },
  { q: 211, e: 17, d: 7, lines: [3e6, 3e6], target: 2 },
];
const SEEDS = [1, 2, 3];
const FLINT_LINES = 2e4;
/** The f for FLINT's Euclid loop, which needs no whole line. */
const FLINT_POINTS = 200_000n;

/** A shard of about this many lines, from the middle. */
function shardOf({ q, d }, lines) {
  const count = Math.max(1, Math.round(q ** (d - 1) / lines));
  return { index: Math.ceil(0.4 * count), count };
}

/** A count by the default method, with its nanoseconds a line after the first tenth, which holds the start-up. */
async function timed({ countGeneric, GF, parsePolynomial }, { q, g, d }, shard) {
  let first;
  const onProgress = ({ done, total }) => {
    if (10n * done >= total) first ??= { done, time: performance.now() };
  };
  const options = { g: parsePolynomial(g, GF(q)), d, shard, threads: 1, check: false, onProgress };
  const result = await countGeneric(options);
  return { ...result, nanoseconds: (1e6 * (performance.now() - first.time) * q) / Number(result.total - first.done) };
}

/** FLINT's nanoseconds a line by roots and by Euclid. We must count its lines alike. */
async function flintTimes(problem) {
  const { q, g, d } = problem;
  const shard = shardOf(problem, FLINT_LINES);
  const start = ((BigInt(q) ** BigInt(d - 1) * BigInt(shard.index - 1)) / BigInt(shard.count)) * BigInt(q);
  const { total, generic } = await ours.countGeneric({
    g: ours.parsePolynomial(g, ours.GF(q)),
    d,
    shard,
    check: false,
  });
  const roots = flintLoop({ ...problem, start, count: total, program: "roots-nmod" });
  if (!roots) return {};
  requireEqual(generic, roots.generic, `Shard ${shard.index}/${shard.count} beside FLINT`);
  return {
    roots: q * roots.nanoseconds,
    euclid: q * flintLoop({ ...problem, start, count: FLINT_POINTS }).nanoseconds,
  };
}

const span = (values) => [Math.min(...values), Math.max(...values)].map(round).join(" to ");

export default async function () {
  const old = await import(pathToFileURL(`${released()}/index.js`));
  for (const { q, e, d, lines, target } of CASES) {
    const runs = [];
    for (const seed of SEEDS) {
      const problem = { q, g: denseG(q, e, seed), d };
      const now = await timed(ours, problem, shardOf(problem, lines[0]));
      const before = await timed(old, problem, shardOf(problem, lines[1]));
      if (lines[0] === lines[1]) requireEqual(now.generic, before.generic, "A shard beside release 0.1.0");
      runs.push({ now, times: { released: before.nanoseconds, ...(await flintTimes(problem)) } });
    }
    const { index, count: shards } = shardOf({ q, d }, lines[0]);
    const { megabytes } = count({ q, g: denseG(q, e), d }, ["--shard", `${index}/${shards}`, "--threads", 1]);
    const work = `(${q}, ${e}, ${d}) by ${runs[0].now.methods}`;
    const times = runs.map(({ now }) => now.nanoseconds);
    const peers = { released: "release 0.1.0", roots: "FLINT, roots on each line", euclid: "FLINT, Euclid on each f" };
    for (const [name, peer] of Object.entries(peers).filter(([name]) => runs[0].times[name])) {
      const ratios = runs.map((run, i) => run.times[name] / times[i]);
      report({
        work,
        ours: `${span(times)} ns a line`,
        megabytes,
        peer: `${peer}: ${span(runs.map((run) => run.times[name]))} ns, ${span(ratios)}×`,
        ratio: ratios.sort((a, b) => a - b)[1],
        ...(name === "released" && { target: `${target}×`, met: ratios[1] >= target }),
      });
    }
    const hours = times.map((time) => (1e-9 * time * q ** (d - 1)) / 3600);
    if (hours[0] > 1) report({ work: `all of ${work}`, ours: `${span(hours)} core-hours` });
  }
}
