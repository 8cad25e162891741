import { declare } from "../../language/sym/declarations.js";
import { Environment } from "../../language/sym/environment.js";
import { completions } from "../../language/sym/help.js";
import { Program, type Step } from "../../language/sym/interpreter.js";
import type { Goal, Result } from "../../language/sym/results.js";
import { type FiniteField, isFiniteField } from "../../rings/ring.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import type { Basis } from "../../symmetric/bases/expansion.js";
import { type BasisName, requireBasisName } from "../../symmetric/bases/table.js";
import { rowsOf } from "../../symmetric/function.js";
import { formsOf } from "./forms.js";
import { fieldJson, type ProgramJson, type SymJson } from "./json.js";

/**
 * The flags of `sym`. Declarations are text; one text may hold several, with semicolons or line ends between them.
 * @example
 * const options: SymOptions = { alphabets: ["A=x,y"], let: "k=2", field: GF(3) };
 * evaluateSym("S^k(-A)", options).text; // "x*y"
 */
export interface SymOptions<Name extends BasisName = Basis> {
  /** The basis of the result; by default that of the left operand. */
  basis?: Name;
  /** Such as `A=3`, `B=x,y`, `B=coefficients(s1..s3)` or `A=roots(T^3+T+1)`. */
  alphabets?: string | readonly string[];
  /** Named integers, such as `e=7,d=3`. */
  let?: string | readonly string[];
  /** Reduces the result to what it is in this many variables. */
  rows?: number;
  /** Reduces the result to a finite field, whose generator is z. */
  field?: FiniteField;
  /** `products` gives Σ c·s_λ(A)·s_μ(B)·…, and `determinant` leaves each Schur function as a determinant. */
  form?: "expanded" | "products" | "determinant";
  /** Lifts the limit on time, and raises that on memory. */
  force?: boolean;
  /** @internal Polynomials are over Q even if no fraction occurs. */
  rational?: boolean;
  /** Told of each reading that the author of the text may not expect. */
  onNotice?: (text: string) => void;
}

/**
 * The value of a `sym` expression. Each form is made when it is read.
 * @example
 * const result: SymResult = evaluateSym("s[1,1]", { basis: "p" });
 * result.latex; // "-\\frac{1}{2} p_{2} + \\frac{1}{2} p_{1,1}"
 */
export interface SymResult<Json extends ProgramJson = SymJson> {
  /** What the value is. A partition, a list of them and tableaux can be drawn from `json.value`. */
  readonly kind:
    | "number"
    | "polynomial"
    | "quotient"
    | "function"
    | "schubert"
    | "products"
    | "determinants"
    | "data"
    | "partition"
    | "partitions"
    | "tableaux"
    | "list"
    | "help";
  /** Text that parses back, unless it is a drawing. */
  readonly text: string;
  /** One line without delimiters, which KaTeX reads too. */
  readonly latex: string;
  /** A displayed formula for a document with amsmath, broken into lines. */
  readonly displayLatex: string;
  /** What `sym --json` prints. */
  readonly json: Json;
}

/** The options that may change from one run of a session to the next. */
type RunSettings = Pick<SymOptions<BasisName>, "basis" | "rows" | "onNotice">;

/** A value that a program prints, with its name if it has one. */
export interface Printed {
  readonly result: Result;
  readonly name?: string;
}

function goalOf(options: SymOptions<BasisName>): Goal {
  const { basis, form = "expanded" } = options;
  if (basis !== undefined) requireBasisName(basis);
  if (!["expanded", "products", "determinant"].includes(form)) {
    throw new InputError(`The form must be expanded, products or determinant, but it is "${excerpt(String(form))}".`);
  }
  const rows = rowsOf(options);
  if (form === "expanded" || ((basis ?? "s") === "s" && rows === Infinity)) return { basis, rows, form };
  throw new InputError(
    `\`form: ${form}\` gives Schur functions on alphabets, so it takes no other basis and no limit on rows.`,
  );
}

export function symResultOf(result: Result, field: FiniteField | undefined): SymResult<ProgramJson> {
  const forms = formsOf(result);
  return {
    kind: (result.kind === "data" && result.picture) || (result.kind === "parametric" ? "function" : result.kind),
    get text() {
      return forms.text();
    },
    get latex() {
      return forms.latex();
    },
    get displayLatex() {
      return [...forms.display()].join("").trimEnd();
    },
    get json() {
      return { ...fieldJson(field), ...forms.json() };
    },
  };
}

/**
 * Runs programs in the language of `sym`, and keeps their names from one run to the next.
 * @example
 * const session = new SymSession({ basis: "e" });
 * session.run("f = s[2]");
 * session.run("f; f == h[2]").map(({ text }) => text); // ["-e[2] + e[1,1]", "true"]
 */
export class SymSession {
  private environment: Environment;

  constructor(private readonly options: SymOptions<BasisName> = {}) {
    goalOf(options);
    if (options.field !== undefined && !isFiniteField(Object(options.field))) {
      throw new InputError("The `field` must be a finite field, such as GF(67). Without one, the work is over Q.");
    }
    this.environment = new Environment(options);
    declare(this.environment, options);
  }

  /**
   * The names that have a value, those of the options first.
   * @example
   * new SymSession({ let: "k=2", alphabets: "A=3" }).names; // ["k", "A"]
   */
  get names(): string[] {
    return [...this.environment.names.keys()];
  }

  /**
   * A session with the same options and names, which then goes its own way.
   * @example
   * const first = new SymSession({ let: "k=2" });
   * first.fork().run("k = 3");
   * first.run("k")[0].text; // "2"
   */
  fork(): SymSession {
    const copy = new SymSession({ ...this.options, alphabets: [], let: [] });
    copy.environment = new Environment(this.options, this.environment);
    return copy;
  }

  /**
   * The names, bases and functions that start with a prefix, each with the bracket that follows it.
   * @example
   * new SymSession().complete("kr"); // ["kronecker("]
   */
  complete(prefix: string): string[] {
    return completions(prefix, this.names);
  }

  /**
   * The value of each statement that is not an assignment. After an error, the names before it keep their values.
   * An error about a part of the text has its `place`, as an `offset` and a `length`.
   * @example
   * new SymSession().run("f = p[2]; f", { basis: "m" })[0].text; // "m[2]"
   */
  run(program: string, settings: RunSettings = {}): SymResult<ProgramJson>[] {
    return Array.from(this.values(program, settings), ({ result }) => symResultOf(result, this.options.field));
  }

  /**
   * @internal The values one at a time. A program that prints none may be empty only if `least` is "nothing". With
   * "last" it gives the value that it assigned last.
   */
  *values(
    program: string,
    settings: RunSettings = {},
    least: "nothing" | "assignments" | "last" = "nothing",
  ): Generator<Printed> {
    const options = { ...this.options, ...settings };
    let [last, printed] = [undefined as Step | undefined, false];
    for (const step of new Program(program, this.environment, goalOf(options), options.onNotice)) {
      last = step;
      printed ||= !step.assigns;
      if (!step.assigns) yield { result: step.result(), name: step.name };
    }
    if (printed || least === "nothing") return;
    if (!last) throw new InputError("The expression is empty. Give one such as s[2,1]*s[1].");
    if (least === "last") yield { result: last.result(), name: last.name };
  }
}
