import { irreducibleCount, type PatternPart } from "../polynomials/dense/patterns.js";

/** The parts of each factorization pattern that a polynomial of degree e over F_q can have. */
export function allPatterns(q: bigint, e: number): Generator<PatternPart[]> {
  const available = Array.from({ length: e + 1 }, (_, degree) => degree && Number(irreducibleCount(q, degree)));

  /** Parts go by falling degree, then falling multiplicity. `used` of them have the degree of `last`. */
  function* extend(parts: PatternPart[], rest: number, last: PatternPart, used: number): Generator<PatternPart[]> {
    if (rest === 0) return yield parts;
    for (let degree = Math.min(rest, last.degree); degree >= 1; degree--) {
      const [taken, most] = degree === last.degree ? [used, last.multiplicity] : [0, rest];
      if (taken === available[degree]) continue;
      // Linear factors come last, so those still free must be able to make up the rest.
      const least = degree === 1 ? Math.max(1, Math.ceil(rest / (available[1] - taken))) : 1;
      for (let multiplicity = Math.min(most, Math.floor(rest / degree)); multiplicity >= least; multiplicity--) {
        const part = { degree, multiplicity };
        yield* extend([...parts, part], rest - degree * multiplicity, part, taken + 1);
      }
    }
  }

  return extend([], e, { degree: e, multiplicity: e }, 0);
}

/** The number of monic polynomials over F_q with these parts. */
export function patternSize(q: bigint, parts: readonly PatternPart[]): bigint {
  return parts.reduce((size, { degree, multiplicity }, i) => {
    const peers = parts.slice(0, i).filter((part) => part.degree === degree);
    const equals = peers.filter((part) => part.multiplicity === multiplicity).length + 1;
    return (size * (irreducibleCount(q, degree) - BigInt(peers.length))) / BigInt(equals);
  }, 1n);
}

/** The parts as classes of one factor each, for the gcd law up to degree d. */
export function classesOf(parts: readonly PatternPart[], d: number) {
  return parts.filter((part) => part.degree <= d).map((part) => ({ ...part, count: 1 }));
}

/** The monic f of degree d that are coprime to a g with these parts: Σ q^(d−n)·[x^n] ∏ (1 − x^δ). */
export function coprimeCount(q: bigint, parts: readonly PatternPart[], d: number): bigint {
  const series = Array.from({ length: d + 1 }, (_, n): bigint => (n === 0 ? 1n : 0n));
  for (const { degree } of parts) for (let n = d; n >= degree; n--) series[n] -= series[n - degree];
  return series.reduce((sum, c) => sum * q + c);
}
