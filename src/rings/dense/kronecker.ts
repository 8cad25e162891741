import { bitLength, toDigits } from "../integer.js";
import { type FiniteField, power } from "../ring.js";
import { type Arithmetic, fitsWords, reduce, wordField } from "../words.js";

/**
 * Kronecker substitution: polynomials as bigints, so that one product of integers multiplies two of them. Over F_(p^n) a
 * coefficient takes 2n − 1 slots, one for each power of z in a product. Hexadecimal text is the one route between arrays
 * and bigints that takes linear time.
 */
export interface Packing<T> {
  pack(a: readonly T[]): bigint;
  /** The reduced coefficients of T^start, …, T^(start + length − 1). */
  unpack(packed: bigint, start: number, length: number): T[];
}

/** Writes and reads coefficients as hexadecimal text, highest first. */
interface Codec<T> {
  write(a: readonly T[]): string;
  read(text: string, length: number): T[];
}

/** The product with z^n, which folds the upper n − 1 slots onto the lower n. */
function folder<T>(field: FiniteField, scalars: Arithmetic<T>, generator: T): (low: T, high: T) => T {
  const top = power(scalars, generator, field.degree);
  return (low, high) => (high === scalars.zero ? low : scalars.add(low, scalars.mul(top, high)));
}

function wordCodec(field: FiniteField, width: number): Codec<number> {
  const [p, n] = [Number(field.characteristic), field.degree];
  const stride = (2 * n - 1) * width;
  const fold = folder(field, wordField(field), Number(field.generator));
  /** The code with the digits in `count` slots. The sum is reduced before it passes 2^52. */
  const readCode = (text: string, from: number, count: number) => {
    let code = 0;
    for (let slot = 0, at = from; slot < count; slot++) {
      let sum = 0;
      for (const end = at + width; at < end; at++) {
        const character = text.charCodeAt(at);
        sum = (sum < 2 ** 48 ? sum : reduce(sum, p)) * 16 + (character & 15) + 9 * (character >> 6);
      }
      code = code * p + reduce(sum, p);
    }
    return code;
  };
  const decoder = new TextDecoder();
  const digits = new TextEncoder().encode("0123456789abcdef");
  return {
    write(a) {
      const bytes = new Uint8Array(a.length * stride).fill(digits[0]);
      for (let i = 0; i < a.length; i++) {
        for (let rest = a[i], end = bytes.length - i * stride; rest > 0; end -= width) {
          const higher = rest < p ? 0 : Math.floor(rest / p);
          for (let digit = rest - higher * p, at = end - 1; digit > 0; digit >>>= 4) bytes[at--] = digits[digit & 15];
          rest = higher;
        }
      }
      return decoder.decode(bytes);
    },
    read(text, length) {
      const a: number[] = [];
      for (let from = (length - 1) * stride; from >= 0; from -= stride) {
        a.push(fold(readCode(text, from + (n - 1) * width, n), readCode(text, from, n - 1)) >>> 0);
      }
      return a;
    },
  };
}

function bigintCodec(field: FiniteField, width: number): Codec<bigint> {
  const { characteristic: p, degree: n } = field;
  const stride = (2 * n - 1) * width;
  const fold = folder(field, field, field.generator);
  const slot = (digit: bigint) => digit.toString(16).padStart(width, "0");
  const slots = n === 1 ? slot : (c: bigint) => toDigits(c, p, n).map(slot).reverse().join("").padStart(stride, "0");
  const readCode = (text: string, from: number, count: number) => {
    let code = 0n;
    for (let at = from; at < from + count * width; at += width) {
      code = code * p + (BigInt(`0x${text.slice(at, at + width)}`) % p);
    }
    return code;
  };
  return {
    write: (a) => a.map(slots).reverse().join(""),
    read: (text, length) =>
      Array.from({ length }, (_, i) => {
        const from = (length - 1 - i) * stride;
        return fold(readCode(text, from + (n - 1) * width, n), readCode(text, from, n - 1));
      }),
  };
}

/** Slots wide enough for a sum of `terms` products of coefficients: at most terms·n·(p − 1)². */
export function packing<T>(field: FiniteField, terms: number): Packing<T> {
  const width = Math.ceil(bitLength(BigInt(terms * field.degree) * (field.characteristic - 1n) ** 2n) / 4);
  const stride = (2 * field.degree - 1) * width;
  // The same choice as withArithmetic makes for T.
  const codec = (fitsWords(field) ? wordCodec(field, width) : bigintCodec(field, width)) as Codec<unknown> as Codec<T>;
  return {
    pack: (a) => BigInt(`0x0${codec.write(a)}`),
    unpack(packed, start, length) {
      const window = BigInt.asUintN(4 * stride * length, packed >> BigInt(4 * stride * start));
      return codec.read(window.toString(16).padStart(stride * length, "0"), length);
    },
  };
}
