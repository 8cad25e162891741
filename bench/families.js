// The families beside Sage: the time of the first call in a new process, without start-up on either side.
import { requireEqual } from "./counts.js";
import { measure, median, path, report, round } from "./harness.js";
import { peer } from "./peers.js";

const SAGE_SECONDS = 30;
const TARGET = 10;

/** Coefficients are compared by their values at the POINT of peers/families.py. */
const FIRST_CALL = `
  const [library, work] = process.argv.slice(1);
  const { ParametricSym, QQ } = await import(library);
  const { from, shape, to, times, nabla } = JSON.parse(work);
  const started = performance.now();
  const f = ParametricSym[from](shape);
  const result = times ? f.mul(ParametricSym[from](times)) : nabla ? f.nabla({ basis: to }) : f.to(to);
  const seconds = (performance.now() - started) / 1000;
  const at = (P) => QQ.from(P.evaluate({ alpha: 1009, q: 1000003, t: 10007 }));
  const terms = result.terms().map(([c, parts]) => [at(c.numerator).div(at(c.denominator)).toFraction(), parts]);
  console.log(JSON.stringify({ seconds, terms }));`;

export const change = (from, shape, to) => ({ from, shape, to, sage: `${to}(${from}[${shape}])` });
export const product = (from, shape, times) => ({ from, shape, times, sage: `${from}[${shape}]*${from}[${times}]` });
export const nabla = (from, shape) => ({ from, shape, to: "s", nabla: true, sage: `s(${from}[${shape}].nabla())` });

const canonical = (terms) =>
  terms
    .map(([c, shape]) => `${shape}: ${c}`)
    .sort()
    .join();

export function besideSage(works) {
  const python = peer("sage")?.replace(/sage$/, "python");
  const args = [path("peers/families.py"), SAGE_SECONDS, ...works.map(({ sage }) => sage)];
  const lines = python ? measure(python, args).stdout.trim().split("\n") : [];
  for (const [i, work] of works.entries()) {
    const script = ["--input-type=module", "-e", FIRST_CALL, path("../dist/index.js"), JSON.stringify(work)];
    const ours = median(3, () => JSON.parse(measure(process.execPath, script).stdout));
    const row = { work: `${work.sage}, ${ours.terms.length} terms`, ours: `${round(1000 * ours.seconds)} ms` };
    if (!python) {
      report({ ...row, peer: "Sage is not installed" });
      continue;
    }
    const theirs = JSON.parse(lines[i]);
    if (theirs) requireEqual(canonical(ours.terms), canonical(theirs.terms), `The terms of ${work.sage}`);
    const seconds = theirs?.seconds ?? SAGE_SECONDS;
    const ratio = seconds / ours.seconds;
    const text = `Sage ${theirs ? "" : "over "}${round(seconds)} s`;
    report({ ...row, peer: text, ratio, target: `${TARGET}×`, met: ratio >= TARGET });
  }
}
