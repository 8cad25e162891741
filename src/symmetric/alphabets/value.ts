import type { MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import type { Ring } from "../../rings/ring.js";
import { metered } from "../../runtime/meter.js";
import type { Expansion } from "../bases/expansion.js";
import { hookBound } from "../partitions/bounds.js";
import { requireDegree, sizeOf } from "../partitions/partitions.js";
import { remembered } from "../partitions/sums.js";
import { expandFormula } from "../products/expand.js";
import type { Formula } from "../products/tree.js";
import { Alphabet } from "./alphabet.js";
import { evaluate } from "./evaluate.js";
import { expandOn, type VariableAlphabet } from "./polynomials.js";
import { nextComplete, powerSums } from "./power-sums.js";
import { meteredRing, VALUE_WORK } from "./work.js";

// The value of a formula on an alphabet, without its whole expansion.

/** As much of f as does not vanish on so many positive and negative letters. */
function onLetters(f: Formula, positive: number, negative: number): Expansion {
  if (f.kind === "known") return f.value;
  if ((positive + 1) * (negative + 1) > f.degree) return expandFormula(f);
  if (negative === 0) return expandFormula(f, f.basis === "e" || f.basis === "m" ? f.basis : "s", positive);
  requireDegree(f.degree);
  return expandFormula(f, "s", hookBound(f.degree, positive, negative));
}

/** Sums and products of values are the values of sums and products. A fraction may need the whole to divide. */
function byArithmetic<T>(top: Formula, ring: Ring<T>, part: (f: Formula) => T): T {
  const value: (f: Formula) => T = remembered((f: Formula) => {
    if (!f.integral) return part(f);
    if (f.kind === "sum") return f.terms.map(value).reduce((a, b) => ring.add(a, b));
    if (f.kind === "scale") return ring.mul(ring.from(f.numerator), value(f.f));
    if (f.kind === "product") return ring.mul(value(f.f), value(f.g));
    return f.kind === "power" ? ring.pow(value(f.f), f.exponent) : part(f);
  });
  requireDegree(top.degree);
  return metered(VALUE_WORK, () => value(top));
}

/** In characteristic 0, the alphabet with the given p_1, p_2, … */
function ofPowerSums<T>(ring: Ring<T>, powerSum: (k: number) => T, like?: Alphabet<T>): Alphabet<T> {
  const [known, powers] = [[ring.one], [ring.zero]];
  const series = (degree: number) => {
    while (known.length <= degree) {
      powers.push(powerSum(known.length));
      known.push(nextComplete(meteredRing(ring), known, powers));
    }
    return known;
  };
  return Alphabet.derived(ring, series, like?.origin);
}

/** The alphabet g[A], whose p_k is g on the k-th powers of the letters of A. */
function composed<T>(g: Formula, alphabet: Alphabet<T>, degree: number): Alphabet<T> {
  const { ring } = alphabet;
  const sums = powerSums(meteredRing(ring), alphabet, degree);
  return ofPowerSums(ring, (k) =>
    formulaValue(
      g,
      ofPowerSums(ring, (j) => sums[j * k], alphabet),
    ),
  );
}

/** f(A). */
export function formulaValue<T>(top: Formula, alphabet: Alphabet<T>): T {
  const { positive, negative } = alphabet.origin;
  return byArithmetic(top, meteredRing(alphabet.ring), (f) =>
    f.kind === "plethysm" && f.integral && f.f.degree > 0 && alphabet.ring.characteristic === 0n
      ? formulaValue(f.f, composed(f.g, alphabet, f.degree))
      : evaluate(onLetters(f, positive.size, negative.size), alphabet),
  );
}

/** With more letters, a polynomial has so many terms for each of its orbits that products are better taken before. */
const FEW_LETTERS = 3;

/** f(±A ± B ± …) for alphabets with no variable in common. */
export function formulaPolynomial<T>(
  top: Formula,
  ring: PolynomialRing<T>,
  alphabets: readonly VariableAlphabet[],
): MultiPolynomial<T> {
  const count = (keep: (a: VariableAlphabet) => boolean) =>
    sizeOf(alphabets.filter(keep).map((a) => a.positions.length));
  const [positive, negative] = [count((a) => !a.negative), count((a) => a.negative)];
  const part = (f: Formula) => expandOn(onLetters(f, positive, negative), ring, alphabets);
  return count((a) => !a.weighted) <= FEW_LETTERS ? byArithmetic<MultiPolynomial<T>>(top, ring, part) : part(top);
}
