import type { Code, Dense, DenseRing } from "../../../rings/dense/fields.js";
import { QuotientRing } from "../../../rings/dense/quotient.js";
import { type Random, randomElement } from "../../../rings/random.js";
import { power } from "../../../rings/ring.js";

/** The linear factors of a monic f, by evaluating it at every element. */
function linearFactors<T extends Code>(ring: DenseRing<T>, f: Dense<T>): Dense<T>[] {
  const { scalars, effort } = ring;
  const exponents = [...f.keys()].filter((i) => i === 0 || f[i] !== scalars.zero);
  effort.spend(Number(ring.field.order) * exponents.length * effort.scalar);
  const factors: Dense<T>[] = [];
  for (let code = 0n; factors.length < f.length - 1; code++) {
    const x = ring.lift(code);
    let value = scalars.one;
    for (let i = exponents.length - 1; i > 0; i--) {
      const gap = exponents[i] - exponents[i - 1];
      value = scalars.add(scalars.mul(value, gap === 1 ? x : power(scalars, x, gap)), f[exponents[i - 1]]);
    }
    if (value === scalars.zero) factors.push([scalars.neg(x), scalars.one]);
  }
  return factors;
}

/** Draws residues that vanish modulo about half of the irreducible factors, which all have the given degree. */
function splitters<T extends Code>(residues: QuotientRing<T>, degree: number, random: Random): () => Dense<T> {
  const { ring, modulus } = residues;
  const { field } = ring;
  const image = degree > 1 ? residues.pow(ring.variable, field.order) : ring.variable;
  const frobenius = residues.frobenius(field.order, image, degree - 1);
  return () => {
    const a = ring.trim(modulus.slice(1).map(() => ring.lift(randomElement(random, field))));
    // Modulo each factor, the trace of a is a uniform element of F_q.
    let trace: Dense<T> = a;
    for (let i = 1; i < degree; i++) trace = ring.add(frobenius(trace), a);
    if (field.characteristic > 2n) return ring.sub(residues.pow(trace, field.order >> 1n), ring.one);
    let bit = trace;
    for (let i = 1; i < field.degree; i++) bit = ring.add(residues.mul(bit, bit), trace);
    return bit;
  };
}

/** The irreducible factors of a monic square-free f, which all have the given degree (Cantor and Zassenhaus). */
export function equalDegreeFactors<T extends Code>(
  ring: DenseRing<T>,
  f: Dense<T>,
  degree: number,
  random: Random,
): Dense<T>[] {
  if (f.length - 1 === degree) return [f];
  // Splitting takes upwards of 20·n² steps, and a search for the roots q steps a term.
  if (degree === 1 && Number(ring.field.order) * ring.weight(f) < 20 * f.length ** 2) return linearFactors(ring, f);
  const draw = splitters(new QuotientRing(ring, f), degree, random);
  for (;;) {
    const part = ring.gcd(f, draw());
    if (part.length === 1 || part.length === f.length) continue;
    return [part, ring.quotient(f, part)].flatMap((half) => equalDegreeFactors(ring, half, degree, random));
  }
}
