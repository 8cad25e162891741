// What stands around a pasted formula: prompts, quotes, delimiters of LaTeX, a label, and the name of a field.
import { readOrder } from "../../rings/order.js";
import { isFiniteField, type Ring } from "../../rings/ring.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import type { Span } from "./places.js";

/** The left side of g = …, g(T) := … or, in an aligned display, G_{1} &= …. */
export interface Label extends Span {
  readonly name: string;
  /** Whether it can only be a definition, by its := or its arguments. */
  readonly defines: boolean;
  readonly aligned: boolean;
}

export interface Unwrapped {
  /** The text with all but the formula blanked, so that positions stay true. */
  readonly body: string;
  readonly label?: Label;
  /** Whether it names a field as the library galois does, which writes elements as integers. */
  readonly coded: boolean;
}

/** Wrappers are looked for in this many characters at either end, which bounds the time that the patterns take. */
const EDGE = 4096;

const PROMPT = /^(?:>|\?|%\d+ ?=|Out\[\d+\] ?[:=])/;
const LABEL =
  /^(?:\\mathrm\{(\w+)\}_?|([A-Za-z_]\w*))(?:\{\w+\}|[₀-₉]+|\[\d+\]|<\w+>)?( *\([A-Za-z][\w, ]*\)|\[\w+_\])? *(&?)(:?)=(?!=)/;
const DELIMITERS: readonly [RegExp, RegExp][] = [
  [/^\$\$?(?!\.\d)/, /\$\$?$/],
  [/^\\\[(?![A-Z][a-z]+\])/, /\\\]$/],
  [/^\\\(/, /\\\)$/],
  [/^\\begin\{[a-z]+\*?\}/, /\\end\{[a-z]+\*?\}$/],
  [/^["“”]/, /["“”]$/],
  [/^['‘’]/, /['‘’]$/],
  [/^`+/, /`+$/],
];
const NUMBER = String.raw`(\d[\d^*+ -]*)`;
const MOD = String.raw`(?:(?<![A-Za-z\\])mod|\\(?:text|mathrm|operatorname)\{ *mod *\})`;
const MODULUS = new RegExp(
  String.raw`(?:${MOD} *${NUMBER}|\( *${MOD} *${NUMBER}\)|\\[bp]?mod *(?:\{${NUMBER}\}|${NUMBER}))$`,
);
const FIELD = String.raw`(?:(?:GF|FF)\((\d+)\)|\\mathbb\{F\}_\{?(\d+)\}?|ZZ|QQ|\\mathbb\{[ZQ]\})`;
const POLY = /^(?:(?:Pure|galois\.)?Poly|\\operatorname\{Poly\}\{)\s*\(/;
const GALOIS_TAIL = new RegExp(String.raw`,\s*(?:field ?= ?)?(?:galois\.)?GF\(${NUMBER}\)\s*\)$`);
const SYMPY_TAIL = new RegExp(
  String.raw`(?:,\s*[A-Za-z]\w*)*(?:,\s*(?:modulus ?= ?(\d+)|domain ?= ?['"]?${FIELD}['"]?))?\s*\)\}?$`,
);
const MATHEMATICA: readonly [RegExp, RegExp] = [
  /^(?:PolynomialMod|Expand)\[/,
  new RegExp(String.raw`(?:,\s*(?:Modulus *-> *)?${NUMBER})?\]$`),
];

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

function numberIn(match: string[] | undefined): bigint | undefined {
  const text = match?.slice(1).find(Boolean);
  try {
    return text ? readOrder(text) : undefined;
  } catch {
    throw new InputError(`The number after mod must be an integer, but it is "${excerpt(text as string)}".`);
  }
}

/** Throws unless a modulus named in the text is the characteristic of the ring. */
export function requireCharacteristic(ring: Ring<unknown>, modulus: bigint | undefined): void {
  if (modulus === undefined || (modulus === ring.characteristic && modulus > 0n)) return;
  throw new InputError(
    `The polynomial is written mod ${excerpt(`${modulus}`)}, but it is read over ${excerpt(ring.name)}. The modulus must be the characteristic of the field: check q.`,
  );
}

/** Whether the text names a field that is no prime field. Throws if it names one that the ring does not extend. */
function namesExtension(ring: Ring<unknown>, order: bigint | undefined): boolean {
  if (order === undefined || (order === ring.characteristic && order > 0n)) return false;
  if (isFiniteField(ring) && order === ring.order) return true;
  throw new InputError(`The text names F_${excerpt(`${order}`)}, but it is read over ${excerpt(ring.name)}. Check q.`);
}

/** Takes the wrappers off plain text that is read over a ring. A label stays unless `isLabel` takes it for one. */
export function unwrap(text: string, ring: Ring<unknown>, isLabel: (label: Label) => boolean): Unwrapped {
  const window = new Window(text);
  let label: Label | undefined;
  let coded = false;
  const accept = ([all, word, name = word, parameters, ampersand, colon]: string[]) => {
    const [at, defines] = [window.start, Boolean(parameters || colon || word)];
    const found = { name, defines, aligned: Boolean(ampersand), at, end: at + all.length };
    if (isLabel(found)) label = found;
    return label !== undefined;
  };
  window.strip(PROMPT);
  for (let round = 0; round < 3; round++) {
    window.strip(undefined, /(?:[;:,]|(?<!\.)\.)$/);
    for (const [open, close] of DELIMITERS) window.strip(open, close);
    if (!label) window.strip(LABEL, undefined, accept);
    requireCharacteristic(ring, numberIn(window.strip(undefined, MODULUS)));
    coded ||= namesExtension(ring, numberIn(window.strip(POLY, GALOIS_TAIL)));
    requireCharacteristic(ring, numberIn(window.strip(POLY, SYMPY_TAIL)));
    requireCharacteristic(ring, numberIn(window.strip(...MATHEMATICA)));
  }
  const before = text.slice(0, window.start).replace(/[^\r\n]+/g, (run) => " ".repeat(run.length));
  return { body: before + text.slice(window.start, window.end), label, coded };
}
