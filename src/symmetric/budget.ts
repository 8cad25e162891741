import { LimitError } from "../runtime/errors.js";

/** A step is one update of a term, about a fifth of a microsecond. */
export interface Estimate {
  terms: number;
  steps: number;
}

export interface Work {
  /** The subject of the refusal, such as "This product". */
  name: string;
  remedy: string;
  estimate(): Estimate;
}

/** About 200 bytes each while they are computed and printed. */
export const MAX_TERMS = 2e6;
/** About a minute. */
export const MAX_STEPS = 3e8;
/**
 * Estimates are bounds, and far too high for sparse cases such as h[100] in s. So work starts without one, and is
 * judged by its estimate only once it has taken this many steps, a fraction of a second.
 */
const TRIAL_STEPS = 1.5e6;
/** Stops work whose estimate was too low. */
const LAST_STEP = 2 * MAX_STEPS;

let running: Work | undefined;
let spent = 0;
let allowed = Infinity;

export const roughly = (n: number) =>
  n < 1e6 ? `${Math.ceil(n)}` : Math.min(n, 1e300).toExponential(1).replace("+", "");

function refusal(reason: string): LimitError {
  return new LimitError(`${running?.name ?? "This result"} is too large: ${reason}. ${running?.remedy ?? ""}`.trim());
}

function review(): void {
  if (allowed === TRIAL_STEPS && running) {
    const { terms, steps } = running.estimate();
    if (!(terms <= MAX_TERMS)) {
      throw refusal(`it is estimated at up to ${roughly(terms)} terms, and the limit is ${roughly(MAX_TERMS)}`);
    }
    if (!(Math.max(steps, spent) <= MAX_STEPS)) {
      const needed = roughly(Math.max(steps, spent));
      throw refusal(`it is estimated at up to ${needed} steps, and the limit is ${roughly(MAX_STEPS)}, about a minute`);
    }
    allowed = LAST_STEP;
  }
  if (spent > allowed) throw refusal(`it was stopped after ${roughly(LAST_STEP)} steps`);
}

/** Counts steps of the running work, best before taking them. */
export function spend(steps: number): void {
  spent += steps;
  if (spent > allowed) review();
}

/** Throws if one table of the running work would hold more than 512 MB. */
export function requireRoom(bytes: number): void {
  if (bytes > 2 ** 29) throw refusal("one of its tables would pass the limit of 512 MB");
}

/** Runs synchronous work within the limits. Work inside other work counts towards the outer one. */
export function metered<R>(work: Work, run: () => R): R {
  if (running) return run();
  [running, spent, allowed] = [work, 0, TRIAL_STEPS];
  try {
    return run();
  } finally {
    [running, allowed] = [undefined, Infinity];
  }
}
