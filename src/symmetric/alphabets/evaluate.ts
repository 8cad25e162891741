import { determinant } from "../../polynomials/determinant.js";
import { requireSameRing } from "../../rings/base.js";
import type { Ring } from "../../rings/ring.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import { metered } from "../../runtime/meter.js";
import { convert } from "../bases/bases.js";
import type { Expansion } from "../bases/expansion.js";
import { schurReach } from "../estimates.js";
import { type Partition, partitions, transpose } from "../partitions/partitions.js";
import { spendSteps } from "../partitions/price.js";
import { degreeOf, greatest, type Key, partsOf, type ReadonlySum, widthOf } from "../partitions/sums.js";
import { Alphabet } from "./alphabet.js";
import { multiplied } from "./origin.js";
import { nextComplete, powerSums } from "./power-sums.js";
import { schurDegrees } from "./schur.js";
import { meteredRing, valueWork } from "./work.js";

/** value / denominator in `ring`. */
export function divideByInteger<T>(ring: Ring<T>, value: T, denominator: bigint): T {
  if (denominator === 1n) return value;
  try {
    return ring.divide(value, ring.from(denominator));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [by, name] = [excerpt(`${denominator}`), excerpt(ring.name)];
    throw new InputError(`The value needs a division by ${by}, which cannot be done in ${name}. Work over Q.`);
  }
}

/** s_λ(A) by the smaller of its Jacobi–Trudi determinants, in S^i or in Λ^i. */
function schurValue<T>(ring: Ring<T>, shape: Partition, alphabet: Alphabet<T>): T {
  if (shape.length === 0) return ring.one;
  const { positive, negative } = alphabet.origin;
  if (shape[positive.size] > negative.size) return ring.zero;
  const dual = shape[0] <= shape.length;
  const index = (dual ? transpose(shape) : shape).toReversed();
  const entry = (i: number) => (dual ? alphabet.elementary(i) : alphabet.complete(i));
  spendSteps(index.length ** 2);
  // The greatest entry first, so that the series is expanded once.
  entry(shape[0] + shape.length - 1);
  return determinant(
    ring,
    schurDegrees(index).map((row) => row.map(entry)),
  );
}

/** Σ c_μ·∏ generator(μ_i), with the products of common first parts formed once. */
function substitute<T>(ring: Ring<T>, words: ReadonlySum, generator: (k: number) => T): T {
  const levels: Map<Key, T>[] = [];
  const add = (prefix: Key, value: T) => {
    levels[prefix.length] ??= new Map();
    levels[prefix.length].set(prefix, ring.add(levels[prefix.length].get(prefix) ?? ring.zero, value));
  };
  for (const [word, c] of words) add(word, ring.from(c));
  while (levels.length > 1) {
    for (const [prefix, value] of levels.pop() ?? []) {
      add(prefix.slice(0, -1), ring.mul(value, generator(prefix.charCodeAt(prefix.length - 1))));
    }
  }
  return levels[0]?.get("") ?? ring.zero;
}

function numeratorValue<T>(ring: Ring<T>, { basis, sum }: Expansion, alphabet: Alphabet<T>): T {
  if (basis === "s") {
    const term = ([key, c]: [Key, bigint]) => ring.mul(ring.from(c), schurValue(ring, partsOf(key), alphabet));
    return [...sum].reduce((all, entry) => ring.add(all, term(entry)), ring.zero);
  }
  if (basis !== "p")
    return substitute(ring, sum, (k) => (basis === "h" ? alphabet.complete(k) : alphabet.elementary(k)));
  const sums = powerSums(ring, alphabet, greatest(sum, widthOf));
  return substitute(ring, sum, (k) => sums[k]);
}

/**
 * f in a basis whose elements can be evaluated, with a denominator that the characteristic divides only if it must.
 * The bases s, h, e and m span the same lattice, and p a smaller one.
 */
function evaluable(f: Expansion, characteristic: bigint): Expansion {
  if (f.basis !== "m" && f.basis !== "p") return f;
  const powers = convert(f, "p");
  return characteristic > 0n && powers.denominator % characteristic === 0n ? convert(f, "e") : powers;
}

/** f(A). */
export function evaluate<T>(f: Expansion, alphabet: Alphabet<T>): T {
  if (!alphabet?.ring) {
    throw new InputError("A symmetric function is evaluated on an Alphabet, such as Alphabet.letters(ZZ, [1, 2]).");
  }
  const ring = meteredRing(alphabet.ring);
  const { positive, negative } = alphabet.origin;
  const usable = evaluable(
    f.basis === "m" && negative.size === 0 ? convert(f, "m", positive.size) : f,
    ring.characteristic,
  );
  const reach = schurReach(f);
  return metered(valueWork([alphabet], greatest(f.sum, degreeOf), reach.length, reach[0] ?? 0), () =>
    divideByInteger(ring, numeratorValue(ring, usable, alphabet), usable.denominator),
  );
}

/**
 * The alphabet of all products a·b, with p_k(AB) = p_k(A)·p_k(B). It needs no division by the characteristic.
 * @example
 * const [A, B] = [Alphabet.letters(ZZ, [1, 2]), Alphabet.letters(ZZ, [3, 5])];
 * multiplyAlphabets(A, B).elementary(4); // 900n
 */
export function multiplyAlphabets<T>(A: Alphabet<T>, B: Alphabet<T>): Alphabet<T> {
  requireSameRing(A.ring, B.ring);
  const ring = meteredRing(A.ring);
  const known = [ring.one];
  /** Cauchy: S^n = Σ s_λ(A)·s_λ(B) over λ ⊢ n. */
  const byCauchy = (n: number): T => {
    let sum = ring.zero;
    const rows = Math.min(n, ...[A, B].map(({ origin }) => (origin.negative.size > 0 ? n : origin.positive.size)));
    for (const shape of partitions(n, { rows })) {
      spendSteps(shape.length);
      const first = schurValue(ring, shape, A);
      if (!ring.isZero(first)) sum = ring.add(sum, ring.mul(first, schurValue(ring, shape, B)));
    }
    return sum;
  };
  const extend = (degree: number) => {
    const others = powerSums(ring, B, degree);
    const powers = powerSums(ring, A, degree).map((sum, k) => ring.mul(sum, others[k]));
    for (let n = known.length; n <= degree; n++) {
      known.push(ring.isZero(ring.from(n)) ? byCauchy(n) : nextComplete(ring, known, powers));
    }
    return known;
  };
  const series = (degree: number) =>
    known.length > degree ? known : metered(valueWork([A, B], degree), () => extend(degree));
  return Alphabet.derived(A.ring, series, multiplied(A.origin, B.origin));
}
