// Runs programs, and keeps their names from one to the next.
import { QQ } from "../../rings/rationals.js";
import type { FiniteField } from "../../rings/ring.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import { metered } from "../../runtime/meter.js";
import { type Notify, withNotices } from "../notices.js";
import { Grammar, type Statement } from "../syntax/grammar.js";
import { plainName } from "../syntax/letters.js";
import { elsewhere, inText, placed } from "../syntax/places.js";
import { plainText } from "../syntax/signs.js";
import { type Node, namesIn } from "../syntax/tree.js";
import { unwrap } from "../syntax/wrappers.js";
import { assignments, type Declarations, declaredWords, makerOf, requireFreeName } from "./declarations.js";
import { Evaluator } from "./evaluator.js";
import { bigintOf } from "./integers.js";
import { type Context, isDerived } from "./kinds.js";
import { resolveNames } from "./letters.js";
import { rootsInT } from "./makers.js";
import { NeedsExactness, Polynomials } from "./polynomials.js";
import { type Goal, type Result, resultOf } from "./results.js";
import { type Binding, numberValue, type Scope, type Value } from "./values.js";
import { SymVocabulary } from "./vocabulary.js";

export interface Surroundings {
  readonly alphabets?: Declarations;
  readonly let?: Declarations;
  readonly field?: FiniteField;
  readonly force?: boolean;
  /** Polynomials are over Q even if no fraction occurs, which makes a gcd monic. */
  readonly rational?: boolean;
}

/** A statement that is read, and has been carried out if it assigns. */
export interface Step {
  readonly assigns: boolean;
  /** The name that it assigns to, or that it consists of. */
  readonly name?: string;
  /** Computes what it prints, or for an assignment the value of the name. */
  result(): Result;
}

const TENSOR = /\] # [A-Za-z]+\[[\d, ]*\](?: [-+#] |$)/m;
const HELP = /^help\b[ (]*(\w*)[ )]*$/;

export class Interpreter {
  readonly names = new Map<string, Binding>();
  /** The letters of the declared alphabets, in order. */
  private readonly letters = new Set<string>();
  /** How each variable was first written, which is how it is printed. */
  private readonly spellings = new Map<string, string>();

  constructor(
    private readonly surroundings: Surroundings,
    onNotice?: Notify,
  ) {
    const integers = assignments(surroundings.let ?? [], "e=7");
    const alphabets = assignments(surroundings.alphabets ?? [], "A=3 or B=x,y");
    const names = [...integers, ...alphabets].map(([name]) => name);
    const repeated = names.find((name, i) => names.indexOf(name) < i);
    if (repeated) throw new InputError(`${excerpt(repeated)} is declared twice. Declare it once.`);
    withNotices(onNotice, (notice) => {
      for (const [name, text] of integers) this.declare(name, notice, (context) => this.integer(context, name, text));
      for (const [name, text] of alphabets) this.declare(name, notice, (context) => this.alphabet(context, name, text));
    });
    const clash = names.find((name) => this.letters.has(name));
    if (clash) throw new InputError(`${excerpt(clash)} is an alphabet, so it cannot be a letter too.`);
  }

  /** Takes over the names of another, which has the same surroundings. Values never change, so they are shared. */
  inherit({ names, letters, spellings }: Interpreter): void {
    for (const [name, binding] of names) this.names.set(name, binding);
    for (const letter of letters) this.letters.add(letter);
    for (const [name, spelling] of spellings) this.spellings.set(name, spelling);
  }

  private scopeOf(notice: Notify, goal?: Goal, shortcuts = false): Scope {
    const polynomials = new Polynomials(this.surroundings.field, [...this.letters], shortcuts);
    if (this.surroundings.rational) polynomials.stayOverQ();
    const setting = { names: this.names, polynomials, products: goal?.form === "products", notice };
    return new Evaluator({ ...setting, rows: goal?.rows ?? Infinity }, goal?.basis);
  }

  private limited<R>(work: () => R): R {
    const { force } = this.surroundings;
    return metered({ name: "This expression", remedy: "Take smaller factors or a lower power.", force }, work);
  }

  private bind(name: string, { polynomials }: Scope, value: Value, derived = false): void {
    const variables = polynomials.ring.variables.filter((variable) => !polynomials.eliminated.has(variable));
    this.names.set(name, {
      value,
      variables,
      reduced: value.kind !== "number" && polynomials.reduced !== false,
      derived,
    });
  }

