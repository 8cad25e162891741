// Lists and ranges of q and d, as in -q 5,7,11, -q 5..101 and -d 1..4.
import { orderText } from "../../language/fields.js";
import { bitLength } from "../../rings/integer.js";
import { readOrder } from "../../rings/order.js";
import { primePowers } from "../../rings/prime-powers.js";
import { excerpt, InputError, requireInteger } from "../../runtime/errors.js";
import { requireAffordable, requireAtMost, WORD_SECONDS } from "../../runtime/limits.js";
import { integer } from "../options.js";

/** Text and JSON keep their rows until the end. */
const MAX_ROWS = 100_000;
const SHORTER = "Take a shorter range.";

export function requireRows(rows: number): void {
  requireAtMost("The number of rows", rows, MAX_ROWS, SHORTER);
}

/** A comma inside brackets, as in GF(9, 'a'), separates nothing. */
const COMMA = /,(?![^([{]*[)\]}])/;
const DOTS = /\.{2,3}|…/;

/** Whether a flag holds a list or a range, even of one value. */
export const isSeveral = (text: string) => COMMA.test(text) || DOTS.test(text);

function valuesOf<T>(flag: string, text: string, one: (text: string) => T, range: (from: string, to: string) => T[]) {
  const items = text.split(COMMA).map((item) => item.trim());
  const fault = (cause: string) => new InputError(`${flag} ${excerpt(text)} ${cause}`);
  if (items.slice(1).some((item) => /^0\d\d$/.test(item))) throw fault("has a comma inside a number. Leave it out.");
  const values: T[] = [];
  for (const item of items) {
    const ends = item.split(DOTS);
    if (ends.length > 2 || ends.some((end) => !end.trim())) {
      throw fault("is not a value, a list such as 2,3,5 or a range such as 2..9.");
    }
    const part = ends.length === 1 ? [one(item)] : range(ends[0], ends[1]);
    if (part.length === 0)
      throw fault(`has no ${flag === "-q" ? "prime power" : "value"} from ${ends.join(" up to ")}.`);
    requireRows(values.length + part.length);
    for (const value of part) values.push(value);
  }
  return values;
}

function ordersBetween(first: string, last: string): string[] {
  const [from, to] = [first, last].map((end) => readOrder(orderText(end.trim())));
  const seconds = Number(to - from) * WORD_SECONDS * (300 + 2 * bitLength(to) ** 2);
  requireAffordable({ name: "Finding the prime powers in this range", remedy: SHORTER, kind: "reading" }, { seconds });
  return Array.from(primePowers(from, to), String);
}

/** The texts of the orders. A range takes the prime powers in it. */
export function readOrders(text: string): string[] {
  return valuesOf("-q", text, (item) => item, ordersBetween);
}

export function readDegree(text: string): number {
  let d: number;
  try {
    d = integer(text);
  } catch {
    throw new InputError(`d must be a whole number, but it is "${excerpt(text)}".`);
  }
  requireInteger("d", d, 1);
  return d;
}

export function readDegrees(text: string): number[] {
  return valuesOf("-d", text, readDegree, (first, last) => {
    const [from, to] = [readDegree(first), readDegree(last)];
    requireRows(to - from + 1);
    return Array.from({ length: to - from + 1 }, (_, i) => from + i);
  });
}
