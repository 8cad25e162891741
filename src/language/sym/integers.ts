// Whole numbers in `sym`: exponents, counts and the parts of an index.
import { excerpt, InputError } from "../../runtime/errors.js";
import { requireAtMost } from "../../runtime/limits.js";
import { MAX_DEGREE } from "../../symmetric/partitions/partitions.js";
import { atPlace, fault } from "../syntax/places.js";
import { childrenOf, type Node, namesIn, quoted, someNode, ungrouped } from "../syntax/tree.js";
import { numberIn } from "./values/scalars.js";
import type { Scope, Value } from "./values/values.js";

/** The first name without a value. Those inside a call may be its variables. */
export function unknownName(scope: Scope, node: Node): string | undefined {
  if (node.type === "name") return scope.names.has(node.name) ? undefined : node.name;
  if (node.type === "call" || node.type === "apply") return undefined;
  return childrenOf(node)
    .map((child) => unknownName(scope, child))
    .find(Boolean);
}

export function bigintOf(scope: Scope, node: Node, role: string): bigint {
  if (node.type === "number") return node.value;
  const unknown = unknownName(scope, node);
  const number = unknown ? undefined : numberIn(scope.polynomials, scope.evaluate(node));
  if (number?.d === 1n) return number.s * number.n;
  const name = unknown && excerpt(unknown, 20);
  const remedy = name ? ` Give ${name} a value, as in \`let: ${name}=3\`.` : "";
  throw fault(`${role} must be a whole number, but it is ${quoted(node)}.${remedy}`, node);
}

/** A part, a degree or a count. */
export function integerOf(scope: Scope, node: Node, role: string): number {
  const n = bigintOf(scope, node, role);
  atPlace(node, () => requireAtMost(n < 0n ? `${role}, without its sign,` : role, n < 0n ? -n : n, MAX_DEGREE));
  return Number(n);
}

/** The list of integers that a value is. */
export function partsIn({ kind, value }: Value): number[] | undefined {
  return kind === "data" && Array.isArray(value) && value.every(Number.isInteger) ? value : undefined;
}

const hasBarePower = (node: Node): boolean =>
  node.type === "power" || ((node.type === "sum" || node.type === "product") && childrenOf(node).some(hasBarePower));

/** People write a skew shape as s[4,2/2]. A quotient with a name in it is arithmetic. */
function refuseSlash(item: Node): void {
  const isSlash = (node: Node) => node.type === "product" && node.operands.some(({ inverse }) => inverse);
  const hasList = someNode(item, ({ type }) => type === "list");
  if (!someNode(item, isSlash) || (namesIn(item).length > 0 && !hasList)) return;
  throw fault(`An index has no /, unlike ${quoted(item)}. A skew shape is written as skew(s[4,2], s[2]).`, item);
}

/** The one list of s[[2,1]], s_{(2,1)} or s[conjugate([3])]. */
function wholeIndex(scope: Scope, items: readonly Node[]): number[] | undefined {
  const node = items.length === 1 ? ungrouped(items[0]) : undefined;
  if (node?.type === "list") return indexOf(scope, node.items);
  const isKnown = node?.type === "call" || (node?.type === "name" && scope.names.has(node.name));
  return isKnown ? partsIn(scope.evaluate(node)) : undefined;
}

/** The parts of an index, where m^n stands for n parts m. */
export function indexOf(scope: Scope, items: readonly Node[]): number[] {
  for (const item of items) if (item.type !== "number") refuseSlash(item);
  const whole = wholeIndex(scope, items);
  if (whole) return whole;
  const index: number[] = [];
  for (const item of items) {
    if (item.type !== "power" && hasBarePower(item)) {
      throw new InputError(`In an index m^n means n parts m, so ${quoted(item)} is ambiguous. Add brackets.`);
    }
    const count = item.type === "power" ? integerOf(scope, item.exponent, "The n of m^n") : 1;
    if (count < 0) throw new InputError(`In an index m^n means n parts m, so n cannot be ${count} in ${quoted(item)}.`);
    requireAtMost("The number of parts in an index", index.length + count, MAX_DEGREE);
    const part = integerOf(scope, item.type === "power" ? item.base : item, "A part of an index");
    for (let i = 0; i < count; i++) index.push(part);
  }
  return index;
}
