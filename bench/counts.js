// What the cases on counting share.
import { GF, Polynomial } from "../dist/index.js";
import { flintLoop } from "./flint.js";
import { median, round, schurkit } from "./harness.js";

/** The g of the large reference count. */
export const G9 = "T^9+3T^8+T^7+4T^6+T^5+5T^4+9T^3+2T^2+6T+5";

/** A dense monic g of degree e, as text. Its coefficients come from Lehmer's generator, and differ with the seed. */
export function denseG(q, e, seed = 1) {
  const field = GF(q);
  let state = BigInt(seed) * 7919n;
  const next = () => {
    state = (state * 48271n) % 2147483647n;
    return state % field.order;
  };
  return `${new Polynomial(field, [...Array.from({ length: e }, next), 1n])}`;
}

/** A whole `count` command, measured: its JSON is `json`, and its time per f `nanoseconds`. */
export function count({ q, g, d }, flags, times = 1) {
  const run = median(times, () => schurkit(["count", "-q", q, "-g", g, "-d", d, "--json", ...flags]));
  const json = JSON.parse(run.stdout);
  const nanoseconds = (1e9 * run.seconds) / Number(json.total);
  return { ...run, json, nanoseconds, text: `${round(run.seconds)} s, ${round(nanoseconds)} ns per f` };
}

export function requireEqual(found, expected, what) {
  const [a, b] = [found, expected].map((value) => (typeof value === "object" ? JSON.stringify(value) : `${value}`));
  if (a !== b) throw new Error(`${what}: we find ${a}, but it is ${b}.`);
}

/** FLINT's nanoseconds per f on three shards of about `size` f, each of which our `method` must count alike. */
export function flintOnShards(problem, method, size = 2_000_000n) {
  const q = BigInt(problem.q);
  const lines = q ** BigInt(problem.d - 1);
  const shards = (lines * q) / size;
  const times = [1n, 3n, 5n].map((sixths) => {
    const index = (shards * sixths) / 6n + 1n;
    const { json } = count(problem, ["--method", method, "--shard", `${index}/${shards}`]);
    const peer = flintLoop({ ...problem, start: ((lines * (index - 1n)) / shards) * q, count: BigInt(json.total) });
    if (peer) requireEqual(json.generic, peer.generic, `Shard ${index}/${shards} beside FLINT`);
    return peer?.nanoseconds;
  });
  return times.sort((a, b) => a - b)[1];
}

/** The cells of a row that compare a run with FLINT's loop. */
export function besideFlint(run, nanoseconds, target) {
  const ratio = nanoseconds / run.nanoseconds;
  const cells = { ours: run.text, megabytes: run.megabytes };
  if (!nanoseconds) return { ...cells, peer: "FLINT is not installed" };
  return {
    ...cells,
    peer: `FLINT ${round(nanoseconds)} ns per f`,
    ratio,
    ...(target && { target: `${target}×`, met: ratio >= target }),
  };
}
