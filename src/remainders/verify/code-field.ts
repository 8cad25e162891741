import type { Matrix } from "../../polynomials/determinant.js";
import { BaseRing } from "../../rings/base.js";
import type { IntegerLike } from "../../rings/integer.js";
import { type Arithmetic, addMultiple } from "../../rings/prime-words.js";
import type { Field, FiniteField } from "../../rings/ring.js";

/** A finite field on the codes of its fastest arithmetic, as a Field for alphabets and polynomials. */
export class CodeField<U> extends BaseRing<U> implements Field<U> {
  readonly name: string;
  readonly id: string;
  readonly characteristic: bigint;
  readonly zero: U;
  readonly one: U;

  constructor(
    readonly field: FiniteField,
    readonly arithmetic: Arithmetic<U>,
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
export function eliminate<U>({ arithmetic: field }: CodeField<U>, matrix: Matrix<U>): U {
  const rows = matrix.map((row) => row.slice());
  let product = field.one;
  for (let c = 0; c < rows.length; c++) {
    let r = c;
    while (r < rows.length && rows[r][c] === field.zero) r++;
    if (r === rows.length) return field.zero;
    [rows[c], rows[r]] = [rows[r], rows[c]];
    const pivot = rows[c][c];
    product = field.mul(product, r === c ? pivot : field.neg(pivot));
    const inverse = field.neg(field.inv(pivot));
    const rest = rows[c].slice(c + 1, 1 + rows[c].findLastIndex((entry) => entry !== field.zero));
    for (let i = r + 1; i < rows.length; i++) {
      if (rows[i][c] !== field.zero)
        addMultiple(field, rows[i], c + 1, field.mul(rows[i][c], inverse), rest, rest.length);
    }
  }
  return product;
}
