// Counts and lists of zeros, beside Sage and PARI/GP. Our times include start-up, and theirs do not.
import { requireEqual } from "../counts.js";
import { measure, median, path, report, round, schurkit } from "../harness.js";
import { peer } from "../peers.js";

const SURFACE = "x^4 + y^4 + w^4 + 3*x*y*w + 5*x + 1";
const QUARTIC = "x^4 + y^4 + 3*x*y + 5*x + 1";

/** The value of a GP expression, and its seconds. */
function gp(expression) {
  const input = `start = getabstime(); n = ${expression}; print(n, " ", (getabstime() - start) / 1000.)`;
  return measure(peer("gp"), ["-q", "-f"], { input }).stdout.trim().split(" ");
}

const sagePython = () => peer("sage").replace(/sage$/, "python");
const sage = (q, text) => measure(sagePython(), [path("peers/zeros.py"), q, text]).stdout.split(" ");

const CASES = [
  ["a quartic surface", 61, [SURFACE], "sage", "Sage's count_points", () => sage(61, SURFACE)],
  [
    "a quartic surface",
    503,
    [SURFACE],
    "gp",
    "PARI's polrootsmod on each line",
    () => gp(`sum(x = 0, 502, sum(y = 0, 502, #polrootsmod(${SURFACE}, 503)))`),
  ],
  [
    "a plane quartic",
    300007,
    [QUARTIC],
    "gp",
    "PARI's polrootsmod on each line",
    () => gp(`sum(x = 0, 300006, #polrootsmod(${QUARTIC}, 300007))`),
  ],
  [
    "a plane quartic, listed",
    300007,
    [QUARTIC, "--list"],
    "gp",
    "PARI's polrootsmod on each line",
    () => gp(`sum(x = 0, 300006, #polrootsmod(${QUARTIC}, 300007))`),
  ],
  [
    "a projective cubic",
    10000019,
    ["y^2*w = x^3 + x*w^2 + 7*w^3", "--projective"],
    "gp",
    "PARI's ellcard",
    () => gp("sum(i = 1, 1000, ellcard(ellinit([1, 7], 10000019))) / 1000").map((x, i) => (i ? x / 1000 : x)),
  ],
];

export default function () {
  for (const [what, q, args, program, method, run] of CASES) {
    const { seconds, megabytes, stdout } = median(3, () =>
      schurkit(["zeros", "-q", q, ...args, "--threads", 1, "--json"]),
    );
    const row = { work: `zeros of ${what} over F_${q}`, ours: `${round(seconds)} s`, megabytes };
    if (!peer(program)) {
      report({ ...row, peer: `${program} is not installed` });
      continue;
    }
    const [points, theirs] = run();
    requireEqual(JSON.parse(stdout).zeros, points, row.work);
    report({ ...row, peer: `${method}: ${round(Number(theirs))} s`, ratio: theirs / seconds });
  }
}
