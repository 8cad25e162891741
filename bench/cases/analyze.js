// The exact gcd law where nothing can be enumerated. All times include start-up.

import { requireEqual } from "../counts.js";
import { measure, median, report, round, schurkit } from "../harness.js";
import { peer } from "../peers.js";

const ANALYSES = [
  ["211", "(T^3-T)*(T^2+1)^2*(T^10+T+3)", 7],
  ["2^61-1", "(T^3-T)*(T^2+1)^2*(T^10+T+3)", 7],
  ["1009", "T^1009-T", 10],
];

const gp = (script) => measure(peer("gp"), ["-q", "-f", "-s", "400M"], { input: script });

/** The mean degree of the gcd is Σ δ/q^(jδ) over the powers P^j of degree jδ ≤ d that divide g. */
function gpMeanDegree(q, g, d) {
  const terms = `my(n = poldegree(F[i, 1])); sum(j = 1, min(F[i, 2], ${d} \\ n), n / (${q})^(j * n))`;
  return gp(`F = factormod(${g}, ${q}); print(sum(i = 1, #F~, ${terms}))`).stdout.trim();
}

function analysis([q, g, d], hasPeer) {
  const ours = median(3, () => schurkit(["analyze", "-q", q, "-g", g, "-d", d, "--json"]));
  const { e, meanGcdDegree } = JSON.parse(ours.stdout);
  const work = `analyze, q = ${q}, e = ${e}, d = ${d}`;
  if (hasPeer) requireEqual(meanGcdDegree, gpMeanDegree(q, g, d), work);
  const { seconds, megabytes } = ours;
  report({ work, ours: `${round(seconds)} s`, megabytes, target: "under 2 s", met: seconds < 2 });
}

export default function () {
  const hasPeer = peer("gp");
  for (const problem of ANALYSES) analysis(problem, hasPeer);
}
