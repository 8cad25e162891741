import { SymSession } from "../../output/sym/session.js";
import { evaluateSym } from "../../output/sym/sym.js";
import type { Basis } from "../../symmetric/bases/expansion.js";
import { type Formula, formulaOf } from "./formula.js";
import { inField } from "./problem.js";

/** The fields of the form, as typed. */
export type SymInputs = Record<"expression" | "alphabets" | "integers" | "basis", string>;

export function sym({ expression, alphabets, integers, basis }: SymInputs): Formula & { notices: string[] } {
  inField("integers", () => new SymSession({ let: integers }));
  inField("alphabets", () => new SymSession({ alphabets, let: integers }));
  const notices: string[] = [];
  const onNotice = (text: string) => notices.push(text);
  return inField("expression", () => {
    const options = { alphabets, let: integers, basis: (basis as Basis) || undefined, onNotice };
    const { text, latex } = evaluateSym(expression, options);
    return { ...formulaOf(text, latex), notices };
  });
}
