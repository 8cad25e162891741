import { excerpt, InputError } from "../../runtime/errors.js";
import type { Chain, Node } from "../syntax/tree.js";
import { variablePositions } from "./alphabets.js";
import { applicationOf, elementOf } from "./application.js";
import type { Declarations } from "./declarations.js";
import { callOf } from "./functions.js";
import type { Polynomials } from "./polynomials.js";
import {
  ANY,
  addValues,
  bigintOf,
  divideValues,
  functionValue,
  type Goal,
  indexOf,
  multiplyValues,
  numberValue,
  polynomialValue,
  raiseValue,
  type Scope,
  type Value,
} from "./values.js";

/** Gives each node of a tree its value. */
export class Evaluator implements Scope {
  readonly notices = new Set<string>();
  /** Each named integer may use those before it. */
  private readonly integers = new Map<string, bigint>();

  constructor(
    readonly declarations: Declarations,
    readonly polynomials: Polynomials,
    readonly products: boolean,
  ) {
    for (const [name, node] of declarations.integers)
      this.integers.set(name, bigintOf(this, node, `The value of ${excerpt(name)}`));
  }

  notice(text: string): void {
    if (this.notices.size < 8) this.notices.add(text);
  }

  evaluate(node: Node, goal: Goal = ANY): Value {
    switch (node.type) {
      case "number":
        return numberValue(node.value);
      case "name":
        return this.named(node.name);
      case "group":
        return this.evaluate(node.content, goal);
      case "list":
        return { kind: "data", value: indexOf(this, node.items) };
      case "sum":
        return this.sum(node, goal);
      case "product":
        return this.product(node, goal);
      case "power":
        return raiseValue(this, this.evaluate(node.base, goal), bigintOf(this, node.exponent, "An exponent"), goal);
      case "element":
        return functionValue(elementOf(this, node));
      case "apply":
        return polynomialValue(applicationOf(this, node));
      case "call":
        return callOf(this, node, goal);
    }
  }

  private sum({ operands }: Chain, goal: Goal): Value {
    const minusOne = numberValue(-1n);
    const values = operands.map(({ inverse, node }) => {
      const value = this.evaluate(node, goal);
      return inverse ? multiplyValues(this, minusOne, value, goal) : value;
    });
    return addValues(this, values, goal);
  }

  private product({ operands: [first, ...others] }: Chain, goal: Goal): Value {
    return others.reduce(
      (left, { inverse, node }) => {
        const right = this.evaluate(node, goal);
        return inverse ? divideValues(this, left, right) : multiplyValues(this, left, right, goal);
      },
      this.evaluate(first.node, goal),
    );
  }

  private named(name: string): Value {
    const { alphabets, integers } = this.declarations;
    const [integer, shown] = [this.integers.get(name), excerpt(name)];
    if (integer !== undefined) return numberValue(integer);
    if (integers.has(name)) throw new InputError(`${shown} is used before it has a value. Declare it earlier.`);
    if (alphabets.has(name))
      throw new InputError(`${shown} is an alphabet. Give it to a function, as in S[1](${shown}).`);
    const { ring } = this.polynomials;
    for (const [owner, call] of this.products ? alphabets : []) {
      if (call.name === "letters" && variablePositions(this, call)?.includes(ring.indexOf(name))) {
        throw new InputError(`With --products, ${shown} cannot stand apart from its alphabet ${excerpt(owner)}.`);
      }
    }
    return polynomialValue(ring.variable(name));
  }
}
