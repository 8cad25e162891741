import { excerpt, InputError } from "../runtime/errors.js";

const LIST = "A list of coefficients can be read in either order. Write the polynomial out, as in T^4 + T + 3.";

/** A position in the text of a polynomial, and the errors that name it. */
export class Cursor {
  protected at = 0;

  constructor(protected readonly text: string) {}

  /** The text that a sticky pattern matches. */
  protected peek(pattern: RegExp, at = this.at): string | undefined {
    pattern.lastIndex = at;
    return pattern.test(this.text) ? this.text.slice(at, pattern.lastIndex) : undefined;
  }

  protected where(at = this.at): string {
    const lines = this.text.slice(0, at).split(/\r\n?|\n/);
    const position = `at position ${lines[lines.length - 1].length + 1}`;
    return lines.length > 1 ? `${position} of line ${lines.length}` : position;
  }

  /** An error whose message has the position for its @. */
  protected fault(message: string, at = this.at): InputError {
    return new InputError(message.replace(/@(?=[^@]*$)/, this.where(at)));
  }

  protected unexpected(): InputError {
    const point = this.text.codePointAt(this.at) as number;
    const c = String.fromCodePoint(point);
    if (c === "=") return this.fault("An equation is not a polynomial: there is = @. Move all terms to one side.");
    if (c === "\ufffd") return this.fault("The character @ is not in UTF-8. Save the text as UTF-8, or use ASCII.");
    const code = `U+${point.toString(16).toUpperCase().padStart(4, "0")}`;
    const shown = /[!-~]/.test(c) ? `"${c}"` : /\p{C}/u.test(c) ? code : `"${c}" (${code})`;
    return this.fault(`Unexpected ${shown} @. A polynomial has integers, variables, + - * / ^ and brackets.`);
  }

  protected missingSign(found: string): InputError {
    if (/^\s*(?:-?\d+\s+){2}[\s\d-]+$/.test(this.text)) return new InputError(LIST);
    return this.fault(`A sign is missing before ${excerpt(found)} @. Put +, * or ^ there.`);
  }

  protected strayComma(): InputError {
    if (!/[A-Za-z]/.test(this.text.replace(/Mod|(?:Pol|Vec)(?:rev)?|z\d*/g, ""))) return new InputError(LIST);
    return this.fault("Unexpected comma @. Give one polynomial, with integers or fractions as coefficients.");
  }
}
