import { InputError } from "../runtime/errors.js";
import { BaseRing, divisionByZero } from "./base.js";
import { fromDigits, type IntegerLike, mod, toBigInt, toDigits } from "./integer.js";
import { Residues } from "./residues.js";
import type { FiniteField } from "./ring.js";
import { type WordField, wordField } from "./words.js";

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
    this.residues = new Residues(characteristic, modulus);
  }

  private get words(): WordField | undefined {
    if (!this.tables && this.order <= this.tableBound) this.tables = wordField(this);
    return this.tables;
  }

  private digits(a: bigint): bigint[] {
    return toDigits(a, this.characteristic, this.degree);
  }

  private code(digits: readonly bigint[]): bigint {
    return fromDigits(digits, this.characteristic);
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
    const other = this.digits(b);
    return this.code(this.digits(a).map((c, i) => (c + other[i]) % p));
  }

  neg(a: bigint): bigint {
    const { words, characteristic: p } = this;
    if (p === 2n) return a;
    return words ? BigInt(words.neg(Number(a))) : this.code(this.digits(a).map((c) => mod(-c, p)));
  }

  mul(a: bigint, b: bigint): bigint {
    const { words } = this;
    if (words) return BigInt(words.mul(Number(a), Number(b)));
    return this.code(this.residues.mul(this.digits(a), this.digits(b)));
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
    return formatDigits(this.digits(a));
  }
}
