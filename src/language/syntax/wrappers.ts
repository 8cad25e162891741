import { readOrder } from "../../rings/order.js";
import { excerpt, InputError } from "../../runtime/errors.js";

/** What stands around a pasted polynomial, and what that says of it. */
export interface Unwrapped {
  /** The text with all but the polynomial blanked, so that positions stay true. */
  readonly body: string;
  /** The characteristics that the text names. */
  readonly moduli: readonly bigint[];
}

/** Wrappers are looked for in this many characters at either end, which bounds the time that the patterns take. */
const EDGE = 4096;

const PROMPT = /^(?:sage:|>>>|>|gp ?>|\?|%\d+ ?=|Out\[\d+\] ?[:=])/;
const LABEL = /^([A-Za-z_]\w*)(?:\{\w+\}|[₀-₉]+|\[\d+\]|<\w+>)?(?: *\([\w, ]+\))? *&?(:?=)(?!=)/;
const DELIMITERS: readonly [RegExp, RegExp][] = [
  [/^\$\$?(?!\.\d)/, /\$\$?$/],
  [/^\\\[/, /\\\]$/],
  [/^\\\(/, /\\\)$/],
  [/^\\begin\{[a-z]+\*?\}/, /\\end\{[a-z]+\*?\}$/],
  [/^["“”]/, /["“”]$/],
  [/^['‘’]/, /['‘’]$/],
  [/^`+/, /`+$/],
];
const NUMBER = String.raw`(\d[\d^*+ -]*)`;
const MODULUS = new RegExp(
  String.raw`(?:(?<![A-Za-z\\])mod *${NUMBER}|\( *mod *${NUMBER}\)|\\[bp]?mod *(?:\{${NUMBER}\}|${NUMBER}))$`,
);
const FIELD = String.raw`(?:(?:GF|FF)\((\d+)\)|\\mathbb\{F\}_\{?(\d+)\}?|ZZ|QQ|\\mathbb\{[ZQ]\})`;
const SYMPY_HEAD = /^(?:(?:Pure)?Poly|\\operatorname\{Poly\}\{)\s*\(/;
const SYMPY_TAIL = new RegExp(
  String.raw`(?:,\s*[A-Za-z]\w*)*(?:,\s*(?:modulus ?= ?(\d+)|domain ?= ?['"]?${FIELD}['"]?))?\s*\)\}?$`,
);

class Window {
  start = 0;
  end: number;

  constructor(readonly text: string) {
    this.end = text.length;
  }

  private trim(): void {
    const inside = this.text.slice(this.start, this.end).trimStart();
    this.start = this.end - inside.length;
    this.end = this.start + inside.trimEnd().length;
  }

  /** Takes off a start, an end or both, if they match and `accept` agrees. Gives the match of the last one. */
  strip(head?: RegExp, tail?: RegExp, accept = (_: string[]) => true): string[] | undefined {
    this.trim();
    const first = head ? head.exec(this.text.slice(this.start, Math.min(this.end, this.start + EDGE))) : [""];
    if (!first) return undefined;
    const start = this.start + first[0].length;
    const last = tail ? tail.exec(this.text.slice(Math.max(start, this.end - EDGE), this.end)) : [""];
    if (!last || !accept(tail ? last : first)) return undefined;
    [this.start, this.end] = [start, this.end - last[0].length];
    return tail ? last : first;
  }
}

function readModulus(match: string[] | undefined): bigint[] {
  const text = match?.slice(1).find(Boolean);
  if (!text) return [];
  try {
    return [readOrder(text)];
  } catch {
    throw new InputError(`The number after mod must be an integer, but it is "${excerpt(text)}".`);
  }
}

/**
 * Takes off prompts, quotes, LaTeX delimiters, `g =`, a last `;`, `mod p` and SymPy's Poly(…).
 * In several variables y = x^2 is an equation, so there only the usual names of polynomials count as labels.
 */
export function unwrap(text: string, several: boolean): Unwrapped {
  const window = new Window(text);
  const moduli: bigint[] = [];
  const isLabel = ([, name, sign]: string[]) => !several || sign === ":=" || /^(?:[fgFGR]_?\d*|_)$/.test(name);
  let label: string | undefined;
  window.strip(PROMPT);
  for (let round = 0; round < 3; round++) {
    window.strip(undefined, /(?:[;:,]|(?<!\.)\.)$/);
    for (const [open, close] of DELIMITERS) window.strip(open, close);
    label ??= window.strip(LABEL, undefined, isLabel)?.[1];
    moduli.push(...readModulus(window.strip(undefined, MODULUS)));
    moduli.push(...readModulus(window.strip(SYMPY_HEAD, SYMPY_TAIL)));
  }
  if (!label) window.strip(undefined, /==? *0$/);
  const before = text.slice(0, window.start).replace(/[^\r\n]+/g, (run) => " ".repeat(run.length));
  return { body: before + text.slice(window.start, window.end), moduli };
}