  private declare(name: string, notice: Notify, valueIn: (context: Context) => Value): void {
    const scope = this.scopeOf(notice);
    const value = elsewhere(() => this.limited(() => valueIn({ scope, letters: this.letters, hasBasis: false })));
    this.bind(name, scope, value);
  }

  private integer(context: Context, name: string, text: string): Value {
    const node = new Grammar(plainText(text), new SymVocabulary(() => context)).expression();
    return numberValue(bigintOf(context.scope, node, `The value of ${excerpt(name)}`));
  }

  private alphabet(outer: Context, name: string, text: string): Value {
    const { scope } = outer;
    const context = { ...outer, letters: new Set([...outer.letters, ...declaredWords(text).map(plainName)]) };
    const typed = makerOf(name, text, (items) =>
      new Grammar(plainText(items), new SymVocabulary(() => context)).items(),
    );
    const quiet = { ...context, scope: this.scopeOf(() => {}) };
    const call = rootsInT(scope, resolveNames(quiet, typed, this.spellings) as typeof typed);
    const value = scope.evaluate(call);
    for (const letter of namesIn(call)) if (!this.names.has(letter)) this.letters.add(letter);
    if (call.args.some((arg) => arg.type === "name" && scope.polynomials.isGenerator(arg.name))) {
      scope.notice(`In the alphabet ${excerpt(name)}, z is the generator of the field, and not a variable.`);
    }
    return value;
  }

  /** Evaluates with shortcuts modulo p, and again without them if a division by p comes up. */
  private attempt<R>(node: Node, goal: Goal, notice: Notify, work: (scope: Scope) => R): R {
    const run = (shortcuts: boolean) => this.limited(() => work(this.scopeOf(notice, goal, shortcuts)));
    try {
      try {
        return run(true);
      } catch (error) {
        if (!(error instanceof NeedsExactness)) throw error;
        return run(false);
      }
    } catch (error) {
      throw placed(error, node);
    }
  }

  private assign({ name }: NonNullable<Statement["target"]>, node: Node, goal: Goal, notice: Notify): string {
    const target = plainName(name);
    requireFreeName(target);
    if (this.letters.has(target))
      throw new InputError(`${excerpt(name)} is a letter of an alphabet. Choose another name.`);
    this.attempt(node, goal, notice, (scope) => this.bind(target, scope, scope.evaluate(node), isDerived(scope, node)));
    return target;
  }

  /** The statements of a program. Each is read and carried out when it is asked for, and only then. */
  *run(text: string, goal: Goal, onNotice?: Notify): Generator<Step> {
    const { body, label } = unwrap(plainText(text), this.surroundings.field ?? QQ, ({ aligned }) => aligned);
    const guarded = <R>(work: (notice: Notify) => R) => inText(body, () => withNotices(onNotice, work));
    const isPolynomial = /^(?:P|[FGR]_\d*)$/.test(label?.name ?? "") && !/,|\\emptyset/.test(body);
    if (TENSOR.test(text)) onNotice?.("# starts a comment, and is not the tensor sign of Sage.");
    let context: Context;
    let statements: Iterator<Statement> | undefined;
    const next = (notice: Notify): Step | undefined => {
      context = {
        scope: this.scopeOf(notice),
        letters: this.letters,
        hasBasis: goal.basis !== undefined,
        isPolynomial,
      };
      statements ??= new Grammar(body, new SymVocabulary(() => context)).statements();
      const { done, value: statement } = this.limited(() => (statements as Iterator<Statement>).next());
      if (done) return undefined;
      const [, topic] = (!statement.target && HELP.exec(body.slice(statement.value.at, statement.value.end))) || [];
      if (topic !== undefined) return { assigns: false, result: () => ({ kind: "help", topic }) };
      const node = resolveNames(context, statement.value, this.spellings);
      const target = statement.target && this.assign(statement.target, node, goal, notice);
      const shown: Node = target ? { type: "name", name: target, at: node.at, end: node.end } : node;
      const compute = (scope: Scope) => resultOf(scope, shown, goal, this.spellings);
      const name = shown.type === "name" && this.names.has(shown.name) ? shown.name : undefined;
      return {
        assigns: target !== undefined,
        name,
        result: () => guarded((later) => this.attempt(shown, goal, later, compute)),
      };
    };
    for (let step = guarded(next); step; step = guarded(next)) yield step;
  }
}
