import { excerpt, InputError, LimitError } from "../../runtime/errors.js";
import { Cursor } from "../cursor.js";
import { lowered } from "../expression.js";
import { MAX_INTEGER_BITS, MAX_NESTING } from "../limits.js";

/** Where a token stands: in the polynomial itself, in an exponent, or in the modulus of Mod or RootOf. */
export type Place = "body" | "exponent" | "modulus";

/** Receives a well-formed expression with round brackets, and a sign between any two operands. */
export interface TokenSink {
  number(digits: string, place: Place): void;
  name(name: string, place: Place): void;
  /** An operator, a bracket, a comma, or the opening of a call, such as `Mod(`. */
  sign(sign: string): void;
  /** Comes before each + or − that joins two terms of the outermost sum. */
  nextTerm(): void;
  notice(text: string): void;
}

export const GREEK: Readonly<Record<string, string>> = {
  α: "alpha",
  β: "beta",
  γ: "gamma",
  δ: "delta",
  ζ: "zeta",
  η: "eta",
  θ: "theta",
  λ: "lambda",
  μ: "mu",
  ν: "nu",
  ξ: "xi",
  ρ: "rho",
  σ: "sigma",
  τ: "tau",
  φ: "phi",
  ω: "omega",
};

const NAME = /(?:[A-Za-z]\w*|\$)\.1(?!\d)|_Z\b|(?:[A-Za-z](?:[A-Za-z0-9]|_(?!\{)|_\{\w+\}|[₀-₉])*(?:\[\d+\])?)/y;
const DIGITS = /\d+(?:\\\r?\n\d+)*/y;
const NOT_DECIMAL = /\d*\.\d+|\d+\.(?!\.)|\d+[eE][+-]?\d+|0[xX]\d\w*|0[bBoO]\d+/y;
const SUPERSCRIPT = /[⁺⁻]?[⁰¹²³⁴-⁹]+/y;
const LAYOUT = /\s+|\\\\\*?|\\\r?\n|&|\{\}/y;
const COMMAND = /\\[A-Za-z]+/y;
const FUNCTIONS =
  /^(?:(?:a|arc)?(?:sin|cos|tan|cot)h?|exp|log\d*|ln|sqrt|abs|floor|ceil|gcd|lcm|max|min|sum|prod|pow|O)$/;
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

interface Bracket {
  readonly at: number;
  readonly opener: string;
  /** `Mod` until its comma; `numerator` and `denominator` are the arguments of \frac. */
  role?: "Mod" | "numerator" | "denominator";
  place: Place;
  /** The state to go back to when it closes. */
  readonly outside: readonly [depth: number, inExponent: boolean, operator: string];
}

class Scanner extends Cursor {
  private readonly open: Bracket[] = [];
  private depth = 0;
  /** What came last; an operand is a number, a name or a closed bracket. */
  private last: "start" | "sign" | "number" | "operand" = "start";
  /** The operator before the current factor. */
  private operator = "";
  private inExponent = false;
  /** Whether a line break, a tab or an & has come since the last token. */
  private broken = false;

  constructor(
    text: string,
    private readonly sink: TokenSink,
  ) {
    super(text);
  }

  run(): void {
    while (this.at < this.text.length) this.step();
    const unclosed = this.open.at(-1);
    if (unclosed) throw this.fault(`Unclosed bracket: the ${unclosed.opener} @ is never closed.`, unclosed.at);
    if (this.last === "start") throw new InputError("The polynomial is empty. Type one such as T^7 + T + 3.");
    if (this.last === "sign") throw new InputError("The polynomial ends in a sign. Add the missing term.");
  }

  private get place(): Place {
    return this.inExponent ? "exponent" : (this.open[this.open.length - 1]?.place ?? "body");
  }

  private get afterOperand(): boolean {
    return this.last === "number" || this.last === "operand";
  }

  private step(): void {
    const c = this.text[this.at];
    if (c === " ") this.at++;
    else if ((c >= "0" && c <= "9") || c === ".") this.number();
    else if ("+-*/^".includes(c)) this.sign(c, 1);
    else if (!this.name() && !this.layout()) this.other(c);
  }

  private layout(): boolean {
    const found = this.peek(LAYOUT);
    if (!found) return false;
    this.broken ||= /[^ {}]/.test(found);
    this.at += found.length;
    return true;
  }

  private other(c: string): void {
    const superscript = this.peek(SUPERSCRIPT);
    if (superscript) this.superscript(superscript);
    else if (c in CLOSERS) this.begin(this.at, "(");
    else if (")]}".includes(c)) this.close(c);
    else if (c === ",") this.comma();
    else if (c in GREEK) this.variable(GREEK[c], 1);
    else if (this.peek(COMMAND)) this.command(this.peek(COMMAND) as string);
    else throw this.unexpected();
  }

  /** Starts an operand, with the * that was left out before it. */
  private operand(): void {
    if (!this.afterOperand) return;
    if (this.broken) {
      throw this.fault("A sign is missing @, in a new line or cell. Give one polynomial, or put + or * there.");
    }
    if (this.operator === "/") this.sink.notice("A product after / is read from left to right: 1/2T is (1/2)*T.");
    this.sign("*", 0);
  }

  private advance(last: Scanner["last"], length: number): void {
    this.last = last;
    this.broken = false;
    this.at += length;
  }

  private number(): void {
    const inexact = this.peek(NOT_DECIMAL);
    if (inexact) {
      throw this.fault(
        `"${excerpt(inexact)}" @ is not an integer or a fraction in decimal digits. Write such as 2000 or 1/2.`,
      );
    }
    const digits = this.peek(DIGITS);
    if (!digits) throw this.unexpected();
    if (digits.length > MAX_INTEGER_BITS * Math.log10(2)) {
      throw new LimitError(`The integer ${this.where()} is past the limit of ${MAX_INTEGER_BITS} bits.`);
    }
    if (this.afterOperand) throw this.missingSign(digits);
    this.sink.number(digits.includes("\\") ? digits.replace(/\D/g, "") : digits, this.place);
    this.advance("number", digits.length);
  }

  private name(): boolean {
    const name = this.peek(NAME);
    if (!name) return false;
    const end = this.at + name.length;
    const call = this.peek(/ *[([{]/y, end);
    if (call && (name === "Mod" || name === "RootOf")) {
      this.begin(end + call.length - 1, `${name}(`, name === "Mod" ? "Mod" : undefined);
    } else if ((call || name !== "O") && FUNCTIONS.test(name)) {
      throw this.fault(`This is not a polynomial: it has the function ${name} @.`);
    } else if (name === "mod") {
      throw this.fault("The mod @ may only end the polynomial, as in T^7 + 3 mod 67.");
    } else if (call && this.peek(/\(\d+\)/y, end)) {
      throw this.fault(
        `${excerpt(name + this.peek(/\(\d+\)/y, end))} @ may be a value, an index or a product. Write x1 for an index and * for a product.`,
      );
    } else {
      this.variable(/\W/.test(name) ? lowered(name).replace(/[{}[\]]/g, "") : name, name.length);
    }
    return true;
  }

  private variable(name: string, length: number): void {
    this.operand();
    this.sink.name(name, this.place);
    this.advance("operand", length);
  }

  private command(command: string): void {
    const name = command.slice(1);
    const brace = this.peek(/\s*\{/y, this.at + command.length);
    const index = this.peek(/_(?:\d|\{\d+\})/y, this.at + command.length) ?? "";
    if (Object.values(GREEK).includes(name)) {
      this.variable(name + index.replace(/\D/g, ""), command.length + index.length);
    } else if (/^[dt]?frac$/.test(name) && brace) {
      if (this.last === "number" && !this.inExponent) throw this.missingSign(command);
      this.begin(this.at + command.length + brace.length - 1, "((", "numerator");
    } else if (/^math(?:rm|it)$/.test(name) && brace) {
      this.at += command.length;
    } else {
      const remedy = name.endsWith("frac") ? "Write \\frac{1}{2}." : "Write out each term with + - * / and ^.";
      throw this.fault(`This is not a polynomial: it has ${excerpt(command)} @. ${remedy}`);
    }
  }

  private superscript(found: string): void {
    const [, minus, digits] = /(-?)(\d+)/.exec(lowered(found)) as string[];
    this.sign("^", 0);
    if (minus) this.sign("-", 0);
    this.sink.number(digits, "exponent");
    this.advance("number", found.length);
  }

  private nest(): void {
    if (++this.depth <= MAX_NESTING) return;
    throw new LimitError(`The nesting ${this.where()} is past the limit of ${MAX_NESTING} brackets, signs and powers.`);
  }

  private sign(sign: string, length: number): void {
    if (!this.afterOperand) {
      if (sign !== "+" && sign !== "-") throw this.fault(`A term is missing before the ${sign} @.`);
      this.nest();
    } else if (sign === "^") {
      if (this.inExponent) this.sink.notice("A tower of powers is read from the top: T^2^3 is T^(2^3).");
      this.inExponent = true;
      this.nest();
    } else {
      if (this.open.length === 0 && (sign === "+" || sign === "-")) this.nextTerm();
      this.restart();
      this.operator = sign;
    }
    this.sink.sign(sign);
    this.advance("sign", length);
  }

  private nextTerm(): void {
    if (this.at > 0 && this.peek(/\n-\S/y, this.at - 1)) {
      this.sink.notice("A line that starts with - is read as part of the same polynomial.");
    }
    this.sink.nextTerm();
  }

  /** A new factor starts inside the innermost bracket. */
  private restart(): void {
    this.depth = (this.open[this.open.length - 1]?.outside[0] ?? -1) + 1;
    this.inExponent = false;
    this.operator = "";
  }

  /** Opens the bracket at `at`, which ends the current token. */
  private begin(at: number, emitted: string, role?: Bracket["role"]): void {
    this.operand();
    const place = emitted === "RootOf(" ? "modulus" : this.place;
    const outside = [this.depth, this.inExponent, this.operator] as const;
    this.open.push({ at, opener: this.text[at], role, place, outside });
    this.nest();
    this.restart();
    this.sink.sign(emitted);
    this.advance("sign", at + 1 - this.at);
  }

  private close(closer: string): void {
    const bracket = this.open.pop();
    if (!bracket) throw this.fault(`The bracket ${closer} @ was never opened.`);
    if (CLOSERS[bracket.opener] !== closer) {
      throw this.fault(`Unclosed bracket: the ${bracket.opener} ${this.where(bracket.at)} meets ${closer} @.`);
    }
    if (!this.afterOperand) throw this.fault(`A term is missing before the ${closer} @.`);
    if (bracket.role === "Mod") throw this.fault("The Mod that ends @ needs a modulus, as in Mod(3, 67).");
    if (bracket.role === "numerator") {
      this.denominator(bracket);
      return;
    }
    [this.depth, this.inExponent, this.operator] = bracket.outside;
    this.sink.sign(bracket.role === "denominator" ? "))" : ")");
    this.advance("operand", 1);
  }

  private denominator(numerator: Bracket): void {
    const brace = this.peek(/\}\s*\{/y);
    if (!brace) throw this.fault("A denominator is missing @. Write \\frac{1}{2}.");
    this.open.push({ ...numerator, at: this.at + brace.length - 1, role: "denominator" });
    this.restart();
    this.sink.sign(")/(");
    this.advance("sign", brace.length);
  }

  private comma(): void {
    const bracket = this.open.at(-1);
    if (bracket?.role !== "Mod" || !this.afterOperand) throw this.strayComma();
    [bracket.role, bracket.place] = [undefined, "modulus"];
    this.restart();
    this.sink.sign(",");
    this.advance("sign", 1);
  }
}

/** Checks the syntax of text with plain signs, naming the position of a fault, and hands its tokens to `sink`. */
export function scan(text: string, sink: TokenSink): void {
  new Scanner(text, sink).run();
}
