// Subresultants by arithmetic in the ring of the parameters: the chain, or minors.
import { productSeconds } from "../../../rings/price.js";
import type { Ring } from "../../../rings/ring.js";
import { WORD_SECONDS } from "../../../runtime/limits.js";
import { spend } from "../../../runtime/meter.js";
import type { MultiPolynomial } from "../../sparse/multivariate.js";
import { subresultantChain } from "../chain.js";
import type { Coefficients } from "../pseudo-division.js";
import { coefficientsIn, fromCoefficientsIn, fromDense, toDense } from "../terms.js";
import { bezoutMinor, bezoutRows } from "./minors.js";
import { degreesOf, type Pair, parametersOf } from "./pair.js";

export type SymbolicMethod = "chain" | "minors";

export interface Wanted {
  /** Sres_0 alone. */
  readonly resultantOnly?: boolean;
  readonly cofactors?: boolean;
}

/** Sres_j, and then u_j and v_j if they are wanted. */
export type Parts<T> = readonly MultiPolynomial<T>[];

/** Minors beat the chain while a row has at most this many sets of columns, by the number of parameters. */
const MINOR_SETS = [0, 20, 500, 1000, 4000, 20_000];

function chooseSymbolic<T>(pair: Pair<T>): SymbolicMethod {
  const [m, n] = degreesOf(pair);
  const most = MINOR_SETS[Math.min(parametersOf(pair).length, MINOR_SETS.length - 1)];
  let sets = 1;
  for (let i = 1; i <= Math.min(n, m / 2) && sets <= most; i++) sets *= (m + 1 - i) / i;
  return n > 1 && sets <= most ? "minors" : "chain";
}

/** A small field is priced for words, but the chain works on its bigints. */
const BOXED_SECONDS = 20 * WORD_SECONDS;

/** The ring, with its products and quotients on the meter. Rings of polynomials do that themselves. */
function priced<T>(ring: Ring<T>): Ring<T> {
  const withPrice = (operation: (a: T, b: T) => T, products: number) => (a: T, b: T) => {
    spend(products * Math.max(BOXED_SECONDS, productSeconds(ring, a, b)));
    return operation.call(ring, a, b);
  };
  return Object.create(ring, { mul: { value: withPrice(ring.mul, 1) }, divide: { value: withPrice(ring.divide, 2) } });
}

function byChain<T>(pair: Pair<T>, { resultantOnly, cofactors }: Wanted): Parts<T>[] {
  const { a, b, main } = pair;
  const ring = a.parent;
  const zeros = new Array(cofactors ? 3 : 1).fill(ring.zero);
  const list = new Array<Parts<T>>(resultantOnly ? 1 : degreesOf(pair)[1]).fill(zeros);
  const run = <E>(over: Ring<E>, split: (p: typeof a) => Coefficients<E>, join: (c: Coefficients<E>) => typeof a) => {
    for (const link of subresultantChain(over, split(a), split(b), cofactors)) {
      if (link.index < list.length) list[link.index] = [link.polynomial, ...link.cofactors].map(join);
    }
  };
  if (parametersOf(pair).length === 0) {
    run(
      priced(a.ring),
      (p) => toDense(p, main).coefficients,
      (c) => fromDense(ring, main, c),
    );
  } else
    run<typeof a>(
      ring,
      (p) => coefficientsIn(p, main),
      (c) => fromCoefficientsIn(ring, main, c),
    );
  return list;
}

function byMinors<T>(pair: Pair<T>, { resultantOnly, cofactors }: Wanted): Parts<T>[] {
  const { a, b, main } = pair;
  const rows = bezoutRows(a.parent, coefficientsIn(a, main), coefficientsIn(b, main));
  const parts = cofactors ? (["polynomial", "u", "v"] as const) : (["polynomial"] as const);
  return Array.from({ length: resultantOnly ? 1 : degreesOf(pair)[1] }, (_, j) =>
    parts.map((part) => bezoutMinor(a.parent, main, rows, j, part)),
  );
}

/** The subresultants from index 0 up. Sres_j(B, A) = (−1)^((m−j)(n−j))·Sres_j(A, B) puts the higher degree first. */
export function symbolicSubresultants<T>(pair: Pair<T>, wanted: Wanted, method?: SymbolicMethod): Parts<T>[] {
  const [m, n] = degreesOf(pair);
  if (m >= n) return ((method ?? chooseSymbolic(pair)) === "chain" ? byChain : byMinors)(pair, wanted);
  const swapped = symbolicSubresultants({ ...pair, a: pair.b, b: pair.a }, wanted, method);
  return swapped.map(([polynomial, ...cofactors], j) => {
    const parts = [polynomial, ...cofactors.reverse()];
    return (m - j) % 2 && (n - j) % 2 ? parts.map((p) => p.neg()) : parts;
  });
}

export const symbolicResultant = <T>(pair: Pair<T>) => symbolicSubresultants(pair, { resultantOnly: true })[0][0];
