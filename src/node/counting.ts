import * as portable from "../counting/index.js";
import { threaded } from "./threads.js";

/**
 * The exact number of monic f of degree d on which Euclid's algorithm with g lowers the degree by one at each step.
 * It runs on all cores, and rejects with a CheckError if two methods disagree.
 * @example
 * const { generic, total } = await countGeneric({ g: parsePolynomial("T^7 + T + 3", GF(67)), d: 3 });
 * [generic, total]; // [291889n, 300763n]
 */
export async function countGeneric(options: portable.CountOptions): Promise<portable.CountResult> {
  const count = threaded(portable.countGeneric);
  if (options.checkpoint === undefined) return count(options);
  const { withCheckpoint } = await import("./checkpoint-files.js");
  return withCheckpoint(options.checkpoint, options.signal, (files) => count({ files, ...options }));
}

/**
 * Counts the F_q-points where all, and where none, of some polynomials vanish. It runs on all cores.
 * @example
 * (await countZeros({ polynomials: parseMultiPolynomials(["x*y - 1"], GF(49)) })).zeros; // 48n
 */
export const countZeros = threaded(portable.countZeros);
