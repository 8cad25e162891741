// The first reading of a text, which checks its syntax and finds its names.
import { excerpt, InputError } from "../../runtime/errors.js";
import { requireAtMost } from "../../runtime/limits.js";
import { MAX_TERMS } from "../limits.js";
import { notAPolynomial, strayComma } from "../syntax/faults.js";
import { fault, HERE, type Span } from "../syntax/places.js";
import { childrenOf, type Node, type Operand } from "../syntax/tree.js";

/** A name stands in the polynomial itself, in an exponent, or in the modulus of Mod or RootOf. */
type Role = "body" | "exponent" | "modulus";

/** The names in some texts, each with the place where it first stands. */
export class Occurrences implements Record<Role, Map<string, Span>> {
  readonly body = new Map<string, Span>();
  readonly exponent = new Map<string, Span>();
  readonly modulus = new Map<string, Span>();
  private terms = 0;

  add(source: string, terms: Iterable<Operand>): this {
    const visit = (node: Node, role: Role): void => {
      if (node.type === "name") {
        if (!this[role].has(node.name)) this[role].set(node.name, node);
      } else if (node.type === "power") {
        visit(node.base, role);
        if (node.exponent.type !== "number") visit(node.exponent, "exponent");
      } else if (node.type === "product" || node.type === "sum") {
        for (const operand of node.operands) visit(operand.node, role);
      } else if (node.type === "call") {
        for (const arg of node.args) visit(arg, arg === node.args.at(-1) ? "modulus" : role);
      } else if (node.type === "relation") throw notAPolynomial({ at: node.left.end, end: node.right.at });
      else if (node.type === "list" && node.items.length !== 1) throw strayComma(source, node);
      else if (node.type !== "number") for (const child of childrenOf(node)) visit(child, role);
    };
    for (const { node } of terms) {
      if (++this.terms > MAX_TERMS) requireAtMost("The number of terms", this.terms, MAX_TERMS);
      visit(node, "body");
    }
    return this;
  }

  /** Throws if a variable is in an exponent, or a modulus has two. */
  check(variables: readonly string[]): void {
    for (const [name, span] of this.exponent) {
      if (!variables.includes(name)) continue;
      throw fault(`This is not a polynomial: the variable ${excerpt(name)} is in an exponent ${HERE}.`, span);
    }
    if (this.modulus.size < 2) return;
    throw new InputError(
      `A modulus has one variable, but here they are ${excerpt([...this.modulus.keys()].join(", "))}.`,
    );
  }
}
