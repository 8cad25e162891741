import { listNonGeneric } from "../../counting/list/polynomials.js";
import { LimitError } from "../../runtime/errors.js";
import { type ProblemInputs, readProblem } from "./problem.js";

/** The first `most` f that are not generic, as text. Undefined if all would take too long and none was `asked` for. */
export function nonGeneric({ problem, most, asked }: { problem: ProblemInputs; most: number; asked: boolean }) {
  const { g, d } = readProblem(problem);
  const entries: { f: string; degrees: readonly number[] }[] = [];
  try {
    for (const { f, degrees } of listNonGeneric({ g, d, force: asked })) {
      if (entries.length === most) return { entries, isWhole: false };
      entries.push({ f: `${f}`, degrees });
    }
  } catch (error) {
    if (error instanceof LimitError && !asked) return undefined;
    throw error;
  }
  return { entries, isWhole: true };
}
