// Whole counts on one thread, set-up included. A number in place of g stands for a dense g of that degree.
import { countGeneric, estimateCount, GF, parsePolynomial } from "../../dist/index.js";
import { denseG } from "../counts.js";

/** [q, g, d, methods, sequences]. */
const GRID = [
  [127, 9, 4, ["points", "euclid", "fibres"]],
  [163, "T^9+T+1", 4, ["points"], true],
  [1009, 7, 3, ["points", "fibres"]],
  [1009, "(T-1)(T-2)(T-3)(T-5)(T-8)(T-13)(T-21)(T-34)(T-55)", 3, ["points", "fibres"], true],
  [307, 40, 3, ["points", "euclid", "fibres"]],
  [30011, "T^7+T+3", 2, ["points"]],
  [4001, 200, 2, ["points", "fibres"]],
  [1009, "T^300+T+1", 2, ["points", "euclid", "fibres"]],
  [2000003, 7, 2, ["fibres"]],
  [100003, 30, 2, ["fibres"]],
  [65537, "T^48+5", 2, ["fibres"]],
  [65537, "(T+2)^280+T+5", 2, [undefined]],
  [19, 12, 6, ["points", "euclid"]],
  [19, 9, 4, ["fibres"]],
  [7, "T^17+T^3+2", 7, ["points"]],
  [11, 17, 7, ["euclid"], true],
  [3, 16, 14, ["euclid"]],
  [3, 12, 10, ["points"]],
  [2, 30, 26, ["euclid"]],
  [2, 22, 19, ["euclid"], true],
  [2, 3000, 2999, ["linear"]],
  [128, 7, 4, ["points"]],
  [243, 7, 3, ["euclid", "fibres"]],
  [729, 7, 3, ["points"]],
  ["2^15", 7, 2, ["points", "fibres"]],
  ["7^5", 7, 2, ["points", "fibres"]],
  [256, "T^7+T^2+1", 4, [undefined]],
  [409, "T^8+3T^4+1", 4, ["fibres"]],
  [1009, "T^q-T", 4, [undefined]],
  [211, "T^5000+T^7+T+1", 3, [undefined]],
  [101, 3000, 2, ["points"]],
  [10007, 20000, 1, ["points", "euclid"]],
  ["2^2203-1", "T^3+T", 1, [undefined]],
  ["2^521-1", 60, 1, [undefined]],
  ["3^100", 12, 1, [undefined]],
];

export default async function* () {
  for (const [q, given, d, methods, sequences = false] of GRID) {
    const isDense = typeof given === "number";
    const g = parsePolynomial(isDense ? denseG(q, given) : given, GF(q));
    for (const method of methods) {
      const options = { g, d, method, sequences };
      const estimate = estimateCount(options);
      const started = performance.now();
      await countGeneric({ ...options, check: false, threads: 1 });
      const kind = `${isDense ? "dense" : given.length > 20 ? "split" : given}${sequences ? ", sequences" : ""}`;
      yield {
        work: `count (${q}, ${g.degree}, ${d}), ${kind}, ${estimate.method}`,
        estimated: estimate.seconds,
        measured: (performance.now() - started) / 1000,
      };
    }
  }
}
