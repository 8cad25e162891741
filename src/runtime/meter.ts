// The one meter, for synchronous work whose cost is not known before it starts. It adds up prices and reads no clock,
// so an input is refused on every machine or on none.
import {
  type Forecast,
  MAX_BYTES,
  refusal,
  requireAffordable,
  secondsAllowed,
  TIME_LIMITS,
  timeLimitText,
  type Work,
} from "./limits.js";

export interface MeteredWork extends Work {
  /** The whole cost. It may be far too high for special input, so it is asked for only once the trial is over. */
  forecast?(): Forecast;
}

/** Work runs this long, by its prices, before it is judged by its forecast. */
export const TRIAL_SECONDS = 0.3;

/** The work in progress. An operator such as `a.mul(b)` has no argument that could carry it. */
interface Meter {
  /** The outermost work, whose limits hold for all inside it. */
  readonly outer: MeteredWork;
  /** The outermost work that has a forecast, or else the innermost. Refusals name it. */
  named: MeteredWork;
  spent: number;
  trialEnd: number;
  /** Ends work that has no forecast, or one that was too low. */
  readonly last: number;
  /** Ends the attempt of `withinSeconds`. */
  deadline: number;
}

/** Unwinds an attempt. It is no SchurkitError, so no handler of those takes it. */
class Overdue {}

const ANY_WORK: Work = { name: "This result", remedy: "" };

let meter: Meter | undefined;

const judged = ({ outer, named }: Meter): Work => ({ ...named, kind: outer.kind, force: outer.force });

function review(running: Meter): void {
  if (running.spent > running.deadline) throw new Overdue();
  const work = judged(running);
  if (running.spent > running.trialEnd) {
    running.trialEnd = Infinity;
    const forecast = running.named.forecast?.();
    if (forecast) requireAffordable(work, forecast);
  }
  if (running.spent > running.last) {
    throw refusal(`${work.name} is past the limit of ${timeLimitText(work)} of work.`, work.remedy);
  }
}

/** Counts seconds of the running work, best before they are taken. Outside `metered` it does nothing. */
export function spend(seconds: number): void {
  if (!meter) return;
  meter.spent += seconds;
  if (meter.spent > Math.min(meter.trialEnd, meter.last, meter.deadline)) review(meter);
}

/** Refuses a step of known cost, under the name and limits of the running work, or else of `alone`. */
export function requireRoom({ seconds = 0, bytes = 0 }: Partial<Forecast>, alone: Work = ANY_WORK): void {
  // Inner loops call this, and no limit is lower than these.
  if (seconds <= TIME_LIMITS.reading && bytes <= MAX_BYTES) return;
  requireAffordable(meter ? judged(meter) : alone, { seconds, bytes });
}

/** Runs synchronous work within the limits. Work inside other work counts towards the outer one. */
export function metered<R>(work: MeteredWork, run: () => R): R {
  const before = meter;
  if (before?.named.forecast) return run();
  const running = before ?? {
    outer: work,
    named: work,
    spent: 0,
    trialEnd: 0,
    last: secondsAllowed(work),
    deadline: Infinity,
  };
  const { named, trialEnd } = running;
  meter = running;
  running.named = work;
  running.trialEnd = running.spent + TRIAL_SECONDS;
  try {
    return run();
  } finally {
    Object.assign(running, { named, trialEnd });
    meter = before;
  }
}

/** Inside `metered`, tries one method for so long: undefined once it has spent more. What it spent still counts. */
export function withinSeconds<R>(seconds: number, attempt: () => R): R | undefined {
  const running = meter;
  if (!running) return metered(ANY_WORK, () => withinSeconds(seconds, attempt));
  const { deadline } = running;
  running.deadline = Math.min(deadline, running.spent + seconds);
  try {
    return attempt();
  } catch (error) {
    if (error instanceof Overdue && running.spent <= deadline) return undefined;
    throw error;
  } finally {
    running.deadline = deadline;
  }
}

/** Runs code apart from any running work. A caller that ends code from outside, past its `finally`, needs this. */
export function unmetered<R>(run: () => R): R {
  const before = meter;
  meter = undefined;
  try {
    return run();
  } finally {
    meter = before;
  }
}
