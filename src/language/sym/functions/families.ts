import { excerpt } from "../../../runtime/errors.js";
import { BASIS_TABLE } from "../../../symmetric/bases/table.js";
import { kostkaFoulkes } from "../../../symmetric/families/hall-littlewood.js";
import { fault } from "../../syntax/places.js";
import { quoted } from "../../syntax/tree.js";
import { classical, deferred } from "../values/parametric.js";
import { asFractions, asScalar, inLowestTerms, quotientValue } from "../values/scalars.js";
import { asCoefficient, asParametrics } from "../values/symmetric.js";
import {
  type FunctionValue,
  isFunctionValue,
  parametricValue,
  polynomialValue,
  type Scope,
  type Value,
} from "../values/values.js";
import type { Arguments, Topic } from "./entry.js";

function nabla(args: Arguments): Value {
  const [[f], power] = [asParametrics(args.scope, args.values(1)), args.optionalInteger(1, "The power of nabla")];
  return parametricValue(deferred(f.basis, [f], ({ basis }) => f.terms({}).nabla({ power, basis })));
}

/** Each name=value after the first argument. */
function substitutions({ scope, nodes }: Arguments): Map<string, Value> {
  const values = new Map<string, Value>();
  for (const node of nodes.slice(1)) {
    if (node.type !== "relation" || node.sign === "!=" || node.left.type !== "name") {
      throw fault(`subs takes values such as t=0, unlike ${quoted(node)}.`, node);
    }
    const { name } = node.left;
    if (scope.polynomials.isGenerator(name)) throw fault("z is the generator of the field, and takes no value.", node);
    if (values.has(name)) throw fault(`subs has two values for ${excerpt(name)}.`, node);
    values.set(name, scope.inBasis(undefined).evaluate(node.right));
  }
  return values;
}

function noteAbsent(scope: Scope, names: Iterable<string>, present: readonly string[]): void {
  for (const name of names)
    if (!present.includes(name)) scope.notice(`${excerpt(name)} does not occur in what subs is given.`);
}

function inFunction(scope: Scope, given: FunctionValue, values: Map<string, Value>): Value {
  const [f] = asParametrics(scope, [given]);
  const coefficients = Object.fromEntries([...values].map(([name, value]) => [name, asCoefficient(scope, value)]));
  // A family does not outlive a value for its own parameter.
  const leavesBasis = !f.basis || BASIS_TABLE[f.basis].parameters.some((name) => values.has(name));
  return parametricValue(
    deferred(leavesBasis ? undefined : f.basis, [f], (use) => {
      const terms = f.terms(use.basis === f.basis && !leavesBasis ? use : classical(use));
      if (use.rows === undefined) noteAbsent(scope, values.keys(), terms.parameters);
      return terms.subs(coefficients);
    }),
  );
}

function subs(args: Arguments): Value {
  const { scope } = args;
  const { polynomials } = scope;
  const given = args.value(0);
  if (isFunctionValue(given)) return inFunction(scope, given, substitutions(args));
  const scalar = inLowestTerms(polynomials, asScalar(polynomials, given));
  const present = scalar.kind === "number" ? [] : scalar.value.parent.variables;
  const values = substitutions(args);
  noteAbsent(scope, values.keys(), present);
  const names = [...values.keys()].filter((name) => present.includes(name));
  for (const name of names) polynomials.eliminated.add(name);
  const [f, ...images] = asFractions(polynomials, [
    scalar,
    ...names.map((name) => asScalar(polynomials, values.get(name) as Value)),
  ]);
  const point = Object.fromEntries(names.map((name, i) => [name, images[i]]));
  return quotientValue(polynomials, polynomials.fractions.substitute(f, point));
}

export const FAMILIES: Topic = {
  title: "Parameters and families",
  functions: [
    {
      name: "subs",
      aliases: ["substitute"],
      parameters: ["f", "t=value", "q=value…"],
      summary: "values for parameters or variables, all at once",
      example: "subs(McdP[2], q=0, t=1/2)",
      operands: "either",
      gives: "same",
      run: subs,
    },
    {
      name: "nabla",
      parameters: ["f", "power?"],
      summary: "the operator whose eigenvectors are the McdHt",
      example: "s(nabla(e[3]))",
      operands: "functions",
      gives: "function",
      run: nabla,
    },
    {
      name: "kostkaFoulkes",
      aliases: ["KostkaFoulkesPolynomial"],
      parameters: ["shape", "weight"],
      summary: "the Kostka–Foulkes polynomial in t",
      example: "kostkaFoulkes([3,1], [2,1,1])",
      operands: "integers",
      gives: "coefficient",
      run: (args) => polynomialValue(kostkaFoulkes(args.list(0), args.list(1))),
    },
  ],
};
