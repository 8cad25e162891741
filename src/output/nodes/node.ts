/** The nodes of mathjs that a polynomial is made of. */
export type Node =
  | { readonly type: "ConstantNode"; readonly value: unknown }
  | { readonly type: "SymbolNode"; readonly name: string }
  | { readonly type: "ParenthesisNode"; readonly content: Node }
  | { readonly type: "OperatorNode"; readonly op: string; readonly args: readonly Node[] };

export const OPERATORS = { "+": "add", "-": "subtract", "*": "multiply", "/": "divide", "^": "pow" } as const;

/** The digits of a BigNumber such as 10^70 do not tell whether it is rounded. Those that we made are not. */
const exactValues = new WeakSet<object>();

export function markExact<N>(constant: N): N {
  const { value } = constant as { value: unknown };
  if (value instanceof Object) exactValues.add(value);
  return constant;
}

export const isMarkedExact = (value: object) => exactValues.has(value);
