// The alphabets letters(…), coefficients(…) and roots(…).
import { InputError } from "../../../runtime/errors.js";
import { requireAtMost } from "../../../runtime/limits.js";
import { MAX_DEGREE } from "../../../symmetric/partitions/partitions.js";
import { type Call, mapChildren, type Node, namesIn, quoted } from "../../syntax/tree.js";
import { asPolynomials, scalarQuotient } from "../values/scalars.js";
import { type AlphabetEntries, polynomialValue, type Scope } from "../values/values.js";

export const isMaker = (node: Node): node is Call =>
  node.type === "call" && ["letters", "coefficients", "roots"].includes(node.name);

/** The letters of a tree that have no value. */
export const variablesIn = ({ names, polynomials }: Scope, node: Node): string[] =>
  namesIn(node).filter((name) => !names.has(name) && !polynomials.isGenerator(name));

/** roots(…) with T for its variable, if that is another letter: the only one, or x. */
export function rootsInT(scope: Scope, call: Call): Call {
  const letters = variablesIn(scope, call);
  const variable = letters.length === 1 ? letters[0] : "x";
  const holdsT = (name: string) => name === "T" || scope.names.get(name)?.variables.includes("T");
  if (call.name !== "roots" || namesIn(call).some(holdsT)) return call;
  const rename = (node: Node): Node =>
    node.type === "name" && node.name === variable ? { ...node, name: "T" } : mapChildren(node, rename);
  return rename(call) as Call;
}

function coefficientsOfRoots(scope: Scope, call: Call): AlphabetEntries {
  const { polynomials } = scope;
  const [typed] = asPolynomials(polynomials, [scope.evaluate(call.args[0])]);
  const g = polynomials.lift(polynomials.final(typed));
  const occurring = g.variables.filter((name) => !polynomials.isGenerator(name) && g.degreeIn(name) > 0);
  const variable = occurring.length === 1 ? occurring[0] : occurring.includes("T") ? "T" : "x";
  if (!occurring.includes(variable)) {
    throw new InputError(`roots takes a polynomial in T or x of degree 1 or more, unlike ${quoted(call)}.`);
  }
  const degree = g.degreeIn(variable);
  requireAtMost("The degree", degree, MAX_DEGREE);
  const leading = polynomialValue(g.coefficientIn(variable, degree));
  const [monic] = asPolynomials(polynomials, [scalarQuotient(polynomials, polynomialValue(g), leading)]);
  const entries = Array.from({ length: degree }, (_, i) => monic.coefficientIn(variable, degree - 1 - i));
  return { weighted: true, entries };
}

export function entriesOf(scope: Scope, call: Call): AlphabetEntries {
  if (call.name === "roots") return coefficientsOfRoots(scope, rootsInT(scope, call));
  const values = call.args.map((arg) => scope.evaluate(arg));
  const variables = call.args.flatMap((arg) => (arg.type === "name" ? variablesIn(scope, arg) : []));
  return {
    weighted: call.name === "coefficients",
    entries: asPolynomials(scope.polynomials, values),
    variables: new Set(variables).size === values.length ? variables : undefined,
  };
}
