// mathjs's simplify, which its derivative calls, throws on a large bigint and rounds a large Fraction. So a large
// constant passes through it as a symbol, and the arithmetic on such constants is done afterwards, exactly.
import type Fraction from "fraction.js";
import { fromMathjs, InputError, MultiPolynomial, Polynomial, QQ, toMathjs } from "schurkit";
import { type Callable, functionOf, type Instance, isBigNumber, isFractionLike, type MathNode } from "./instance.js";

/** A product of two constants below this is exact in a double. */
const SMALL = 2n ** 26n;
const PREFIX = "schurkitConstant";

const constantNode = (math: Instance, c: Fraction) => toMathjs(new Polynomial(QQ, [c]), math as never) as MathNode;

/** The value of a node, if it is made of exact constants alone. */
function constantOf(node: MathNode): Fraction | undefined {
  const isNumeric = ({ type, content, args = [] }: MathNode): boolean =>
    type !== "SymbolNode" && (content ? [content] : args).every(isNumeric);
  try {
    return isNumeric(node) ? fromMathjs(node, QQ).coefficient(0) : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The tree with a symbol for each large constant, which is added to `large`. */
function masked(math: Instance, root: MathNode, large: Fraction[]): MathNode {
  // On BigNumbers, simplify would write even 1/3 as a decimal.
  const leastDenominator = isBigNumber(math.parse("1").value) ? 2n : SMALL;
  return root.transform((node) => {
    const c = (node.type === "ConstantNode" || node.op === "/") && constantOf(node);
    if (!c) return node;
    if (c.n >= SMALL || c.d >= leastDenominator) return new math.SymbolNode(PREFIX + (large.push(c) - 1));
    if (!isFractionLike(node.value) && typeof node.value !== "bigint") return node;
    // simplify mixes neither type with its own constants, and reads a quotient of numbers as a fraction.
    const [n, d] = [c.s * c.n, c.d].map((part) => new math.ConstantNode(Number(part)));
    return c.d === 1n ? n : new math.OperatorNode("/", "divide", [n, d]);
  });
}

/** A sum or a product, whose constant operands are collected into one. */
const CHAINS = [
  { op: "+", fn: "add", inverse: "-", inverseFn: "subtract", unit: QQ.zero, join: QQ.add, part: QQ.sub },
  { op: "*", fn: "multiply", inverse: "/", inverseFn: "divide", unit: QQ.one, join: QQ.mul, part: QQ.divide },
];

type Chain = (typeof CHAINS)[number];

function operands(node: MathNode, chain: Chain, inverted = false): [node: MathNode, inverted: boolean][] {
  const { op, args = [], content } = node;
  if (content) return operands(content, chain, inverted);
  if (args.length < 2 || (op !== chain.op && op !== chain.inverse)) return [[node, inverted]];
  return args.flatMap((arg, i) => operands(arg, chain, inverted !== (i > 0 && op === chain.inverse)));
}

function folded(math: Instance, node: MathNode): MathNode {
  const whole = constantOf(node);
  if (whole) return constantNode(math, whole);
  const chain = CHAINS.find(({ op, inverse }) => (node.args?.length ?? 0) > 1 && [op, inverse].includes(node.op ?? ""));
  if (!chain) return node.map((child) => folded(math, child));
  let constant = chain.unit;
  const others = operands(node, chain).flatMap(([operand, inverted]): [MathNode, boolean][] => {
    const c = constantOf(operand);
    if (!c || (inverted && QQ.isZero(c))) return [[folded(math, operand), inverted]];
    constant = (inverted ? chain.part : chain.join).call(QQ, constant, c);
    return [];
  });
  const isSum = chain.op === "+";
  const subtracted = isSum && constant.s < 0n;
  const own: [MathNode, boolean] = [constantNode(math, subtracted ? constant.neg() : constant), subtracted];
  const all = QQ.equals(constant, chain.unit) ? others : isSum ? [...others, own] : [own, ...others];
  const start = all.length === 0 || all[0][1] ? constantNode(math, chain.unit) : (all.shift()?.[0] as MathNode);
  return all.reduce((a, [b, inverted]) => {
    const [op, fn] = inverted ? [chain.inverse, chain.inverseFn] : [chain.op, chain.fn];
    return new math.OperatorNode(op, fn, [a, b]);
  }, start);
}

function nodeOf(math: Instance, expression: unknown): unknown {
  if (typeof expression === "string") return math.parse(expression);
  if (!(expression instanceof Polynomial || expression instanceof MultiPolynomial)) return expression;
  if (expression.ring.characteristic === 0n) return toMathjs(expression, math as never);
  throw new InputError(`A node has no modulus, but the polynomial is over ${expression.ring.name}. Use toMathjs.`);
}

function exactly(math: Instance, original: Callable): Callable {
  const wrapped = (expression: unknown, ...rest: unknown[]) => {
    const node = nodeOf(math, expression);
    if (!math.isNode(node)) return original(node, ...rest);
    const large: Fraction[] = [];
    const result = original(masked(math, node, large), ...rest) as MathNode;
    if (large.length === 0) return result;
    const restored = result.transform((part) =>
      part.name?.startsWith(PREFIX) ? constantNode(math, large[Number(part.name.slice(PREFIX.length))]) : part,
    );
    return folded(math, restored);
  };
  const { rules, toTex } = original as { rules?: unknown; toTex?: unknown };
  return Object.assign(wrapped, rules && { rules }, toTex && { toTex });
}

export function addExactAlgebra(math: Instance): void {
  // Both are taken before either is replaced, so that derivative keeps calling mathjs's own simplify.
  const entries = ["derivative", "simplify"].map((name) => [name, exactly(math, functionOf(math, name))]);
  math.import(Object.fromEntries(entries), { override: true });
}
