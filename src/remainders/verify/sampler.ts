import type Fraction from "fraction.js";
import { extensionAbove } from "../../polynomials/dense/extension.js";
import type { Polynomial } from "../../polynomials/dense/univariate.js";
import type { Code } from "../../rings/dense/fields.js";
import { PrimeField } from "../../rings/prime-field.js";
import { isPrime } from "../../rings/primes.js";
import { type Random, randomBelow, randomElement } from "../../rings/random.js";
import { type FiniteField, isFiniteField, type Ring } from "../../rings/ring.js";
import { withArithmetic } from "../../rings/words.js";
import { Cache } from "../../runtime/cache.js";
import { CheckError } from "../../runtime/errors.js";
import { type Problem, variableNames } from "../problem.js";
import { CodeField, eliminate } from "./code-field.js";
import type { PointPlan } from "./plan.js";
import { coefficientsIn, monicWith, type Setting, settingOf } from "./setting.js";
import type { Sizes } from "./sizes.js";

/** Three points in four are generic, so this many draws all fail with a chance below 2^−128. */
const MAX_DRAWS = 64;

/** Seeded elements of a field that is large enough for the checks, and the map to it from the ring of the problem. */
export class Sampler<T> {
  readonly field: CodeField<Code>;
  readonly image: (c: T) => Code;

  constructor(
    larger: FiniteField,
    embed: (c: T) => bigint,
    private readonly random: Random,
  ) {
    this.field = withArithmetic(larger, (arithmetic, lift) => new CodeField<Code>(larger, arithmetic, lift));
    this.image = (c) => this.field.lift(embed(c));
  }

  element(): Code {
    return this.field.lift(randomElement(this.random, this.field.field));
  }

  elements(count: number): Code[] {
    return Array.from({ length: count }, () => this.element());
  }

  distinctElements(count: number): Code[] {
    const nodes = new Set<Code>();
    while (nodes.size < count) nodes.add(this.element());
    return [...nodes];
  }

  /** Seeded letters of g, f and T at which Euclid's remainders, which come with them, have the degrees d − 1, …, 0. */
  genericPoint(problem: Problem<T>): Point<T> {
    const { field } = this;
    for (let draw = 0; draw < MAX_DRAWS; draw++) {
      const [letters, s] = variableNames(problem).map((names) => this.elements(names.length));
      const a = coefficientsIn(problem, field, letters, this.image);
      const sequence = [monicWith(field, a), monicWith(field, s)];
      for (let k = 1; k <= s.length && !sequence[k].isZero(); k++) sequence.push(sequence[k - 1].rem(sequence[k]));
      if (sequence[s.length + 1]?.degree !== 0) continue;
      const determinant: Setting<Code>["determinant"] = (matrix) => eliminate(field, matrix);
      const setting = settingOf({ ring: field, determinant, letters, a, s, T: this.element() });
      return { sampler: this, setting, remainders: sequence.slice(2) };
    }
    throw new CheckError(`None of ${MAX_DRAWS} seeded f over ${field.name} is generic, though most must be.`);
  }
}

export interface Point<T> {
  readonly sampler: Sampler<T>;
  readonly setting: Setting<Code>;
  readonly remainders: readonly Polynomial<Code>[];
}

/** One sampler for each point, and the words for their fields. */
export interface Samplers<T> {
  readonly each: readonly Sampler<T>[];
  readonly over: string;
  /** The points miss with a chance below 2^−bits. */
  readonly bits: number;
}

/** A wrong coefficient may be right modulo one prime, so each point takes its own, which divides no denominator. */
function residueSampler(least: bigint, { denominators }: Sizes, random: Random): Sampler<bigint | Fraction> {
  for (;;) {
    const p = least + randomBelow(random, least);
    if (!isPrime(p) || [...denominators].some((d) => d % p === 0n)) continue;
    const field = new PrimeField(p);
    const inverses = new Cache<bigint, bigint>(2 ** 16);
    const inverse = (d: bigint) => inverses.get(d, () => field.inv(field.from(d)));
    const residue = (c: bigint | Fraction) =>
      typeof c === "bigint" ? field.from(c) : field.mul(field.from(c.s * c.n), inverse(c.d));
    return new Sampler(field, residue, random);
  }
}

export function samplersOf<T>(
  ring: Ring<T>,
  { order, points, bits }: PointPlan,
  sizes: Sizes,
  random: Random,
): Samplers<T> {
  if (!isFiniteField(ring)) {
    const each = Array.from({ length: points }, () => residueSampler(order, sizes, random) as Sampler<unknown>);
    return { each, over: `modulo seeded primes of ${order.toString(2).length} bits`, bits };
  }
  const { larger, embed } = extensionAbove(ring, order - 1n);
  const images = new Cache<bigint, bigint>(2 ** 16);
  const image = larger === ring || ring.degree === 1 ? embed : (c: bigint) => images.get(c, () => embed(c));
  const sampler = new Sampler(larger, image, random) as Sampler<unknown>;
  return { each: new Array(points).fill(sampler), over: `over ${larger.name}`, bits };
}
