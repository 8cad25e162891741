import type { FiniteField } from "../../../rings/ring.js";
import { Circuit, formatOf, signedResidue } from "../circuits/circuit.js";
import { type Loaded, machine } from "../circuits/machine.js";
import { assemble, ROW_BYTES } from "../circuits/program.js";
import type { Stage, Substitution } from "../substitution.js";

/** Fewer terms take little time anyway, and more would make rows of many megabytes. */
const [LEAST_TERMS, MOST_TERMS] = [2 ** 7, 2 ** 15];
/** The terms are copied to lanes once in p planes, which costs as much as substituting about ten times. */
const LEAST_PRIME = 29;

export function worksAhead({ degree, order }: FiniteField, terms: number): boolean {
  return degree === 1 && order >= LEAST_PRIME && LEAST_TERMS <= terms && terms <= MOST_TERMS;
}

/** The substitution that leads to a plane, made in lanes for the next few dozen planes at once. */
export function planesAhead(p: number, { exponents, ranks, ends }: Stage): Substitution<number> {
  const format = formatOf(p);
  const circuit = new Circuit(p, format);
  const variable = circuit.input();
  const power = circuit.powersOf(variable);
  const terms = Array.from(ranks, (rank) => [circuit.input(), power(exponents[rank])]);
  const results = Array.from(ends, (end, t) => circuit.sum(terms.slice(ends[t - 1] ?? 0, end).flat()));
  const program = assemble(circuit, results);
  const laneOf = (wire: number) => program.addresses[wire] / format.bytes;
  const [termLanes, resultLanes] = [terms.map(([wire]) => wire), results].map((wires) =>
    Int32Array.from(wires, laneOf),
  );
  const width = ROW_BYTES / format.bytes;
  const runner = machine();
  const inputs = new Float64Array(ranks.length);
  /** What holds the inputs, and the value in its first lane. */
  let held: Loaded | undefined;
  let first = 0;
  return {
    inputs,
    run(value, sums, inputsChanged) {
      const loaded = runner.load(program);
      const { lanes } = loaded;
      const isStale = inputsChanged || loaded !== held;
      for (let i = 0; isStale && i < inputs.length; i++) {
        lanes.fill(signedResidue(inputs[i], p), termLanes[i], termLanes[i] + width);
      }
      if (isStale || value < first || value >= first + width) {
        [held, first] = [loaded, value];
        for (let lane = 0; lane < width; lane++) lanes[laneOf(variable) + lane] = signedResidue((first + lane) % p, p);
        loaded.run();
      }
      for (let t = 0, lane = value - first; t < resultLanes.length; t++) {
        // The sign is random, so a branch on it would be slow.
        const residue = lanes[resultLanes[t] + lane] | 0;
        sums[t] = residue + (p & (residue >> 31));
      }
    },
  };
}
