// Expressions in alphabets, such as A − B, 2A + x and A*B.
import { power } from "../../../rings/ring.js";
import { excerpt, InputError } from "../../../runtime/errors.js";
import { requireAtMost } from "../../../runtime/limits.js";
import { Alphabet } from "../../../symmetric/alphabets/alphabet.js";
import { multiplyAlphabets } from "../../../symmetric/alphabets/evaluate.js";
import { copiesOrigin } from "../../../symmetric/alphabets/origin.js";
import type { VariableAlphabet } from "../../../symmetric/alphabets/polynomials.js";
import { MAX_NESTING, MAX_VARIABLES } from "../../limits.js";
import { fault } from "../../syntax/places.js";
import { type Chain, callNode, childrenOf, type Name, type Node, quoted, someNode } from "../../syntax/tree.js";
import { bigintOf, integerOf } from "../integers.js";
import { byHalves } from "../values/growth.js";
import { fractionOf, type Poly } from "../values/polynomials.js";
import { asPolynomials } from "../values/scalars.js";
import type { AlphabetEntries, Scope } from "../values/values.js";
import { entriesOf, isMaker } from "./makers.js";

/** An alphabet, with what is known of its form for the faster ways to evaluate on it. */
export interface AlphabetValue {
  readonly alphabet: Alphabet<Poly>;
  /** Set when it is a signed sum of alphabets of variables, which may overlap. */
  readonly summands?: readonly VariableAlphabet[];
  /** Set when it is `copies` times one letter. */
  readonly multiple?: { readonly copies: bigint; readonly letter: Poly };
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
  return { alphabet: Alphabet.derived<Poly>(ring, series, copiesOrigin(Number(copies))), multiple: { copies, letter } };
}

function madeAlphabet(scope: Scope, given: AlphabetEntries, isNamed: boolean): AlphabetValue {
  const entries = scope.polynomials.adopt(given.entries);
  const { ring } = scope.polynomials;
  const positions = given.variables?.map((name) => ring.indexOf(name));
  const weighted = given.weighted || (scope.products && isNamed && positions !== undefined);
  return {
    alphabet: weighted ? Alphabet.fromCoefficients<Poly>(ring, entries) : Alphabet.letters<Poly>(ring, entries),
    summands: positions && [{ positions, weighted, negative: false }],
    multiple: !weighted && entries.length === 1 ? { copies: 1n, letter: entries[0] } : undefined,
  };
}

/** A declared alphabet, a letter, or a polynomial, whose terms are copies of its monomials. */
function namedAlphabet(scope: Scope, node: Name): AlphabetValue {
  const { polynomials } = scope;
  const binding = scope.names.get(node.name);
  const value = binding && polynomials.use(binding);
  if (value?.kind === "alphabet") return madeAlphabet(scope, value.value, true);
  if (!value && /^(?!T$)[A-Z]/.test(node.name)) {
    const name = excerpt(node.name, 20);
    const remedy = `Add \`alphabets: ${name}=3\` or \`alphabets: ${name}=x,y\`. In a plethysm, all the variables are s[1].`;
    throw fault(`The alphabet ${name} is not declared. ${remedy}`, node);
  }
  if (!value) return madeAlphabet(scope, entriesOf(scope, callNode("letters", [node], node)), false);
  const [polynomial] = asPolynomials(polynomials, [value]);
  const { ring } = polynomials;
  const terms = polynomial.terms().map(([c, row]) => {
    const { s, n, d } = fractionOf(c);
    if (d > 1n || binding?.reduced) throw fault(`${quoted(node)} is no sum of letters. Write letters(…).`, node);
    return copiesOf(scope, s * n, ring.fromTerms([[1n, row]]));
  });
  return terms.length > 0 ? sumOf(terms) : copiesOf(scope, 0n, ring.one);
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
  return byHalves(values, (a, b) => ({
    alphabet: a.alphabet.add(b.alphabet),
    summands: a.summands && b.summands && [...a.summands, ...b.summands],
  }));
}

function productOf(scope: Scope, a: AlphabetValue, b: AlphabetValue): AlphabetValue {
  const { ring } = scope.polynomials;
  if (!a.multiple || !b.multiple) return { alphabet: multiplyAlphabets(a.alphabet, b.alphabet) };
  return copiesOf(scope, a.multiple.copies * b.multiple.copies, ring.mul(a.multiple.letter, b.multiple.letter));
}

function chainOf(scope: Scope, node: Chain): AlphabetValue {
  const most = node.type === "sum" ? MAX_VARIABLES : MAX_NESTING;
  requireAtMost(`The number of alphabets in a ${node.type}`, node.operands.length, most);
  if (node.type === "product" && node.operands.some(({ inverse }) => inverse)) {
    throw new InputError(
      `Alphabets cannot be divided, as in ${quoted(node)}. For a letter with a fraction write letters(x/2).`,
    );
  }
  const values = node.operands.map(({ inverse, node: operand }) => {
    const value = evaluateAlphabet(scope, operand);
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

/** Whether a tree is a whole number as an alphabet, which is that many copies of the letter 1. */
function isMultiple({ names }: Scope, root: Node): boolean {
  return !someNode(
    root,
    (node) => isMaker(node) || (node.type === "name" && names.get(node.name)?.value.kind !== "number"),
  );
}

function evaluateAlphabet(scope: Scope, node: Node): AlphabetValue {
  if (isMultiple(scope, node)) {
    const copies = bigintOf(scope, node, "A multiple of an alphabet");
    return copiesOf(scope, copies, scope.polynomials.ring.one);
  }
  if (node.type === "group") return evaluateAlphabet(scope, node.content);
  if (node.type === "sum" || node.type === "product") return chainOf(scope, node);
  if (node.type === "power") return powerOf(scope, evaluateAlphabet(scope, node.base), node.exponent);
  if (node.type === "name") return namedAlphabet(scope, node);
  const made = isMaker(node) ? scope.evaluate(node) : undefined;
  if (made?.kind === "alphabet") return madeAlphabet(scope, made.value, false);
  throw fault(`${quoted(node)} is not an alphabet. Write one like A-B, A*B, 2A or x+y.`, node);
}

/** The values of expressions in alphabets. Their letters are evaluated first, so that all lie in one ring. */
export function alphabetsOf(scope: Scope, nodes: readonly Node[]): AlphabetValue[] {
  const admit = (node: Node): void => {
    if (isMultiple(scope, node)) return;
    if (node.type === "power") admit(node.base);
    else if (node.type === "name" || isMaker(node)) evaluateAlphabet(scope, node);
    else for (const child of childrenOf(node)) admit(child);
  };
  nodes.forEach(admit);
  return nodes.map((node) => evaluateAlphabet(scope, node));
}

/** The summands of an alphabet, if it has them and no variable occurs twice. */
export function disjointSummands({ summands }: AlphabetValue): readonly VariableAlphabet[] | undefined {
  const positions = summands?.flatMap((summand) => summand.positions);
  return positions && new Set(positions).size === positions.length ? summands : undefined;
}
