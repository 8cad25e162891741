// Where in a text an error lies, as data and in words.
import { InputError, SchurkitError } from "../../runtime/errors.js";

/** The characters from `at` up to `end`, in UTF-16 units. */
export interface Span {
  readonly at: number;
  readonly end: number;
}

/** The part of a text that an error is about. */
export interface Place {
  readonly offset: number;
  readonly length: number;
}

type Placed = SchurkitError & { place?: Place };

/** Stands in a message for words such as "at position 5". Quoted text cannot hold it, since it is a control character. */
export const HERE = "\0";

export const placeOf = (error: unknown): Place | undefined =>
  error instanceof SchurkitError ? (error as Placed).place : undefined;

/** Gives an error of ours a place, unless it has one. */
export function placed<E>(error: E, { at, end }: Span): E {
  if (error instanceof SchurkitError) (error as Placed).place ??= { offset: at, length: end - at };
  return error;
}

/** Runs work whose errors are about a part of the text. */
export function atPlace<R>(span: Span, work: () => R): R {
  try {
    return work();
  } catch (error) {
    throw placed(error, span);
  }
}

export const fault = (message: string, span: Span): InputError => placed(new InputError(message), span);

/** Such as "at position 5 of line 2". */
export function positionText(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  const position = `at position ${lines[lines.length - 1].length + 1}`;
  return lines.length > 1 ? `${position} of line ${lines.length}` : position;
}

/** Runs work on a text, and puts the place of its error in words. An error about all of the text needs none. */
export function inText<R>(text: string, work: () => R): R {
  try {
    return work();
  } catch (error) {
    const place = placeOf(error);
    if (!place || !(error instanceof Error)) throw error;
    const position = positionText(text, place.offset);
    if (error.message.includes(HERE)) error.message = error.message.replace(HERE, position);
    else if (place.length < text.trim().length) error.message += ` (${position})`;
    throw error;
  }
}

/** Runs work on nodes of another text, where a place would mislead. */
export function elsewhere<R>(work: () => R): R {
  try {
    return work();
  } catch (error) {
    if (error instanceof SchurkitError) {
      (error as Placed).place = undefined;
      error.message = error.message.replace(` ${HERE}`, "");
    }
    throw error;
  }
}
