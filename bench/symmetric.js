// What the cases on symmetric functions share: a first call in a new process, and the comparison of terms.
import { requireEqual } from "./counts.js";
import { measure, median, path, round } from "./harness.js";

const FIRST_CALL = `
  const [library, basis, method, target, ...indices] = process.argv.slice(1);
  const { Sym } = await import(library);
  const [f, g] = indices.map((index) => Sym[basis](JSON.parse(index)));
  const started = performance.now();
  const result = f[method](g ?? target);
  const computed = performance.now();
  const text = JSON.stringify(result);
  const [seconds, withText] = [computed, performance.now()].map((time) => (time - started) / 1000);
  console.log(\`{"seconds":\${seconds},"withText":\${withText},"result":\${text}}\`);`;

/** basis[first].method(basis[second] or target), without start-up: { seconds, withText, megabytes, terms }. */
export function firstCall({ basis = "s", method, target = "s", shapes }, { dist = path("../dist"), times = 3 } = {}) {
  const args = [`${dist}/index.js`, basis, method, target, ...shapes.map((shape) => `[${shape}]`)];
  return median(times, () => {
    const { stdout, megabytes } = measure(process.execPath, ["--input-type=module", "-e", FIRST_CALL, ...args]);
    const { result, ...run } = JSON.parse(stdout);
    return { ...run, megabytes, terms: result.terms };
  });
}

/** The partition of text such as "3^2,1". */
export const shapeOf = (text) =>
  text.split(",").flatMap((run) => {
    const [part, count = 1] = run.split("^").map(Number);
    return new Array(count).fill(part);
  });

export const milliseconds = (seconds) => `${round(1000 * seconds)} ms`;

export function requireSameTerms(ours, theirs, work) {
  const [a, b] = [ours, theirs].map((terms) => terms.map(([c, shape]) => `${c} ${shape}`).sort());
  requireEqual(a.length, b.length, `The number of terms of ${work}`);
  for (const [i, term] of a.entries()) requireEqual(term, b[i], `A term of ${work}`);
}
