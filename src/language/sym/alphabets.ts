import { power } from "../../rings/ring.js";
import { InputError, LimitError } from "../../runtime/errors.js";
import { Alphabet } from "../../symmetric/alphabets/alphabet.js";
import { multiplyAlphabets } from "../../symmetric/alphabets/evaluate.js";
import type { VariableAlphabet } from "../../symmetric/alphabets/polynomials.js";
import { MAX_DEGREE } from "../../symmetric/partitions/partitions.js";
import { MAX_NESTING, MAX_VARIABLES } from "../limits.js";
import { type Call, type Chain, type Node, quoted, someNode } from "../syntax/tree.js";
import { ALPHABET_MAKERS } from "./declarations.js";
import type { Poly } from "./polynomials.js";
import { asPolynomial, bigintOf, integerOf, type Scope } from "./values.js";

/** An alphabet, with what is known of its form for the faster ways to evaluate on it. */
export interface AlphabetValue {
  readonly alphabet: Alphabet<Poly>;
  /** Set when it is a signed sum of alphabets of variables, which may overlap. */
  readonly summands?: readonly VariableAlphabet[];
  /** Set when it is `copies` times one letter. */
  readonly multiple?: { readonly copies: bigint; readonly letter: Poly };
}

/** The positions of the arguments of letters(…) or coefficients(…), if they are distinct variables. */
export function variablePositions({ polynomials }: Scope, { name, args }: Call): number[] | undefined {
  const positions = args.map((arg) => (arg.type === "name" ? polynomials.ring.variables.indexOf(arg.name) : -1));
  const plain = positions.every((at) => at >= 0 && at !== polynomials.generator);
  return name !== "roots" && plain && new Set(positions).size === args.length ? positions : undefined;
}

/** n copies of a letter x: S^i is the binomial coefficient (n + i − 1 choose i) times x^i, for n of either sign. */
function copiesOf({ polynomials: { ring } }: Scope, copies: bigint, letter: Poly): AlphabetValue {
  const known = [ring.one];
  const series = (degree: number) => {
    for (let i = known.length; i <= degree && !known[i - 1].isZero(); i++) {
      const factor = ring.mul(letter, ring.from(copies + BigInt(i - 1)));
      known.push(ring.mul(known[i - 1], factor).divide(ring.from(i)));
    }
    return known;
  };
  return { alphabet: Alphabet.fromSeries<Poly>(ring, series), multiple: { copies, letter } };
}

function coefficientsOfRoots(scope: Scope, call: Call): Poly[] {
  const { polynomials } = scope;
  const typed = call.args.length === 1 ? asPolynomial(scope, scope.evaluate(call.args[0])) : polynomials.ring.zero;
  const g = polynomials.field ? polynomials.lift(polynomials.reduce(typed)) : typed;
  const degree = g.variables.includes("T") ? g.degreeIn("T") : 0;
  if (degree < 1) throw new InputError(`roots takes one polynomial in T of degree 1 or more, unlike ${quoted(call)}.`);
  if (degree > MAX_DEGREE) throw new LimitError(`The degree ${degree} is past the limit of ${MAX_DEGREE}.`);
  const monic = polynomials.divide(g, g.coefficientIn("T", degree));
  return Array.from({ length: degree }, (_, i) => monic.coefficientIn("T", degree - 1 - i));
}

function madeAlphabet(scope: Scope, call: Call, declared: boolean): AlphabetValue {
  const { ring } = scope.polynomials;
  if (call.name === "roots")
    return { alphabet: Alphabet.fromCoefficients<Poly>(ring, coefficientsOfRoots(scope, call)) };
  const positions = variablePositions(scope, call);
  const asProducts = scope.products && declared && positions !== undefined;
  const entries = asProducts
    ? positions.map((at) => ring.variable(ring.variables[at]))
    : call.args.map((arg) => asPolynomial(scope, scope.evaluate(arg)));
  const weighted = call.name === "coefficients" || asProducts;
  return {
    alphabet: weighted ? Alphabet.fromCoefficients<Poly>(ring, entries) : Alphabet.letters<Poly>(ring, entries),
    summands: positions && [{ positions, weighted, negative: false }],
    multiple: !weighted && entries.length === 1 ? { copies: 1n, letter: entries[0] } : undefined,
  };
}

