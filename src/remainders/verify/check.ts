/**
 * One claim, computed either on expanded polynomials or at seeded points.
 * @example
 * const check: Check = verify({ e: 3, d: 2 }).checks[0];
 * [check.claim, check.holds, check.method]; // [ "R_1 has degree 1 in T", true, "symbolic" ]
 */
export interface Check {
  /** The statement, in the notation of docs/mathematics.md. */
  readonly claim: string;
  /** null for a claim that does not depend on k. */
  readonly k: number | null;
  readonly holds: boolean;
  readonly method: "symbolic" | "points";
  /** What was computed. */
  readonly detail: string;
  /** At points: a bound on the chance, over the seeds, that the check holds for a false claim. It is at most 2^−40. */
  readonly missChance?: number;
}

/** The part of a check that is computed. */
export type Finding = Omit<Check, "claim" | "k">;

export function symbolic(holds: boolean, detail: string): Finding {
  return { holds, method: "symbolic", detail: `symbolic: ${detail}` };
}

/** The finding from one outcome for each seeded point or line, which together miss with a chance below 2^−bits. */
export function atPoints(outcomes: readonly boolean[], kind: string, over: string, bits: number): Finding {
  const failures = outcomes.filter((outcome) => !outcome).length;
  const where = `${outcomes.length} seeded ${kind}${outcomes.length === 1 ? "" : "s"} ${over}`;
  const detail = failures ? `fails on ${failures} of ${where}` : `${where}, chance of missing below 2^-${bits}`;
  return { holds: failures === 0, method: "points", detail, missChance: 2 ** -bits };
}
