import { fromDigits, reducer } from "../integer.js";
import { primeWords, WORD_PRIME_BOUND } from "../prime-words.js";
import type { FiniteField } from "../ring.js";
import type { Dense } from "./arrays.js";
import { BinaryRing } from "./binary.js";
import type { Code } from "./dense-ring.js";
import type { PrimePolynomials } from "./finite.js";
import { PrimeRing } from "./prime.js";
import { isShort, ShortResidues, shortProductSeconds } from "./short-residues.js";

/** F_p[T] for p < 2^32, on numbers. */
class WordPrimeRing extends PrimeRing<number> {
  private readonly p = Number(this.field.order);
  /** This many digits stay below 2^52, so they pass between a code and an array as one number. */
  private readonly run = Math.floor(52 / Math.log2(this.p + 1));
  private readonly radix = this.field.order ** BigInt(this.run);

  constructor(field: FiniteField) {
    super(field, primeWords(Number(field.order)), Number);
  }

  shortResidues(modulus: Dense<number>): ShortResidues | undefined {
    return isShort(this.p, modulus.length - 1) ? new ShortResidues(this.p, modulus) : undefined;
  }

  override modularSeconds(n: number): number {
    return isShort(this.p, n) ? shortProductSeconds(n) : super.modularSeconds(n);
  }

  protected residue(n: bigint): number {
    return Number(n % this.field.order);
  }

  digitsOf(code: bigint): Dense<number> {
    const { p, run, radix } = this;
    const digits: number[] = [];
    for (let rest = code; rest > 0n; ) {
      const isLast = rest < radix;
      let part = Number(isLast ? rest : rest % radix);
      rest = isLast ? 0n : rest / radix;
      for (let i = 0; isLast ? part > 0 : i < run; i++) {
        const higher = Math.floor(part / p);
        digits.push((part - higher * p) >>> 0);
        part = higher;
      }
    }
    return digits;
  }

  codeOf(a: Dense<number>): bigint {
    let code = 0n;
    for (let i = a.length - 1, part = 0; i >= 0; i--) {
      part = part * this.p + a[i];
      if (i % this.run !== 0) continue;
      code = code * this.radix + BigInt(part);
      part = 0;
    }
    return code;
  }
}

/** F_p[T] on bigints. A remainder costs more than a product, so sums are reduced only at the end. */
class BigPrimeRing extends PrimeRing<bigint> {
  protected readonly residue = reducer(this.field.order);

  constructor(field: FiniteField) {
    super(field, field, BigInt);
  }

  protected override addMultiple(target: bigint[], shift: number, c: bigint, a: Dense<bigint>, length: number): void {
    for (let i = 0; i < length; i++) target[shift + i] += c * a[i];
  }

  protected override settle(sum: bigint): bigint {
    return this.residue(sum);
  }

  protected override settleAll(sums: bigint[]): Dense<bigint> {
    return this.trim(sums.map(this.residue));
  }

  digitsOf(code: bigint): Dense<bigint> {
    const digits: bigint[] = [];
    for (let rest = code; rest > 0n; rest /= this.field.order) digits.push(rest % this.field.order);
    return digits;
  }

  codeOf(a: Dense<bigint>): bigint {
    return fromDigits(a, this.field.order);
  }
}

/** The polynomials over a prime field, as arrays. */
export function primeRing(field: FiniteField): PrimeRing<Code> {
  return (field.order < WORD_PRIME_BOUND ? new WordPrimeRing(field) : new BigPrimeRing(field)) as PrimeRing<Code>;
}

/** The polynomials over a prime field, in their fastest representation. */
export function primePolynomials(field: FiniteField): PrimePolynomials<unknown> {
  return (field.order === 2n ? new BinaryRing(field) : primeRing(field)) as PrimePolynomials<unknown>;
}
