// Plethysms beside LiE, in as many variables as their terms have rows, and beside release 0.1.0.
import { measure, median, report } from "../harness.js";
import { peer, released } from "../peers.js";
import { firstCall, milliseconds, requireSameTerms, shapeOf } from "../symmetric.js";

const LIE_SECONDS = 12;

/** The highest weight of a shape for the group SL(n). */
const weightOf = (shape, n) => Array.from({ length: n - 1 }, (_, i) => (shape[i] ?? 0) - (shape[i + 1] ?? 0));

function besideLie(outer, inner, ours, work) {
  const n = outer.reduce((a, b) => a + b) * inner.length;
  // LiE has a routine of its own for symmetric powers.
  const call = outer.length === 1 ? `sym_tensor(${outer}` : `plethysm([${outer}]`;
  // Room for more objects takes LiE 20 ms to set up, so only the large cases ask for it.
  const room = ours.terms.length > 500 ? "maxobjects 999999\n" : "";
  const input = `${room}${call},[${weightOf(inner, n)}],A${n - 1})\n`;
  const lie = () => measure(peer("lie"), [], { input, limit: LIE_SECONDS });
  const once = lie();
  if (once.timedOut) return { peer: `LiE over ${LIE_SECONDS} s`, target: "1×", met: ours.seconds < LIE_SECONDS };
  const run = once.seconds > 1 ? once : median(5, lie);
  const { seconds } = run;
  const terms = [...run.stdout.replace(/\s/g, "").matchAll(/(\d+)X\[([\d,]*)\]/g)].map(([, c, weight]) => [c, weight]);
  const weights = ours.terms.map(([c, shape]) => [c, weightOf(shape, n)]);
  requireSameTerms(weights, terms, work);
  return {
    peer: `LiE ${milliseconds(seconds)}`,
    ratio: seconds / ours.seconds,
    target: "1×",
    met: seconds >= ours.seconds,
  };
}

function besideRelease(call, ours, work) {
  const before = firstCall(call, { dist: released(), times: 1 });
  requireSameTerms(ours.terms, before.terms, work);
  const ratio = before.seconds / ours.seconds;
  return { peer: `0.1.0 ${milliseconds(before.seconds)}`, ratio, target: "10×", met: ratio >= 10 };
}

const CASES = [
  ["5", "7", besideRelease],
  ["4,2", "6", besideRelease],
  ["6", "6", besideRelease],
  ["7", "7"],
  ["3", "11"],
  ["4", "8"],
  ["2", "30"],
  ["10", "3"],
  ["1^5", "4,1"],
  ["2,1", "4,2,1"],
  ["2", "5,4,3,2,1"],
];

export default function () {
  for (const [outer, inner, also] of CASES) {
    const call = { method: "plethysm", shapes: [outer, inner].map(shapeOf) };
    const ours = firstCall(call);
    const work = `s[${outer}][s[${inner}]], ${ours.terms.length} terms`;
    const row = { work, ours: milliseconds(ours.seconds), megabytes: ours.megabytes };
    report({ ...row, ...(peer("lie") ? besideLie(...call.shapes, ours, work) : { peer: "LiE is not installed" }) });
    if (also) report({ ...row, ...also(call, ours, work) });
  }
}
