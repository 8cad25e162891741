import { excerpt, InputError } from "../runtime/errors.js";
import { refusal } from "../runtime/limits.js";
import { bitLength, type IntegerLike, toBigInt } from "./integer.js";

/** Testing a prime of this many bits takes about a second. */
export const MAX_ORDER_BITS = 8192;

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

function tooLarge(text: string): Error {
  return refusal(`q may have at most ${MAX_ORDER_BITS} bits, but ${excerpt(text)} has more.`);
}

/** The value of a sum of products of powers, such as 2^61-1 or 15*2^27+1. */
function evaluate(text: string): bigint {
  const plain = text
    .replace(/[⁰¹²³⁴-⁹]+/g, (digits) => `^${[...digits].map((c) => SUPERSCRIPTS.indexOf(c)).join("")}`)
    .replaceAll("−", "-")
    .replaceAll("**", "^")
    .replace(/[·×]/g, "*")
    .replace(/\^\s*(?:\{(\d+)\}|\((\d+)\))/g, "^$1$2")
    .replace(/\s*([-+*^])\s*/g, "$1")
    .trim();
  if (!/^-?\d+(\^\d+)?([-+*]\d+(\^\d+)?)*$/.test(plain)) {
    throw new InputError(
      `q must be a prime or a prime power, such as 67, 49, 7^2 or 2^61-1, but it is "${excerpt(text)}".`,
    );
  }
  let sum = 0n;
  for (const term of plain.split(/(?=[-+])/)) {
    let product = term.startsWith("-") ? -1n : 1n;
    for (const factor of term.replace(/^[-+]/, "").split("*")) {
      const [base, exponent = 1n] = factor.split("^").map(BigInt);
      if (base > 1n && (bitLength(base) - 1) * Number(exponent) + bitLength(product) > MAX_ORDER_BITS + 1) {
        throw tooLarge(text);
      }
      product *= base > 1n || exponent === 0n ? base ** exponent : base;
    }
    sum += product;
  }
  return sum;
}

/** The integer that a caller gives as the order of a field. */
export function readOrder(q: IntegerLike): bigint {
  if (typeof q === "string" && q.length > MAX_ORDER_BITS) throw tooLarge(q);
  const order = typeof q === "string" ? evaluate(q) : toBigInt(q);
  if (bitLength(order) > MAX_ORDER_BITS) throw tooLarge(typeof q === "string" ? q : "this one");
  return order;
}
