import { finiteFieldOf, type Polynomial } from "../../polynomials/dense/univariate.js";
import { LOGARITHM_BOUND } from "../../rings/logarithms.js";
import { type Cell, isWeighted, type Range } from "../tally.js";
import { orbitCells } from "./cells.js";
import { symmetriesOf } from "./group.js";
import { RootMaps } from "./maps.js";

/** Fewer f that give the same count, and the group of symmetries of g that they come from. */
export interface Reduction {
  readonly cells: readonly Cell[];
  readonly order: bigint;
  readonly generators: readonly string[];
}

/** For a monic g. Undefined if no symmetry saves any work. Orbits are listed, so it needs q ≤ 2^22. */
export function reduceBySymmetry(g: Polynomial, d: number, ranges: readonly Range[]): Reduction | undefined {
  const field = finiteFieldOf(g);
  if (d === 1 || field.order > LOGARITHM_BOUND) return undefined;
  const maps = new RootMaps(field);
  const group = symmetriesOf(maps, g);
  const cells = group.order > 1 ? orbitCells(maps, group, d, ranges) : [];
  if (!isWeighted(cells)) return undefined;
  return { cells, order: BigInt(group.order), generators: group.generators.map((map) => maps.text(map)) };
}
