/** The value of a polynomial over Z or F_p at a point, modulo p. */
export function valueModulo(polynomial, point, p) {
  const small = p < 2n ** 26n;
  const [lift, modulus] = small ? [Number, Number(p)] : [BigInt, p];
  const ring = {
    add: (a, b) => (a + b) % modulus,
    mul: (a, b) => (a * b) % modulus,
    pow: (a, n) => (n === 1 ? a : ring.mul(ring.pow(ring.mul(a, a), n >> 1), n % 2 ? a : lift(1))),
  };
  return polynomial.evaluateIn(ring, point.map(lift), (c) => lift(((c % p) + p) % p));
}
