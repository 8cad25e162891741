import Fraction from "fraction.js";
import { determinant } from "../../polynomials/determinant.js";
import { InputError, LimitError } from "../../runtime/errors.js";
import { fromSymmetricPolynomial } from "../../symmetric/alphabets/from-polynomial.js";
import type { Basis, Expansion } from "../../symmetric/bases/expansion.js";
import { metered, roughly } from "../../symmetric/budget.js";
import { shapeCount } from "../../symmetric/estimates.js";
import { SymmetricFunction } from "../../symmetric/function.js";
import * as shapes from "../../symmetric/partitions/partitions.js";
import { kostkaNumber, lrCoefficient, symmetricCharacter } from "../../symmetric/products/numbers.js";
import { inner, kronecker, omega, plethysm, skew } from "../../symmetric/products/operations.js";
import { type Call, type Node, quoted } from "../syntax/tree.js";
import { variablePositions } from "./alphabets.js";
import { MAX_COLUMNS } from "./application.js";
import type { Poly } from "./polynomials.js";
import {
  asFunction,
  asPolynomial,
  type Data,
  functionValue,
  type Goal,
  integerOf,
  numberValue,
  polynomialValue,
  type Scope,
  type Value,
} from "./values.js";

/** The most parts in all in a list of partitions. */
const MAX_LISTED_PARTS = 2e7;

/** The arguments of one call, read as whatever the function needs. */
class Arguments {
  constructor(
    readonly scope: Scope,
    readonly nodes: readonly Node[],
    readonly goal: Goal,
  ) {}

  value(i: number): Value {
    return this.scope.evaluate(this.nodes[i]);
  }

  /** All of them as symmetric functions, and the basis of the result. */
  functions(): { f: Expansion; g: Expansion; to: Basis } {
    const values = this.nodes.map((_, i) => this.value(i));
    const [basis = "s"] = values.flatMap(({ kind, value }) => (kind === "function" ? [value.basis] : []));
    const [f, g] = values.map((value) => asFunction(value, basis));
    return { f, g, to: this.goal.basis ?? basis };
  }

  list(i: number): number[] {
    const { kind, value } = this.value(i);
    if (kind === "data" && Array.isArray(value) && value.every(Number.isInteger)) return value;
    throw new InputError(`Expected a list of parts such as [2,1], but got ${quoted(this.nodes[i])}.`);
  }

  integer(i: number, role: string): number | undefined {
    return i < this.nodes.length ? integerOf(this.scope, this.nodes[i], role) : undefined;
  }
}

/** The way back. Without names, the variables are those that the polynomial could hold. */
export function symmetricOf(scope: Scope, typed: Poly, names: readonly Node[], basis: Basis | undefined): Expansion {
  const { polynomials, declarations } = scope;
  const variables = names.flatMap((node) => {
    const call = node.type === "name" ? declarations.alphabets.get(node.name) : undefined;
    const letters = call ?? { type: "call", name: "letters", args: [node] };
    const positions = letters.name === "letters" ? variablePositions(scope, letters) : undefined;
    if (!positions) throw new InputError(`${quoted(node)} is neither a variable nor an alphabet of variables.`);
    return positions.map((at) => polynomials.ring.variables[at]);
  });
  const options = { basis, variables: names.length > 0 ? variables : undefined };
  return fromSymmetricPolynomial(polynomials.final(typed), options).expansion;
}

function coefficient(args: Arguments): Value {
  const [of, variable] = [args.value(0), args.nodes[1]];
  if (args.nodes.length === 2 && variable.type === "list") {
    return numberValue(new SymmetricFunction(asFunction(of)).coefficient(args.list(1)));
  }
  const exponent = args.integer(2, "The exponent");
  if (exponent === undefined || variable.type !== "name" || !args.scope.polynomials.variables.includes(variable.name)) {
    throw new InputError("coefficient takes a function and a partition, or a polynomial, a variable and an exponent.");
  }
  return polynomialValue(asPolynomial(args.scope, of).coefficientIn(variable.name, exponent));
}

function det({ scope, nodes }: Arguments): Value {
  const rows = nodes.map((row) => {
    if (row.type !== "list") throw new InputError(`det takes rows in square brackets, unlike ${quoted(row)}.`);
    return row.items.map((item) => asPolynomial(scope, scope.evaluate(item)));
  });
  const estimate = () => {
    const terms = rows.reduce((all, row) => all * shapes.sizeOf(row.map(({ termCount }) => termCount)), 1) ** 0.5;
    return { terms, steps: terms ** 1.5 + 8 * rows.length ** 4 };
  };
  const work = { name: "This determinant", remedy: "Write it as S[…](…), or take smaller entries.", estimate };
  return polynomialValue(metered(work, () => determinant<Poly>(scope.polynomials.ring, rows)));
}

