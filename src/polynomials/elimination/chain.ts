// The subresultant chain over any integral domain, by Lazard's and Ducos's formulas (Ducos, 2000).
import type { Ring } from "../../rings/ring.js";
import { type Coefficients, isSign, leading, pseudoDivide, trimmed } from "./pseudo-division.js";

/** The subresultant of some index. With cofactors, it is u·A + v·B. */
export interface Link<E> {
  readonly index: number;
  readonly polynomial: Coefficients<E>;
  readonly cofactors: readonly Coefficients<E>[];
}

const quotients = <E>(ring: Ring<E>, a: Coefficients<E>, divisor: E) => a.map((c) => ring.divide(c, divisor));

/** x^n/y^(n−1) for n ≥ 1, by squaring. Lazard showed that each quotient on the way is exact. */
function lazardPower<E>(ring: Ring<E>, x: E, y: E, n: number): E {
  let result = x;
  for (const bit of n.toString(2).slice(1)) {
    result = ring.divide(ring.mul(result, result), y);
    if (bit === "1") result = ring.divide(ring.mul(result, x), y);
  }
  return result;
}

/** Sres_(e−1), from a multiple a of Sres_d, b = Sres_(d−1) of degree e, c = Sres_e and s = lc Sres_d. */
function ducosStep<E>(ring: Ring<E>, a: Coefficients<E>, b: Coefficients<E>, c: Coefficients<E>, s: E): E[] {
  const [d, e] = [a.length - 1, b.length - 1];
  const shifted = (h: readonly E[], i: number) => (i > 0 ? h[i - 1] : ring.zero);
  // h is lc(c)·X^j modulo b, for j from e to d − 1.
  let h = c.slice(0, e).map((x) => ring.neg(x));
  let sum = h.map((x, i) => ring.add(ring.mul(c[e], a[i]), ring.mul(a[e], x)));
  for (let j = e + 1; j < d; j++) {
    h = h.map((_, i, last) => ring.sub(shifted(last, i), ring.divide(ring.mul(last[e - 1], b[i]), b[e])));
    if (!ring.isZero(a[j])) sum = sum.map((x, i) => ring.add(x, ring.mul(a[j], h[i])));
  }
  const divisor = (d - e) % 2 ? s : ring.neg(s);
  const next = sum.map((x, i) => {
    const inner = ring.add(shifted(h, i), ring.divide(x, a[d]));
    return ring.divide(ring.sub(ring.mul(b[e], inner), ring.mul(h[e - 1], b[i])), divisor);
  });
  return trimmed(ring, next);
}

/** The cofactors of the pseudo-remainder of a by b, over `divisor`. */
function nextCofactors<E>(ring: Ring<E>, a: Link<E>, b: Link<E>, divisor: () => E): E[][] {
  if (a.cofactors.length === 0) return [];
  const [quotient] = pseudoDivide(ring, a.polynomial, b.polynomial, true);
  const scale = ring.pow(ring.neg(leading(b.polynomial)), quotient.length);
  const by = divisor();
  return a.cofactors.map((first, k) => {
    const second = b.cofactors[k];
    const length = Math.max(first.length, quotient.length + second.length - 1);
    const sum = Array.from({ length }, (_, i) => ring.mul(scale, first[i] ?? ring.zero));
    for (const [i, x] of quotient.entries()) {
      for (const [j, y] of second.entries()) sum[i + j] = ring.sub(sum[i + j], ring.mul(x, y));
    }
    return quotients(ring, trimmed(ring, sum), by);
  });
}

function mapLink<E>({ polynomial, cofactors }: Link<E>, index: number, image: (c: E) => E): Link<E> {
  return { index, polynomial: polynomial.map(image), cofactors: cofactors.map((part) => part.map(image)) };
}

/**
 * The subresultants of f and g with deg f ≥ deg g ≥ 0, from the index deg g − 1 down. An index that is left out has
 * the subresultant 0 with the cofactors 0.
 */
export function* subresultantChain<E>(
  ring: Ring<E>,
  f: Coefficients<E>,
  g: Coefficients<E>,
  withCofactors = false,
): Generator<Link<E>> {
  const n = g.length - 1;
  if (n < 1) return;
  const first = { index: f.length - 1, polynomial: f, cofactors: withCofactors ? [[ring.one], []] : [] };
  const second = { index: n, polynomial: g, cofactors: withCofactors ? [[], [ring.one]] : [] };
  let s = ring.pow(leading(second.polynomial), first.index - n);
  let a: Link<E> = second;
  let b: Link<E> = {
    index: n - 1,
    polynomial: pseudoDivide(ring, first.polynomial, second.polynomial, false)[1],
    cofactors: nextCofactors(ring, first, second, () => ring.one),
  };
  for (;;) {
    yield b;
    const e = b.polynomial.length - 1;
    if (e < 0) return;
    const gap = a.index - e;
    let c = b;
    if (gap > 1) {
      const factor = lazardPower(ring, leading(b.polynomial), s, gap - 1);
      c = mapLink(b, e, (x) => ring.divide(ring.mul(factor, x), s));
      yield c;
    }
    if (e === 0) return;
    // Sres_(e−1) is the pseudo-remainder of a by b over this. Unless a sign divides, Ducos's way has smaller coefficients.
    const divisor = () => ring.mul(ring.pow(s, gap), leading(a.polynomial));
    b = {
      index: e - 1,
      polynomial:
        isSign(ring, leading(b.polynomial)) || (isSign(ring, s) && isSign(ring, leading(a.polynomial)))
          ? quotients(ring, pseudoDivide(ring, a.polynomial, b.polynomial, false)[1], divisor())
          : ducosStep(ring, a.polynomial, b.polynomial, c.polynomial, s),
      cofactors: nextCofactors(ring, a, b, divisor),
    };
    [a, s] = [c, leading(c.polynomial)];
  }
}
