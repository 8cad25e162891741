// Scripts that define the results of a program. Every system takes polynomials, and Sage takes the other values.

import type { Notify } from "../../language/notices.js";
import type { Result } from "../../language/sym/results.js";
import type { Poly } from "../../language/sym/values/polynomials.js";
import { PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import { QQ } from "../../rings/rationals.js";
import type { FiniteField, Ring } from "../../rings/ring.js";
import { InputError } from "../../runtime/errors.js";
import { type AlgebraSystem, freshNames, scriptPieces } from "../scripts/scripts.js";
import { sageLines, variablesOf } from "./sage.js";
import type { Printed } from "./session.js";

type NamedResult = readonly [name: string, result: Result];

const isScalar = ({ kind }: Result) => kind === "number" || kind === "polynomial" || kind === "quotient";

/** P for a polynomial and f for another value, numbered if there are several; the items of a list from 0. */
function named(values: readonly Printed[]): NamedResult[] {
  const items = ([name, result]: NamedResult): NamedResult[] =>
    result.kind === "list" ? result.items.flatMap((item, i) => items([`${name}_${i}`, item])) : [[name, result]];
  return values.flatMap(({ name, result }, i) => {
    const letter = isScalar(result) || result.kind === "list" ? "P" : "f";
    const isUnique = name && values.findLastIndex((value) => value.name === name) === i;
    return items([isUnique ? name : values.length > 1 ? `${letter}_${i + 1}` : letter, result]);
  });
}

const QUOTIENTS: Record<AlgebraSystem, (name: string, quotient: string) => string> = {
  gp: (name, quotient) => `${name} = ${quotient};`,
  sage: (name, quotient) => `${name} = ${quotient}`,
  maple: (name, quotient) => `${name} := ${quotient}:`,
  singular: (name, quotient) => `// ${name} is ${quotient}, which is no polynomial.`,
};

function* scalarScript(
  system: AlgebraSystem,
  scalars: readonly NamedResult[],
  field: FiniteField | undefined,
  fresh: (name: string) => string,
  onNotice?: Notify,
) {
  const quotients: string[] = [];
  const polynomials = scalars.flatMap(([name, result], i): [string, Poly][] => {
    if (result.kind === "polynomial") return [[name, result.value]];
    if (result.kind === "number")
      return [[name, new PolynomialRing((field ?? QQ) as Ring<bigint>, []).constant(result.value as bigint)]];
    const { numerator, denominator } = (result as Result & { kind: "quotient" }).value;
    const [top, bottom] = ["U", "V"].map((letter) => fresh(`${letter}_${i + 1}`));
    // The script itself renames only the polynomials whose names a system may have taken.
    quotients.push(`${QUOTIENTS[system](/^[^DIOz][\d_]*$/.test(name) ? name : `${name}_`, `${top} / ${bottom}`)}\n`);
    return [
      [top, numerator],
      [bottom, denominator],
    ];
  });
  const hasFractions = polynomials.some(([, { ring }]) => ring.id === QQ.id);
  yield* scriptPieces<unknown>(
    system,
    polynomials.map(([name, a]) => [name, hasFractions ? a.map(QQ, (c) => QQ.element(c)) : a]),
    { onNotice },
  );
  yield* quotients;
}

export function* scriptOf(
  system: AlgebraSystem,
  values: readonly Printed[],
  field: FiniteField | undefined,
  onNotice?: Notify,
): Generator<string> {
  const typed = named(values);
  const fresh = freshNames(typed.flatMap(([, result]) => variablesOf(result)));
  const results = typed.map(([name, result]): NamedResult => [fresh(name), result]);
  const [scalars, others] = [true, false].map((wanted) => results.filter(([, result]) => isScalar(result) === wanted));
  if (others.length > 0 && system !== "sage") {
    throw new InputError(
      `Only polynomials and numbers go out to ${system}. Choose the format sage, or give an alphabet.`,
    );
  }
  const lines = others.flatMap(([name, result]) => [...sageLines(name, result, field, fresh)]);
  for (const line of lines) yield `${line}\n`;
  if (scalars.length > 0) yield* scalarScript(system, scalars, field, fresh, onNotice);
}
