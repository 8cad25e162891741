// The limits on time and memory, in seconds and bytes, and the one way to refuse work.
import { excerpt, LimitError } from "./errors.js";

/**
 * The price of one product and sum of residues in machine words, outside a kernel. Other operations are priced in
 * multiples of it. Prices choose methods and refuse work, and never touch a result.
 */
export const WORD_SECONDS = 3e-9;

/** The seconds that each kind of work may take without the option `force`. */
export const TIME_LIMITS = {
  /** Runs on threads and shows its progress: a count, a sample or a survey. */
  run: 3600,
  /** Says nothing until it ends: an expansion, a factorization, a symmetric function. */
  computation: 600,
  /** Expands the brackets of a polynomial that is only the input of other work. */
  reading: 5,
} as const;

export type WorkKind = keyof typeof TIME_LIMITS;

/** The memory that a result and its tables may take, without and with the option `force`. */
export const MAX_BYTES = 2 * 2 ** 30;
export const FORCED_BYTES = 6 * 2 ** 30;

/** What some work is expected to take. */
export interface Forecast {
  readonly seconds: number;
  readonly bytes?: number;
}

/** Work as a refusal describes it. */
export interface Work {
  /** The subject of a sentence, such as "This product". */
  readonly name: string;
  /** A sentence with a way out that works. It names an option in backticks, as in "Limit the `rows`." */
  readonly remedy: string;
  /** The default is "computation". */
  readonly kind?: WorkKind;
  /** Lifts the limit on time, and raises that on memory. */
  readonly force?: boolean;
}

/** Such as 1234 or 5.6e7. */
export function roughly(n: number): string {
  return n < 1e6 ? `${Math.ceil(n)}` : Math.min(n, 1e300).toExponential(1).replace("+", "");
}

const UNITS = [
  ["years", 31_557_600],
  ["days", 86_400],
  ["hours", 3600],
  ["minutes", 60],
] as const;

/** Such as "about 3.5 hours". */
export function durationText(seconds: number): string {
  if (!(seconds < Infinity)) return "more than 10^300 years";
  const [unit, size] = UNITS.find(([, length]) => seconds >= 2 * length) ?? ["seconds", 1];
  const value = Number((seconds / size).toPrecision(2));
  return `about ${value < 1e6 ? value : value.toExponential().replace("e+", "·10^")} ${unit}`;
}

/** Such as "2 GB". */
export function memoryText(bytes: number): string {
  if (bytes < 2 ** 30) return `${Math.ceil(bytes / 2 ** 20)} MB`;
  const gigabytes = bytes / 2 ** 30;
  return `${gigabytes < 100 ? Number(gigabytes.toPrecision(2)) : roughly(gigabytes)} GB`;
}

export const secondsAllowed = ({ kind = "computation", force }: Work) => (force ? Infinity : TIME_LIMITS[kind]);
export const bytesAllowed = ({ force }: Work) => (force ? FORCED_BYTES : MAX_BYTES);

export function timeLimitText(work: Work): string {
  const seconds = secondsAllowed(work);
  return seconds === 3600 ? "an hour" : durationText(seconds).replace("about ", "");
}

/** Every LimitError is made here, from a sentence with the limit and the value, and one with the way out. */
export function refusal(reason: string, remedy = ""): LimitError {
  return new LimitError(`${reason} ${remedy}`.trim());
}

/** Refuses a size past a stated limit: "The degree is 70000, past the limit of 65535." */
export function requireAtMost(what: string, value: number | bigint, limit: number | bigint, remedy = ""): void {
  if (value <= limit) return;
  throw refusal(`${what} is ${excerpt(`${value}`, 30)}, past the limit of ${limit}.`, remedy);
}

export function isAffordable(work: Work, { seconds, bytes = 0 }: Forecast): boolean {
  return seconds <= secondsAllowed(work) && bytes <= bytesAllowed(work);
}

/** Refuses work before it starts, with its estimate. */
export function requireAffordable(work: Work, forecast: Forecast): void {
  if (isAffordable(work, forecast)) return;
  const { seconds, bytes = 0 } = forecast;
  const reason =
    bytes <= bytesAllowed(work)
      ? `would take ${durationText(seconds)}, past the limit of ${timeLimitText(work)}`
      : `is too large: it would need about ${memoryText(bytes)}, past the limit of ${memoryText(bytesAllowed(work))}`;
  throw refusal(`${work.name} ${reason}.`, work.remedy);
}
