import type { FiniteField } from "../../rings/ring.js";
import { type WordField, wordField } from "../../rings/words.js";

/** A monic polynomial, by the codes a_1 … a_e of its coefficients below the top, and the size of its class. */
export interface Orbit {
  readonly codes: readonly number[];
  readonly size: number;
}

/** Tables of q entries, and lists of substitutions, are kept up to this length. */
export const MAX_GROUP_ORDER = 2 ** 22;

/**
 * The substitutions in use are g → a^e·g(T/a + b), numbered a + q·b. When p ∤ e, each g has one shift with a_1 = 0,
 * so the scalings do the rest. They also stand in for a whole group that is too large to list.
 */
function symmetries(field: FiniteField, e: number): { centred: boolean; shifts: number } {
  const q = Number(field.order);
  const centred = BigInt(e) % field.characteristic !== 0n;
  return { centred, shifts: centred || q * q > MAX_GROUP_ORDER ? 1 : q };
}

/** About how many classes `orbits` yields. */
export function orbitEstimate(field: FiniteField, e: number): number {
  const q = Number(field.order);
  const { centred, shifts } = symmetries(field, e);
  return q ** (centred ? e - 1 : e) / ((q - 1) * shifts) + q ** Math.floor((e - 1) / 2);
}

/** C(e − j, i − j) mod p at [i][j], for j ≤ i ≤ e: the share of a_j in the coefficient a_i of a shift. */
function shiftBinomials(p: number, e: number): number[][] {
  const pascal = [[1]];
  for (let n = 1; n <= e; n++) pascal.push([...pascal[n - 1], 0].map((c, k) => (c + (pascal[n - 1][k - 1] ?? 0)) % p));
  return pascal.map((row, i) => row.map((_, j) => pascal[e - j][i - j]));
}

/** The last of the coefficients a_1 … a_i after a substitution: a^i·Σ_j C(e − j, i − j)·a_j·b^(i−j). */
function image(words: WordField, binomials: number[], codes: number[], substitution: number): number {
  const [a, b] = [substitution % words.q, Math.floor(substitution / words.q)];
  let value = binomials[0];
  let power = 1;
  for (let j = 0; j < codes.length; j++) {
    value = words.add(words.mul(value, b), words.mul(binomials[j + 1], codes[j]));
    power = words.mul(power, a);
  }
  return words.mul(power, value);
}

/**
 * One monic g of degree e from each class under T → aT + b, for q ≤ MAX_GROUP_ORDER. The new a_i depends only on
 * a_1 … a_i, so the coefficients are chosen in turn, each up to the substitutions that fix those before it.
 */
export function* orbits(field: FiniteField, e: number): Generator<Orbit> {
  const words = wordField(field);
  const { q } = words;
  const binomials = shiftBinomials(words.p, e);

  function* extend(prefix: number[], group: Int32Array, size: number): Generator<Orbit> {
    if (prefix.length === e) return yield { codes: prefix, size };
    const seen = new Uint8Array(q);
    for (let value = 0; value < q; value++) {
      if (seen[value]) continue;
      const codes = [...prefix, value];
      const stabilizer = group.filter((substitution) => {
        const moved = image(words, binomials[codes.length], codes, substitution);
        seen[moved] = 1;
        return moved === value;
      });
      yield* extend(codes, stabilizer, (size * group.length) / stabilizer.length);
    }
  }

  const { centred, shifts } = symmetries(field, e);
  const group = new Int32Array(q * shifts).map((_, i) => i).filter((substitution) => substitution % q !== 0);
  yield* centred ? extend([0], group, q) : extend([], group, 1);
}
