import { MAX_DEGREE, Polynomial } from "../polynomials/dense/univariate.js";
import { PolynomialRing } from "../polynomials/sparse/multivariate.js";
import { bitLength } from "../rings/integer.js";
import { type FiniteField, isFiniteField, power, type Ring } from "../rings/ring.js";
import { excerpt, InputError, LimitError } from "../runtime/errors.js";
import { type Budget, bitsOf, fieldSteps, productSteps, requireBits } from "./budget.js";

export type Term<T> = readonly [coefficient: T, exponents: readonly number[]];

/** Terms in any order, with repeats and zeros. Collecting them only when needed keeps a long sum linear in time. */
export type Sum<T> = readonly Term<T>[];

function checkedDegree(degree: number, limit: number): number {
  if (degree <= limit) return degree;
  throw new LimitError(`The degree${degree < 2 ** 53 ? ` ${degree}` : ""} is past the limit of ${limit}.`);
}

/** The greatest exponent of a variable, whatever its coefficient. */
export function typedDegree(sum: Sum<unknown>, variable = 0): number {
  return sum.reduce((most, [, row]) => Math.max(most, row[variable]), 0);
}

/** The dense form of a sum in one variable. */
export function denseOf<T>(ring: Ring<T>, sum: Sum<T>): Polynomial<T> {
  const coefficients = new Array<T>(checkedDegree(typedDegree(sum), MAX_DEGREE) + 1).fill(ring.zero);
  for (const [c, [i]] of sum) coefficients[i] = coefficients[i] === ring.zero ? c : ring.add(coefficients[i], c);
  return new Polynomial(ring, coefficients);
}

function denseProduct(field: FiniteField, a: Sum<bigint>, b: Sum<bigint>): Sum<bigint> {
  const [f, g] = [denseOf(field, a), denseOf(field, b)];
  const product = f.mul(g);
  return product.support().map(([i, c]) => [c, [i]]);
}

/** Arithmetic on sums, which refuses an operation before it starts if it would pass a limit. */
export class Expansion<T> {
  private readonly ring: Ring<T>;
  private readonly parent: PolynomialRing<T>;
  /** The exponents of every constant. */
  private readonly origin: readonly number[];
  private readonly fieldSteps: number;
  /** The steps for one row of exponents, which count only in very many variables. */
  private readonly rowSteps: number;

  constructor(
    ring: Ring<T>,
    variables: readonly string[],
    private readonly maxDegree: number,
    readonly budget: Budget,
  ) {
    this.ring = budget.metered(ring);
    this.parent = new PolynomialRing(this.ring, variables);
    this.origin = variables.map(() => 0);
    this.fieldSteps = fieldSteps(ring);
    this.rowSteps = Math.max(0, variables.length - 32) / 2;
  }

  constant(c: T): Sum<T> {
    return [[c, this.origin]];
  }

  variable(index: number): Sum<T> {
    return [[this.ring.one, this.origin.map((_, i) => (i === index ? 1 : 0))]];
  }

  neg(a: Sum<T>): Sum<T> {
    if (a.length > 1) this.budget.spend(a.length);
    return a.map(([c, row]) => [this.ring.neg(c), row]);
  }

  /** With no repeats, and no zeros unless it is one term. */
  private collected(a: Sum<T>): Sum<T> {
    if (a.length === 1) return a;
    this.budget.spend(a.length * this.rowSteps);
    return this.parent.fromTerms(a).terms();
  }

  /** Pays for the collecting of a whole sum, which the caller then does. */
  finished(a: Sum<T>): Sum<T> {
    if (this.ring.id === "Q") this.collected(a);
    else this.budget.spend(a.length * this.rowSteps);
    return a;
  }

  /** A sum of constants, such as z + 1, as one term. */
  private merged(a: Sum<T>): Sum<T> {
    if (a.length === 1 || a.some(([, row]) => row !== this.origin)) return a;
    return this.constant(a.reduce((sum, [c]) => this.ring.add(sum, c), this.ring.zero));
  }

  private constantOf(a: Sum<T>): T | undefined {
    const terms = this.collected(a);
    if (terms.length === 0) return this.ring.zero;
    return terms.length === 1 && terms[0][1].every((e) => e === 0) ? terms[0][0] : undefined;
  }

  private steps(a: Sum<T>, b: Sum<T>): number {
    const coefficients = (sum: Sum<T>) => sum.map(([c]) => c);
    return this.fieldSteps || productSteps(coefficients(a), coefficients(b));
  }

  private times([a, left]: Term<T>, [b, right]: Term<T>): Term<T> {
    const { ring, origin, maxDegree } = this;
    const c = a === ring.one ? b : b === ring.one ? a : ring.mul(a, b);
    if (left === origin || right === origin) return [c, left === origin ? right : left];
    this.budget.spend(this.rowSteps);
    return [c, left.map((e, i) => checkedDegree(e + right[i], maxDegree))];
  }

