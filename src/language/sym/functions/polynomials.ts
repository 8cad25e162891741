import { determinant, determinantByMinors } from "../../../polynomials/determinant.js";
import { PolynomialRing } from "../../../polynomials/sparse/multivariate.js";
import { QQ } from "../../../rings/rationals.js";
import type { Ring } from "../../../rings/ring.js";
import { InputError } from "../../../runtime/errors.js";
import { refusal, requireAtMost } from "../../../runtime/limits.js";
import { MAX_COLUMNS } from "../../limits.js";
import { evaluatorOf } from "../../polynomials/leaves.js";
import { fault } from "../../syntax/places.js";
import { namesIn, quoted } from "../../syntax/tree.js";
import { requireCharacteristic } from "../../syntax/wrappers.js";
import { bigintOf } from "../integers.js";
import { addValues, multiplyValues, negateValue } from "../values/arithmetic.js";
import type { Poly } from "../values/polynomials.js";
import { asFractions, asPolynomials, asScalar, inLowestTerms } from "../values/scalars.js";
import { isFunctionValue, numberValue, polynomialValue, type Scope, type Value } from "../values/values.js";
import type { Arguments, FunctionEntry, Topic } from "./entry.js";

/** Laplace's expansion holds this many minors at once, which is enough for any matrix of 14 rows. */
const MAX_MINORS = 4000;

/** The determinant of symmetric functions or quotients, which are multiplied but never divided. */
function byMinors(scope: Scope, rows: Value[][]): Value {
  if (rows.some((row) => row.length !== rows.length)) throw new InputError("A determinant needs a square matrix.");
  const arithmetic = {
    zero: numberValue(0n),
    one: numberValue(1n),
    isZero: ({ kind, value }: Value) =>
      kind === "number" ? value.n === 0n : kind === "function" && value.kind === "known" && value.value.sum.size === 0,
    neg: (a: Value) => negateValue(scope, a),
    add: (a: Value, b: Value) => addValues(scope, [a, b]),
    mul: (a: Value, b: Value) => multiplyValues(scope, [b, a]),
  };
  const value = determinantByMinors(arithmetic as unknown as Ring<Value>, rows, MAX_MINORS);
  if (value) return value;
  throw refusal(`This determinant has over ${MAX_MINORS} minors of one size.`, "Take a smaller matrix.");
}

function det({ scope, nodes }: Arguments): Value {
  const [first] = nodes;
  const isMatrix = nodes.length === 1 && first.type === "list" && first.items[0]?.type === "list";
  const rows = (isMatrix ? first.items : nodes).map((row) => {
    if (row.type !== "list") throw fault(`det takes rows in square brackets, unlike ${quoted(row)}.`, row);
    return row.items.map((item) => scope.evaluate(item));
  });
  requireAtMost("The number of rows of a determinant", rows.length, MAX_COLUMNS);
  const { polynomials } = scope;
  if (rows.flat().some((entry) => isFunctionValue(entry) || entry.kind === "quotient")) return byMinors(scope, rows);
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
    const scalar = inLowestTerms(polynomials, asScalar(polynomials, args.value(0)));
    const quotient =
      polynomials.field && scalar.kind !== "quotient" ? undefined : asFractions(polynomials, [scalar])[0];
    if (quotient) return polynomialValue(quotient[name]);
    return name === "numerator" ? scalar : numberValue(1n);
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
      summary: "the determinant of rows of polynomials or of symmetric functions",
      example: "det([h[2], h[3]], [1, h[1]])",
      operands: "either",
      gives: "same",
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
