import { isFiniteField } from "../../../rings/ring.js";
import { InputError } from "../../../runtime/errors.js";
import type { Terms } from "../packed/terms.js";
import type { TermWriter } from "../packed/writer.js";

/** Divides coefficients by the leading one of b, into values of a writer. NaN says that it does not divide. */
export class LeadingDivisor<T> {
  private readonly lead: T;
  private readonly word: number;
  private readonly inverse?: T;
  private readonly inverseWord: number = Number.NaN;

  constructor(
    b: Terms<T>,
    private readonly out: TermWriter<T>,
  ) {
    const { ring } = b.scalars;
    this.lead = b.coefficient(0);
    this.word = b.values[0];
    if (!isFiniteField(ring)) return;
    this.inverse = this.word === 1 ? this.lead : ring.divide(ring.one, this.lead);
    this.inverseWord = b.scalars.word(this.inverse);
  }

  ofWord(x: number): number {
    const { scalars } = this.out;
    // Below 2^53 a quotient is rounded by less than 1/word, so it comes out whole only if it is.
    if (scalars.kind === "integers") return Number.isInteger(x / this.word) ? x / this.word : Number.NaN;
    const value = scalars.mul(this.inverseWord, x);
    return Number.isNaN(value) ? this.ofElement(BigInt(x) as T) : value;
  }

  ofElement(c: T): number {
    const { out, lead, inverse } = this;
    const { ring, kind } = out.scalars;
    if (inverse !== undefined) return out.encode(ring.mul(c, inverse));
    if (kind === "integers" && (c as bigint) % (lead as bigint) !== 0n) return Number.NaN;
    try {
      return out.encode(ring.divide(c, lead));
    } catch (error) {
      if (error instanceof InputError) return Number.NaN;
      throw error;
    }
  }
}
