import { gcd } from "../../../polynomials/elimination/gcd/gcd.js";
import { discriminant } from "../../../polynomials/elimination/resultant/discriminant.js";
import { resultant } from "../../../polynomials/elimination/resultant/resultant.js";
import { subresultants } from "../../../polynomials/elimination/resultant/subresultants.js";
import { InputError } from "../../../runtime/errors.js";
import { dropNotice, vanishingText } from "../../polynomials/written-degree.js";
import type { Poly } from "../values/polynomials.js";
import type { Arguments, Topic } from "./entry.js";

/** Polynomials as the commands take them: over the field, or over Z unless a fraction occurs. */
const inOneRing = ({ scope: { polynomials } }: Arguments, typed: readonly Poly[]) =>
  polynomials.integral(typed.map((a) => polynomials.final(a)));

/** The ring also has the variables of the rest of the statement, so only those that occur count. */
function mainVariableOf({ call }: Arguments, operands: readonly Poly[]): string | undefined {
  const occurring = operands[0].variables.filter((name) => operands.some((a) => a.degreeIn(name) > 0));
  if (occurring.length < 2) return occurring[0];
  const usual = ["T", "x"].find((name) => occurring.includes(name));
  if (usual) return usual;
  throw new InputError(`The main variable cannot be told. Give it as the last argument of ${call.name}.`);
}

/** The first arguments, and the main variable, which the argument after them may name. */
function withVariable(args: Arguments, count: number): [Poly[], { variable?: string }] {
  const named = args.has(count) ? args.variable(count) : undefined;
  const typed = args.polynomials(count);
  const operands = inOneRing(args, typed);
  const variable = named ?? mainVariableOf(args, operands);
  if (variable === undefined) return [operands, {}];
  for (const [i, a] of operands.entries()) {
    const [written, degree] = [typed[i].degreeIn(variable), a.degreeIn(variable)];
    if (written > Math.max(0, degree)) args.scope.notice(dropNotice(vanishingText(a.ring, variable, written), degree));
  }
  return [operands, { variable }];
}

function eliminated(args: Arguments, a: Poly, { variable }: { variable?: string }) {
  if (variable) args.scope.polynomials.eliminated.add(variable);
  return args.lifted(a);
}

export const ELIMINATION: Topic = {
  title: "Elimination",
  functions: [
    {
      name: "resultant",
      aliases: ["polresultant", "Resultant"],
      parameters: ["A", "B", "x?"],
      summary: "the resultant in the last argument, or else in the only variable, T or x",
      example: "resultant(x^2 + y^2 - 1, x*y - 2, x)",
      operands: "polynomials",
      gives: "coefficient",
      run(args) {
        const [[a, b], options] = withVariable(args, 2);
        return eliminated(args, resultant(a, b, options), options);
      },
    },
    {
      name: "subresultants",
      parameters: ["A", "B", "x?"],
      summary: "the list of subresultants, from the resultant up",
      example: "subresultants(x^3 + a*x + b, 3*x^2 + a)",
      operands: "polynomials",
      run(args) {
        const [[a, b], options] = withVariable(args, 2);
        return { kind: "list", value: subresultants(a, b, options).map(({ polynomial }) => args.lifted(polynomial)) };
      },
    },
    {
      name: "discriminant",
      aliases: ["poldisc", "discrim", "Discriminant"],
      parameters: ["A", "x?"],
      summary: "the discriminant, with its variable chosen as for resultant",
      example: "discriminant(x^3 + a*x + b)",
      operands: "polynomials",
      gives: "coefficient",
      run(args) {
        const [[a], options] = withVariable(args, 1);
        return eliminated(args, discriminant(a, options), options);
      },
    },
    {
      name: "gcd",
      aliases: ["PolynomialGCD"],
      parameters: ["A", "B", "C…"],
      summary: "the gcd: monic over a field, and over Z with its content",
      example: "gcd(x^2 - y^2, x^2 + 2*x*y + y^2)",
      operands: "polynomials",
      run(args) {
        const [a, b, ...others] = inOneRing(args, args.polynomials());
        return args.lifted(gcd(a, b, ...others));
      },
    },
  ],
};
