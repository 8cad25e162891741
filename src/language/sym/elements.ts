import { InputError } from "../../runtime/errors.js";
import { type Basis, isBasis } from "../../symmetric/bases/expansion.js";
import { BASIS_TABLE, isBasisName } from "../../symmetric/bases/table.js";
import { Sym } from "../../symmetric/function.js";
import { ParametricFunction } from "../../symmetric/parametric/function.js";
import { indexText } from "../../symmetric/partitions/partitions.js";
import { formula } from "../../symmetric/products/formula.js";
import { type Element, quoted } from "../syntax/tree.js";
import { indexOf, integerOf } from "./integers.js";
import { known } from "./values/parametric.js";
import { type FunctionValue, functionValue, parametricValue, type Scope } from "./values/values.js";

/** The value of s[2,1], S[1,2] or S^3. */
export function elementOf(scope: Scope, node: Element): FunctionValue {
  const { basis, blocks } = node;
  if (blocks.length > 1) {
    throw new InputError(`${quoted(node)} needs one alphabet for each block, as in S[2,2;1](A-B;T).`);
  }
  const index = node.raised ? [integerOf(scope, blocks[0][0], "The i of S^i or Λ^i")] : indexOf(scope, blocks[0]);
  if (isBasisName(basis) && !isBasis(basis)) {
    const taken = BASIS_TABLE[basis].parameters.find((name) => scope.names.has(name));
    if (taken)
      scope.notice(`The value of the name ${taken} does not reach into ${basis}. Use subs(…, ${taken}=${taken}).`);
    return parametricValue(known(ParametricFunction.element(basis, index)));
  }
  const decreasing = basis === "S" ? index.toReversed() : index;
  if ((basis === "s" || basis === "S") && decreasing.some((part, i) => part < decreasing[i + 1])) {
    const [order, other] = basis === "s" ? ["decrease", "S"] : ["increase", "s"];
    scope.notice(
      `${basis}${indexText(index)} is straightened: indices of ${basis} ${order}, unlike those of ${other}.`,
    );
  }
  return functionValue(formula.of(Sym[basis === "S" ? "s" : (basis as Basis)](decreasing).expansion));
}
