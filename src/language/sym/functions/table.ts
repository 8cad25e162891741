// The one table of functions. To add one, give it an entry in the file of its topic.
import { isBasisName } from "../../../symmetric/bases/table.js";
import type { Call } from "../../syntax/tree.js";
import type { Scope, Value } from "../values/values.js";
import { ALPHABETS } from "./alphabets.js";
import { COMBINATORICS } from "./combinatorics.js";
import { ELIMINATION } from "./elimination.js";
import { Arguments, type FunctionEntry, type Operands, requireArity, type Topic } from "./entry.js";
import { FAMILIES } from "./families.js";
import { POLYNOMIALS } from "./polynomials.js";
import { conversion, RING } from "./ring.js";
import { SCHUBERT } from "./schubert.js";

export const TOPICS: readonly Topic[] = [RING, FAMILIES, ALPHABETS, COMBINATORICS, ELIMINATION, POLYNOMIALS, SCHUBERT];

let byName: Map<string, FunctionEntry> | undefined;

/** The function of a name or an alias. The name of a basis converts to it, as in Sage. */
export function findFunction(name: string): FunctionEntry | undefined {
  byName ??= new Map(
    TOPICS.flatMap(({ functions }) => functions).flatMap((entry) =>
      [entry.name, ...(entry.aliases ?? [])].map((alias) => [alias, entry] as const),
    ),
  );
  return byName.get(name) ?? (isBasisName(name) ? conversion(name) : undefined);
}

export function operandsOf(call: Call): Operands {
  const { operands } = findFunction(call.name) as FunctionEntry;
  return typeof operands === "function" ? operands(call) : operands;
}

export function callOf(scope: Scope, call: Call): Value {
  const entry = findFunction(call.name) as FunctionEntry;
  requireArity(entry, call.args.length);
  return entry.run(new Arguments(scope, call));
}
