import { excerpt, InputError } from "../../runtime/errors.js";
import type { BasisName } from "../../symmetric/bases/table.js";
import { fieldInteger } from "../polynomials/exponents.js";
import { type Arithmetic, evaluateIn } from "../syntax/arithmetic.js";
import { mapChildren, type Node, numberNode, type Relation, someNode } from "../syntax/tree.js";
import { applicationOf } from "./alphabets/application.js";
import { elementOf } from "./elements.js";
import { callOf } from "./functions/table.js";
import { bigintOf, indexOf, unknownName } from "./integers.js";
import { addValues, areEqual, divideValues, multiplyValues, negateValue, raiseValue } from "./values/arithmetic.js";
import type { Polynomials } from "./values/polynomials.js";
import { type Binding, dataValue, numberValue, polynomialValue, type Scope, type Value } from "./values/values.js";
import { writtenSum } from "./values/written-sums.js";

export interface Setting {
  readonly names: ReadonlyMap<string, Binding>;
  readonly polynomials: Polynomials;
  readonly products: boolean;
  /** Functions are compared in this many variables. */
  readonly rows: number;
  notice(text: string): void;
}

/** Gives each node of a statement its value. */
export class Evaluator implements Scope, Arithmetic<Value> {
  readonly names: Setting["names"];
  readonly polynomials: Polynomials;
  readonly products: boolean;
  readonly notice: Setting["notice"];

  constructor(
    private readonly setting: Setting,
    readonly basis?: BasisName,
  ) {
    ({ names: this.names, polynomials: this.polynomials, products: this.products, notice: this.notice } = setting);
  }

  inBasis(basis: BasisName | undefined): Scope {
    return basis === this.basis ? this : new Evaluator(this.setting, basis);
  }

  evaluate(node: Node): Value {
    return (node.type === "sum" && writtenSum(this, node)) || evaluateIn(this, node);
  }

  neg(a: Value): Value {
    return negateValue(this, a);
  }

  sum(terms: Value[]): Value {
    return terms.length === 1 ? terms[0] : addValues(this, terms);
  }

  product(factors: Value[]): Value {
    return multiplyValues(this, factors);
  }

  divide(a: Value, b: Value): Value {
    return divideValues(this, a, b);
  }

  power(base: Value, exponent: Node): Value {
    return raiseValue(this, base, bigintOf(this, this.withOrder(exponent), "An exponent"));
  }

  /** An exponent with the order and the characteristic of the field for q and p, as in any polynomial. */
  private withOrder(node: Node): Node {
    const { field } = this.polynomials;
    if (!field || node.type === "number" || node.type === "call" || node.type === "apply") return node;
    if (node.type !== "name") return mapChildren(node, (child) => this.withOrder(child));
    if (this.names.has(node.name) || !/^[pq]$/.test(node.name)) return node;
    const value = fieldInteger(field, node.name);
    this.notice(`In an exponent ${node.name} is ${excerpt(`${value}`)}.`);
    return numberNode(value, node);
  }

  leaf(node: Node): Value {
    switch (node.type) {
      case "number":
        return numberValue(node.value);
      case "name":
        return this.named(node.name);
      case "list":
        return this.list(node.items);
      case "element":
        return elementOf(this, node);
      case "apply":
        return applicationOf(this.inBasis(undefined), node);
      case "call":
        return callOf(this, node);
      default:
        return this.compare(node as Relation);
    }
  }

  private compare({ sign, left, right }: Relation): Value {
    if (sign === "=") throw new InputError("Only a name can be assigned to. To compare two values write ==.");
    return dataValue(areEqual(this, this.evaluate(left), this.evaluate(right), this.setting.rows) === (sign === "=="));
  }

  /** Parts, other values, or one formula in square brackets. */
  private list(items: readonly Node[]): Value {
    const isOther = (node: Node) =>
      node.type === "name" ? this.names.get(node.name)?.value.kind !== "number" : node.type !== "number";
    const isArithmetic = (node: Node) => ["sum", "product", "power", "group"].includes(node.type);
    if (!items.some((item) => someNode(item, (node) => !isArithmetic(node) && isOther(node)))) {
      return dataValue(indexOf(this, items));
    }
    const values = items.map((item) => this.evaluate(item));
    if (values.every((value) => value.kind === "data")) return dataValue(values.map(({ value }) => value));
    const isParts = values.every(({ kind }) => kind === "number") && !items.some((item) => unknownName(this, item));
    if (isParts) return dataValue(indexOf(this, items));
    return values.length === 1 ? values[0] : { kind: "list", value: values };
  }

  private named(name: string): Value {
    const { polynomials } = this;
    const binding = this.names.get(name);
    if (binding?.value.kind === "alphabet") {
      throw new InputError(`${excerpt(name)} is an alphabet. Give it to a function, as in S[1](${excerpt(name)}).`);
    }
    if (binding) return polynomials.use(binding);
    for (const [owner, { value }] of this.products ? this.names : []) {
      if (value.kind !== "alphabet" || value.value.weighted || !value.value.variables?.includes(name)) continue;
      throw new InputError(
        `With \`form: products\`, ${excerpt(name)} cannot stand apart from its alphabet ${excerpt(owner)}.`,
      );
    }
    return polynomialValue(polynomials.variable(name));
  }
}
