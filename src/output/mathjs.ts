import { denseOf } from "../language/expansion.js";
import { chain, parseTree, type Tree } from "../language/expression.js";
import { MAX_NESTING, MAX_TEXT_LENGTH } from "../language/limits.js";
import { type ParseOptions, parseMultiPolynomials } from "../language/parse.js";
import type { Polynomial } from "../polynomials/dense/univariate.js";
import { type MultiPolynomial, PolynomialRing } from "../polynomials/sparse/multivariate.js";
import { isFiniteField, type Ring } from "../rings/ring.js";
import { excerpt, InputError, LimitError } from "../runtime/errors.js";
import { toFraction } from "./conversions.js";
import { asMultiPolynomial } from "./named.js";

/** The part of a mathjs instance that makes nodes of type N. It is matched by shape, so any copy of mathjs will do. */
type NodeFactory<N> = {
  parse(expression: string): N;
  parse(expressions: string[]): N[];
  ConstantNode: new (value: never) => NoInfer<N>;
  SymbolNode: new (name: string) => NoInfer<N>;
  OperatorNode: new (op: never, fn: never, args: never) => NoInfer<N>;
};

const FUNCTIONS: Readonly<Record<string, string>> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "^": "pow",
};

/** mathjs recurses on a sum, so a longer one becomes a sum of sums of this many terms. */
const SUM_LENGTH = 64;

function integerNode<N>(value: bigint, math: NodeFactory<N>): N {
  // The instance's own parser gives the type that it is configured for, but a `number` would round past 2^53.
  const node = math.parse(`${value}`);
  const rounded = typeof (node as { value: unknown }).value === "number" && value > Number.MAX_SAFE_INTEGER;
  return rounded ? new math.ConstantNode(value as never) : node;
}

/**
 * A polynomial as a node of the caller's own mathjs, which is given as `math`. The generator of F_(p^n) is the
 * symbol z. An integer that the instance would round becomes a bigint.
 * @example
 * const math = await import("mathjs");
 * const node = toMathjs(parsePolynomial("T^3 - 2T", ZZ), math);
 * math.derivative(node, "T").toString(); // "3 * T ^ 2 - 2"
 */
export function toMathjs<T, N>(polynomial: Polynomial<T> | MultiPolynomial<T>, math: NodeFactory<N>): N {
  if (typeof math?.OperatorNode !== "function")
    throw new InputError("toMathjs needs a mathjs instance as its second argument.");
  const operator = (op: string, args: N[]) =>
    new math.OperatorNode(op as never, (args.length === 1 ? "unaryMinus" : FUNCTIONS[op]) as never, args as never);
  const source = asMultiPolynomial(polynomial);
  const convert = (tree: Tree): N => {
    if (tree.type === "ConstantNode") return integerNode(tree.value, math);
    if (tree.type === "SymbolNode") return new math.SymbolNode(tree.name.slice(1));
    if (tree.type === "ParenthesisNode") return convert(tree.content);
    const { op, args } = tree as Tree & { type: "OperatorNode" };
    return operator(op, args.map(convert));
  };
  // The prefix keeps a variable such as `in` or `mod` from being read as an operator.
  const read = (text: string) => convert(parseTree(text.replace(/[A-Za-z]\w*/g, "_$&")));
  const sumOf = (pieces: readonly string[]): N => {
    if (pieces.length <= SUM_LENGTH) return read(pieces.join("").replace(/^ \+ /, ""));
    const size = Math.max(SUM_LENGTH, Math.ceil(pieces.length / SUM_LENGTH));
    const parts = Array.from({ length: Math.ceil(pieces.length / size) }, (_, i) =>
      sumOf(pieces.slice(i * size, (i + 1) * size)),
    );
    return parts.reduce((sum, part) => operator("+", [sum, part]));
  };
  return sumOf([...source.textPieces()]);
}

