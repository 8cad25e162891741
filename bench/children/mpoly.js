// One product or quotient as the first work of a process. It takes and prints what peers/mpoly.c does, and then the
// megabytes of the process at its peak and before any polynomial.
import { GF, parseMultiPolynomials, ZZ } from "../../dist/index.js";
import { valueModulo } from "./value.js";

const megabytes = () => Math.round(process.resourceUsage().maxRSS / 1024);
const idle = megabytes();
const [p, n, F, G, operation, plusOne] = process.argv.slice(2);
const letters = ["x", "y", "z", "t", "u"];
const variables = letters.slice(0, 1 + letters.findLastIndex((name) => F.includes(name)));
const [f, power] = parseMultiPolynomials([F, G], p === "0" ? ZZ : GF(p), { variables }).map((a) => a.pow(n));
const g = plusOne ? power.add(f.parent.one) : power;
let started = performance.now();
let h = f.mul(g);
if (operation === "divide") {
  started = performance.now();
  h = h.divide(f);
}
const [seconds, peak] = [(performance.now() - started) / 1000, megabytes()];
console.log(seconds, h.termCount, `${valueModulo(h, [2, 3, 5, 7, 11], p === "0" ? 32003n : BigInt(p))}`, peak, idle);
