import type { Ring } from "../../rings/ring.js";
import { Alphabet } from "../../symmetric/alphabets/alphabet.js";
import { multiSchurMatrix } from "../../symmetric/alphabets/schur.js";
import { formulaSummands, rectangle, signed } from "../formula.js";
import { monicWith, type Setting } from "./setting.js";

/** Pairs that are equal if a claim holds. */
export type Sides<U> = [U, U][];

function alphabetsOf<U>({ ring, a, s }: Setting<U>): { A: Alphabet<U>; B: Alphabet<U>; e: number; d: number } {
  return { A: Alphabet.fromCoefficients(ring, a), B: Alphabet.fromCoefficients(ring, s), e: a.length, d: s.length };
}

function schurIn<U>(setting: Setting<U>, index: readonly number[], alphabet: Alphabet<U>): U {
  return setting.determinant(multiSchurMatrix(index, new Array(index.length).fill(alphabet)));
}

/** The remainder formula, with the sign (−1)^(k(e−d+1)) and with the printed sign (−1)^(d−k+1). */
export function formulaValues<U>(setting: Setting<U>, k: number): { corrected: U; printed: U } {
  const { ring, T } = setting;
  const { A, B, e, d } = alphabetsOf(setting);
  const [ofG, ofF] = setting.once(`formula ${k}`, () =>
    formulaSummands({ A, B, T, e, d, k }, (index, alphabet) => schurIn(setting, index, alphabet)),
  );
  const withSign = (exponent: number) => ring.add(signed(ring, exponent, ofG), ofF);
  return { corrected: withSign(k * (e - d + 1)), printed: withSign(d - k + 1) };
}

/** S_(k^n)(A−B), for n = e − d + k: a determinant of n rows. */
export function rectangleValue<U>(setting: Setting<U>, k: number): U {
  const { A, B, e, d } = alphabetsOf(setting);
  return schurIn(setting, rectangle(k, e - d + k), A.sub(B));
}

/** (−1)^(kn)·S_(n^k)(B−A): a determinant of k rows, whose products have degrees up to k·n in the s_i. */
export function dualRectangleValue<U>(setting: Setting<U>, k: number): U {
  return setting.once(`dual ${k}`, () => {
    const { A, B, e, d } = alphabetsOf(setting);
    const n = e - d + k;
    return signed(setting.ring, k * n, schurIn(setting, rectangle(n, k), B.sub(A)));
  });
}

/**
 * The subresultant of index d − k by its definition. The rows are T^(k−1)·g, …, g, T^(n−1)·f, …, f: their top
 * coefficients, and in the last column their values.
 */
export function sylvesterValue<U>(setting: Setting<U>, k: number): U {
  const { ring, a, s, T } = setting;
  const n = a.length - s.length + k;
  const rows = (lower: readonly U[], count: number) => {
    const polynomial = monicWith(ring, lower);
    const value = polynomial.evaluate(T);
    return Array.from({ length: count }, (_, i) => [
      ...Array.from({ length: n + k - 1 }, (_, j) => polynomial.coefficient(lower.length + i - j)),
      ring.mul(ring.pow(T, count - 1 - i), value),
    ]);
  };
  return setting.once(`Sylvester ${k}`, () => setting.determinant([...rows(a, k), ...rows(s, n)]));
}

/** Lemma 2.1, S_J(X − T)·T^j = S_(J;j)(X; T), for the two indices J of the remainder formula. */
export function lemmaSides<U>(setting: Setting<U>, k: number, j: number): Sides<U> {
  const { ring, T } = setting;
  const { A, B, e, d } = alphabetsOf(setting);
  const letter = Alphabet.letters(ring, [T]);
  const sides = (J: number[], X: Alphabet<U>): [U, U] => [
    ring.mul(schurIn(setting, J, X.sub(letter)), ring.pow(T, j)),
    setting.determinant(multiSchurMatrix([...J, j], [...J.map(() => X), letter])),
  ];
  return [sides(rectangle(k, e - d + k - 1), A.sub(B)), sides(rectangle(e - d + k, k - 1), B.sub(A))];
}

export type CauchyFormula = "elementary" | "complete" | "difference";

/** The generating series of a Cauchy formula's left side, one letter at a time and without Alphabet. */
function seriesOfLetters<U>(ring: Ring<U>, formula: CauchyFormula, x: readonly U[], y: readonly U[]): U[] {
  const top = x.length + y.length;
  const series = [ring.one, ...new Array<U>(top).fill(ring.zero)];
  const step = (i: number, c: U) => ring.add(series[i], ring.mul(c, series[i - 1]));
  for (const [at, letter] of [...x, ...y].entries()) {
    const subtracted = formula === "difference" && at >= x.length;
    const c = subtracted ? ring.neg(letter) : letter;
    if (subtracted || formula === "elementary") for (let i = top; i > 0; i--) series[i] = step(i, c);
    else for (let i = 1; i <= top; i++) series[i] = step(i, c);
  }
  return series;
}

/** A Cauchy formula for every i ≤ |A| + |B|, where A has the letters x and B the letters y. */
export function cauchySides<U>(ring: Ring<U>, formula: CauchyFormula, x: readonly U[], y: readonly U[]): Sides<U> {
  const top = x.length + y.length;
  const functions = (X: Alphabet<U>) =>
    formula === "elementary"
      ? X.neg()
          .series(top)
          .map((c, i) => signed(ring, i, c))
      : X.series(top);
  const B = Alphabet.letters(ring, y);
  const pair = [Alphabet.letters(ring, x), formula === "difference" ? B.neg() : B];
  const [ofA, ofB, ofSum] = [...pair, pair[0].add(pair[1])].map(functions);
  return seriesOfLetters(ring, formula, x, y).flatMap(
    (left, i): Sides<U> => [
      [left, ofSum[i]],
      [left, ofA.slice(0, i + 1).reduce((sum, c, j) => ring.add(sum, ring.mul(c, ofB[i - j])), ring.zero)],
    ],
  );
}
