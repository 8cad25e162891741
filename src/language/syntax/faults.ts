// The errors of the grammar, each at the token that was not expected.
import { excerpt, type InputError } from "../../runtime/errors.js";
import { fault, HERE, positionText, type Span } from "./places.js";
import type { Tokenizer } from "./tokens.js";

export const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

const LIST = "A list of coefficients can be read in either order. Write the polynomial out, as in T^4 + T + 3.";

export const isOpener = (text: string) => text === "(" || text === "[" || text === "{";
const isCloser = (text: string) => text === ")" || text === "]" || text === "}";

/** A comma, or a list, in what should be one formula. */
export function strayComma(source: string, span: Span): InputError {
  if (!/[A-Za-z]/.test(source.replace(/Mod|(?:Pol|Vec)(?:rev)?|z\d*/g, ""))) return fault(LIST, span);
  return fault(`Unexpected comma in the text ${HERE}. Give one formula, with integers or fractions as numbers.`, span);
}

export function notAPolynomial(span: Span): InputError {
  return fault(`An equation is not a polynomial: there is = ${HERE}. Move all terms to one side.`, span);
}

/** Where an operand should start. */
export function missingTerm(tokens: Tokenizer): InputError {
  const { kind, text, source, passed } = tokens;
  if (kind === "command") {
    const remedy = text.endsWith("frac") ? "Write \\frac{1}{2}." : "Write out each term with + - * / and ^.";
    return fault(`This is not a polynomial: it has ${excerpt(text)} ${HERE}. ${remedy}`, tokens);
  }
  if (kind !== "end") return fault(`A term is missing before the ${excerpt(text)} ${HERE}.`, tokens);
  if (passed === 0)
    return fault("The text is empty. Type a formula such as T^7 + T + 3.", { at: 0, end: source.length });
  return fault(`The text ends in a sign ${HERE}. Add the missing term.`, { at: passed - 1, end: passed });
}

/** Where an operator should come, or else the end of the text or of the bracket `open`. */
export function missingSign(tokens: Tokenizer, open?: Span): InputError {
  const { kind, text, gap, source } = tokens;
  if (open && (kind === "end" || isCloser(text))) {
    const outcome = kind === "end" ? "is never closed" : `meets ${text} ${positionText(source, tokens.at)}`;
    return fault(`Unclosed bracket: the ${source[open.at]} ${HERE} ${outcome}.`, open);
  }
  if (isCloser(text)) return fault(`The bracket ${text} ${HERE} was never opened.`, tokens);
  if (text === ",") return strayComma(source, tokens);
  if (text.endsWith("=")) return notAPolynomial(tokens);
  if (kind === "sign" && !isOpener(text)) return fault(`Unexpected "${text}" ${HERE}.`, tokens);
  if (gap === "line" || gap === "cell") {
    return fault(`A sign is missing ${HERE}, in a new line or cell. Give one formula, or put + or * there.`, tokens);
  }
  if (/^\s*(?:-?\d+\s+){2}[\s\d-]+$/.test(source)) return fault(LIST, tokens);
  return fault(`A sign is missing before ${excerpt(text)} ${HERE}. Put +, * or ^ there.`, tokens);
}
