import { requireDegrees } from "../polynomials/dense/univariate.js";
import type { MultiPolynomial, PolynomialRing } from "../polynomials/sparse/multivariate.js";
import type { Ring } from "../rings/ring.js";
import { InputError, requireInteger } from "../runtime/errors.js";
import { Alphabet } from "../symmetric/alphabets/alphabet.js";
import { schur } from "../symmetric/alphabets/schur.js";
import type { VariableSet } from "./problem.js";

/** (−1)^exponent · value. */
export function signed<T>(ring: Ring<T>, exponent: number, value: T): T {
  return exponent % 2 ? ring.neg(value) : value;
}

/** The index part^count. */
export function rectangle(part: number, count: number): number[] {
  return new Array<number>(count).fill(part);
}

/** The alphabet that some variables of a ring describe, as its coefficients, complete functions or letters. */
export function alphabetIn<T>(ring: PolynomialRing<T>, names: readonly string[], kind: VariableSet) {
  const build = { coefficients: Alphabet.fromCoefficients, complete: Alphabet.fromComplete, roots: Alphabet.letters };
  const variables = names.map((name) => ring.variable(name));
  return build[kind]<MultiPolynomial<T>>(ring, variables);
}

/**
 * The alphabets of the remainder formula: A has e letters, B has d, and T is one more letter.
 * @example
 * const [A, B] = [Alphabet.letters(ZZ, [1, 2, 3]), Alphabet.letters(ZZ, [4, 5])];
 * const options: RemainderFormulaOptions = { A, B, T: 0n, e: 3, d: 2, k: 2 };
 * remainderFormula(options); // 144n
 */
export interface RemainderFormulaOptions<T = bigint> {
  readonly A: Alphabet<T>;
  readonly B: Alphabet<T>;
  readonly T: T;
  readonly e: number;
  readonly d: number;
  readonly k: number;
}

/**
 * The two summands of the formula, without their sign: S_((e−d+k)^(k−1))(B−A−T)·g and S_(k^(e−d+k−1))(A−B−T)·f.
 * `schurOf` may be a faster way to the same determinants.
 */
export function formulaSummands<T>(
  { A, B, T, e, d, k }: RemainderFormulaOptions<T>,
  schurOf: (index: readonly number[], alphabet: Alphabet<T>) => T = schur,
): [ofG: T, ofF: T] {
  const { ring } = A;
  const letter = Alphabet.letters(ring, [T]);
  const n = e - d + k;
  return [
    ring.mul(schurOf(rectangle(n, k - 1), B.sub(A).sub(letter)), letter.sub(A).complete(e)),
    ring.mul(schurOf(rectangle(k, n - 1), A.sub(B).sub(letter)), letter.sub(B).complete(d)),
  ];
}

/**
 * R_k by the paper's own Schur determinants, with the corrected sign (−1)^(k(e−d+1)), over any ring. It sets no
 * limit on the work, and {@link remainders} expands the same polynomial far faster.
 * @example
 * const ring = new PolynomialRing(ZZ, ["s1", "s2", "T"]);
 * const [s1, s2, T] = ring.generators();
 * const [A, B] = [Alphabet.fromCoefficients(ring, [0, 0, 1]), Alphabet.fromCoefficients(ring, [s1, s2])];
 * remainderFormula({ A, B, T, e: 3, d: 2, k: 1 }).toString(); // "s1^2*T + s1*s2 - s2*T + 1"
 */
export function remainderFormula<T>(options: RemainderFormulaOptions<T>): T {
  const { A, B, e, d, k } = options;
  if (!A?.ring || !B?.ring) {
    throw new InputError("The formula needs the Alphabets A and B. For generic ones, use remainders({ e, d }).");
  }
  requireDegrees(e, d);
  requireInteger("k", k, 1, d);
  const [ofG, ofF] = formulaSummands(options);
  return A.ring.add(signed(A.ring, k * (e - d + 1), ofG), ofF);
}