function listPartitions(args: Arguments): Data {
  const n = args.integer(0, "The size") as number;
  const box = { rows: args.integer(1, "The number of rows"), columns: args.integer(2, "The number of columns") };
  const listed: number[][] = [];
  let parts = 0;
  for (const partition of shapes.partitions(n, box)) {
    parts += partition.length + 8;
    if (parts > MAX_LISTED_PARTS) {
      const count = roughly(shapeCount(n, box.rows, box.columns));
      throw new LimitError(
        `A list of up to ${count} partitions is too large. Limit the rows, as in partitions(${n}, 3).`,
      );
    }
    listed.push(partition);
  }
  return listed;
}

const data = (value: Data): Value => ({ kind: "data", value });

const onFunctions =
  (operation: (f: Expansion, g: Expansion, to: Basis, rows: number) => Expansion | Fraction) => (args: Arguments) => {
    const { f, g, to } = args.functions();
    const result = operation(f, g, to, args.goal.rows);
    return result instanceof Fraction ? numberValue(result) : functionValue(result);
  };

type Builtin = readonly [example: string, least: number, most: number, run: (args: Arguments) => Value];

const BUILTINS: Readonly<Record<string, Builtin>> = {
  skew: ["s[3,2], s[1]", 2, 2, onFunctions(skew)],
  plethysm: ["s[2], s[3]", 2, 2, onFunctions(plethysm)],
  kronecker: ["s[2,1], s[2,1]", 2, 2, onFunctions(kronecker)],
  omega: ["s[3,1]", 1, 1, onFunctions((f, _, to) => omega(f, to))],
  inner: ["s[2,1], h[1,1,1]", 2, 2, onFunctions(inner)],
  lr: ["[3,2,1], [2,1], [2,1]", 3, 3, (a) => numberValue(lrCoefficient(a.list(0), a.list(1), a.list(2)))],
  kostka: ["[3,2], [2,2,1]", 2, 2, (a) => numberValue(kostkaNumber(a.list(0), a.list(1)))],
  character: ["[2,1], [3]", 2, 2, (a) => numberValue(symmetricCharacter(a.list(0), a.list(1)))],
  symmetric: [
    "x^2 + y^2",
    1,
    Infinity,
    (a) => functionValue(symmetricOf(a.scope, asPolynomial(a.scope, a.value(0)), a.nodes.slice(1), a.goal.basis)),
  ],
  coefficient: ["(T+x)^3, T, 2", 2, 3, coefficient],
  det: ["[a, b], [c, d]", 0, MAX_COLUMNS, det],
  partitions: ["5", 1, 3, (a) => data(listPartitions(a))],
  conjugate: ["[3,1]", 1, 1, (a) => data(shapes.conjugatePartition(a.list(0)))],
  hooks: ["[3,1]", 1, 1, (a) => data(shapes.hookLengths(a.list(0)))],
  contains: ["[3,1], [2]", 2, 2, (a) => data(shapes.partitionContains(a.list(0), a.list(1)))],
  dominates: ["[3,1], [2,2]", 2, 2, (a) => data(shapes.dominates(a.list(0), a.list(1)))],
  increasing: ["[3,1]", 1, 2, (a) => data(shapes.toIncreasingIndex(a.list(0), a.integer(1, "The length")))],
  decreasing: ["[0,1,3]", 1, 1, (a) => data(shapes.fromIncreasingIndex(a.list(0)))],
};

export function callOf(scope: Scope, call: Call, goal: Goal): Value {
  const { name, args } = call;
  if (!Object.hasOwn(BUILTINS, name)) {
    throw new InputError(`${quoted(call)} is an alphabet. Give it to a symmetric function, as in S[2](${name}(…)).`);
  }
  const [example, least, most, run] = BUILTINS[name];
  if (args.length < least || args.length > most) {
    const expected = least === most ? `${least}` : most === Infinity ? `${least} or more` : `${least} to ${most}`;
    throw new InputError(
      `${name} takes ${expected} argument${most === 1 ? "" : "s"}, as in ${name}(${example}), but has ${args.length}.`,
    );
  }
  return run(new Arguments(scope, args, goal));
}
