// The one walk over sums, products and powers, which each evaluator gives its own values.
import { placed } from "./places.js";
import type { Chain, Node } from "./tree.js";

export interface Arithmetic<V> {
  /** The value of a node that is no sum, product, power or group. */
  leaf(node: Node): V;
  neg(a: V): V;
  sum(terms: V[]): V;
  product(factors: V[]): V;
  divide(a: V, b: V): V;
  /** The exponent is left as a tree, since it is computed in Z whatever the values are. */
  power(base: V, exponent: Node): V;
}

function productIn<V>(arithmetic: Arithmetic<V>, { operands }: Chain): V {
  let factors: V[] = [];
  const product = () => (factors.length === 1 ? factors[0] : arithmetic.product(factors));
  for (const { inverse, node } of operands) {
    const value = evaluateIn(arithmetic, node);
    if (inverse) factors = [arithmetic.divide(product(), value)];
    else factors.push(value);
  }
  return product();
}

/** The value of a tree. An error gets the place of the innermost node that it arose in. */
export function evaluateIn<V>(arithmetic: Arithmetic<V>, node: Node): V {
  try {
    switch (node.type) {
      case "group":
        return evaluateIn(arithmetic, node.content);
      case "power":
        return arithmetic.power(evaluateIn(arithmetic, node.base), node.exponent);
      case "product":
        return productIn(arithmetic, node);
      case "sum":
        return arithmetic.sum(
          node.operands.map(({ inverse, node: term }) => {
            const value = evaluateIn(arithmetic, term);
            return inverse ? arithmetic.neg(value) : value;
          }),
        );
      default:
        return arithmetic.leaf(node);
    }
  } catch (error) {
    throw placed(error, node);
  }
}
