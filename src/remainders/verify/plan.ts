// The field and the number of the points, which keep the chance of missing a false claim low at the least cost.
import { logSize } from "../../rings/integer-price.js";
import { LOGARITHM_BOUND, tablesSeconds } from "../../rings/logarithms.js";
import { productSeconds } from "../../rings/price.js";
import { type FiniteField, isFiniteField } from "../../rings/ring.js";
import { fitsWords } from "../../rings/words.js";
import { WORD_SECONDS } from "../../runtime/limits.js";
import { indicesOf, type Problem } from "../problem.js";
import type { Sizes } from "./sizes.js";

/** A check at points misses a false claim with a chance below 2^−MISS_BITS. */
export const MISS_BITS = 40;
/** A smaller chance is stated as this one, which a double can hold. */
const MOST_BITS = 1000;

/** Where points may lie. */
interface Choice {
  /** The order of the field. Over Z and Q each point has its own prime, from this up to twice as much. */
  readonly order: bigint;
  /** A bound on the chance that such a prime hides a difference. */
  readonly primeChance: number;
  readonly stepSeconds: number;
  readonly setupSeconds: number;
}

export interface PointPlan {
  readonly order: bigint;
  readonly points: number;
  /** The points miss with a chance below 2^−bits. */
  readonly bits: number;
  readonly seconds: number;
}

function* extensions(field: FiniteField): Generator<Choice> {
  // Outside words, the inverses of an extension field cost about as much as all the products.
  const own = productSeconds(field) * (field.degree > 1 && !fitsWords(field) ? 2 : 1);
  yield { order: field.order, primeChance: 0, stepSeconds: own, setupSeconds: 0 };
  for (let m = 2, order = field.order ** 2n; ; m++, order *= field.order) {
    const hasTables = order <= LOGARITHM_BOUND;
    // In odd characteristic a sum takes look-ups too.
    const lookups = field.characteristic === 2n ? 1 : 2;
    const stepSeconds = hasTables
      ? lookups * WORD_SECONDS * (2 + Number(order) / 2 ** 17)
      : 1e-6 + 1e-7 * m * field.degree;
    yield { order, primeChance: 0, stepSeconds, setupSeconds: hasTables ? tablesSeconds(order) : 0.01 };
  }
}

/** More than x/(2·log2 x) primes lie between x and 2x, and at most bits/log2 x of them divide a number. */
function* primeRanges({ bits }: Sizes): Generator<Choice> {
  for (let log = 31; ; log += 32) {
    const stepSeconds = log < 32 ? 2 * WORD_SECONDS : 1e-7;
    yield { order: 2n ** BigInt(log), primeChance: (2 * bits) / 2 ** log, stepSeconds, setupSeconds: 0 };
  }
}

/** The steps of all checks at one point and on one line each. */
function stepsOf({ e, d }: Problem<unknown>): number {
  let steps = 300 * (e + d) + 20 * (e + d) ** 2;
  for (const k of indicesOf({ d })) {
    const n = e - d + k;
    const [determinant, hankel] = [(n + k) ** 2 * (k / 3 + 12), 2 * e * d + k ** 3 / 3 + 200];
    steps += (8 + 0.7 * (d - k + 2)) * determinant + (4 * (n + 2) + d - k + 2) * hankel + 8 * n * n;
  }
  return steps;
}

/**
 * A non-zero polynomial of degree D vanishes at a uniform point over F_Q with a chance of at most D/Q (Schwartz and
 * Zippel). On a line the degree is at most 2D, and each of up to e + 2 distinct nodes is uniform among the elements left.
 * Points are drawn until they are generic, which all but d·e/Q of them are.
 */
function bitsOfOnePoint({ e, d }: Problem<unknown>, { degree }: Sizes, { order, primeChance }: Choice): number {
  if (order < 4 * d * e + e + 2) return 0;
  const logChance = Math.log2((8 / 3) * degree) - logSize(order - BigInt(e + 2));
  return -(primeChance > 0 ? Math.log2(2 ** logChance + 2 * primeChance) : logChance);
}

/** The cheapest plan with at least `least` points. */
export function planOf(problem: Problem<unknown>, sizes: Sizes, least = 1): PointPlan {
  const { ring } = problem;
  const steps = stepsOf(problem);
  const plans: PointPlan[] = [];
  for (const choice of isFiniteField(ring) ? extensions(ring) : primeRanges(sizes)) {
    const each = bitsOfOnePoint(problem, sizes, choice);
    if (each < 1) continue;
    const points = Math.max(least, Math.ceil((MISS_BITS + 1) / each));
    const seconds = choice.setupSeconds + points * (1e-3 + steps * (choice.stepSeconds + WORD_SECONDS));
    plans.push({ order: choice.order, points, bits: Math.min(MOST_BITS, Math.floor(points * each)), seconds });
    if (points === least) break;
  }
  return plans.reduce((best, plan) => (plan.seconds < best.seconds ? plan : best));
}
