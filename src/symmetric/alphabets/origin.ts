/** Letters, or if `weighted` the coefficients of their polynomial. */
interface Given<T> {
  readonly elements: readonly T[];
  readonly weighted: boolean;
}

interface Side<T> {
  /** The most letters; infinite if that is not known. */
  readonly size: number;
  readonly given: ReadonlySet<Given<T>>;
}

/** What an alphabet A − B was made from. Schur functions outside the hook of its two sizes vanish on it. */
export interface Origin<T> {
  readonly positive: Side<T>;
  readonly negative: Side<T>;
}

const side = <T>(size: number, ...given: Given<T>[]): Side<T> => ({ size, given: new Set(given) });

export const UNKNOWN_ORIGIN: Origin<never> = { positive: side(Infinity), negative: side(Infinity) };

export const originOf = <T>(elements: readonly T[], weighted: boolean): Origin<T> => ({
  positive: side(elements.length, { elements, weighted }),
  negative: side(0),
});

/** Of so many copies of one letter, or of its negative alphabet. */
export const copiesOrigin = <T>(copies: number): Origin<T> => ({
  positive: side(Math.max(0, copies)),
  negative: side(Math.max(0, -copies)),
});

/** Of a sum of alphabets. */
export function joined<T>(a: Origin<T>, b: Origin<T>): Origin<T> {
  const both = (x: Side<T>, y: Side<T>) => side(x.size + y.size, ...x.given, ...y.given);
  return { positive: both(a.positive, b.positive), negative: both(a.negative, b.negative) };
}

/** Of a product of alphabets. */
export function multiplied<T>(a: Origin<T>, b: Origin<T>): Origin<T> {
  const pairs = (x: Side<T>, y: Side<T>) => (x.size && y.size ? x.size * y.size : 0);
  const { positive, negative } = joined(a, b);
  return {
    positive: { ...positive, size: pairs(a.positive, b.positive) + pairs(a.negative, b.negative) },
    negative: { ...negative, size: pairs(a.positive, b.negative) + pairs(a.negative, b.positive) },
  };
}
