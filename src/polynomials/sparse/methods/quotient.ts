// Exact quotients. Degrees are taken to add up, as they do over a domain.
import type Fraction from "fraction.js";
import { bitLength } from "../../../rings/integer.js";
import { PrimeField } from "../../../rings/prime-field.js";
import { spend } from "../../../runtime/meter.js";
import { withKernels } from "../../../runtime/wasm/support.js";
import { fromIntegers } from "../packed/maps.js";
import { BOXED, type Scalars, scalarsOf } from "../packed/scalars.js";
import { type Terms, widerPacking } from "../packed/terms.js";
import { singleTerm, TermWriter } from "../packed/writer.js";
import { chooseSlots } from "../slots/choice.js";
import { chooseCut, chunkCount } from "./chunks.js";
import { Division, type DivisionOutcome } from "./division.js";
import { quotientBySubstitution, substitutedQuotientSeconds } from "./kronecker.js";
import { LeadingDivisor } from "./leading.js";
import { CALL_SECONDS, coefficientSeconds, MERGE_SECONDS, SUBSTITUTION_SECONDS } from "./prices.js";
import { commonDenominator, contentOf, numerators, overRationals } from "./rationals.js";

/** Where a quotient over Z grows past all expectation, it is first tried modulo this prime. */
const TRIAL_PRIME = 1048573n;
let trialScalars: Scalars<bigint> | undefined;

/** a divided by the single term of b. */
function quotientByTerm<T>(a: Terms<T>, b: Terms<T>): Terms<T> | undefined {
  const { scalars, packing, count, keys, values } = a;
  const { words } = packing;
  spend(CALL_SECONDS + count * (MERGE_SECONDS + coefficientSeconds(a, b)));
  for (let v = 0; v < packing.width; v++) {
    const exponent = b.exponent(0, v);
    for (let i = 0; exponent > 0 && i < count; i++) if (packing.exponent(keys, i, v) < exponent) return undefined;
  }
  const out = new TermWriter(scalars, packing, count);
  const divisor = new LeadingDivisor(b, out);
  for (let i = 0; i < count; i++) {
    out.values[i] = values[i] < BOXED ? divisor.ofWord(values[i]) : divisor.ofElement(a.coefficient(i));
    if (Number.isNaN(out.values[i])) return undefined;
    for (let w = 0; w < words; w++) out.keys[i * words + w] = keys[i * words + w] - b.keys[w];
  }
  out.count = count;
  return out.finish(a.bound);
}

/** Divides with slots for a quotient of this height. */
function attempt<T>(a: Terms<T>, b: Terms<T>, room: readonly number[], leftHeight: number): DivisionOutcome<T> {
  const { packing, scalars } = a;
  const degrees = a.degrees();
  // The quotient is taken to be as dense as the dividend.
  const share = (ofA: number, ofB: number, variables: number) => {
    let size = ofA;
    for (let v = 0; v < variables; v++) size *= (room[v] + 1) / (degrees[v] + 1);
    return Math.max(1, size, ofA / ofB);
  };
  const chunks = (cut: number) => {
    const [ofA, ofB] = [chunkCount(a, cut), chunkCount(b, cut)];
    return [share(ofA, ofB, packing.width - cut), ofB, ofA] as const;
  };
  const leftTerms = share(a.count, b.count, packing.width);
  const load = { leftHeight, rightHeight: scalars.coded ? b.height() : 0, overlap: b.count };
  const kind = chooseSlots(b, b, load, leftTerms * b.count);
  const { cut, seconds } = chooseCut(packing, { degrees, leftTerms, rightTerms: b.count, chunks }, kind);
  if (seconds > SUBSTITUTION_SECONDS && substitutedQuotientSeconds(a, b) < seconds) {
    // Over Z the coefficients of a division that fails may grow very long.
    const possible =
      scalars.kind !== "integers" ||
      dividesModuloPrime(a as Terms<unknown> as Terms<bigint>, b as Terms<unknown> as Terms<bigint>);
    return possible ? quotientBySubstitution(a, b, room) : undefined;
  }
  const run = () => new Division(a, b, room, kind, cut).run();
  return kind.inKernel ? withKernels(run, () => attempt(a, b, room, leftHeight)) : run();
}

function dividesModuloPrime(a: Terms<bigint>, b: Terms<bigint>): boolean {
  trialScalars ??= scalarsOf(new PrimeField(TRIAL_PRIME));
  const [x, y] = [fromIntegers(a, trialScalars), fromIntegers(b, trialScalars)];
  return y.count === 0 ? x.count === 0 : quotientOf(x, y) !== undefined;
}

/** The height of the quotient is guessed, and raised whenever a coefficient is past it. */
function integerQuotient(a: Terms<bigint>, b: Terms<bigint>, room: readonly number[]): Terms<bigint> | undefined {
  let height = Math.max(1, Math.min(a.height() - b.height() + 1, Math.max(a.height() - b.height() - 6, b.height())));
  for (let tried = false; ; ) {
    const outcome = attempt(a, b, room, height);
    if (typeof outcome !== "number") return outcome;
    if (!tried && outcome > a.height()) {
      if (!dividesModuloPrime(a, b)) return undefined;
      tried = true;
    }
    height = outcome > a.height() ? 2 * outcome : Math.min(a.height(), 2 * outcome);
  }
}

/** By Gauss's lemma, a primitive divisor over Q divides over Z. */
function rationalQuotient(a: Terms<Fraction>, b: Terms<Fraction>, ofA: bigint, ofB: bigint) {
  const whole = numerators(b, ofB);
  const content = contentOf(whole);
  const primitive = quotientByTerm(whole, singleTerm(whole.scalars, whole.packing, content)) as Terms<bigint>;
  const quotient = quotientOf(numerators(a, ofA), primitive);
  return quotient && overRationals(quotient, ofB, ofA * content);
}

/** The q with q·y = x, if there is one, for y ≠ 0. */
export function quotientOf<T>(x: Terms<T>, y: Terms<T>): Terms<T> | undefined {
  if (x.count === 0) return x;
  const packing = widerPacking(x.packing, y.packing);
  const [a, b] = [x.repacked(packing), y.repacked(packing)];
  if (b.count === 1) return quotientByTerm(a, b);
  spend(10 * CALL_SECONDS);
  const others = b.degrees();
  const room = a.degrees().map((degree, v) => degree - others[v]);
  const last = (v: number) => a.exponent(a.count - 1, v) - b.exponent(b.count - 1, v);
  if (room.some((degree, v) => last(v) < 0 || last(v) > degree)) return undefined;
  const { kind, ring } = a.scalars;
  const as = <U>(terms: Terms<unknown> | undefined) => terms as Terms<U>;
  if (kind === "integers") return as<T>(integerQuotient(as(a), as(b), room));
  if (kind === "rationals") {
    const [ofA, ofB] = [commonDenominator(as(a)), commonDenominator(as(b))];
    if (ofA && ofB) return as<T>(rationalQuotient(as(a), as(b), ofA, ofB));
  }
  // Only a quotient over Z can be too high.
  return attempt(a, b, room, bitLength(ring.characteristic)) as Terms<T> | undefined;
}
