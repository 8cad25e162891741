// What a statement prints: its value, expanded, in the basis that is asked for and reduced to the field.
import type Fraction from "fraction.js";
import {
  isRationalFunction,
  type RationalFunction,
  RationalFunctionField,
} from "../../polynomials/elimination/rational-functions.js";
import { MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import { excerpt } from "../../runtime/errors.js";
import type { BasisName } from "../../symmetric/bases/table.js";
import { childrenOf, type Node } from "../syntax/tree.js";
import { matricesOf } from "./alphabets/determinants.js";
import { type Products, productsOf, tensorProducts } from "./alphabets/products.js";
import { symmetricOf } from "./functions/alphabets.js";
import { type ExpandedFunction, expandFunction } from "./values/expansions.js";
import { inField, type Poly } from "./values/polynomials.js";
import { asScalar, finalScalar } from "./values/scalars.js";
import { type Data, isFunctionValue, type Picture, type Scope, type Value, wrongKind } from "./values/values.js";
import { isDerived } from "./words/kinds.js";

/** The form that results are asked for in. */
export interface Goal {
  readonly basis?: BasisName;
  readonly rows: number;
  readonly form: "expanded" | "products" | "determinant";
}

export type Result =
  | { readonly kind: "number"; readonly value: Fraction | bigint; readonly basis: BasisName }
  | { readonly kind: "polynomial"; readonly value: Poly }
  | { readonly kind: "quotient"; readonly value: RationalFunction }
  | ExpandedFunction
  | { readonly kind: "schubert"; readonly terms: [coefficient: string, permutation: number[]][] }
  | ({ readonly kind: "products" } & Products)
  | { readonly kind: "determinants"; readonly root: Node; readonly matrices: ReadonlyMap<Node, Node[][]> }
  | { readonly kind: "data"; readonly value: Data; readonly picture?: Picture }
  | { readonly kind: "list"; readonly items: readonly Result[] }
  | { readonly kind: "help"; readonly topic: string };

type Spellings = ReadonlyMap<string, string>;

/** Polynomials of one ring without the variables that are eliminated, and with the others as they were written. */
function presented<T>({ polynomials }: Scope, parts: MultiPolynomial<T>[], spellings: Spellings): MultiPolynomial<T>[] {
  const { ring, variables } = parts[0];
  const kept = variables.filter((name) => !polynomials.eliminated.has(name) || parts.some((a) => a.degreeIn(name) > 0));
  const [plain, written] = [kept, kept.map((name) => spellings.get(name) ?? name)].map(
    (names) => new PolynomialRing(ring, names),
  );
  return parts.map((a) => new MultiPolynomial(written, plain.element(a)));
}

function finish(scope: Scope, given: Value, goal: Goal, spellings: Spellings): Result {
  const { polynomials } = scope;
  const { field } = polynomials;
  const { kind, value } = given;
  switch (kind) {
    case "number":
      return { kind, value: field ? inField(field, value) : value, basis: goal.basis ?? "s" };
    case "polynomial":
    case "quotient": {
      const scalar = finalScalar(polynomials, given);
      if (!isRationalFunction(scalar)) return { kind: "polynomial", value: presented(scope, [scalar], spellings)[0] };
      const [top, bottom] = presented(scope, [scalar.numerator, scalar.denominator], spellings);
      return { kind: "quotient", value: new RationalFunctionField(top.parent).coprime(top, bottom) };
    }
    case "function":
    case "parametric":
      return expandFunction(scope, given, goal.basis, goal.rows);
    case "schubertProduct":
      return finish(scope, asScalar(polynomials, given), goal, spellings);
    case "schubertSum": {
      const terms = value.map(([c, w]): [string, number[]] => [field ? `${inField(field, c)}` : c.toFraction(), w]);
      return { kind: "schubert", terms: terms.filter(([c]) => c !== "0") };
    }
    case "tensor":
      return { kind: "products", ...tensorProducts(scope, value) };
    case "list":
      return { kind, items: value.map((item) => finish(scope, item, goal, spellings)) };
    case "data":
      return given;
    case "alphabet":
      throw wrongKind("a value to print", given);
  }
}

/** Whether a function on an alphabet is a term or a factor of a tree. */
const holdsValue = (node: Node): boolean =>
  node.type === "apply" || (node.type !== "call" && node.type !== "element" && childrenOf(node).some(holdsValue));

/** With a basis, a polynomial that is typed as such is written in that basis. */
function inGoal(scope: Scope, root: Node, value: Value, { basis, rows }: Goal): Value {
  if (isFunctionValue(value) && holdsValue(root)) {
    scope.notice("A function on an alphabet is a coefficient here. Before a bracket that is a factor, put *.");
  }
  if (value.kind !== "polynomial") return value;
  if (basis && !isDerived(scope, root)) {
    const letters = value.value.variables.filter((name) => value.value.degreeIn(name) > 0);
    if (letters.length === 1)
      scope.notice(`With a basis, this is read as a symmetric polynomial in ${excerpt(letters[0])}.`);
    return symmetricOf(scope, value, []);
  }
  if (basis && holdsValue(root))
    scope.notice("The result is a polynomial, which has no basis. symmetric(…) writes it in one.");
  if (rows < Infinity) scope.notice("The result is a polynomial, so the limit on rows does not apply.");
  return value;
}

export function resultOf(scope: Scope, root: Node, goal: Goal, spellings: Spellings): Result {
  const isComparison = root.type === "relation";
  if (goal.form === "determinant" && !isComparison)
    return { kind: "determinants", root, matrices: matricesOf(scope, root) };
  if (goal.form === "products" && !isComparison) return { kind: "products", ...productsOf(scope, root, spellings) };
  return finish(scope, inGoal(scope, root, scope.evaluate(root), goal), goal, spellings);
}
