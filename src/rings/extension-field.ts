import { InputError } from "../runtime/errors.js";
import { WORD_SECONDS } from "../runtime/limits.js";
import { BaseRing, divisionByZero } from "./base.js";
import { type IntegerLike, mod, toBigInt } from "./integer.js";
import { logSize } from "./integer-price.js";
import { type Residues, residuesModulo } from "./moduli.js";
import type { FiniteField } from "./ring.js";
import { fitsWords, type WordField, wordField } from "./words.js";

/** Up to this order, tables of logarithms take a few milliseconds to build, and replace arithmetic on digits. */
const TABLE_BOUND = 1n << 16n;

/** A polynomial in z over F_p, given constant term first, as Sage prints it. */
export function formatDigits(digits: readonly bigint[]): string {
  const terms = digits.map((c, i) => {
    if (c === 0n) return "";
    const monomial = i > 1 ? `z^${i}` : "z";
    return i === 0 ? `${c}` : c === 1n ? monomial : `${c}*${monomial}`;
  });
  return terms.filter(Boolean).reverse().join(" + ") || "0";
}

/** F_p[z] modulo a monic polynomial of degree n ≥ 2 that the caller has shown to be irreducible. */
export class ExtensionField extends BaseRing<bigint> implements FiniteField {
  readonly name: string;
  readonly id: string;
  readonly order: bigint;
  readonly degree: number;
  readonly generator: bigint;
  readonly zero = 0n;
  readonly one = 1n;
  private readonly residues: Residues;
  private tables?: WordField;

  constructor(
    readonly characteristic: bigint,
    readonly modulus: readonly bigint[],
    private readonly tableBound = TABLE_BOUND,
  ) {
    super();
    this.degree = modulus.length - 1;
    this.order = characteristic ** BigInt(this.degree);
    this.generator = characteristic;
    this.name = this.order <= TABLE_BOUND ? `F_${this.order}` : `F_(${characteristic}^${this.degree})`;
    this.id = `${this.name} with modulus ${formatDigits(modulus)}`;
    this.residues = residuesModulo(characteristic, modulus);
  }

  private get words(): WordField | undefined {
    if (!this.tables && this.order <= this.tableBound) this.tables = wordField(this);
    return this.tables;
  }

  private digits(a: bigint): unknown {
    return this.residues.ring.digitsOf(a);
  }

  private code(digits: unknown): bigint {
    return this.residues.ring.codeOf(digits);
  }

  from(n: IntegerLike): bigint {
    return mod(toBigInt(n), this.characteristic);
  }

  element(a: IntegerLike): bigint {
    if (typeof a !== "bigint") return this.from(a);
    if (a >= 0n && a < this.order) return a;
    throw new InputError(
      `An element of ${this.name} is a code from 0 to q − 1, but it is ${a}. For the image of an integer use field.from.`,
    );
  }

  add(a: bigint, b: bigint): bigint {
    const { words, characteristic: p } = this;
    if (p === 2n) return a ^ b;
    if (words) return BigInt(words.add(Number(a), Number(b)));
    return this.code(this.residues.ring.add(this.digits(a), this.digits(b)));
  }

  override sub(a: bigint, b: bigint): bigint {
    const { words, characteristic: p } = this;
    if (p === 2n) return a ^ b;
    if (words) return BigInt(words.sub(Number(a), Number(b)));
    return this.code(this.residues.ring.sub(this.digits(a), this.digits(b)));
  }

  neg(a: bigint): bigint {
    return this.sub(0n, a);
  }

  mul(a: bigint, b: bigint): bigint {
    const { words } = this;
    if (words) return BigInt(words.mul(Number(a), Number(b)));
    return this.code(this.residues.mul(this.digits(a), this.digits(b)));
  }

  override pow(a: bigint, n: number | bigint): bigint {
    const exponent = toBigInt(n);
    return this.words || exponent < 0n ? super.pow(a, n) : this.code(this.residues.pow(this.digits(a), exponent));
  }

  inv(a: bigint): bigint {
    const { words } = this;
    if (words && a !== 0n) return BigInt(words.inv(Number(a)));
    const inverse = this.residues.inv(this.digits(a));
    if (!inverse) throw divisionByZero(this);
    return this.code(inverse);
  }

  divide(a: bigint, b: bigint): bigint {
    return this.mul(a, this.inv(b));
  }

  override format(a: bigint): string {
    return formatDigits(this.residues.ring.codes(this.digits(a)));
  }

  /** On words where the field fits, more slowly as its tables leave the caches. Otherwise six codes become digits or digits codes. */
  productSeconds(): number {
    if (fitsWords(this)) return WORD_SECONDS * (1 + Math.floor(Number(this.order) / 2 ** 18));
    const { ring, modulus, n } = this.residues;
    const reduction = Math.min(n * ring.divisionSeconds(n + 1, modulus), ring.modularSeconds(n));
    const words = logSize(this.order) / 50;
    const conversion =
      this.characteristic === 2n ? words * (1 + words / 60) * 4e-8 : (n / 3 + words * (1 + words / 30)) * 5e-8;
    return 3e-7 + ring.productSeconds(n, n) + reduction + 6 * conversion;
  }
}
