import { MAX_NESTING, MAX_TEXT_LENGTH } from "../../language/limits.js";
import { type ParseOptions, parseMultiPolynomials } from "../../language/parse.js";
import { MAX_DEGREE, type Polynomial } from "../../polynomials/dense/univariate.js";
import { toDense } from "../../polynomials/elimination/terms.js";
import { type MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import { isFiniteField, type Ring } from "../../rings/ring.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import { requireAtMost } from "../../runtime/limits.js";
import { toFraction } from "../conversions.js";
import { isMarkedExact, type Node, OPERATORS } from "./node.js";

interface BigNumber {
  readonly isBigNumber: true;
  /** The power of ten of the first digit. */
  readonly e: number;
  readonly constructor: { readonly precision: number };
  isInteger(): boolean;
  /** The digits before the trailing zeros. */
  sd(): number;
  toFixed(): string;
}

/** A result is rounded to the precision, so one that fills it may have lost digits. Only a typed one is longer. */
function isExact(number: BigNumber): boolean {
  const { precision } = number.constructor;
  return number.e + 1 < precision || number.sd() > precision || isMarkedExact(number);
}

function constantText(value: unknown): string {
  const number = value as BigNumber;
  const isWholeBigNumber = number?.isBigNumber && number.isInteger();
  if (isWholeBigNumber && isExact(number)) return number.toFixed();
  if (typeof value === "bigint" || Number.isSafeInteger(value)) return `${value}`;
  if (typeof value === "object" && value !== null && "n" in value) return toFraction(value as never).toFraction();
  const setting = isWholeBigNumber ? `a precision above ${number.e + 1}` : 'number: "bigint"';
  const remedy =
    isWholeBigNumber || Number.isInteger(value)
      ? `It may be rounded: configure mathjs with ${setting}.`
      : "Write such as 1/2.";
  throw new InputError(`The constant ${excerpt(String(value))} is not an exact integer or fraction. ${remedy}`);
}

/** The operands of a chain such as a + b − c, each after its sign. mathjs nests a chain to the left. */
function chain(node: Node, signs: string): [sign: string, operand: Node][] {
  const links: [string, Node][] = [];
  let rest = node;
  for (; rest?.type === "OperatorNode" && rest.args.length === 2 && signs.includes(rest.op); rest = rest.args[0]) {
    links.push([rest.op, rest.args[1]]);
  }
  return [["", rest], ...links.reverse()];
}

/** The text of a tree, with the symbols in it. It then passes every check that typed text does. */
function textOf(root: Node): [text: string, symbols: Set<string>] {
  const symbols = new Set<string>();
  let length = 0;
  const write = (node: Node, depth: number, inExponent: boolean): string => {
    requireAtMost("The depth of the node", depth, MAX_NESTING);
    requireAtMost("The number of nodes", ++length, MAX_TEXT_LENGTH / 8);
    const inner = (child: Node, exponent = inExponent) => `(${write(child, depth + 1, exponent)})`;
    if (node?.type === "ConstantNode") return constantText(node.value);
    if (node?.type === "ParenthesisNode") return write(node.content, depth + 1, inExponent);
    if (node?.type === "SymbolNode" && /^[A-Za-z]\w*$/.test(node.name)) {
      if (!inExponent) symbols.add(node.name);
      return node.name;
    }
    if (node?.type !== "OperatorNode" || !Object.hasOwn(OPERATORS, node.op)) {
      throw new InputError(`This is not a polynomial in mathjs nodes: it has ${excerpt(String(node))}.`);
    }
    const { op, args } = node;
    if (args.length === 1) return op + inner(args[0]);
    if (op === "^") return `${inner(args[0])}^${inner(args[1], true)}`;
    if (args.length > 2) return args.map((arg) => inner(arg)).join(op);
    return chain(node, "+-".includes(op) ? "+-" : "*/")
      .map(([sign, operand]) => sign + inner(operand))
      .join("");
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
  const [text, symbols] = textOf(node as Node);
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
  requireAtMost("The degree", sparse.totalDegree(), MAX_DEGREE);
  return toDense(sparse);
}
