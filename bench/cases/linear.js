// Counts over F_2 with d = e − 1, beside the same equations in PARI/GP. Neither time includes start-up.
import { countGeneric, GF, parsePolynomial } from "../../dist/index.js";
import { denseG, requireEqual } from "../counts.js";
import { measure, report, round } from "../harness.js";
import { peer } from "../peers.js";

const CASES = ["T^1279+T^216+1", "T^4423+T^271+1", denseG(2, 2000), denseG(2, 5000)];

/** Column j has the equations' values for f = T^(e−j), whose c_i is the c_(i−j+1) of f = T^(e−1). */
const script = (g) => `g = ${g}; e = poldegree(g); zero = Mod(0, 2); one = Mod(1, 2);
  c = concat(vector(e), lift(Vec(1 / (Mod(1, 2) * polrecip(g) + O(T^(2 * e))))));
  M = matrix(e - 1, e, i, j, my(n = e - j + 1); (c[n + 2 * i + 1] + c[n + 2 * i] + c[n + i]) % 2);
  M = apply(x -> [zero, one][x + 1], M); start = getabstime(); K = matker(M); print(if(K[1,] == 0, 0, 2^(#K - 1)), " ", getabstime() - start)`;

export default async function () {
  for (const text of CASES) {
    const g = parsePolynomial(text, GF(2));
    const started = performance.now();
    const { generic } = await countGeneric({ g, d: g.degree - 1, method: "linear" });
    const seconds = (performance.now() - started) / 1000;
    const row = {
      work: `count over F_2, ${text.length > 20 ? `dense g of degree ${g.degree}` : `g = ${text}`}`,
      ours: `${round(seconds)} s`,
    };
    if (!peer("gp")) return report({ ...row, peer: "PARI/GP is not installed" });
    const { stdout } = measure(peer("gp"), ["-q", "-f", "-s", "3G"], { input: script(text) });
    const [count, milliseconds] = stdout.trim().split(" ");
    requireEqual(generic, count, row.work);
    const theirs = milliseconds / 1000;
    report({ ...row, peer: `PARI/GP's kernel alone: ${round(theirs)} s`, ratio: theirs / seconds });
  }
}
