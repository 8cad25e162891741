// Symmetric functions on alphabets.
import Fraction from "fraction.js";
import { InputError } from "../../../runtime/errors.js";
import { requireAtMost } from "../../../runtime/limits.js";
import type { VariableAlphabet } from "../../../symmetric/alphabets/polynomials.js";
import { multiSchur } from "../../../symmetric/alphabets/schur.js";
import { formulaPolynomial, formulaValue } from "../../../symmetric/alphabets/value.js";
import type { Expansion } from "../../../symmetric/bases/expansion.js";
import { Sym } from "../../../symmetric/function.js";
import { requireIndex } from "../../../symmetric/partitions/partitions.js";
import { type Formula, formula } from "../../../symmetric/products/formula.js";
import { MAX_COLUMNS } from "../../limits.js";
import { type Application, type Element, type Node, quoted, someNode, treeText } from "../../syntax/tree.js";
import { indexOf, unknownName } from "../integers.js";
import type { Parametric } from "../values/parametric.js";
import type { Poly } from "../values/polynomials.js";
import { scalarProduct, scalarQuotient, scalarSum } from "../values/scalars.js";
import { asFormulas, asParametrics, coefficientValue } from "../values/symmetric.js";
import { polynomialValue, type ScalarValue, type Scope, type Value } from "../values/values.js";
import { valueOfName } from "../words/kinds.js";
import { type AlphabetValue, alphabetsOf, disjointSummands } from "./alphabets.js";
import { isMaker } from "./makers.js";

/** The degree on the diagonal and the alphabet of each column of S[…](…). */
export function columnsOf(scope: Scope, node: Application, element: Element): { degree: number; alphabet: Node }[] {
  if (element.blocks.length !== node.blocks.length) {
    const counts = `${element.blocks.length} in its index and ${node.blocks.length} in its alphabets`;
    throw new InputError(`${quoted(node)} needs as many blocks between semicolons in both, but has ${counts}.`);
  }
  const columns = element.blocks.flatMap((items, b) => {
    const [index, alphabets] = [indexOf(scope, items), node.blocks[b]];
    if (alphabets.length !== 1 && alphabets.length !== index.length) {
      const counts = `${index.length} columns and ${alphabets.length} alphabets`;
      throw new InputError(`A block of ${quoted(node)} takes one alphabet or one a column, but has ${counts}.`);
    }
    return index.map((degree, c) => ({ degree, alphabet: alphabets[c] ?? alphabets[0] }));
  });
  requireAtMost("The number of columns of a determinant", columns.length, MAX_COLUMNS);
  return columns;
}

function multiSchurValue(scope: Scope, node: Application, element: Element): Poly {
  const columns = columnsOf(scope, node, element);
  const index = columns.map(({ degree }) => degree);
  requireIndex(index);
  if (new Set(columns.map(({ alphabet }) => treeText(alphabet))).size === 1) {
    return rationalOn(scope, formula.of(Sym.s(index.toReversed()).expansion), columns[0].alphabet);
  }
  const nodes = node.blocks.flat();
  const byText = new Map(alphabetsOf(scope, nodes).map((value, i) => [treeText(nodes[i]), value]));
  const each = columns.map(({ alphabet }) => (byText.get(treeText(alphabet)) as AlphabetValue).alphabet);
  return index.length === 0 ? scope.polynomials.ring.one : multiSchur(index, each);
}

/** Joins the letters of each sign into one alphabet. */
function merged(summands: readonly VariableAlphabet[]): VariableAlphabet[] {
  const letters = [false, true].map((negative) => {
    const positions = summands.flatMap((a) => (!a.weighted && a.negative === negative ? a.positions : []));
    return { positions, weighted: false, negative };
  });
  const all = [...summands.filter(({ weighted }) => weighted), ...letters].filter((a) => a.positions.length > 0);
  return all.length > 0 ? all : [letters[0]];
}

function formulaOn({ polynomials: { ring } }: Scope, f: Formula, on: AlphabetValue): Poly {
  const summands = disjointSummands(on);
  const parts = summands && merged(summands);
  // On several alphabets the expansion goes through s, where a function of another basis can be far longer.
  const direct = parts && (f.basis === "s" || (parts.length === 1 && !parts[0].negative));
  return direct ? formulaPolynomial(f, ring, parts) : formulaValue<Poly>(f, on.alphabet);
}

