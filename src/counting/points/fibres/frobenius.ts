// Roots of polynomials as circuits: no step divides or branches, so each lane can hold another polynomial.
import { randomBelow, seededRandom } from "../../../rings/random.js";
import { type Circuit, MINUS_ONE, ONE, type Wire, ZERO } from "../circuits/circuit.js";

/** Coefficients from the constant term up. The last one may vanish in some lanes. */
export type Wires = readonly Wire[];

/** F_p[X] modulo X^n − tail(X). Elements have n coefficients. */
class Residues {
  constructor(
    private readonly circuit: Circuit,
    private readonly tail: Wires,
  ) {}

  /** X^shift·a·b. Each coefficient of the quotient and of the remainder is one sum, from the top down. */
  mul(a: Wires, b: Wires, shift = 0): Wires {
    const { circuit, tail } = this;
    const n = tail.length;
    const top = 2 * n - 2 + shift;
    const sums = new Array<Wire>(top + 1);
    for (let k = top; k >= 0; k--) {
      const [plain, doubled]: Wire[][] = [[], []];
      for (let j = Math.min(n - 1, k - shift), i = k - shift - j; j >= 0 && i < n; i++, j--) {
        if (a !== b || i === j) plain.push(a[i], b[j]);
        else if (i < j) doubled.push(a[i], b[j]);
      }
      for (let m = Math.min(top, k + n); m > k && m >= n; m--) plain.push(sums[m], tail[k + n - m]);
      sums[k] = circuit.sum(plain, doubled);
    }
    return sums.slice(0, n);
  }

  /** X^p. */
  frobenius(): Wires {
    let power: Wires = this.tail.map((_, i) => (i === 0 ? ONE : ZERO));
    for (const bit of this.circuit.p.toString(2)) power = this.mul(power, power, +bit);
    return power;
  }
}

/** The tail of −a^(n−1)·P(X/a), for the leading coefficient −a: a monic polynomial with as many roots, if a ≠ 0. */
function monicTail(circuit: Circuit, P: Wires): Wires {
  const tail = P.slice(0, -1);
  const a = circuit.neg(P[tail.length]);
  for (let i = tail.length - 1, scale = ONE; i >= 0; i--, scale = circuit.mul(scale, a)) {
    tail[i] = circuit.mul(tail[i], scale);
  }
  return tail;
}

/** The tail after the shift of X that removes X^(n−1), which shortens every later reduction. Needs p > n. */
function centred(circuit: Circuit, tail: Wires): Wires {
  const { p } = circuit;
  const n = tail.length;
  let multiple = 1;
  while (multiple % n !== 0) multiple += p;
  const shift = circuit.mul(tail[n - 1], circuit.constant(multiple / n - (2 * multiple > n * p ? p : 0)));
  const shifted = [...tail, MINUS_ONE];
  for (let i = 0; i < n - 1; i++) {
    for (let j = n - 1; j >= i; j--) shifted[j] = circuit.sum([shifted[j], ONE, shifted[j + 1], shift]);
  }
  return [...shifted.slice(0, n - 1), ZERO];
}

/**
 * The number of distinct roots of P in F_p, modulo p: the trace of Frobenius on F_p[X]/(P), Σ [X^i] X^(ip). It needs
 * 2 ≤ deg P < p, and holds where the leading coefficient does not vanish.
 */
export function frobeniusTrace(circuit: Circuit, P: Wires): Wire {
  const tail = monicTail(circuit, P);
  // Centring takes n²/2 gates, and saves n products for each bit of p.
  const residues = new Residues(circuit, circuit.p > 8 ** (tail.length - 0.5) ? centred(circuit, tail) : tail);
  const powers: Wires[] = [[ONE], residues.frobenius()];
  for (let i = 2; i < tail.length; i++) powers.push(residues.mul(powers[i >> 1], powers[(i + 1) >> 1]));
  return circuit.sum(powers.flatMap((power, i) => [power[i], ONE]));
}

/** A combination of A and B with fewer coefficients than B. It is their remainder, up to a power of B's leading one. */
function pseudoRemainder(circuit: Circuit, A: Wires, B: Wires): Wires {
  const m = B.length - 1;
  const lead = circuit.neg(B[m]);
  // Each step multiplies all of A by `lead`. The coefficients below the window wait, and catch up as they enter it.
  let window = A.slice(-m - 1);
  for (let shift = A.length - B.length, scale = lead; shift >= 0; shift--, scale = circuit.mul(scale, lead)) {
    const top = window[m];
    const rest = window.slice(0, m).map((c, i) => circuit.sum([c, i === 0 ? scale : lead, top, B[i]]));
    window = shift > 0 ? [A[shift - 1], ...rest] : rest;
  }
  return window;
}

/**
 * B and the remainders after it, by their number of coefficients less one. Each lies in the ideal of A and B, and they
 * are Euclid's up to the first whose leading coefficient vanishes.
 */
export function remainderChain(circuit: Circuit, A: Wires, B: Wires): Wires[] {
  const chain = [A, B];
  for (let i = 1; chain[i].length > 1; i++) chain.push(pseudoRemainder(circuit, chain[i - 1], chain[i]));
  return chain.slice(1).reverse();
}

/**
 * The chain that ends in gcd(P, X^p − X), up to a scaling of X. It takes n² products where the trace takes n³. For a
 * special P it would skip a degree on every line, so X^p − X is first multiplied by a fixed random polynomial. That
 * keeps the gcd where `coprime` does not vanish.
 */
export function rootChain(circuit: Circuit, P: Wires): { chain: Wires[]; coprime: Wire } {
  const tail = monicTail(circuit, P);
  const residues = new Residues(circuit, tail);
  const power = residues.frobenius();
  const random = seededRandom(0);
  const factor = tail.map(() => circuit.constant(1 + Number(randomBelow(random, BigInt(circuit.p >>> 1)))));
  const multiple = residues.mul(factor, power.with(1, circuit.sum([power[1], ONE, MINUS_ONE, ONE])));
  const [chain, check] = [multiple, factor].map((B) => remainderChain(circuit, [...tail, MINUS_ONE], B));
  return { chain, coprime: check[0][0] };
}

/** P(x) from the powers of x, by Horner's rule in x³. */
export function valueAt(circuit: Circuit, P: Wires, power: (exponent: number) => Wire): Wire {
  const head = P.length > 4 ? [...P.slice(0, 3), valueAt(circuit, P.slice(3), power)] : P;
  return circuit.sum(head.flatMap((c, j) => [c, power(j)]));
}
