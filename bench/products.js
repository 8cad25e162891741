// A product f^n·g^n or its quotient by f^n, here and in FLINT, each as the first work of a process.
import { measure, path, report, round } from "./harness.js";
import { compiled } from "./peers.js";

export const FATEMAN = ["Fateman", "1+x+y+z+t", "1+x+y+z+t", 1];
export const PEARCE = ["Pearce", "1+x+y+2*z^2+3*t^3+5*u^5", "1+u+t+2*z^2+3*y^3+5*x^5"];

/** Reports the ratio of the times, and checks the number of terms and a value. `target` is the greatest ratio wanted. */
export function raceProduct([name, f, g, ...plusOne], n, p, operation, target) {
  const args = [p, n, f, g, operation, ...plusOne];
  const [seconds, terms, value, peak, idle] = measure(process.execPath, [
    path("children/mpoly.js"),
    ...args,
  ]).stdout.split(" ");
  const work = `${name}, power ${n}, ${p ? `mod ${p}` : "over Z"}: ${operation}, ${terms} terms`;
  const row = { work, ours: `${round(Number(seconds))} s`, megabytes: `${peak - idle} + ${Number(idle)}` };
  if (!compiled("mpoly")) return report({ ...row, peer: "FLINT is not installed" });
  const flint = measure(compiled("mpoly"), args);
  const [theirs, ...result] = flint.stdout.trim().split(" ");
  if (`${result}` !== `${[terms, value]}`) throw new Error(`${work} differs from FLINT: ${flint.stdout}`);
  const ratio = seconds / theirs;
  const verdict = target ? { target: `at most ${target}× its time`, met: ratio <= target } : {};
  return report({ ...row, peer: `FLINT: ${round(Number(theirs))} s, ${flint.megabytes} MB`, ratio, ...verdict });
}
