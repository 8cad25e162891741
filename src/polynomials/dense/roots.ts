import { type Code, type Dense, type DenseRing, withDenseRing } from "../../rings/dense/fields.js";
import { QuotientRing } from "../../rings/dense/quotient.js";
import { productSeconds } from "../../rings/price.js";
import { type Random, randomBelow, randomElement } from "../../rings/random.js";
import { type FiniteField, power } from "../../rings/ring.js";
import { spend } from "../../runtime/meter.js";
import { splitter, splittingRandom, splittingSeconds } from "./factoring/splitting.js";

/** The seconds of evaluating a polynomial with this many terms at every element. */
const searchSeconds = <T extends Code>({ field }: DenseRing<T>, terms: number) =>
  Number(field.order) * (terms + 4) * 2 * productSeconds(field);

/** The roots of a monic f, by evaluating it at every element. */
function searchedRoots<T extends Code>(ring: DenseRing<T>, f: Dense<T>): T[] {
  const { scalars, field } = ring;
  const exponents = [...f.keys()].filter((i) => i === 0 || f[i] !== scalars.zero);
  spend(searchSeconds(ring, exponents.length));
  const found: T[] = [];
  for (let code = 0n; code < field.order && found.length < f.length - 1; code++) {
    const x = ring.lift(code);
    let value = scalars.one;
    for (let i = exponents.length - 1; i > 0; i--) {
      const gap = exponents[i] - exponents[i - 1];
      value = scalars.add(scalars.mul(value, gap === 1 ? x : power(scalars, x, gap)), f[exponents[i - 1]]);
    }
    if (value === scalars.zero) found.push(x);
  }
  return found;
}

/** The roots of a monic product of distinct linear factors. */
export function splitRoots<T extends Code>(ring: DenseRing<T>, f: Dense<T>, random?: Random): T[] {
  const { scalars, field } = ring;
  if (f.length <= 2) return f.length === 2 ? [scalars.neg(f[0])] : [];
  if (searchSeconds(ring, ring.weight(f)) < splittingSeconds(ring, f.length - 1, 1)) return searchedRoots(ring, f);
  const residues = new QuotientRing<Dense<T>>(ring, f);
  for (const draws = random ?? splittingRandom(); ; ) {
    // In a prime field a short c splits as well, and makes the products with T + c cheap.
    const c = ring.lift(
      field.degree === 1 && field.order > 2n ** 32n ? randomBelow(draws, 2n ** 32n) : randomElement(draws, field),
    );
    const linear = ring.trim(field.characteristic > 2n ? [c, scalars.one] : [scalars.zero, c]);
    const part = ring.gcd(f, splitter(residues, linear));
    if (part.length === 1 || part.length === f.length) continue;
    return [part, ring.quotient(f, part)].flatMap((half) => splitRoots(ring, half, draws));
  }
}

/** The seconds of finding T^q modulo a polynomial of degree n, and one split. */
const frobeniusSeconds = <T extends Code>(ring: DenseRing<T>, n: number) => splittingSeconds(ring, n, n / 2);

/** The distinct roots in F_q of a non-zero polynomial, in any order. */
export function roots<T extends Code>(ring: DenseRing<T>, a: Dense<T>): T[] {
  const f = ring.monic(a);
  if (f.length <= 2) return splitRoots(ring, f);
  if (searchSeconds(ring, f.length) < frobeniusSeconds(ring, f.length - 1)) return searchedRoots(ring, f);
  const image = new QuotientRing<Dense<T>>(ring, f).pow(ring.variable, ring.field.order);
  return splitRoots(ring, ring.gcd(f, ring.sub(image, ring.variable)));
}

/** The seconds of `roots` on a typical polynomial of degree n. */
export function rootFindingSeconds(field: FiniteField, n: number): number {
  if (n < 2) return 30 * productSeconds(field);
  return 1e-6 + withDenseRing(field, (ring) => Math.min(searchSeconds(ring, n + 1), frobeniusSeconds(ring, n)));
}
