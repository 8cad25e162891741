import { EuclidBatch } from "../../counting/euclid/batch.js";
import { Polynomial } from "../../polynomials/dense/univariate.js";
import { type FieldData, fieldFromData } from "../../rings/gf.js";
import { seededRandom } from "../../rings/random.js";
import { type Arithmetic, withArithmetic } from "../../rings/words.js";
import type { Task } from "../../runtime/task.js";
import { COST_NAMES, type Costs, genericCosts, sequenceCosts } from "../costs.js";
import type { Population } from "../population.js";
import { elementDraws } from "./draws.js";
import type { Moments } from "./intervals.js";

/** `size` draws from the stream numbered `block`. */
export interface SampleBlock {
  readonly field: FieldData;
  readonly g: readonly bigint[];
  readonly d: number;
  readonly population: Population;
  readonly seed: bigint;
  readonly block: number;
  readonly size: number;
}

export const QUANTITIES = ["gcdDegree", "coprime", "generic", ...COST_NAMES] as const;

export type Sums = Record<(typeof QUANTITIES)[number], Moments>;

export function emptySums(): Sums {
  return Object.fromEntries(QUANTITIES.map((name) => [name, { sum: 0n, squares: 0n }])) as Sums;
}

/** The runs in a block that are not generic. Those with one degree sequence are summed together. */
class Runs {
  private readonly sequences = new Map<number | string, { degrees: number[]; count: number }>();

  /** Adds a run whose f and non-zero remainders have the first `length` of these degrees. */
  add(degrees: Int32Array, length: number): void {
    let key: number | string = 0;
    if (degrees[0] > 30) key = degrees.subarray(0, length).join();
    else for (let i = 0; i < length; i++) key |= 1 << degrees[i];
    const known = this.sequences.get(key);
    if (known) known.count++;
    else this.sequences.set(key, { degrees: Array.from(degrees.subarray(0, length)), count: 1 });
  }

  /** The sums over these runs and a number of generic ones. */
  sumsWith(generic: number, e: number, d: number): Sums {
    const sums = emptySums();
    const add = (count: number, costs: Costs, gcdDegree: number, isGeneric: number) => {
      const values = { ...costs, gcdDegree, generic: isGeneric, coprime: Number(gcdDegree === 0) };
      for (const name of QUANTITIES) {
        const sum = BigInt(count) * BigInt(values[name]);
        sums[name].sum += sum;
        sums[name].squares += sum * BigInt(values[name]);
      }
    };
    add(generic, genericCosts(e, d), 0, 1);
    for (const { degrees, count } of this.sequences.values()) {
      add(count, sequenceCosts(e, degrees[0], degrees.slice(1)), degrees[degrees.length - 1], 0);
    }
    return sums;
  }
}

/**
 * Makes f a uniform member of the population, divided by its leading coefficient, which changes no degree. Among all
 * non-zero f that coefficient is the first non-zero draw, and after d + 1 zeros the draws start again.
 */
function drawInto<T>(f: T[], { zero, one }: Arithmetic<T>, draw: () => T, population: Population): void {
  const d = f.length - 1;
  let degree = d;
  if (population === "at-most") while (draw() === zero) degree = degree > 0 ? degree - 1 : d;
  for (let i = 0; i < degree; i++) f[i] = draw();
  for (let i = degree; i <= d; i++) f[i] = i === degree ? one : zero;
}

function runBlock({ field: data, g, d, population, seed, block, size }: SampleBlock): Sums {
  const field = fieldFromData(data);
  return withArithmetic(field, <T>(arithmetic: Arithmetic<T>, lift: (code: bigint) => T) => {
    const draw = elementDraws(seededRandom(seed, block), field) as () => T;
    const others = new Runs();
    const batch = new EuclidBatch(arithmetic, lift, new Polynomial(field, g), d, others.add.bind(others));
    const f = new Array<T>(d + 1).fill(arithmetic.zero);
    for (let i = 0; i < size; i++) {
      drawInto(f, arithmetic, draw, population);
      batch.add(f);
    }
    return others.sumsWith(batch.finish(), g.length - 1, d);
  });
}

export const sampleTask: Task<SampleBlock, Sums> = { name: "sample", run: runBlock };
