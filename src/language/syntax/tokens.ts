// The one tokenizer. It holds one token at a time, so a text of any length takes no memory beyond itself.
import { excerpt, type InputError } from "../../runtime/errors.js";
import { refusal } from "../../runtime/limits.js";
import { MAX_INTEGER_BITS } from "../limits.js";
import { GREEK_CLASS, greekName, lowered } from "./letters.js";
import { fault, HERE, placed, type Span } from "./places.js";
import { plainText } from "./signs.js";

/** A superscript is one in Unicode, such as ⁻¹², and a command one of LaTeX that is no letter. */
type Kind = "number" | "word" | "sign" | "superscript" | "command" | "end";

/** What lies before a token: nothing, spaces, a line break, or a tab or & within a line. */
type Gap = "none" | "space" | "line" | "cell";

const SPACE = / +|(?<![_^])\{\}/y;
const BREAK =
  /\s+|\\\\\*?|\\\r?\n|&|(?<=\n *)\$\$?(?!\.1)|\$\$?(?= *[\r\n])|\\[\]()]|\\\[(?![A-Z][a-z]+\])|\\(?:begin|end)\{[a-z]+\*?\}|\\phantom\{(?:[^{}]|\{[^{}]*\})*\}/y;
const DIGITS = /\d+/y;
/** Maple and our own LaTeX break a long integer with a backslash. */
const CONTINUED = /\\\r?\n(?=\d)|\\backslash/y;
const NOT_DECIMAL = /\d*\.\d+|\d+\.(?!\.|\s*(?:[\r\n$]|$))|0[xX](?:\d\w*|[\dA-Fa-f]+(?!\w))|0[bBoO]\d+/y;
const SCIENTIFIC = /\d+[eE][+-]?\d+/y;
/** Magma's F.1 and Maple's _Z name a generator. A _ before a bracket or a command starts a subscript instead. */
const WORD = /(?:[A-Za-z]\w*|\$)\.1(?!\d)|_Z\b|[A-Za-z](?:[A-Za-z\d]|_(?![{([\\]|[^\0-~]))*[₀-₉]*/y;
const GREEK = new RegExp(String.raw`([${GREEK_CLASS}]|\\[A-Za-z]+|\\\[[A-Z][a-z]+\])(_\d+|[₀-₉]+|)`, "y");
const FONT = /\\(?:math(?:rm|it|bb|bf|sf)|operatorname|text)(?:\s*\{\s*([A-Za-z](?:\w|\\_)*)\s*\}|(?![A-Za-z]))/y;
const SUPERSCRIPT = /[⁺⁻]?[⁰¹²³⁴-⁹]+/y;
const COMMAND = /\\mathfrak ?\{S\}|\\[A-Za-z]+/y;
const SIGN = /[=!:]=|[-+*/^()[\]{},;=_.]/y;

/** Signs that are a token whatever follows, by character code. */
const SIMPLE = new Set([..."+-*/^()[],;"].map((c) => c.charCodeAt(0)));

export class Tokenizer implements Span {
  kind: Kind = "end";
  text = "";
  at = 0;
  end = 0;
  gap: Gap = "none";
  /** The end of the token before. */
  passed = 0;

  constructor(
    readonly source: string,
    private readonly notice: (text: string) => void = () => {},
  ) {
    this.advance();
  }

  /** The text that a sticky pattern matches. */
  peek(pattern: RegExp, at = this.at): string | undefined {
    pattern.lastIndex = at;
    return pattern.test(this.source) ? this.source.slice(at, pattern.lastIndex) : undefined;
  }

  /** Goes on from an offset. */
  seek(offset: number): void {
    this.end = offset;
    this.advance();
  }

  /** Cuts a word or a number to its first characters. */
  narrow(length: number): void {
    if (this.source.startsWith(this.text, this.at)) this.set(this.kind, this.text.slice(0, length));
  }

  /** Moves to the next token, and gives the text of the one before. */
  advance(): string {
    const { text, source } = this;
    this.passed = this.at = this.end;
    this.gap = "none";
    for (; source.charCodeAt(this.at) === 32; this.at++) this.gap = "space";
    const code = source.charCodeAt(this.at);
    if (SIMPLE.has(code)) this.set("sign", source[this.at]);
    else if (code >= 48 && code <= 57) this.number();
    else if ((code | 32) >= 97 && (code | 32) <= 122) this.set("word", this.peek(WORD) as string);
    else this.other();
    return text;
  }

  take(sign: string): boolean {
    if (this.text !== sign) return false;
    this.advance();
    return true;
  }

  private set(kind: Kind, text: string, length = text.length): void {
    this.kind = kind;
    this.text = text;
    this.end = this.at + length;
  }

  private skipLayout(): void {
    for (;;) {
      const space = this.peek(SPACE);
      const layout = space ?? this.peek(BREAK);
      if (!layout) return;
      if (/[\r\n]/.test(layout)) this.gap = "line";
      else if (this.gap !== "line" && this.gap !== "cell") this.gap = space ? "space" : "cell";
      this.at += layout.length;
    }
  }

  private number(): void {
    const { at, gap } = this;
    let digits = this.peek(DIGITS) as string;
    if (/[.eEbBoOxX]/.test(this.source[at + digits.length] ?? "")) this.requireDecimal();
    this.at += digits.length;
    while (this.source[this.at] === "\\" && this.peek(CONTINUED)) {
      this.at += (this.peek(CONTINUED) as string).length;
      this.skipLayout();
      const more = this.peek(DIGITS);
      if (!more) throw fault(`The integer ${HERE} is broken off by a backslash.`, { at, end: this.at });
      digits += more;
      this.at += more.length;
    }
    const length = this.at - at;
    this.at = at;
    this.gap = gap;
    this.set("number", digits, length);
    if (digits.length <= MAX_INTEGER_BITS * Math.log10(2)) return;
    throw placed(refusal(`The integer ${HERE} is past the limit of ${MAX_INTEGER_BITS} bits.`), this);
  }

  private requireDecimal(): void {
    const [inexact, scientific] = [this.peek(NOT_DECIMAL), this.peek(SCIENTIFIC)];
    if (inexact) {
      const kind = /x/i.test(inexact) ? "Hexadecimal is not read. Write" : "Numbers are integers or fractions,";
      throw fault(
        `"${excerpt(inexact)}" ${HERE} is not an integer or a fraction in decimal digits. ${kind} such as 16 or 1/2.`,
        { at: this.at, end: this.at + inexact.length },
      );
    }
    if (!scientific) return;
    const product = excerpt(scientific.replace(/(?=e)/i, "*"));
    this.notice(`${excerpt(scientific)} is read as ${product}, with a letter e. For a power of ten write 10^3.`);
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    return pattern.exec(this.source);
  }

  private found(kind: Kind, pattern: RegExp): boolean {
    const text = this.peek(pattern);
    if (text) this.set(kind, kind === "superscript" ? lowered(text) : text, text.length);
    return text !== undefined;
  }

  /** A letter that is Greek, or a word in a font of LaTeX. */
  private styledWord(): boolean {
    const [greek, font] = [this.match(GREEK), this.match(FONT)];
    const name = greek && greekName(greek[1]);
    if (name) this.set("word", name + greek[2], greek[0].length);
    else if (font?.[1]) this.set("word", font[1].replaceAll("\\", ""), font[0].length);
    else if (font && this.peek(/\s*[{A-Z]/y, this.at + font[0].length)) this.skipFont(font[0].length);
    else return false;
    return true;
  }

  private skipFont(length: number): void {
    this.at += length;
    this.other();
  }

  private other(): void {
    this.skipLayout();
    if (this.at >= this.source.length) this.set("end", "");
    else if (this.peek(DIGITS)) this.number();
    else if (this.peek(/\.\d/y)) this.requireDecimal();
    else if (this.found("word", WORD) || this.found("sign", SIGN) || this.styledWord()) return;
    else if (!this.found("superscript", SUPERSCRIPT) && !this.found("command", COMMAND)) throw this.unexpected();
  }

  private unexpected(): InputError {
    const point = this.source.codePointAt(this.at) as number;
    const c = String.fromCodePoint(point);
    const span = { at: this.at, end: this.at + c.length };
    if (c === "\ufffd")
      return fault(`The character ${HERE} is not in UTF-8. Save the text as UTF-8, or use ASCII.`, span);
    const code = `U+${point.toString(16).toUpperCase().padStart(4, "0")}`;
    const shown = /[!-~]/.test(c) ? `"${excerpt(c)}"` : /\p{C}/u.test(c) ? code : `"${c}" (${code})`;
    return fault(`Unexpected ${shown} ${HERE}. A formula has integers, letters, + - * / ^ and brackets.`, span);
  }
}

/** Whether a text asks for another line, since a bracket is open or it ends in an operator. */
export function isUnfinished(text: string): boolean {
  let [depth, last] = [0, ""];
  try {
    for (const tokens = new Tokenizer(plainText(text)); tokens.kind !== "end" && depth >= 0; last = tokens.advance()) {
      if (tokens.kind === "sign") depth += Number("([{".includes(tokens.text)) - Number(")]}".includes(tokens.text));
    }
  } catch {
    // No further line mends a bad character, and the grammar will name it.
    return false;
  }
  return depth > 0 || (depth === 0 && /[-+*/^=]$/.test(last));
}
