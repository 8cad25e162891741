import { execFileSync } from "node:child_process";
import { besideFlint, count, flintOnShards, G9, requireEqual } from "../counts.js";
import { BUILD, fixture, installed, measure, median, path, report, round } from "../harness.js";

const SPLIT = "(T-1)(T-2)(T-3)(T-5)(T-8)(T-13)(T-21)(T-34)(T-55)";
const ONE_THREAD = ["--method", "points", "--threads", 1];

function besidePeer(work, problem, target) {
  const run = count(problem, ONE_THREAD, 3);
  report({ work: `points, ${work}`, ...besideFlint(run, flintOnShards(problem, "points"), target) });
  return run;
}

/** For 16 f at e = 9, d = 4 the kernel makes 10 vector loads and 21 other vector operations. */
function vectorBound({ nanoseconds }) {
  if (process.arch !== "x64" || !installed("gcc")) return;
  execFileSync("gcc", ["-O2", "-o", `${BUILD}vectors`, path("peers/vectors.c")]);
  const [additions, loads] = execFileSync(`${BUILD}vectors`, { encoding: "utf8" }).split(" ").map(Number);
  const bound = Math.max(21 / additions, 10 / loads) / 16;
  const peer = `${round(additions)} additions or ${round(loads)} loads a ns allow ${round(bound)} ns per f`;
  report({
    work: "the sieve at q = 409 beside the 128-bit units",
    ours: `${round(nanoseconds)} ns per f`,
    peer,
    ratio: bound / nanoseconds,
  });
}

/** The median of five ratios, each of two runs in a row, since the speed of a shared machine drifts. */
function twoThreads(problem) {
  const pairs = Array.from({ length: 5 }, () => {
    const [one, two] = [1, 2].map((threads) => count(problem, ["--method", "points", "--threads", threads]));
    requireEqual(two.json.generic, problem.generic, "The reference count on two threads");
    return { one, two, ratio: one.seconds / two.seconds };
  }).sort((a, b) => a.ratio - b.ratio);
  const { one, two, ratio } = pairs[2];
  report({
    work: "points, (409, 9, 4), two threads",
    ours: two.text,
    megabytes: two.megabytes,
    peer: `one thread ${round(one.seconds)} s; ratios from ${round(pairs[0].ratio)} to ${round(pairs[4].ratio)}`,
    ratio,
    target: "1.7×",
    met: ratio >= 1.7,
  });
}

export default function () {
  besidePeer("(257, 9, 4), few roots", { q: 257, g: G9, d: 4 }, 500);
  besidePeer("(257, 9, 4), nine roots", { q: 257, g: SPLIT, d: 4 }, 500);
  const [large] = fixture("counts-large.json");
  const one = besidePeer("(409, 9, 4), few roots", large, 500);
  requireEqual(one.json.generic, large.generic, "The reference count");
  twoThreads(large);
  vectorBound(one);

  const sequences = count(large, [...ONE_THREAD, "--sequences"]);
  requireEqual(sequences.json.degreeSequences, large.degreeSequences, "The reference sequences");
  report({ work: "points, (409, 9, 4), with --sequences", ours: sequences.text, megabytes: sequences.megabytes });

  besidePeer("(409, 9, 4), nine roots", { q: 409, g: SPLIT, d: 4 }, 500);
  for (const q of [256, 243]) besidePeer(`(${q}, 7, 4)`, { q, g: "T^7+z*T^2+T+1", d: 4 }, 100);
  besidePeer("(65537, 7, 2), 32-bit lanes", { q: 65537, g: "T^7+T+3", d: 2 });

  const small = count({ q: 67, g: "T^7+T+3", d: 3 }, [], 9);
  const node = median(9, () => measure(process.execPath, ["-e", "0"]));
  report({
    work: `(67, 7, 3) by ${small.json.methods.join(" and ")}`,
    ours: `${round(small.seconds)} s`,
    megabytes: small.megabytes,
    peer: `starting Node ${round(node.seconds)} s`,
    target: "0.2 s more",
    met: small.seconds - node.seconds <= 0.2,
  });
}
