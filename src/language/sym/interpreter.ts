// Runs a program, a statement at a time.
import { QQ } from "../../rings/rationals.js";
import { excerpt } from "../../runtime/errors.js";
import { type Notify, withNotices } from "../notices.js";
import { Grammar, type Statement } from "../syntax/grammar.js";
import { plainName } from "../syntax/letters.js";
import { atPlace, fault, inText } from "../syntax/places.js";
import { plainText } from "../syntax/signs.js";
import { type Name, type Node, nameNode } from "../syntax/tree.js";
import { unwrap } from "../syntax/wrappers.js";
import { requireFreeName } from "./declarations.js";
import type { Environment } from "./environment.js";
import { type Goal, type Result, resultOf } from "./results.js";
import { type Context, isDerived } from "./words/kinds.js";
import { resolveNames } from "./words/resolve.js";
import { SymVocabulary } from "./words/vocabulary.js";

/** A statement that is read, and has been carried out if it assigns. */
export interface Step {
  readonly assigns: boolean;
  /** The name that it assigns to, or that it consists of. */
  readonly name?: string;
  /** Computes what it prints, or for an assignment the value of the name. */
  result(): Result;
}

/** Sage prints a tensor product as s[1] # s[2]. */
const TENSOR = /\] # [A-Za-z]+\[[\d, ]*\](?: [-+#] |$)/m;
const HELP = /^help\b[ (]*(\w*)[ )]*$/;
/** The labels of the polynomials that we display. */
const POLYNOMIAL_LABEL = /^(?:P|[FGR]_\d*)$/;

export class Program {
  private readonly body: string;
  private readonly isPolynomial: boolean;
  private statements?: Iterator<Statement, undefined>;
  /** That of the statement that is being read. */
  private context?: Context;

  constructor(
    text: string,
    private readonly environment: Environment,
    private readonly goal: Goal,
    private readonly onNotice?: Notify,
  ) {
    const { body, label } = unwrap(plainText(text), environment.surroundings.field ?? QQ, ({ aligned }) => aligned);
    this.body = body;
    this.isPolynomial = POLYNOMIAL_LABEL.test(label?.name ?? "") && !/,|\\emptyset/.test(body);
    if (TENSOR.test(text)) onNotice?.("# starts a comment, and is not the tensor sign of Sage.");
  }

  /** Each statement is read and carried out when it is asked for, and only then. */
  *[Symbol.iterator](): Generator<Step> {
    for (let step = this.next(); step; step = this.next()) yield step;
  }

  /** Runs work whose errors and notices are about this text. */
  private guarded<R>(work: (notice: Notify) => R): R {
    return inText(this.body, () => withNotices(this.onNotice, work));
  }

  private next(): Step | undefined {
    const { environment, goal, isPolynomial } = this;
    return this.guarded((notice) => {
      const scope = environment.scope(notice);
      this.context = { scope, letters: environment.letters, hasBasis: goal.basis !== undefined, isPolynomial };
      this.statements ??= new Grammar(this.body, new SymVocabulary(() => this.context as Context)).statements();
      const statement = environment.limited(() => this.statements?.next().value);
      return statement && this.carryOut(statement, this.context, notice);
    });
  }

  private carryOut({ target, value }: Statement, context: Context, notice: Notify): Step {
    const { environment, goal } = this;
    const help = target ? null : HELP.exec(this.body.slice(value.at, value.end));
    if (help) return { assigns: false, result: () => ({ kind: "help", topic: help[1] }) };
    const node = resolveNames(context, value, environment.spellings);
    const shown = target ? nameNode(this.assign(target, node, notice), node) : node;
    const compute = (later: Notify) =>
      environment.attempt(later, goal, (scope) => resultOf(scope, shown, goal, environment.spellings));
    return {
      assigns: target !== undefined,
      name: shown.type === "name" && environment.names.has(shown.name) ? shown.name : undefined,
      result: () => this.guarded((later) => atPlace(shown, () => compute(later))),
    };
  }

  private assign(target: Name, node: Node, notice: Notify): string {
    const { environment } = this;
    const name = plainName(target.name);
    atPlace(target, () => requireFreeName(name));
    if (environment.letters.has(name))
      throw fault(`${excerpt(name)} is a letter of an alphabet. Choose another name.`, target);
    environment.attempt(notice, this.goal, (scope) =>
      environment.bind(name, scope, scope.evaluate(node), isDerived(scope, node)),
    );
    return name;
  }
}
