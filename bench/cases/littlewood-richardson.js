// Littlewood–Richardson products and skews beside liblrcalc: the first call alone, and with its terms as text.
import { execFileSync } from "node:child_process";
import { dirname } from "node:path";
import { BUILD, installed, measure, median, path, report } from "../harness.js";
import { peer } from "../peers.js";
import { firstCall, milliseconds, requireSameTerms, shapeOf } from "../symmetric.js";

function compiledLrcalc() {
  if (!peer("lrcalc") || !installed("gcc")) return undefined;
  const root = dirname(dirname(peer("lrcalc")));
  const library = [`-I${root}/include`, `-L${root}/lib`, `-Wl,-rpath,${root}/lib`, "-llrcalc"];
  execFileSync("gcc", ["-O2", "-o", `${BUILD}lrcalc`, path("peers/lrcalc.c"), ...library]);
  return `${BUILD}lrcalc`;
}

function runLrcalc(program, method, [a, b]) {
  const { stdout } = measure(program, [method === "mul" ? "mult" : "skew", ...a, "/", ...b]);
  const [seconds, withText] = stdout.trimEnd().split("\n").at(-1).split(" ").map(Number);
  return { seconds, withText, terms: [...stdout.matchAll(/(\d+)\s+\((.*)\)/g)].map(([, c, parts]) => [c, parts]) };
}

const CASES = [
  ["mul", "7,6,5,4,3,2,1"],
  ["mul", "6,5,4,3,2,1"],
  ["mul", "5,4,3,2,1"],
  ["mul", "20,16,12"],
  ["mul", "100,50"],
  ["mul", "12,9,6,3"],
  ["mul", "3^12,2^4,1^4"],
  ["mul", "8^3,4^3"],
  ["mul", "14^7"],
  ["mul", "14^6,10", "12^5"],
  ["mul", "100,1^100"],
  ["skew", "11,10,9,8,7,6,5,4,3,2,1", "5,4,3,2,1"],
  ["skew", "40,32,24,16,8", "20,14,8,2"],
  ["skew", "5^8,4^8,3^8,2^8,1^8", "4^2,3^6,2^6,1^6"],
];

const both = ({ seconds, withText }) => `${milliseconds(seconds)}, with text ${milliseconds(withText)}`;

export default function () {
  const program = compiledLrcalc();
  for (const [method, first, second = first] of CASES) {
    const shapes = [first, second].map(shapeOf);
    const name = first === second ? `s[${first}]²` : `s[${first}] ${method === "mul" ? "·" : "/"} s[${second}]`;
    const ours = firstCall({ method, shapes });
    const row = { work: `${name}, ${ours.terms.length} terms`, ours: both(ours), megabytes: ours.megabytes };
    if (!program) {
      report({ ...row, peer: "lrcalc is not installed" });
      continue;
    }
    const once = runLrcalc(program, method, shapes);
    const theirs = once.seconds > 1 ? once : median(3, () => runLrcalc(program, method, shapes));
    requireSameTerms(ours.terms, theirs.terms, name);
    const ratio = theirs.seconds / ours.seconds;
    report({ ...row, peer: `lrcalc ${both(theirs)}`, ratio, target: "1×", met: ratio >= 1 });
  }
}
