// What a session keeps from one statement to the next.
import type { FiniteField } from "../../rings/ring.js";
import { metered } from "../../runtime/meter.js";
import type { Notify } from "../notices.js";
import { Evaluator } from "./evaluator.js";
import type { Goal } from "./results.js";
import { NeedsExactness, Polynomials } from "./values/polynomials.js";
import type { Binding, Scope, Value } from "./values/values.js";

export interface Surroundings {
  readonly field?: FiniteField;
  readonly force?: boolean;
  /** Polynomials are over Q even if no fraction occurs, which makes a gcd monic. */
  readonly rational?: boolean;
}

export class Environment {
  readonly names: Map<string, Binding>;
  /** The letters of the declared alphabets, in order. */
  readonly letters: Set<string>;
  /** How each variable was first written, which is how it is printed. */
  readonly spellings: Map<string, string>;

  /** Values never change, so a copy of an `original` shares them. */
  constructor(
    readonly surroundings: Surroundings,
    original?: Environment,
  ) {
    this.names = new Map(original?.names);
    this.letters = new Set(original?.letters);
    this.spellings = new Map(original?.spellings);
  }

  /** A fresh ring of polynomials, with the names of the session. */
  scope(notice: Notify, goal?: Goal, shortcuts = false): Scope {
    const polynomials = new Polynomials(this.surroundings.field, [...this.letters], shortcuts);
    if (this.surroundings.rational) polynomials.stayOverQ();
    const setting = { names: this.names, polynomials, products: goal?.form === "products", notice };
    return new Evaluator({ ...setting, rows: goal?.rows ?? Infinity }, goal?.basis);
  }

  limited<R>(work: () => R): R {
    const { force } = this.surroundings;
    return metered({ name: "This expression", remedy: "Take smaller factors or a lower power.", force }, work);
  }

  /** Evaluates with shortcuts modulo p, and again without them if a division by p comes up. */
  attempt<R>(notice: Notify, goal: Goal, work: (scope: Scope) => R): R {
    try {
      return this.limited(() => work(this.scope(notice, goal, true)));
    } catch (error) {
      if (!(error instanceof NeedsExactness)) throw error;
      return this.limited(() => work(this.scope(notice, goal)));
    }
  }

  bind(name: string, { polynomials }: Scope, value: Value, derived = false): void {
    const variables = polynomials.ring.variables.filter((variable) => !polynomials.eliminated.has(variable));
    const reduced = value.kind !== "number" && polynomials.reduced !== false;
    this.names.set(name, { value, variables, reduced, derived });
  }
}
