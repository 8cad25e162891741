import { InputError } from "../../../runtime/errors.js";
import { fault } from "../../syntax/places.js";
import { type Call, type Node, quoted } from "../../syntax/tree.js";
import { integerOf, partsIn, unknownName } from "../integers.js";
import type { Poly } from "../values/polynomials.js";
import { asPolynomials } from "../values/scalars.js";
import { polynomialValue, type Scope, type Value } from "../values/values.js";

/** Tells whether a name such as h_2 among the arguments is a symmetric function. */
export type Operands = "functions" | "polynomials" | "integers" | "either";

/** A function of the language. Help, completion and evaluation all come from this. */
export interface FunctionEntry {
  readonly name: string;
  /** The names that other systems have for it. */
  readonly aliases?: readonly string[];
  /** As help shows them. One that ends in ? may be left out, and one that ends in … may be left out or repeat. */
  readonly parameters: readonly string[];
  readonly summary: string;
  /** A statement that runs. */
  readonly example: string;
  readonly operands: Operands | ((call: Call) => Operands);
  /** A symmetric function, a value of the kind of the arguments, or a polynomial that is no symmetric function. */
  readonly gives?: "function" | "same" | "coefficient";
  run(args: Arguments): Value;
}

export interface Topic {
  readonly title: string;
  readonly functions: readonly FunctionEntry[];
}

/** The arguments of one call, read as whatever the function needs. */
export class Arguments {
  readonly nodes: readonly Node[];

  constructor(
    /** That of the call. The arguments are evaluated for no basis. */
    readonly scope: Scope,
    readonly call: Call,
  ) {
    this.nodes = call.args;
  }

  value(i: number): Value {
    return this.scope.inBasis(undefined).evaluate(this.nodes[i]);
  }

  /** The first arguments, or all. */
  values(count = this.nodes.length): Value[] {
    return this.nodes.slice(0, count).map((_, i) => this.value(i));
  }

  polynomials(count?: number): Poly[] {
    return asPolynomials(this.scope.polynomials, this.values(count));
  }

  /** A result that was computed over the field, if there is one. */
  lifted(a: Poly): Value {
    return polynomialValue(this.scope.polynomials.lift(a));
  }

  list(i: number): number[] {
    const node = this.nodes[i];
    const unknown = unknownName(this.scope, node);
    const parts = unknown ? undefined : partsIn(this.value(i));
    if (parts) return parts;
    throw fault(`Expected a list of whole numbers such as [2,1], but got ${quoted(node)}.`, node);
  }

  has(i: number): boolean {
    return i < this.nodes.length;
  }

  integer(i: number, role: string): number {
    return integerOf(this.scope, this.nodes[i], role);
  }

  optionalInteger(i: number, role: string): number | undefined {
    return this.has(i) ? this.integer(i, role) : undefined;
  }

  /** A letter without a value. It becomes a variable of the statement. */
  variable(i: number): string {
    const node = this.nodes[i];
    const { names, polynomials } = this.scope;
    if (node.type !== "name" || names.has(node.name) || polynomials.isGenerator(node.name)) {
      throw fault(`${this.call.name} needs a variable, unlike ${quoted(node)}.`, node);
    }
    polynomials.include([node.name]);
    return node.name;
  }
}

export function requireArity({ name, parameters, example }: FunctionEntry, count: number): void {
  const least = parameters.filter((parameter) => !/[?…]$/.test(parameter)).length;
  const most = parameters.at(-1)?.endsWith("…") ? Infinity : parameters.length;
  if (count >= least && count <= most) return;
  const expected = least === most ? `${least}` : most === Infinity ? `${least} or more` : `${least} to ${most}`;
  throw new InputError(
    `${name} takes ${expected} argument${most === 1 ? "" : "s"}, as in ${example}, but has ${count}.`,
  );
}
