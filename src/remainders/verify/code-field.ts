import type { Matrix } from "../../polynomials/determinant.js";
import { BaseRing } from "../../rings/base.js";
import type { IntegerLike } from "../../rings/integer.js";
import type { Field, FiniteField } from "../../rings/ring.js";
import type { Arithmetic } from "../../rings/words.js";

/** A finite field on the codes of its fastest arithmetic, as a Field for alphabets and polynomials. */
export class CodeField<U> extends BaseRing<U> implements Field<U> {
  readonly name: string;
  readonly id: string;
  readonly characteristic: bigint;
  readonly zero: U;
  readonly one: U;

  constructor(
    readonly field: FiniteField,
    private readonly arithmetic: Arithmetic<U>,
    readonly lift: (code: bigint) => U,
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

  override sub(a: U, b: U): U {
    return this.arithmetic.sub(a, b);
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
export function eliminate<U>(field: Field<U>, matrix: Matrix<U>): U {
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
