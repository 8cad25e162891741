// What a bracket after an operand is in `sym`: its index, its arguments, its alphabet, or the next factor.
import { excerpt } from "../../../runtime/errors.js";
import { plainName } from "../../syntax/letters.js";
import { fault, HERE } from "../../syntax/places.js";
import { callNode, type Name, type Node, nameNode, quoted, someNode, spanning, treeText } from "../../syntax/tree.js";
import { type Bracket, itemsOf } from "../../syntax/vocabulary.js";
import { isMaker } from "../alphabets/makers.js";
import { findFunction } from "../functions/table.js";
import { isFunctionValue } from "../values/values.js";
import { asElement, type Context, isFunction, isIndexed, valueOfName } from "./kinds.js";

const holdsAlphabet = ({ scope }: Context, { blocks }: Bracket) =>
  blocks
    .flat()
    .some((item) => someNode(item, (node) => isMaker(node) || valueOfName(scope, node)?.kind === "alphabet"));

/** s[2,1], and Sage's s([2,1]) and p(h[4]). */
function afterBasis({ scope }: Context, head: Name, bracket: Bracket): Node | undefined {
  const { name: basis } = head;
  const [span, value, items] = [spanning(head, bracket), valueOfName(scope, head), bracket.blocks.flat()];
  const hasFunction = items.some((item) => isFunction(scope, item, !value));
  if (bracket.opener === "[") {
    if (value && isFunctionValue(value) && hasFunction) return undefined;
    return {
      type: "element",
      basis,
      blocks: basis === "S" ? bracket.blocks : [itemsOf(bracket)],
      bracketed: true,
      ...span,
    };
  }
  if (value || bracket.opener !== "(") return undefined;
  const [item] = items;
  const isIndex = items.length === 1 && (item.type === "list" || valueOfName(scope, item)?.kind === "data");
  if (isIndex) return { type: "element", basis, blocks: [items], bracketed: true, ...span };
  if (basis !== "S" && items.length === 1 && (hasFunction || basis.length > 1)) return callNode(basis, items, span);
  if (items.length === 1 && item.type !== "number") return undefined;
  throw fault(
    `The index ${HERE} needs square brackets: ${basis}[${excerpt(items.map((x) => treeText(x)).join())}].`,
    span,
  );
}

/** x[1] is a variable, and x(1) a product. */
function afterLetter({ scope }: Context, head: Name, bracket: Bracket): Node | undefined {
  const [span, items, name] = [spanning(head, bracket), bracket.blocks.flat(), excerpt(head.name, 20)];
  const [item] = items;
  const isNumber = items.length === 1 && item.type === "number";
  const looksApplied =
    bracket.opener === "[" ? !isNumber : isNumber || (/^[fg]$/.test(name) && bracket.at === head.end);
  if (looksApplied) scope.notice(`${name} has no value, so it is a variable, and the bracket after it a factor.`);
  if (bracket.opener !== "[" || (items.length === 1 && !isNumber && name.length === 1)) return undefined;
  if (isNumber && /^[a-z]$/.test(name)) {
    scope.notice(`${name}[${excerpt(`${item.value}`, 20)}] is read as a variable, since ${name} is no basis.`);
    return nameNode(`${name}${item.value}`, span);
  }
  throw fault(`"${name}" ${HERE} takes no index. The statement help lists the bases.`, head);
}

/** f(A) and f[A] on alphabets, and the plethysm f[g], which Sage writes f(g). */
function afterFunction(context: Context, f: Node, bracket: Bracket): Node | undefined {
  const { scope } = context;
  const [span, args] = [spanning(f, bracket), bracket.blocks.flat()];
  const application: Node = { type: "apply", f, blocks: bracket.blocks, ...span };
  const isRound = bracket.opener === "(";
  if (!args.some((arg) => isFunction(scope, arg, !isRound))) {
    if (f.type !== "power" || holdsAlphabet(context, bracket)) return application;
    throw fault(`${quoted(application)} is ambiguous. Write (f^n)(A), or put * before the bracket.`, span);
  }
  if (f.type === "power" && isRound) return undefined;
  const isSage = f.type === "name" || f.type === "call" || (f.type === "element" && f.bracketed);
  if (f.type === "power" || (isRound && !isSage)) {
    throw fault(`${quoted(application)} is ambiguous. Write f*(g) or plethysm(f, g).`, span);
  }
  if (isRound) scope.notice("f(g) is read as the plethysm f[g], as in Sage. For a product write f*(g).");
  return callNode("plethysm", [f, ...args], span);
}

/** h_2(x+y) is a function on an alphabet, but e_1(e_2 + 1) is a product. */
function takesSubscripts(context: Context, head: Node, bracket: Bracket): boolean {
  const { scope, letters, hasBasis } = context;
  if (!isFunction(scope, head, true)) return false;
  if (holdsAlphabet(context, bracket)) return true;
  if (head.type === "name" && letters.has(plainName(head.name))) return false;
  const hasFunction = bracket.blocks.flat().some((item) => isFunction(scope, item, true));
  if (bracket.opener === "[") return head.type !== "power";
  if (head.type === "name" && hasFunction) scope.notice(`${excerpt(head.name)}(…) is read as a product.`);
  return !hasFunction && (head.type === "name" || (hasBasis && head.type === "group"));
}

export function argumentOf(context: Context, head: Node, bracket: Bracket): Node | undefined {
  const { scope } = context;
  if (head.type === "name") {
    const entry = isIndexed(head.name) ? undefined : findFunction(head.name);
    if (entry && !valueOfName(scope, head)) return callNode(entry.name, itemsOf(bracket), spanning(head, bracket));
    const node = isIndexed(head.name) ? afterBasis(context, head, bracket) : undefined;
    if (node) return node;
  }
  if (bracket.opener === "{") return undefined;
  if (isFunction(scope, head) || takesSubscripts(context, head, bracket)) {
    return afterFunction(context, asElement(scope, head), bracket);
  }
  return head.type === "name" && !valueOfName(scope, head) ? afterLetter(context, head, bracket) : undefined;
}