const numeratorOf = (f: Expansion) => formula.of({ ...f, denominator: 1n });

/** The value divided by a denominator of the function, which the value of an integral function cancels even over F_p. */
function over({ polynomials }: Scope, value: Poly, denominator: bigint): Poly {
  if (denominator === 1n) return value;
  polynomials.allowFractions();
  return polynomials.adopt([value])[0].scale(new Fraction(1n, denominator));
}

function rationalOn(scope: Scope, f: Formula, node: Node): Poly {
  if (!f.integral) scope.polynomials.forgoShortcuts();
  if (!f.integral && f.kind !== "known") scope.polynomials.allowFractions();
  const [on] = alphabetsOf(scope, [node]);
  if (f.kind !== "known") return formulaOn(scope, f, on);
  // Integers are faster than fractions, so the denominator comes last.
  return over(scope, formulaOn(scope, numeratorOf(f.value), on), f.value.denominator);
}

/** By linearity, from rational functions. Shapes with more rows than the alphabet has letters are never made. */
function parametricOn(scope: Scope, f: Parametric, node: Node): ScalarValue {
  const { polynomials } = scope;
  polynomials.forgoShortcuts();
  const [{ summands }] = alphabetsOf(scope, [node]);
  const isPositive = summands?.every(({ negative }) => !negative);
  const limit = summands && isPositive ? { rows: summands.flatMap(({ positions }) => positions).length } : {};
  const { denominator, pieces } = f.terms({ basis: "s", ...limit }).pieces(limit);
  polynomials.include(denominator.variables);
  const [on] = alphabetsOf(scope, [node]);
  const values = pieces.map(([, piece]) => formulaOn(scope, numeratorOf(piece), on));
  const terms = pieces.map(([factor, piece], i) =>
    scalarProduct(polynomials, [factor, over(scope, values[i], piece.denominator)].map(polynomialValue)),
  );
  const sum = scalarSum(polynomials, [polynomialValue(polynomials.ring.zero), ...terms]);
  if (denominator.isConstant()) return polynomialValue(over(scope, sum.value as Poly, denominator.coefficient(0)));
  return scalarQuotient(polynomials, sum, polynomialValue(denominator));
}

/** Whether an expression divides by a letter, as 1/(1-q) does. It then has no list of letters, but a plethysm. */
function isSeries(scope: Scope, node: Node): boolean {
  const isAlphabet = (part: Node) => {
    if (part.type !== "name") return isMaker(part);
    const value = valueOfName(scope, part);
    return value ? value.kind === "alphabet" : /^[A-Z]/.test(part.name);
  };
  const divides = (part: Node) =>
    part.type === "product"
      ? part.operands.some((factor) => factor.inverse && unknownName(scope, factor.node))
      : valueOfName(scope, part)?.kind === "quotient";
  return someNode(node, divides) && !someNode(node, isAlphabet);
}

function valueOn(scope: Scope, f: Value, node: Node): ScalarValue {
  if (isSeries(scope, node)) {
    const [outer, inner] = asParametrics(scope, [f, scope.evaluate(node)]).map((operand) => operand.terms({}));
    return coefficientValue(scope, outer.plethysm(inner, { basis: "p" }).coefficient([]));
  }
  const [rational] = asFormulas(scope, [f]) ?? [];
  return rational
    ? polynomialValue(rationalOn(scope, rational, node))
    : parametricOn(scope, asParametrics(scope, [f])[0], node);
}

/** The one alphabet of f(A); undefined for a multi-Schur function. */
export function onlyAlphabet(node: Application): Node | undefined {
  const alphabets = node.blocks.flat();
  const { f } = node;
  if (node.blocks.length === 1 && alphabets.length === 1 && (f.type !== "element" || f.blocks.length === 1)) {
    return alphabets[0];
  }
  if (f.type === "element" && f.basis === "S") return undefined;
  throw new InputError(`${quoted(node)} must have one alphabet, such as A-B or x+y. Only S[…] takes several.`);
}

export function applicationOf(scope: Scope, node: Application): ScalarValue {
  const alphabet = onlyAlphabet(node);
  if (!alphabet) return polynomialValue(multiSchurValue(scope, node, node.f as Element));
  return valueOn(scope, scope.evaluate(node.f), alphabet);
}
