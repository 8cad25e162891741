import type { Problem } from "../../remainders/problem.js";
import type { Check } from "../../remainders/verify/check.js";
import type { Verification } from "../../remainders/verify/verify.js";
import { alignColumns } from "../layout.js";
import { problemLines } from "./heading.js";

/** A line a check, a blank line between the values of k, then the remarks and the verdict. */
export function verificationText(problem: Problem<bigint>, { ok, g, seed, checks, remarks }: Verification): string {
  const heading = [...problemLines(problem), ...(problem.g ? [] : [`G_k is checked for the seeded g = ${g}`])];
  const rows = checks.flatMap(({ k, holds, claim, detail }, i) => [
    ...(i > 0 && k !== checks[i - 1].k ? [[]] : []),
    [holds ? "ok" : "FAILS", claim, detail],
  ]);
  const remark = ({ k, detail }: Check) =>
    `Remark: with the sign (−1)^(d−k+1) printed in the paper, the formula does not give R_${k} (${detail}).`;
  const count = (test: (check: Check) => boolean) => checks.filter(test).length;
  const symbolic = count(({ method }) => method === "symbolic");
  const verdict = ok
    ? `All ${checks.length} checks hold: ${symbolic} symbolically, and ${checks.length - symbolic} at points from seed ${seed}.`
    : `${count(({ holds }) => !holds)} of ${checks.length} checks fail, with seed ${seed}.`;
  return [heading.join("\n"), alignColumns(rows), remarks.map(remark).join("\n"), verdict].filter(Boolean).join("\n\n");
}
