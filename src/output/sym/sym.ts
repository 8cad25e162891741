import { readDeclarations, variablesOf } from "../../language/sym/declarations.js";
import { matricesOf } from "../../language/sym/determinants.js";
import { Evaluator } from "../../language/sym/evaluator.js";
import { symmetricOf } from "../../language/sym/functions.js";
import { type Coefficient, inField, NeedsFractions, Polynomials } from "../../language/sym/polynomials.js";
import { productsOf } from "../../language/sym/products.js";
import { asFunction, functionValue, type Goal, type Scope, type Value } from "../../language/sym/values.js";
import { parseSym } from "../../language/syntax/grammar.js";
import { type Node, someNode } from "../../language/syntax/tree.js";
import { modulusText } from "../../rings/gf.js";
import { ZZ } from "../../rings/integers.js";
import { QQ } from "../../rings/rationals.js";
import type { FiniteField, Ring } from "../../rings/ring.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import { reduceModulo } from "../../symmetric/alphabets/from-polynomial.js";
import { convert } from "../../symmetric/bases/bases.js";
import { type Basis, requireBasis } from "../../symmetric/bases/expansion.js";
import { rowsOf, SymmetricFunction } from "../../symmetric/function.js";
import {
  dataForms,
  determinantForms,
  type Forms,
  functionForms,
  numberForms,
  polynomialForms,
  productsForms,
  type SymJson,
} from "./results.js";

/**
 * The flags of `sym`. Declarations are text; one text may hold several, with semicolons or line ends between them.
 * @example
 * const options: SymOptions = { alphabets: ["A=x,y"], let: "k=2", field: GF(3) };
 * evaluateSym("S^k(-A)", options).text; // "x*y"
 */
export interface SymOptions {
  /** The basis of the result; by default that of the left operand. */
  basis?: Basis;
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
  onNotice?: (text: string) => void;
}

/**
 * The value of a `sym` expression. Each form is made when it is read.
 * @example
 * const result: SymResult = evaluateSym("s[1,1]", { basis: "p" });
 * result.latex; // "-\\frac{1}{2} p_{2} + \\frac{1}{2} p_{1,1}"
 */
export interface SymResult {
  /** Text that parses back. */
  readonly text: string;
  /** One line without delimiters, which KaTeX reads too. */
  readonly latex: string;
  /** A displayed formula for a document with amsmath, broken into lines. */
  readonly displayLatex: string;
  readonly json: SymJson;
}

/** The value of the whole expression. With a basis, a polynomial typed as such is written in that basis. */
function resultOf(scope: Scope, root: Node, goal: Goal): Value {
  const result = scope.evaluate(root, goal);
  if (result.kind !== "polynomial") return result;
  if (goal.basis && !someNode(root, ({ type }) => type === "apply")) {
    return functionValue(symmetricOf(scope, result.value, [], goal.basis));
  }
  if (goal.basis) scope.notice("The result is a polynomial, which has no basis. symmetric(…) writes it in one.");
  if (goal.rows < Infinity) scope.notice("The result is a polynomial, so the limit on rows does not apply.");
  return result;
}

function formsOf(scope: Scope, root: Node, goal: Goal, form: SymOptions["form"]): Forms {
  const { field } = scope.polynomials;
  if (form === "determinant") return determinantForms(root, matricesOf(scope, root));
  if (form === "products") return productsForms(productsOf(scope, root), field);
  const { kind, value } = resultOf(scope, root, goal);
  if (kind === "data") return dataForms(value);
  if (kind === "number") return numberForms(field ? inField(field, value) : value, goal.basis ?? "s");
  if (kind === "polynomial") return polynomialForms(scope.polynomials.final(value));
  const f = convert(value, goal.basis ?? value.basis, goal.rows);
  return functionForms(field ? reduceModulo(f, field.characteristic) : f);
}

function interpret<R>(text: string, options: SymOptions, read: (scope: Scope, root: Node) => R): R {
  const { alphabets = [], let: integers = [], form = "expanded", field, onNotice } = options;
  const root = parseSym(text);
  const declarations = readDeclarations(alphabets, integers);
  // A determinant is only written out, so its alphabets need no declaration.
  const variables = form === "determinant" ? [] : variablesOf(root, declarations);
  const over = (base: Ring<Coefficient>) => {
    const scope = new Evaluator(declarations, new Polynomials(base, variables, field), form === "products");
    const result = read(scope, root);
    for (const notice of scope.notices) onNotice?.(notice);
    return result;
  };
  try {
    return over(ZZ);
  } catch (error) {
    if (!(error instanceof NeedsFractions)) throw error;
    return over(QQ);
  }
}

/**
 * Evaluates an expression in the language of the command `sym`.
 * @example
 * evaluateSym("s[2,1]*s[1]").text; // "s[3,1] + s[2,2] + s[2,1,1]"
 * evaluateSym("S[2](A-B)", { alphabets: "A=a; B=x,y" }).text; // "a^2 - a*x - a*y + x*y"
 */
export function evaluateSym(expression: string, options: SymOptions = {}): SymResult {
  const { basis, field, form = "expanded" } = options;
  if (basis !== undefined) requireBasis(basis);
  if (!["expanded", "products", "determinant"].includes(form)) {
    throw new InputError(`The form must be expanded, products or determinant, but it is "${excerpt(String(form))}".`);
  }
  const goal = { basis, rows: rowsOf(options) };
  if (form !== "expanded" && ((basis ?? "s") !== "s" || goal.rows < Infinity)) {
    throw new InputError(
      `--${form} gives Schur functions on alphabets, so it takes no other basis and no limit on rows.`,
    );
  }
  const forms = interpret(expression, options, (scope, root) => formsOf(scope, root, goal, form));
  const modulus = field && modulusText(field);
  return {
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
      return { ...(field && { q: `${field.order}` }), ...(modulus && { modulus }), ...forms.json() };
    },
  };
}

/**
 * The symmetric function of an expression in the language of `sym`, such as the text of one.
 * @example
 * parseSymmetricFunction("1/2*p[2] + 1/2*p[1,1]").equals(Sym.h([2])); // true
 */
export function parseSymmetricFunction(text: string): SymmetricFunction {
  return new SymmetricFunction(interpret(text, {}, (scope, root) => asFunction(scope.evaluate(root))));
}
