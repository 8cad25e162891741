import { splitBy } from "../../../polynomials/sparse/operations.js";
import { ZZ } from "../../../rings/integers.js";
import { requireAtMost } from "../../../runtime/limits.js";
import { fromSymmetricPolynomial } from "../../../symmetric/alphabets/from-polynomial.js";
import { isBasis } from "../../../symmetric/bases/expansion.js";
import { formula } from "../../../symmetric/products/formula.js";
import { MAX_VARIABLES } from "../../limits.js";
import { fault } from "../../syntax/places.js";
import { callNode, type Node, nameNode, quoted } from "../../syntax/tree.js";
import { entriesOf, variablesIn } from "../alphabets/makers.js";
import { divideValues } from "../values/arithmetic.js";
import { expandParametric, known } from "../values/parametric.js";
import type { Poly } from "../values/polynomials.js";
import { asPolynomials, asScalar } from "../values/scalars.js";
import { asParametrics, functionProduct, functionSum } from "../values/symmetric.js";
import {
  functionValue,
  numberValue,
  parametricValue,
  polynomialValue,
  type Scope,
  type Value,
  wrongKind,
} from "../values/values.js";
import type { Arguments, FunctionEntry, Topic } from "./entry.js";

function lettersOf(scope: Scope, node: Node): readonly string[] {
  const named = node.type === "name" ? scope.names.get(node.name)?.value : undefined;
  if (named?.kind === "alphabet" && named.value.variables && !named.value.weighted) return named.value.variables;
  if (node.type === "name" && variablesIn(scope, node).length > 0) return [node.name];
  throw fault(`${quoted(node)} is neither a variable nor an alphabet of variables.`, node);
}

/** The variables that occur, and the other letters of their alphabets. */
function variablesOf({ names }: Scope, polynomial: Poly): string[] {
  const occurring = polynomial.variables.filter((name) => polynomial.degreeIn(name) > 0);
  const alphabets = [...names.values()].map(({ value }) => (value.kind === "alphabet" && value.value.variables) || []);
  const related = alphabets.filter((letters) => letters.some((name) => occurring.includes(name))).flat();
  return polynomial.variables.filter((name) => occurring.includes(name) || related.includes(name));
}

/** The coefficient of each monomial in the other letters, which are parameters. */
function byParameters(polynomial: Poly, variables: readonly string[]): [monomial: Poly, coefficient: Poly][] {
  const { parent } = polynomial;
  let parts: [Poly, Poly][] = [[parent.one, polynomial]];
  for (const [v, name] of parent.variables.entries()) {
    if (variables.includes(name) || polynomial.degrees()[v] === 0) continue;
    parts = parts.flatMap(([monomial, rest]) =>
      splitBy(rest, v).map(([n, part]): [Poly, Poly] => [monomial.mul(parent.variable(name).pow(n)), part]),
    );
  }
  return parts;
}

/** The way back from a symmetric polynomial, to the basis of the scope. */
export function symmetricOf(scope: Scope, value: Value, letters: readonly Node[]): Value {
  const { polynomials, basis } = scope;
  const named = letters.flatMap((node) => lettersOf(scope, node));
  const scalar = asScalar(polynomials, value);
  const isQuotient = scalar.kind === "quotient" && named.length > 0;
  const parts = isQuotient ? [scalar.value.numerator, scalar.value.denominator].map(polynomialValue) : [scalar];
  polynomials.include(named);
  const [top, bottom] = asPolynomials(polynomials, parts);
  if (bottom && named.some((name) => bottom.degreeIn(name) > 0))
    throw wrongKind("a polynomial in the variables", scalar);
  const polynomial = polynomials.final(top);
  const variables = letters.length > 0 ? named : variablesOf(scope, polynomial);
  const terms = byParameters(polynomial, variables).map(([monomial, part]) => {
    const { expansion } = fromSymmetricPolynomial(part, { basis: isBasis(basis) ? basis : "m", variables });
    const factor = monomial.isConstant() ? numberValue(1n) : polynomialValue(monomial.map(ZZ, () => 1n));
    return functionProduct(scope, factor, [functionValue(formula.of(expansion))]);
  });
  const sum = functionSum(scope, terms);
  const f = bottom ? divideValues(scope, sum, polynomialValue(bottom)) : sum;
  if (!basis || isBasis(basis)) return f;
  return parametricValue(known(expandParametric(asParametrics(scope, [f])[0], basis, variables.length)));
}

/** f(x1 + … + xn). */
function expand(args: Arguments): Value {
  const { scope, call, nodes } = args;
  if (!args.has(1)) return args.value(0);
  const count = args.integer(1, "The number of variables");
  requireAtMost("The number of variables", count, MAX_VARIABLES);
  const letters = Array.from({ length: count }, (_, i) => nameNode(`x${i + 1}`, call));
  return scope.evaluate({
    type: "apply",
    f: nodes[0],
    blocks: [[callNode("letters", letters, call)]],
    at: call.at,
    end: call.end,
  });
}

const maker = (name: string, parameter: string, summary: string, example: string): FunctionEntry => ({
  name,
  parameters: [parameter],
  summary,
  example,
  operands: "polynomials",
  run: ({ scope, call }) => ({ kind: "alphabet", value: entriesOf(scope, call) }),
});

export const ALPHABETS: Topic = {
  title: "Alphabets",
  functions: [
    maker("letters", "x…", "the alphabet of these letters, which may be polynomials", "h[2](letters(2, x*y))"),
    maker("coefficients", "c…", "the roots of T^n + c1*T^(n-1) + … + cn", "p[3](coefficients(a, b))"),
    maker("roots", "P", "the roots of a polynomial", "p[5](roots(T^3 + T + 1))"),
    {
      name: "expand",
      parameters: ["f", "n?"],
      summary: "f in the variables x1, …, xn",
      example: "expand(s[2,1], 2)",
      operands: ({ args }) => (args.length === 2 ? "functions" : "either"),
      gives: "coefficient",
      run: expand,
    },
    {
      name: "symmetric",
      parameters: ["P", "x…"],
      summary: "a symmetric polynomial, back in a basis; letters that are not named are parameters",
      example: "symmetric(x^2 + y^2)",
      operands: "polynomials",
      gives: "function",
      run: (args) => symmetricOf(args.scope, args.value(0), args.nodes.slice(1)),
    },
  ],
};
