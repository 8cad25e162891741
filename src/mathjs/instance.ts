import type Fraction from "fraction.js";
import { fromMathjs, QQ, toFraction } from "schurkit";

export type Callable = (...args: unknown[]) => unknown;

export interface MathNode {
  readonly type: string;
  readonly value?: unknown;
  readonly name?: string;
  readonly op?: string;
  readonly args?: MathNode[];
  readonly content?: MathNode;
  transform(change: (node: MathNode) => MathNode): MathNode;
  map(change: (child: MathNode) => MathNode): MathNode;
}

/** What we use of a mathjs instance. It is matched by shape, so any copy of mathjs will do. */
export interface Instance {
  readonly typed: ((name: string, signatures: Record<string, unknown>) => Callable) & {
    onMismatch(name: string, args: ArrayLike<unknown>, signatures: unknown): unknown;
    find(fn: Callable, signature: unknown, options?: unknown): Callable;
    resolve(fn: Callable, args: ArrayLike<unknown>): { implementation: Callable } | null;
    convert(value: unknown, type: string): unknown;
  };
  factory(name: string, dependencies: string[], create: () => unknown): unknown;
  import(values: object, options?: { override?: boolean }): void;
  fraction(n: bigint, d: bigint): Fraction;
  parse(expression: string): MathNode;
  parse(expressions: string[]): MathNode[];
  isMatrix(value: unknown): value is { toArray(): unknown[] };
  isNode(value: unknown): value is MathNode;
  isFraction(value: unknown): boolean;
  readonly ConstantNode: new (value: unknown) => MathNode;
  readonly SymbolNode: new (name: string) => MathNode;
  readonly OperatorNode: new (op: string, fn: string, args: MathNode[]) => MathNode;
}

export const functionOf = (math: Instance, name: string) => (math as unknown as Record<string, Callable>)[name];

/** A Fraction of any copy of fraction.js. */
export function isFractionLike(value: unknown): value is Fraction {
  return typeof value === "object" && value !== null && "toFraction" in value && "n" in value;
}

export const isBigNumber = (value: unknown) => (value as { isBigNumber?: true } | undefined)?.isBigNumber === true;

export const ownFraction = (math: Instance, { s, n, d }: Fraction) => math.fraction(s * n, d);

/** The exact value of a number of any of mathjs's types. A decimal, which may be rounded, is refused. */
export function exactValue(value: unknown): Fraction {
  const node = { type: "ConstantNode", value };
  return isBigNumber(value) ? fromMathjs(node, QQ).coefficient(0) : toFraction(value as Fraction);
}
