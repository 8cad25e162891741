import { gcd } from "../../../polynomials/elimination/gcd/gcd.js";
import { mainVariable } from "../../../polynomials/elimination/operands.js";
import { discriminant } from "../../../polynomials/elimination/resultant/discriminant.js";
import { resultant } from "../../../polynomials/elimination/resultant/resultant.js";
import { subresultants } from "../../../polynomials/elimination/resultant/subresultants.js";
import { InputError } from "../../../runtime/errors.js";
import type { Poly } from "../polynomials.js";
import type { Arguments, Topic } from "./entry.js";

/** The first arguments as the commands take them: over the field, or over Z unless a fraction occurs. */
function inOneRing(args: Arguments, count?: number): Poly[] {
  const { polynomials } = args.scope;
  return polynomials.integral(args.polynomials(count).map((a) => polynomials.final(a)));
}

/** The polynomials, and the main variable, which the argument after them may name. */
function withVariable(args: Arguments, count: number): [Poly[], { variable?: string }] {
  const named = args.has(count) ? args.variable(count) : undefined;
  const operands = inOneRing(args, count);
  // The ring also has the variables of the rest of the statement, which must not count.
  const occurring = operands[0].variables.filter((name) => operands.some((a) => a.degreeIn(name) > 0));
  const variable =
    named ?? (occurring.length > 1 ? ["T", "x"].find((name) => occurring.includes(name)) : mainVariable(operands));
  if (variable !== undefined || occurring.length === 0) return [operands, { variable }];
  throw new InputError(`The main variable cannot be told. Give it as the last argument of ${args.call.name}.`);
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
      summary: "in x, or else in the only variable, T or x",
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
      summary: "the list of them, from the resultant up",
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
      summary: "in x, or else in the only variable, T or x",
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
      summary: "monic over a field, and over Z with its content",
      example: "gcd(x^2 - y^2, x^2 + 2*x*y + y^2)",
      operands: "polynomials",
      run(args) {
        const [a, b, ...others] = inOneRing(args);
        return args.lifted(gcd(a, b, ...others));
      },
    },
  ],
};