function negated({ alphabet, summands, multiple }: AlphabetValue): AlphabetValue {
  return {
    alphabet: alphabet.neg(),
    summands: summands?.map((summand) => ({ ...summand, negative: !summand.negative })),
    multiple: multiple && { ...multiple, copies: -multiple.copies },
  };
}

/** By halves, since an alphabet expands its series by recursion over its summands. */
function sumOf(values: readonly AlphabetValue[]): AlphabetValue {
  if (values.length === 1) return values[0];
  const [a, b] = [sumOf(values.slice(0, values.length >> 1)), sumOf(values.slice(values.length >> 1))];
  return { alphabet: a.alphabet.add(b.alphabet), summands: a.summands && b.summands && [...a.summands, ...b.summands] };
}

function productOf(scope: Scope, a: AlphabetValue, b: AlphabetValue): AlphabetValue {
  const { ring } = scope.polynomials;
  if (!a.multiple || !b.multiple) return { alphabet: multiplyAlphabets(a.alphabet, b.alphabet) };
  return copiesOf(scope, a.multiple.copies * b.multiple.copies, ring.mul(a.multiple.letter, b.multiple.letter));
}

function chainOf(scope: Scope, node: Chain): AlphabetValue {
  const most = node.type === "sum" ? MAX_VARIABLES : MAX_NESTING;
  if (node.operands.length > most)
    throw new LimitError(`A ${node.type} of alphabets is past the limit of ${most} operands.`);
  if (node.type === "product" && node.operands.some(({ inverse }) => inverse)) {
    throw new InputError(
      `Alphabets cannot be divided, as in ${quoted(node)}. For a letter with a fraction write letters(x/2).`,
    );
  }
  const values = node.operands.map(({ inverse, node: operand }) => {
    const value = alphabetOf(scope, operand);
    return inverse ? negated(value) : value;
  });
  return node.type === "sum" ? sumOf(values) : values.reduce((a, b) => productOf(scope, a, b));
}

function powerOf(scope: Scope, base: AlphabetValue, exponent: Node): AlphabetValue {
  const n = integerOf(scope, exponent, "The exponent of an alphabet");
  if (n < 0) throw new InputError(`The exponent of an alphabet cannot be negative, but it is ${n}.`);
  const one = copiesOf(scope, 1n, scope.polynomials.ring.one);
  return power({ one, mul: (a: AlphabetValue, b: AlphabetValue) => productOf(scope, a, b) }, base, n);
}

/** The value of an alphabet expression, in which an integer n is n copies of the letter 1. */
export function alphabetOf(scope: Scope, node: Node): AlphabetValue {
  const { alphabets, integers } = scope.declarations;
  const isMaker = (part: Node) => part.type === "call" && ALPHABET_MAKERS.includes(part.name);
  if (!someNode(node, (part) => isMaker(part) || (part.type === "name" && !integers.has(part.name)))) {
    return copiesOf(scope, bigintOf(scope, node, "A multiple of an alphabet"), scope.polynomials.ring.one);
  }
  if (node.type === "group") return alphabetOf(scope, node.content);
  if (node.type === "sum" || node.type === "product") return chainOf(scope, node);
  if (node.type === "power") return powerOf(scope, alphabetOf(scope, node.base), node.exponent);
  if (node.type === "call" && isMaker(node)) return madeAlphabet(scope, node, false);
  if (node.type !== "name")
    throw new InputError(`${quoted(node)} is not an alphabet. Write one like A-B, A*B, 2A or x+y.`);
  const declared = alphabets.get(node.name);
  return madeAlphabet(scope, declared ?? { type: "call", name: "letters", args: [node] }, declared !== undefined);
}

/** The summands of an alphabet, if it has them and no variable occurs twice. */
export function disjointSummands({ summands }: AlphabetValue): readonly VariableAlphabet[] | undefined {
  const positions = summands?.flatMap((summand) => summand.positions);
  return positions && new Set(positions).size === positions.length ? summands : undefined;
}
