// The choice of a method over Z or F_q. The price of the modular method is known. With parameters that of the others
// is not, since it falls with every term that cancels. So they run first, for at most that price.
import { type Forecast, isAffordable, type Work } from "../../../runtime/limits.js";
import { metered, requireRoom, TRIAL_SECONDS, withinSeconds } from "../../../runtime/meter.js";
import { MAX_DEGREE } from "../../dense/univariate.js";
import type { MultiPolynomial } from "../../sparse/multivariate.js";
import { gcdOf } from "../gcd/cofactors.js";
import { univariateResultant } from "../univariate.js";
import { likelyTerms } from "./bounds.js";
import { integerChainSeconds, symbolicForecast, withForecast } from "./forecast.js";
import { ModularResultant } from "./modular.js";
import { type Pair, parametersOf } from "./pair.js";
import { symbolicResultant } from "./symbolic.js";

/** Modular work of up to this many seconds is done without a look at other methods. */
const QUICK_SECONDS = 2e-4;
/** Before work of more than this many, a gcd looks for the common factor that makes the resultant 0. */
const LONG_SECONDS = 0.02;
/** A result counts as dense if it is likely to fill this part of its grid. */
const DENSE_PART = 1 / 8;
/** The part of the modular price for which the others run first if it is likely to fill all, in case much cancels. */
const FULL_TRIAL = 1 / 32;

/** Whether a gcd shows in a moment that the resultant is 0. */
function hasCommonFactor({ a, b, main }: Pair): boolean {
  if (Math.max(...a.degrees(), ...b.degrees()) > MAX_DEGREE) return false;
  return withinSeconds(TRIAL_SECONDS, () => gcdOf(a, b).degrees()[main] > 0) ?? false;
}

/** What a resultant is expected to take, and for how long the chain or the minors run before the modular method. */
function planOf(pair: Pair, modular: ModularResultant, work: Work): { forecast: Forecast; trial: number } {
  const price = modular.forecast;
  const fits = isAffordable(work, { seconds: 0, bytes: price.bytes });
  if (parametersOf(pair).length === 0) {
    const seconds = integerChainSeconds(pair);
    if (seconds < price.seconds) return { forecast: { seconds }, trial: Infinity };
  }
  const terms = likelyTerms(pair, modular.extent);
  const density = terms / modular.grid.size;
  const trial = price.seconds * Math.min(1, FULL_TRIAL / density ** 2);
  if (density >= DENSE_PART) return { forecast: price, trial };
  return { forecast: symbolicForecast(terms, modular.bits), trial: fits ? trial : Infinity };
}

export function fastestResultant(pair: Pair, work: Work): MultiPolynomial {
  const { a, b, main } = pair;
  if (a.ring.characteristic > 0n && parametersOf(pair).length === 0) {
    return metered(work, () => univariateResultant(a, b, main));
  }
  const modular = new ModularResultant(pair);
  if (modular.forecast.seconds < QUICK_SECONDS) return metered(work, () => modular.run());
  const { forecast, trial } = planOf(pair, modular, work);
  if (forecast.seconds > LONG_SECONDS && hasCommonFactor(pair)) return a.parent.zero;
  return withForecast(work, forecast, pair, () => {
    const result = withinSeconds(trial, () => symbolicResultant(pair));
    if (result) return result;
    requireRoom(modular.forecast);
    return modular.run();
  });
}
