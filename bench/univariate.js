// Seeded dense polynomials and their peer, for the cases and the estimates in one variable.
import { requireEqual } from "./counts.js";
import { measure, path } from "./harness.js";
import { compiled } from "./peers.js";

/** Coefficients below a bound, from the high bits of Knuth's linear congruential generator, and a leading 1. */
export function monicCodes(bound, degree, seed = 1) {
  let state = BigInt(seed);
  const words = Math.ceil(bound.toString(2).length / 32) + 1;
  const next = () => {
    let value = 0n;
    for (let i = 0; i < words; i++) {
      state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
      value = (value << 32n) | (state >> 32n);
    }
    return (value * bound) >> BigInt(32 * words);
  };
  return [...Array.from({ length: degree }, next), 1n];
}

export function secondsOf(run) {
  const started = performance.now();
  const result = run();
  return { seconds: (performance.now() - started) / 1000, result };
}

const parsed = ({ stdout, megabytes }) => {
  const [seconds, check, first] = stdout.trim().split(" ").map(Number);
  return { seconds, check, first, megabytes };
};

/** The best seconds of an operation on some polynomials, and a sum of its result: ours, and FLINT's where it is found. */
export function besideFlint(operation, operands, repeats) {
  const { characteristic, modulus = [0n, 1n] } = operands[0].ring;
  const lines = [[characteristic], modulus, ...operands.map((f) => f.coefficients)];
  const options = { input: lines.map((line) => `${line.length} ${line.join(" ")}\n`).join("") };
  const ours = parsed(measure(process.execPath, [path("children/univariate.js"), operation, repeats], options));
  const program = compiled("univariate");
  const flint = program && parsed(measure(program, [operation, operation === "factor" ? 1 : repeats], options));
  if (flint) requireEqual(ours.check, flint.check, `${operation} over ${operands[0].ring.name}`);
  return { ours, flint };
}
