import { metered } from "../../runtime/meter.js";
import { conversionForecast } from "../estimates.js";
import { type Limit, rowsIn } from "../partitions/bounds.js";
import { centralizer } from "../partitions/partitions.js";
import {
  degreeOf,
  divideEach,
  greatest,
  lengthOf,
  mapCoefficients,
  type Quotient,
  type ReadonlySum,
  select,
  transposed,
  widthOf,
} from "../partitions/sums.js";
import { type Basis, type Expansion, expansion } from "./expansion.js";
import { schurToComplete } from "./jacobi-trudi.js";
import { elementaryToMonomial, monomialToPower, powerToMonomial } from "./monomial.js";
import { changeFreeBasis } from "./multiplicative.js";
import { schurPairings, toSchur } from "./schur.js";

const integral = (sum: ReadonlySum): Quotient => ({ sum, denominator: 1n });

/** The measure of an index that is at most n on a basis of the symmetric polynomials in n variables. */
const extent = (basis: Basis) => (basis === "e" ? widthOf : lengthOf);

/** In s, m and e, the other terms vanish in that many variables. */
const truncate = (sum: ReadonlySum, basis: Basis, rows: number) =>
  rows === Infinity ? sum : select(sum, (key) => extent(basis)(key) <= rows);

/** More words in e share enough work on the way through s. */
const FEW_WORDS = 8;

function toMonomial(sum: ReadonlySum, from: Basis, rows: number): ReadonlySum {
  if (from === "m") return truncate(sum, "m", rows);
  if (from === "p") return powerToMonomial(sum, rows);
  if (from === "e" && sum.size <= FEW_WORDS) return elementaryToMonomial(sum, rows);
  // A long product of small h_k has few terms in p, and many in s.
  if (from === "h" && rows === Infinity && [...sum.keys()].every((key) => key.length > widthOf(key))) {
    const powers = changeFreeBasis(sum, "h", "p", rows);
    return mapCoefficients(powerToMonomial(powers.sum, rows), (c) => c / powers.denominator);
  }
  return schurPairings(toSchur(sum, from, rows), "h", rows);
}

/** Whether a sum in m has far fewer terms in p than in s, on its way to h or e. As measured at degrees 20 and 30. */
function isShort(sum: ReadonlySum, to: Basis): boolean {
  return [...sum.keys()].every((key) => key.length <= (to === "h" ? degreeOf(key) / 2 : widthOf(key)));
}

/** Takes the direct way where there is one, since a function that is short in both bases can be long in s. */
function route(sum: ReadonlySum, from: Basis, to: Basis, limit: Limit): Quotient {
  if (to === "s") return integral(toSchur(sum, from, limit));
  const rows = rowsIn(limit);
  if (to === "m") return integral(toMonomial(sum, from, rows));
  if (to === "e" && from === "e") return integral(truncate(sum, "e", rows));
  if (from !== "s" && from !== "m" && (to === "e" || rows === Infinity)) return changeFreeBasis(sum, from, to, rows);
  if (from === "m" && to !== "p" && rows === Infinity && isShort(sum, to)) {
    const powers = monomialToPower(sum);
    return { ...powers, sum: changeFreeBasis(powers.sum, "p", to, rows).sum };
  }
  if (to === "h") return integral(schurToComplete()(toSchur(sum, from, rows)));
  if (to === "e") return integral(schurToComplete(rows)(transposed(toSchur(sum, from, rows))));
  if (from === "m" || rows < Infinity) return monomialToPower(toMonomial(sum, from, rows));
  return divideEach(schurPairings(sum, "p", Infinity), centralizer);
}

/**
 * f in another basis. With a limit on rows it is the one function equal to f in that many variables whose indices
 * have at most that many parts, or in e no greater part.
 * A bound serves the basis s alone.
 */
export function convert(f: Expansion, to: Basis, limit: Limit = Infinity): Expansion {
  const fits = () => typeof limit === "number" && greatest(f.sum, extent(to)) <= limit;
  if (f.basis === to && (limit === Infinity || fits())) return f;
  const work = {
    name: `The change from the basis ${f.basis} to ${to}`,
    remedy: limit === Infinity ? "Choose another basis, or limit the `rows`." : "Take fewer `rows`.",
    forecast: () => conversionForecast(f, to, limit),
  };
  return metered(work, () => {
    const { sum, denominator } = route(f.sum, f.basis, to, limit);
    return expansion(to, sum, denominator * f.denominator);
  });
}