function constantText(value: unknown): string {
  const number = value as { isBigNumber?: boolean; isInteger(): boolean; e: number; toFixed(): string };
  if (number?.isBigNumber && number.isInteger() && number.e < MAX_TEXT_LENGTH) return number.toFixed();
  if (typeof value === "bigint" || Number.isSafeInteger(value)) return `${value}`;
  if (typeof value === "object" && value !== null && "n" in value) return toFraction(value as never).toFraction();
  const remedy = Number.isInteger(value)
    ? 'It may be rounded: configure mathjs with number: "bigint".'
    : "Write such as 1/2.";
  throw new InputError(`The constant ${excerpt(String(value))} is not an exact integer or fraction. ${remedy}`);
}

/** The text of a tree, with the symbols in it. It then passes every check that typed text does. */
function textOf(root: Tree): [text: string, symbols: Set<string>] {
  const symbols = new Set<string>();
  let length = 0;
  const write = (tree: Tree, depth: number, inExponent: boolean): string => {
    if (depth > MAX_NESTING || ++length > MAX_TEXT_LENGTH / 8) {
      throw new LimitError(`The node is past the limit of ${MAX_NESTING} levels or ${MAX_TEXT_LENGTH / 8} nodes.`);
    }
    const inner = (node: Tree, exponent = inExponent) => `(${write(node, depth + 1, exponent)})`;
    if (tree?.type === "ConstantNode") return constantText(tree.value);
    if (tree?.type === "ParenthesisNode") return write(tree.content, depth + 1, inExponent);
    if (tree?.type === "SymbolNode" && /^[A-Za-z]\w*$/.test(tree.name)) {
      if (!inExponent) symbols.add(tree.name);
      return tree.name;
    }
    if (tree?.type !== "OperatorNode" || !Object.hasOwn(FUNCTIONS, tree.op)) {
      throw new InputError(`This is not a polynomial in mathjs nodes: it has ${excerpt(String(tree))}.`);
    }
    const { op, args } = tree;
    if (args.length === 1) return op + inner(args[0]);
    if (op === "^") return `${inner(args[0])}^${inner(args[1], true)}`;
    if (args.length > 2) return args.map((arg) => inner(arg)).join(op);
    const links = op === "+" || op === "-" ? chain(tree, "+", "-") : chain(tree, "*", "/");
    return links.map(([sign, operand], i) => (i ? sign : "") + inner(operand)).join("");
  };
  return [write(root, 0, false), symbols];
}

/**
 * The polynomial that a node of any mathjs instance stands for: in one variable over a ring of coefficients, or an
 * element of a {@link PolynomialRing}. Over F_(p^n) the symbol z is the generator. A rounded constant is refused.
 * @example
 * const math = await import("mathjs");
 * fromMathjs(math.parse("(x + 1)^2 / 2"), GF(7)); // 4*T^2 + T + 4
 * fromMathjs(math.parse("x * y - 1"), new PolynomialRing(ZZ, ["x", "y"])); // x*y - 1
 */
export function fromMathjs<T>(
  node: { type: string },
  ring: PolynomialRing<T>,
  options?: ParseOptions,
): MultiPolynomial<T>;
export function fromMathjs<T>(node: { type: string }, ring: Ring<T>, options?: ParseOptions): Polynomial<T>;
export function fromMathjs<T>(node: { type: string }, ring: Ring<T> | PolynomialRing<T>, options: ParseOptions = {}) {
  const [text, symbols] = textOf(node as Tree);
  if (ring instanceof PolynomialRing) {
    return parseMultiPolynomials([text], ring.base as Ring<T>, { ...options, variables: ring.variables })[0];
  }
  if (isFiniteField(ring) && ring.degree > 1) symbols.delete("z");
  const [variable = "T", other] = symbols;
  if (other)
    throw new InputError(
      `The node has two variables, ${excerpt(variable)} and ${excerpt(other)}. Pass a PolynomialRing.`,
    );
  const [sparse] = parseMultiPolynomials([text], ring, { ...options, variables: [variable] });
  return denseOf(ring, sparse.terms());
}