  /** The product by one term. Those that make up a printed term are free, since they are as many as the characters. */
  private scaled(a: Sum<T>, b: Term<T>): Sum<T> {
    if (a.length > 1) this.budget.spend(a.length * this.steps(a, [b]));
    else if (!this.fieldSteps && b[0] !== this.ring.one) this.budget.spend(Math.max(0, this.steps(a, [b]) - 64));
    return a.map((term) => this.times(term, b));
  }

  mul(first: Sum<T>, second: Sum<T>): Sum<T> {
    const [left, right] = [this.merged(first), this.merged(second)];
    if (right.length === 1) return this.scaled(left, right[0]);
    if (left.length === 1) return this.scaled(right, left[0]);
    const { ring, parent, budget, origin } = this;
    const degrees = origin.map((_, i) => checkedDegree(typedDegree(left, i) + typedDegree(right, i), this.maxDegree));
    const pair = this.steps(left, right) * (1 + origin.length / 4);
    if (isFiniteField(ring) && origin.length === 1 && degrees[0] <= MAX_DEGREE) {
      const packed = degrees[0] * (this.fieldSteps + (2 * ring.degree - 1) * (16 + bitLength(ring.characteristic)));
      if (packed < left.length * right.length * pair) {
        budget.spend(packed);
        return denseProduct(ring, left as Sum<bigint>, right as Sum<bigint>) as Sum<T>;
      }
    }
    const [a, b] = [parent.fromTerms(left), parent.fromTerms(right)];
    budget.spend(a.termCount * b.termCount * pair + 4 * (left.length + right.length));
    const product = a.mul(b);
    budget.spend(4 * product.termCount);
    return product.terms();
  }

  /** The product of many factors, in pairs of like size. */
  product(factors: readonly Sum<T>[]): Sum<T> {
    const pending: Sum<T>[] = [];
    for (let factor of factors) {
      while (pending.length > 0 && pending[pending.length - 1].length <= factor.length) {
        factor = this.mul(pending.pop() as Sum<T>, factor);
      }
      pending.push(factor);
    }
    return pending.reduceRight((product, factor) => this.mul(factor, product));
  }

  divide(a: Sum<T>, b: Sum<T>): Sum<T> {
    const { ring } = this;
    const c = this.constantOf(b);
    if (c === undefined) return this.quotient(a, b);
    if (ring.isZero(c)) throw new InputError(`Division by zero in ${excerpt(ring.name)}: a denominator is 0 there.`);
    this.budget.spend(this.fieldSteps ? 16 * this.fieldSteps : a.length * this.steps(a, b));
    if ("inv" in ring) return this.mul(a, this.constant(ring.divide(ring.one, c)));
    try {
      return this.collected(a).map(([x, row]) => [ring.divide(x, c), row]);
    } catch {
      throw new InputError(
        `Over ${ring.name} there are no fractions, but a division by ${excerpt(ring.format(c))} leaves a remainder. Give a field.`,
      );
    }
  }

  private quotient(a: Sum<T>, b: Sum<T>): Sum<T> {
    const { parent } = this;
    const [top, bottom] = [parent.fromTerms(a), parent.fromTerms(b)];
    const room = parent.variables.map((name) => Math.max(1, top.degreeIn(name) - bottom.degreeIn(name) + 1));
    const terms = room.reduce((x, y) => x * y, 1);
    // Over Z and Q the coefficients of a quotient can grow by those of the divisor at every step.
    const growth = this.fieldSteps ? 1 : 1 + (terms * b.reduce((most, [c]) => Math.max(most, bitsOf(c)), 1)) / 64;
    this.budget.spend(terms * (bottom.termCount + 8) * this.steps(a, b) * growth);
    try {
      return top.divide(bottom).terms();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError("This is not a polynomial: a division by a polynomial leaves a remainder.");
    }
  }

  pow(base: Sum<T>, n: bigint): Sum<T> {
    const a = this.collected(base);
    const one = this.constant(this.ring.one);
    if (n === 0n) return one;
    if (n < 0n) {
      if (this.constantOf(a) !== undefined) return this.pow(this.divide(one, a), -n);
      throw new InputError(`A polynomial has no negative exponent, but one is ${excerpt(`${n}`)}.`);
    }
    const scale = (row: readonly number[]) => row.map((e) => e && checkedDegree(e * Number(n), this.maxDegree));
    this.budget.spend(a.length * this.rowSteps);
    const rows = a.map(([, row]) => (row === this.origin ? row : scale(row)));
    if (a.length <= 1) return a.map(([c]) => [this.powerOf(c, n), rows[0]]);
    return power({ one, mul: (x: Sum<T>, y: Sum<T>) => this.mul(x, y) }, a, n);
  }

  private powerOf(c: T, n: bigint): T {
    const { ring, budget } = this;
    if (c === ring.one) return c;
    if (this.fieldSteps) {
      budget.spend(2 * bitLength(n) * this.fieldSteps);
      return ring.pow(c, n);
    }
    requireBits(bitsOf(c) && bitsOf(c) * Number(n));
    const mul = (x: T, y: T) => {
      budget.spend(productSteps([x], [y]));
      return ring.mul(x, y);
    };
    return power({ one: ring.one, mul }, c, n);
  }
}
