import { extensionAbove } from "../../polynomials/dense/extension.js";
import type { Polynomial } from "../../polynomials/dense/univariate.js";
import type { Matrix } from "../../polynomials/determinant.js";
import { BaseRing } from "../../rings/base.js";
import { GF } from "../../rings/gf.js";
import type { IntegerLike } from "../../rings/integer.js";
import { isPrime } from "../../rings/primes.js";
import { type Random, randomBelow, randomElement } from "../../rings/random.js";
import { type Field, type FiniteField, isFiniteField, type Ring } from "../../rings/ring.js";
import { type Arithmetic, withArithmetic } from "../../rings/words.js";
import { lowerCoefficients, monicWith, type Setting } from "./setting.js";

/** A finite field on the codes of its fastest arithmetic, as a Field for alphabets and polynomials. */
class CodeField<U> extends BaseRing<U> implements Field<U> {
  readonly name: string;
  readonly id: string;
  readonly characteristic: bigint;
  readonly zero: U;
  readonly one: U;

  constructor(
    private readonly field: FiniteField,
    private readonly arithmetic: Arithmetic<U>,
    private readonly lift: (code: bigint) => U,
  ) {
    super();
    ({ name: this.name, id: this.id, characteristic: this.characteristic } = field);
    ({ zero: this.zero, one: this.one } = arithmetic);
  }

  from(n: IntegerLike): U {
    return this.lift(this.field.from(n));
  }

  /** Only codes reach this field. */
  element(a: U | IntegerLike): U {
    return a as U;
  }

  add(a: U, b: U): U {
    return this.arithmetic.add(a, b);
  }

  neg(a: U): U {
    return this.arithmetic.neg(a);
  }

  mul(a: U, b: U): U {
    return this.arithmetic.mul(a, b);
  }

  inv(a: U): U {
    return this.arithmetic.inv(a);
  }

  divide(a: U, b: U): U {
    return this.mul(a, this.inv(b));
  }
}

/** Gaussian elimination that skips zeros, so a matrix with k diagonals below the main one takes k·n² steps. */
function eliminate<U>(field: Field<U>, matrix: Matrix<U>): U {
  const rows = matrix.map((row) => [...row]);
  let product = field.one;
  for (let c = 0; c < rows.length; c++) {
    const r = rows.findIndex((row, i) => i >= c && row[c] !== field.zero);
    if (r < 0) return field.zero;
    [rows[c], rows[r]] = [rows[r], rows[c]];
    const pivot = rows[c];
    product = field.mul(product, r === c ? pivot[c] : field.neg(pivot[c]));
    const inverse = field.neg(field.inv(pivot[c]));
    for (const row of rows.slice(c + 1)) {
      if (row[c] === field.zero) continue;
      const factor = field.mul(row[c], inverse);
      for (let j = c + 1; j < row.length; j++) row[j] = field.add(row[j], field.mul(factor, pivot[j]));
    }
  }
  return product;
}

/** Seeded elements of a field that is large enough for the checks, and the map to it from the ring of the problem. */
export class Sampler<U> {
  constructor(
    readonly field: Field<U>,
    readonly image: (c: bigint) => U,
    readonly element: () => U,
  ) {}

  elements(count: number): U[] {
    return Array.from({ length: count }, () => this.element());
  }

  /** Zero and then distinct seeded elements. */
  nodes(count: number): U[] {
    const nodes = new Set([this.field.zero]);
    while (nodes.size < count) nodes.add(this.element());
    return [...nodes];
  }

  /** A seeded f and T, and a seeded g unless one is given. */
  point({ g, e, d }: { g?: Polynomial; e: number; d: number }): Setting<U> {
    const a = g ? lowerCoefficients(g).map(this.image) : this.elements(e);
    const determinant = (matrix: Matrix<U>) => eliminate(this.field, matrix);
    return { ring: this.field, a, s: this.elements(d), T: this.element(), determinant };
  }
}

/** Euclid's remainders at a point, if their degrees are d − 1, …, 0. */
export function genericRemainders<U>({ ring, a, s }: Setting<U>): Polynomial<U>[] | undefined {
  const sequence = [monicWith(ring, a), monicWith(ring, s)];
  for (let k = 1; k <= s.length; k++) {
    sequence.push(sequence[k - 1].rem(sequence[k]));
    if (sequence[k + 1].degree !== s.length - k) return undefined;
  }
  return sequence.slice(2);
}

/**
 * The checks need a field with more elements than this. The product of the G_k has degree at most d·e, so then at
 * least three points in four are generic, and a wrong polynomial of such a degree is seen at as many.
 */
export function leastOrder(e: number, d: number): number {
  return Math.max(255, 4 * d * e);
}

/** Over Z the points lie in F_p for a seeded prime p between 2^31 and 2^32, and over a small field in an extension. */
export function withSampler<R>(
  ring: Ring<bigint>,
  size: number,
  random: Random,
  work: <U>(sampler: Sampler<U>) => R,
): R {
  let p = 4n;
  while (!isFiniteField(ring) && !isPrime(p)) p = 2n ** 31n + randomBelow(random, 2n ** 31n);
  const { larger, embed } = isFiniteField(ring) ? extensionAbove(ring, size) : residuesModulo(p);
  return withArithmetic(larger, (arithmetic, lift) => {
    const field = new CodeField(larger, arithmetic, lift);
    return work(
      new Sampler(
        field,
        (c) => lift(embed(c)),
        () => lift(randomElement(random, larger)),
      ),
    );
  });
}

function residuesModulo(p: bigint): { larger: FiniteField; embed(c: bigint): bigint } {
  const larger = GF(p);
  return { larger, embed: (c) => larger.from(c) };
}
