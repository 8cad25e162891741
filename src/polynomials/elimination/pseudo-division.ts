import type { Ring } from "../../rings/ring.js";

/** The coefficients of a polynomial in the main variable, from the constant term up, with no leading zero. */
export type Coefficients<E> = readonly E[];

export const leading = <E>(a: Coefficients<E>) => a[a.length - 1];

export function trimmed<E>(ring: Ring<E>, a: E[]): E[] {
  while (a.length > 0 && ring.isZero(leading(a))) a.pop();
  return a;
}

export const isSign = <E>(ring: Ring<E>, c: E) => ring.equals(c, ring.one) || ring.equals(ring.neg(c), ring.one);

/** `pseudoDivide` for lc b = ±1, which is long division and skips every zero. */
function divideByMonic<E>(ring: Ring<E>, a: Coefficients<E>, b: Coefficients<E>, wanted: boolean): [E[], E[]] {
  const n = b.length - 1;
  const sign = ring.pow(ring.neg(b[n]), a.length - n);
  const rest = a.map((c) => ring.mul(c, sign));
  const lower = [...b.keys()].filter((j) => j < n && !ring.isZero(b[j]));
  for (let i = a.length - 1; i >= n; i--) {
    if (ring.isZero(rest[i])) continue;
    rest[i] = ring.mul(rest[i], b[n]);
    for (const j of lower) rest[i - n + j] = ring.sub(rest[i - n + j], ring.mul(rest[i], b[j]));
    if (!wanted) rest[i] = ring.zero;
  }
  return [rest.slice(n), trimmed(ring, rest.slice(0, n))];
}

/** q and r with (−lc b)^(deg a − deg b + 1)·a = q·b + r and deg r < deg b. q is not kept unless it is wanted. */
export function pseudoDivide<E>(ring: Ring<E>, a: Coefficients<E>, b: Coefficients<E>, wanted: boolean): [E[], E[]] {
  const n = b.length - 1;
  if (isSign(ring, b[n])) return divideByMonic(ring, a, b, wanted);
  const factor = ring.neg(b[n]);
  const quotient: E[] = [];
  // Only n + 1 coefficients are in play at a time; a lower one takes its power of the factor as it comes in.
  let window = a.slice(a.length - n);
  let scale = ring.one;
  for (let i = a.length - n - 1; i >= 0; i--) {
    window.unshift(ring.mul(a[i], scale));
    const top = window.pop() as E;
    window = window.map((c, j) => ring.add(ring.mul(factor, c), ring.mul(top, b[j])));
    if (wanted) quotient.push(ring.neg(ring.mul(top, ring.pow(factor, i))));
    if (i > 0) scale = ring.mul(scale, factor);
  }
  return [quotient.reverse(), trimmed(ring, window)];
}
