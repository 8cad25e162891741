import { PrimeField } from "../prime-field.js";
import type { Dense } from "./arrays.js";
import { BinaryRing } from "./binary.js";
import { addShifted, bitsOfInteger, integerOfBits, trimWords, wordAt, zeroWords } from "./bit-arrays.js";
import type { Code } from "./dense-ring.js";
import { ExtensionRing } from "./extension.js";
import type { Bits } from "./kernels/bits.js";
import { primeRing } from "./prime-rings.js";

/** F_(2^n)[T], with its slots in bits. */
export class BinaryExtensionRing<T extends Code> extends ExtensionRing<T, Bits> {
  protected readonly base = new BinaryRing(new PrimeField(2n));
  protected readonly moveSeconds = this.inWords ? 1e-8 : 1e-7 + this.field.degree * 2e-9;

  protected spread(a: Dense<T>): Bits {
    const bits = zeroWords(Math.ceil((a.length * this.slots) / 32));
    for (let i = 0; i < a.length; i++) {
      addShifted(bits, this.inWords ? [a[i] as number] : bitsOfInteger(a[i] as bigint), i * this.slots);
    }
    return trimWords(bits);
  }

  protected element(bits: Bits, start: number, count: number): T {
    if (this.inWords) return wordAt(bits, start, count) as T;
    const words: number[] = [];
    for (let i = 0; i < count; i += 32) words.push(wordAt(bits, start + i, Math.min(32, count - i)));
    return integerOfBits(words) as T;
  }
}

/** F_(p^n)[T] for an odd p, with its slots in an array. */
export class OddExtensionRing<T extends Code> extends ExtensionRing<T, Dense<Code>> {
  private readonly p = Number(this.field.characteristic);
  protected readonly base = primeRing(new PrimeField(this.field.characteristic));
  protected readonly moveSeconds = this.field.degree * 8e-9 + (this.inWords ? 0 : 2e-7);

  protected spread(a: Dense<T>): Dense<Code> {
    const { base, slots, p } = this;
    const digits = base.zeros(a.length * slots);
    for (let i = 0; i < a.length; i++) {
      let at = i * slots;
      if (!this.inWords) for (const digit of base.digitsOf(a[i] as bigint)) digits[at++] = digit;
      else for (let rest = a[i] as number; rest > 0; rest = (rest / p) | 0) digits[at++] = rest % p;
    }
    return base.trim(digits);
  }

  protected element(digits: Dense<Code>, start: number, count: number): T {
    if (!this.inWords) return this.base.codeOf(digits.slice(start, start + count)) as T;
    let code = 0;
    for (let i = Math.min(start + count, digits.length) - 1; i >= start; i--)
      code = code * this.p + (digits[i] as number);
    return code as T;
  }

  /** A coefficient is Σ c_j·z^j, so a combination is the sum of n over F_p, each moved by j slots. */
  override combinations(rows: readonly Dense<T>[]): (a: Dense<T>) => Dense<T>[] {
    const { base, slots, field } = this;
    const length = rows[rows.length - 1].length;
    const repays = field.degree * base.divisionSeconds(length * slots) < length * this.scalarSeconds;
    if (!repays) return super.combinations(rows);
    const combine = base.combinations(rows.map((row) => this.spread(row)));
    return (a) => {
      const digits = this.spread(a);
      const sums = Array.from({ length: Math.ceil(a.length / rows.length) }, () => base.zero);
      for (let j = 0; j < field.degree; j++) {
        const column = base.trim(a.map((_, i) => digits[i * slots + j] ?? base.scalars.zero));
        for (const [i, sum] of combine(column).entries()) sums[i] = base.add(sums[i], base.shift(sum, j));
      }
      return sums.map((sum) => this.collect(sum));
    };
  }
}
