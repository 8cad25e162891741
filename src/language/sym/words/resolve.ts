// The names of a whole statement: which h_2 is a function, and which letters may surprise.
import { excerpt } from "../../../runtime/errors.js";
import { codeNotice } from "../../polynomials/leaves.js";
import { isGreekName, plainName } from "../../syntax/letters.js";
import { fault, HERE } from "../../syntax/places.js";
import { childrenOf, mapChildren, type Name, type Node, namesIn } from "../../syntax/tree.js";
import { findFunction, operandsOf } from "../functions/table.js";
import { asElement, type Context, isFunction, isIndexed, subscriptedElement } from "./kinds.js";

/** Whether a symmetric function stands in a tree, other than on an alphabet or inside a call. */
function holdsFunction(context: Context, node: Node): boolean {
  if (node.type === "relation") return childrenOf(node).some((side) => holdsFunction(context, side));
  return isFunction(context.scope, node);
}

function noteLetter({ scope, letters }: Context, node: Name): void {
  const name = plainName(node.name);
  const [shown, element] = [excerpt(node.name), subscriptedElement(scope, node)];
  if (element) {
    const index = excerpt(name.slice(1));
    scope.notice(`${shown} is read as a variable. For the symmetric function write ${element.basis}[${index}].`);
  }
  // The name of a basis is a function too, which converts to it.
  if (element || letters.has(name) || !(isIndexed(name) || findFunction(name))) return;
  const lack = isIndexed(name) ? "an index" : "arguments in round brackets";
  if (name.length > 1 && !isGreekName(name)) throw fault(`${shown} ${HERE} needs ${lack}.`, node);
  scope.notice(`${name} without ${lack} is read as a variable.`);
}

/** Sage names the generator of F_(p^n) z2, z3 and so on. */
function sageGenerator({ scope, letters }: Context, root: Node): string | undefined {
  const degree = scope.polynomials.field?.degree ?? 1;
  const indexed = degree > 1 ? [...namesIn(root).map(plainName), ...letters].filter((name) => /^z\d+$/.test(name)) : [];
  const name = `z${degree}`;
  return indexed.length > 0 && indexed.every((x) => x === name) && !letters.has(name) ? name : undefined;
}

/** Integers that are coefficients, and so are reduced modulo p. */
function noteIntegers(context: Context, node: Node): void {
  const { field } = context.scope.polynomials;
  if (!field || field.degree === 1) return;
  const text = node.type === "number" && codeNotice(field, node.value);
  if (text) context.scope.notice(text);
  const isPolynomial = node.type === "call" && operandsOf(node) === "polynomials";
  if (node.type === "power") noteIntegers(context, node.base);
  else if (isPolynomial || ["sum", "product", "group", "relation"].includes(node.type)) {
    for (const child of childrenOf(node)) noteIntegers(context, child);
  }
}

/** The tree with each name in its plain spelling or as a function. `spellings` gains the first spelling of each. */
export function resolveNames(context: Context, root: Node, spellings: Map<string, string>): Node {
  const { scope, letters } = context;
  const generator = sageGenerator(context, root);
  const noted = new Set<string>();
  const named = (node: Name, subscripts: boolean, isInteger: boolean): Node => {
    const name = plainName(node.name);
    if (!scope.names.has(name) && !isInteger) {
      const element = subscripts && !letters.has(name) ? asElement(scope, node) : node;
      if (element !== node) return element;
      if (name === generator) {
        scope.notice(`${name} is read as the generator z, as Sage names it.`);
        return { ...node, name: "z" };
      }
      if (!noted.has(node.name)) noteLetter(context, node);
      noted.add(node.name);
      if (!spellings.has(name)) spellings.set(name, /^\w+$/.test(node.name) ? node.name : name);
    }
    return name === node.name ? node : { ...node, name };
  };
  const visit = (node: Node, subscripts: boolean, isInteger = false): Node => {
    switch (node.type) {
      case "name":
        return named(node, subscripts, isInteger);
      case "element":
        return mapChildren(node, (child) => visit(child, false, true));
      case "power":
        return mapChildren(node, (child) =>
          child === node.base ? visit(child, subscripts, isInteger) : visit(child, false, true),
        );
      case "apply":
        return mapChildren(node, (child) => visit(child, child === node.f));
      case "call": {
        const operands = operandsOf(node);
        const inside =
          operands === "either"
            ? subscripts || node.args.some((arg) => holdsFunction(context, arg))
            : operands === "functions";
        return mapChildren(node, (child) => (isBasisArgument(node, child) ? child : visit(child, inside)));
      }
      default:
        return mapChildren(node, (child) => visit(child, subscripts, isInteger));
    }
  };
  noteIntegers(context, root);
  return visit(root, context.hasBasis || holdsFunction(context, root));
}

/** The name of a family in inner(f, g, McdP). */
const isBasisArgument = (call: Node & { type: "call" }, arg: Node) => call.name === "inner" && arg === call.args[2];
