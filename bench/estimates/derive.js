// One G_k, F_k or R_k by the method that derive would choose, without printing. METHODS=all takes every method.
import { pathToFileURL } from "node:url";
import { build } from "tsup";
import { BUILD, path } from "../harness.js";

const dense = (e, size = 10) =>
  [`T^${e}`, ...Array.from({ length: e }, (_, i) => `${(i * i * 7919 + 13 * i + 5) % size || 1}*T^${i}`)].join("+");

/** The degree or the text of g, d, k, the ring, and other options. */
export const CASES = [
  [11, 5, 5],
  [12, 6, 4],
  [11, 6, 5],
  [10, 7, 7],
  [22, 3, 3],
  [32, 3, 3],
  [90, 2, 2],
  [150, 3, 1],
  [40, 33, 3],
  [11, 5, 4, "Z", { whole: true }],
  [11, 5, 5, "7"],
  [9, 4, 4, "Z", { variables: "complete" }],
  [16, 3, 2, "Z", { variables: "complete" }],
  [6, 3, 3, "Z", { variables: "roots" }],
  [8, 3, 2, "Z", { variables: "roots", whole: true }],
  [dense(15), 6, 6, "211"],
  [dense(14), 6, 4, "211", { whole: true }],
  [dense(60), 3, 3, "1000003"],
  [dense(300), 2, 2, "65537"],
  [dense(14), 6, 6, "2"],
  [`${dense(14)}+z*T^9+z^2`, 5, 5, "81"],
  [dense(20, 1e9), 4, 4, "4294967291"],
  [dense(12, 1e9), 4, 4, "2^61-1"],
  [`${dense(16)}+z*T^5+z^20`, 3, 3, "2^64"],
  [dense(13), 5, 5, "Z"],
  [dense(12, 1e12), 5, 4, "Z"],
  [`${dense(12)}+T^3/7+T^8/30`, 5, 5, "Q"],
  [dense(12), 4, 4, "67", { variables: "roots" }],
  ["T^2003-T", 2, 2, "2003"],
  ["T^211-T", 3, 3, "211"],
  ["T^31+T^3+1", 5, 5, "2"],
  ["T^30+T+3", 5, 4, "Z"],
  ["T^600+T+3", 2, 2, "Z"],
  ["T^25+a*T+b", 5, 5, "Z"],
  ["T^80+a*T^7+b", 3, 3, "101"],
  ["T^14+a*T^9+b*T^5+c*T^2+t", 5, 5, "Z"],
  [`${dense(12)}+(a+b)^2*T^4+a`, 5, 5, "Z"],
  [`${dense(11)}+t*T^6/3`, 5, 4, "Q", { whole: true }],
];

/** The modules that the package does not export. */
async function load() {
  const names = ["index", "remainders/derive", "remainders/estimate", "remainders/problem"];
  const entry = Object.fromEntries(names.map((name) => [name, path(`../src/${name}.ts`)]));
  await build({ entry, outDir: `${BUILD}derive`, format: "esm", target: "node20", config: false, silent: true });
  const modules = await Promise.all(names.map((name) => import(pathToFileURL(`${BUILD}derive/${name}.js`))));
  return Object.assign({}, ...modules);
}

export default async function* () {
  const { estimates, expand, GF, parseMultiPolynomials, problemOf, QQ, ZZ } = await load();
  for (const [given, d, k, name = "Z", { whole = false, variables } = {}] of CASES) {
    const ring = { Z: ZZ, Q: QQ }[name] ?? GF(name);
    const g = typeof given === "string" ? parseMultiPolynomials([given], ring)[0] : undefined;
    const target = { ...problemOf({ g, e: g ? undefined : given, d, ring, variables }), k, whole };
    const kind = !g ? "generic" : given.length > 40 ? `dense${target.family ? " with parameters" : ""}` : given;
    const work = `${whole ? "R" : g ? "G" : "F"}_${k} at (${target.e}, ${d}) over ${ring.name}, ${kind}`;
    const all = estimates(target);
    for (const estimate of process.env.METHODS === "all"
      ? all.filter(({ seconds }) => seconds < Math.max(0.8, 2 * all[0].seconds))
      : [all[0]]) {
      const started = performance.now();
      expand(target, estimate.method);
      const measured = (performance.now() - started) / 1000;
      const method = `${variables ? `in ${variables}, ` : ""}${estimate.method}`;
      yield { work: `${work}, ${method}`, estimated: estimate.seconds, measured };
    }
  }
}
