import { determinant } from "../../../polynomials/determinant.js";
import { PolynomialRing } from "../../../polynomials/sparse/multivariate.js";
import { QQ } from "../../../rings/rationals.js";
import { requireAtMost } from "../../../runtime/limits.js";
import { evaluatorOf } from "../../polynomials/leaves.js";
import { fault } from "../../syntax/places.js";
import { namesIn, quoted } from "../../syntax/tree.js";
import { requireCharacteristic } from "../../syntax/wrappers.js";
import { MAX_COLUMNS } from "../application.js";
import { bigintOf } from "../integers.js";
import type { Poly } from "../polynomials.js";
import { asFractions, asPolynomials, asScalar } from "../scalars.js";
import { polynomialValue, type Value } from "../values.js";
import type { Arguments, FunctionEntry, Topic } from "./entry.js";

function det({ scope, nodes }: Arguments): Value {
  const [first] = nodes;
  const isMatrix = nodes.length === 1 && first.type === "list" && first.items[0]?.type === "list";
  const rows = (isMatrix ? first.items : nodes).map((row) => {
    if (row.type !== "list") throw fault(`det takes rows in square brackets, unlike ${quoted(row)}.`, row);
    return row.items.map((item) => scope.evaluate(item));
  });
  requireAtMost("The number of rows of a determinant", rows.length, MAX_COLUMNS);
  const { polynomials } = scope;
  const entries = asPolynomials(polynomials, rows.flat());
  const matrix = rows.map((row) => entries.splice(0, row.length));
  return polynomialValue(determinant<Poly>(polynomials.ring, matrix));
}

const part = (name: "numerator" | "denominator"): FunctionEntry => ({
  name,
  parameters: ["R"],
  summary: `the ${name} of a quotient in lowest terms`,
  example: `${name}(1/x + 1/y)`,
  operands: "polynomials",
  gives: "coefficient",
  run(args) {
    const { polynomials } = args.scope;
    return args.lifted(asFractions(polynomials, [asScalar(polynomials, args.value(0))])[0][name]);
  },
});

/** PARI's Mod and Maple's RootOf. With a polynomial for a modulus, every letter in them is the generator. */
function residue(args: Arguments): Value {
  const { scope, nodes, call } = args;
  const ring = scope.polynomials.field ?? QQ;
  if (args.has(1) && namesIn(nodes[1]).every((name) => scope.names.has(name))) {
    requireCharacteristic(ring, bigintOf(scope, nodes[1], "A modulus"));
    return args.value(0);
  }
  const [letter, other] = namesIn(call);
  if (other) throw fault(`A modulus has one variable, but here they are ${letter} and ${other}.`, call);
  const evaluator = evaluatorOf<unknown>(new PolynomialRing<unknown>(ring, []), [], 0);
  return args.lifted(evaluator.collect([evaluator.evaluate(call)]) as Poly);
}

export const POLYNOMIALS: Topic = {
  title: "Polynomials",
  functions: [
    {
      name: "det",
      aliases: ["matdet", "Det"],
      parameters: ["row…"],
      summary: "the determinant of rows of polynomials",
      example: "det([a, b], [c, d])",
      operands: "polynomials",
      run: det,
    },
    part("numerator"),
    part("denominator"),
    {
      name: "Mod",
      parameters: ["a", "modulus"],
      summary: "a residue as PARI prints it; the modulus must be that of the field",
      example: "Mod(3, 67)*x",
      operands: "integers",
      run: residue,
    },
    {
      name: "RootOf",
      parameters: ["modulus"],
      summary: "the generator of the field as Maple prints it",
      example: "RootOf(_Z^2 + 2*_Z + 2)*x",
      operands: "integers",
      run: residue,
    },
  ],
};
