// Exponents and the bounds of series, which are computed in Z and never in the ring.
import { bitLength } from "../../rings/integer.js";
import { ZZ } from "../../rings/integers.js";
import { productSeconds } from "../../rings/price.js";
import { isFiniteField, type Ring } from "../../rings/ring.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import { refusal } from "../../runtime/limits.js";
import { spend } from "../../runtime/meter.js";
import { MAX_EXPONENT_BITS } from "../limits.js";
import { type Arithmetic, evaluateIn } from "../syntax/arithmetic.js";
import { type Node, quoted } from "../syntax/tree.js";

function requireExponentBits(bits: number): void {
  if (bits <= MAX_EXPONENT_BITS) return;
  throw refusal(`An exponent is past the limit of ${MAX_EXPONENT_BITS} bits, and so is any degree that it gives.`);
}

const notWhole = (text: string) =>
  new InputError(`This is not a polynomial: an exponent must be an integer, but one is ${excerpt(text)}.`);

/** The integer that q or p stands for in an exponent. */
export function fieldInteger(ring: Ring<unknown>, name: string): bigint {
  if (name !== "q" && name !== "p") {
    throw new InputError(
      `This is not a polynomial: ${excerpt(name)} is in an exponent, which may have only integers, q and p.`,
    );
  }
  if (isFiniteField(ring)) return name === "q" ? ring.order : ring.characteristic;
  throw new InputError(`${name} in an exponent needs a finite field, but this is ${excerpt(ring.name)}. Give q.`);
}

export class Exponents implements Arithmetic<bigint> {
  constructor(private readonly ring: Ring<unknown>) {}

  of(node: Node): bigint {
    return node.type === "number" ? node.value : evaluateIn(this, node);
  }

  leaf(node: Node): bigint {
    if (node.type === "number") return node.value;
    if (node.type === "name") return fieldInteger(this.ring, node.name);
    if (node.type === "list" && node.items.length === 1) return this.of(node.items[0]);
    throw notWhole(quoted(node));
  }

  neg = (a: bigint) => -a;
  sum = (terms: bigint[]) => terms.reduce((a, b) => a + b);

  product(factors: bigint[]): bigint {
    return factors.reduce((a, b) => {
      requireExponentBits(bitLength(a) + bitLength(b) - 1);
      spend(productSeconds(ZZ, a, b));
      return a * b;
    });
  }

  divide(a: bigint, b: bigint): bigint {
    if (b === 0n || a % b !== 0n) throw notWhole(`${a}/${b}`);
    return a / b;
  }

  power(a: bigint, exponent: Node): bigint {
    const n = this.of(exponent);
    if (n < 0n) throw notWhole(`${a}^${n}`);
    if (bitLength(a) <= 1) return n === 0n ? 1n : a ** (2n - (n % 2n));
    requireExponentBits((bitLength(a) - 1) * Number(n));
    const value = a ** n;
    spend(productSeconds(ZZ, value, value));
    return value;
  }
}
