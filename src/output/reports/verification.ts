import { isGeneric, type Problem } from "../../remainders/problem.js";
import type { Check } from "../../remainders/verify/check.js";
import type { AnyVerification } from "../../remainders/verify/verify.js";
import type { Report } from "../formats.js";
import { alignColumns } from "../layout.js";
import { problemJson, problemLines } from "./heading.js";

function verdictText({ ok, seed, checks }: AnyVerification<unknown>): string {
  if (!ok) return `${checks.filter(({ holds }) => !holds).length} of ${checks.length} checks fail, with seed ${seed}.`;
  const chances = checks.flatMap(({ missChance }) => missChance ?? []);
  return (
    `All ${checks.length} checks hold: ${checks.length - chances.length} symbolically, and ${chances.length} at points ` +
    `from seed ${seed}.\nA check at points misses a false claim with a chance below 2^${Math.log2(Math.max(...chances))}.`
  );
}

/** A line a check, a blank line between the values of k, then the remarks and the verdict. */
function verificationText(problem: Problem<unknown>, result: AnyVerification<unknown>): string {
  const { g, checks, remarks } = result;
  const heading = [...problemLines(problem), ...(isGeneric(problem) ? [`G_k is checked for the seeded g = ${g}`] : [])];
  const rows = checks.flatMap(({ k, holds, claim, detail }, i) => [
    ...(i > 0 && k !== checks[i - 1].k ? [[]] : []),
    [holds ? "ok" : "FAILS", claim, detail],
  ]);
  const remark = ({ k, detail }: Check) =>
    `Remark: with the sign (−1)^(d−k+1) printed in the paper, the formula does not give R_${k} (${detail}).`;
  const parts = [heading.join("\n"), alignColumns(rows), remarks.map(remark).join("\n"), verdictText(result)];
  return parts.filter(Boolean).join("\n\n");
}

const COLUMNS = ["k", "claim", "holds", "method", "missChance", "detail"] as const;

export function verificationReport(problem: Problem<unknown>, result: AnyVerification<unknown>): Report {
  return {
    text: () => verificationText(problem, result),
    json: () => ({ ...problemJson(problem), ...result }),
    rows: () => [COLUMNS, ...result.checks.map((check) => COLUMNS.map((key) => `${check[key] ?? ""}`))],
  };
}
