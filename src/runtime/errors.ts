/**
 * The base class of every error that schurkit throws on purpose.
 * @example
 * try { GF(42); } catch (error) { error instanceof SchurkitError; } // true
 */
export class SchurkitError extends Error {
  override name = "SchurkitError";
}

/**
 * An argument breaks a rule. The message gives the rule, the value and the remedy.
 * @example
 * try { GF(42); } catch (error) { error instanceof InputError; } // true
 */
export class InputError extends SchurkitError {
  override name = "InputError";
}

/**
 * The input is valid, but the work is past a stated limit of time, memory or size.
 * @example
 * try { GF("2^9000"); } catch (error) { error instanceof LimitError; } // true
 */
export class LimitError extends SchurkitError {
  override name = "LimitError";
}

/**
 * A check failed or a worker died, so there is no result to trust.
 * @example
 * new CheckError("the methods disagree") instanceof SchurkitError; // true
 */
export class CheckError extends SchurkitError {
  override name = "CheckError";
}

/** Throws unless `value` is a whole number from `least` to `most`. */
export function requireInteger(name: string, value: number, least: number, most = Number.MAX_SAFE_INTEGER): void {
  if (Number.isSafeInteger(value) && value >= least && value <= most) return;
  const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
  throw new InputError(`${name} must be a whole number ${range}, but it is ${excerpt(String(value))}.`);
}

/** Text cut to fit in one line of an error, without control characters. */
export function excerpt(text: string, length = 60): string {
  const cut = text.length > length ? `${text.slice(0, length - 1)}…` : text;
  // Backticks mark options in a message.
  return cut.replace(/\p{Cc}+/gu, " ").replaceAll("`", "'");
}
