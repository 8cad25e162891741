// The peers of every count, in C on FLINT. Each function gives undefined without gcc and FLINT.
import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { GF, parsePolynomial } from "../dist/index.js";
import { BUILD, path } from "./harness.js";
import { compiled } from "./peers.js";

/** About how long FLINT runs on one slice. */
const SLICE_SECONDS = 0.3;

/**
 * Runs the f numbered start to start + count − 1, by default all: { nanoseconds, generic }, with the time per f of the
 * loop alone and the count as a bigint. g is text. `program` names a peer other than Euclid's loop.
 */
export function flintLoop({ q, g, d, start = 0n, count, program }) {
  const field = GF(q);
  const { order, characteristic, degree, modulus } = field;
  const peer = compiled(program ?? (degree === 1 ? "euclid-nmod" : "euclid-zech"));
  if (!peer) return undefined;
  const { coefficients } = parsePolynomial(g, field).monic();
  const length = count ?? order ** BigInt(d) - BigInt(start);
  const first = Array.from({ length: d }, (_, i) => (BigInt(start) / order ** BigInt(i)) % order);
  const input = [characteristic, degree, coefficients.length - 1, d, length, ...modulus, ...coefficients, ...first];
  const [generic, seconds] = execFileSync(peer, { input: input.join(" "), encoding: "utf8" }).split(" ");
  return { nanoseconds: (1e9 * Number(seconds)) / Number(length), generic: BigInt(generic) };
}

let kernels;

/** src/counting/euclid/counter.ts, which the package does not export. */
function euclidKernels() {
  kernels ??= import("tsup").then(async ({ build }) => {
    const entry = { "euclid-counter": path("../src/counting/euclid/counter.ts") };
    await build({ entry, outDir: BUILD, format: "esm", target: "node20", config: false, silent: true });
    return import(pathToFileURL(`${BUILD}euclid-counter.js`));
  });
  return kernels;
}

/**
 * Times FLINT on slices of whole lines spread over all f: { nanoseconds, count }, the time per f and the number of f
 * run. Throws unless our Euclid counter finds as many generic f in each slice.
 */
export async function flintSlices({ q, g, d, slices = 5 }) {
  const field = GF(q);
  const total = field.order ** BigInt(d);
  const trial = flintLoop({ q, g, d, start: total / 3n, count: total < 4000n ? total / 2n : 2000n });
  if (!trial) return undefined;
  const line = d > 1 ? field.order : 1n;
  const lines = total / line;
  const wanted = BigInt(Math.ceil((SLICE_SECONDS * 1e9) / trial.nanoseconds / Number(line)));
  const parts = lines < slices ? lines : BigInt(slices);
  const count = (wanted < lines / parts ? wanted : lines / parts) * line;
  const counter = (await euclidKernels()).euclidCounter(parsePolynomial(g, field).monic(), d, false);
  let nanoseconds = 0;
  for (let i = 0n; i < parts; i++) {
    const start = ((((2n * i + 1n) * total) / parts - count) / (2n * line)) * line;
    const peer = flintLoop({ q, g, d, start, count });
    const { generic } = counter(start, start + count);
    if (generic !== peer.generic) {
      throw new Error(`Of the ${count} f from ${start}, FLINT finds ${peer.generic} generic and we find ${generic}.`);
    }
    nanoseconds += peer.nanoseconds / Number(parts);
  }
  return { nanoseconds, count: count * parts };
}
