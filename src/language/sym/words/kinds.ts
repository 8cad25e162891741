// What can be told of a tree before it is evaluated.
import { excerpt } from "../../../runtime/errors.js";
import { isBasisName } from "../../../symmetric/bases/table.js";
import { lowered, plainName } from "../../syntax/letters.js";
import { childrenOf, type Element, type Name, type Node, numberNode, someNode } from "../../syntax/tree.js";
import { findFunction } from "../functions/table.js";
import { isFunctionValue, type Scope, type Value } from "../values/values.js";

export const isIndexed = (name: string) => name === "S" || isBasisName(name);

/** What is known when a statement is read. */
export interface Context {
  /** For the bounds of a series and computed subscripts. */
  readonly scope: Scope;
  /** The letters of the declared alphabets. */
  readonly letters: ReadonlySet<string>;
  /** Whether a basis is asked for, which makes h_2 a function. */
  readonly hasBasis: boolean;
  /** Whether the text is a polynomial as we display one, in which s_{1} is the variable s1. */
  readonly isPolynomial?: boolean;
}

export const valueOfName = ({ names }: Scope, node: Node): Value | undefined =>
  node.type === "name" ? names.get(plainName(node.name))?.value : undefined;

/** h[2] for a name h_2 or h₂ that has no value. It is that function or a variable, by what it stands beside. */
export function subscriptedElement(scope: Scope, node: Node): Element | undefined {
  const match = node.type === "name" && /^([shemp])(?:_(\d+)|([₀-₉]+))$/.exec(node.name);
  if (!match || valueOfName(scope, node)) return undefined;
  const { at, end } = node as Name;
  return {
    type: "element",
    basis: match[1],
    blocks: [[numberNode(BigInt(match[2] ?? lowered(match[3])), node)]],
    at,
    end,
  };
}

/** Whether the value is a symmetric function. With `subscripts`, a name such as h_2 counts as one. */
export function isFunction(scope: Scope, node: Node, subscripts = false): boolean {
  switch (node.type) {
    case "element":
      return true;
    case "name": {
      const value = valueOfName(scope, node);
      return value ? isFunctionValue(value) : subscripts && subscriptedElement(scope, node) !== undefined;
    }
    case "call": {
      const gives = findFunction(node.name)?.gives;
      return gives === "function" || (gives === "same" && node.args.some((arg) => isFunction(scope, arg, subscripts)));
    }
    case "power":
      return isFunction(scope, node.base, subscripts);
    case "apply":
    case "relation":
      return false;
    default:
      return childrenOf(node).some((child) => isFunction(scope, child, subscripts));
  }
}

/** Whether a tree has a symmetric function in it, or a polynomial such as a resultant that is not typed as such. */
export function isDerived(scope: Scope, root: Node): boolean {
  return someNode(root, (node) => {
    if (node.type === "name") return scope.names.get(node.name)?.derived ?? false;
    const gives = node.type === "call" && findFunction(node.name)?.gives;
    return node.type === "element" || gives === "function" || gives === "coefficient";
  });
}

/** Books write s_{21} for s[2,1]. */
export function noteDigits(scope: Scope, basis: string, index: bigint): void {
  if (index < 10n) return;
  const digits = excerpt(`${index}`, 20);
  scope.notice(`${basis}_{${digits}} is read as ${basis}[${digits}], with one part. Put commas between parts.`);
}

/** The node, with a name such as h_2 as the function. */
export function asElement(scope: Scope, node: Node): Node {
  const element = subscriptedElement(scope, node);
  const index = element?.blocks[0][0];
  if (element && index?.type === "number") noteDigits(scope, element.basis, index.value);
  return element ?? node;
}
