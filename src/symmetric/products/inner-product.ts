import Fraction from "fraction.js";
import { metered } from "../../runtime/meter.js";
import { convert } from "../bases/bases.js";
import { type Expansion, expansion } from "../bases/expansion.js";
import { tableauCount } from "../bases/schemes.js";
import { descentForecast, termsIn } from "../estimates.js";
import { hullOf } from "../partitions/bounds.js";
import { centralizer } from "../partitions/partitions.js";
import {
  byDegree,
  degreeOf,
  greatest,
  type Key,
  mapCoefficients,
  partsOf,
  type ReadonlySum,
  select,
  single,
} from "../partitions/sums.js";
import { skewByWords } from "./skews.js";

/** Up to this many words are paired with a sum of Schur functions one at a time. */
const FEW_WORDS = 8;

/** Both without the degrees that the other lacks. */
export function inCommonDegrees(f: Expansion, g: Expansion): Expansion[] {
  const restrict = (a: Expansion, b: Expansion) => {
    const degrees = byDegree(b.sum);
    return { ...a, sum: select(a.sum, (key) => degrees.has(degreeOf(key))) };
  };
  return [restrict(f, g), restrict(g, f)];
}

/** ⟨f, b_word⟩ for f in the basis s. A tail of ones is counted at once. */
function wordPairing(f: ReadonlySum, word: Key, basis: "h" | "e" | "p"): bigint {
  const part = select(f, (key) => degreeOf(key) === degreeOf(word));
  const long = word.replaceAll("\x01", "");
  const forecast = () => descentForecast(hullOf(part), degreeOf(word), degreeOf(long));
  return metered({ name: "This inner product", remedy: "Take smaller shapes.", forecast }, () =>
    tableauCount()(long ? skewByWords(part, single(long), basis) : part),
  );
}

/** ⟨p_λ, f⟩·⟨p_λ, g⟩ / z_λ for each λ. */
export function classProducts(f: Expansion, g: Expansion): Expansion {
  if (f.basis === "s" && g.basis !== "s") return classProducts(g, f);
  const a = convert(f, "p");
  // A few characters of a large shape take far less than all of them.
  if (g.basis === "s" && a.sum.size * greatest(g.sum, degreeOf) ** 2 < termsIn(g, "p")) {
    return expansion(
      "p",
      mapCoefficients(a.sum, (c, key) => c * wordPairing(g.sum, key, "p")),
      a.denominator * g.denominator,
    );
  }
  const b = convert(g, "p");
  const sum = mapCoefficients(a.sum, (c, key) => c * (b.sum.get(key) ?? 0n) * centralizer(partsOf(key)));
  return expansion("p", sum, a.denominator * b.denominator);
}

const added = (sum: ReadonlySum, denominator: bigint) =>
  new Fraction(
    [...sum.values()].reduce((a, b) => a + b, 0n),
    denominator,
  );

/** For dual bases. */
const dot = (f: Expansion, g: Expansion) =>
  added(
    mapCoefficients(f.sum, (c, key) => c * (g.sum.get(key) ?? 0n)),
    f.denominator * g.denominator,
  );

/** The Hall inner product, for which s is orthonormal, h is dual to m, and p is orthogonal. */
export function inner(left: Expansion, right: Expansion): Fraction {
  const [f, g] = inCommonDegrees(left, right).sort((a, b) => "smphe".indexOf(a.basis) - "smphe".indexOf(b.basis));
  const bases = f.basis + g.basis;
  if (bases === "ss" || bases === "mh") return dot(f, g);
  if (bases === "pp" || bases === "mp") {
    const { sum, denominator } = classProducts(f, g);
    return added(sum, denominator);
  }
  const schur = convert(f, "s");
  const { basis } = g;
  if (basis === "s" || basis === "m" || g.sum.size > FEW_WORDS) return dot(schur, convert(g, "s", hullOf(schur.sum)));
  return added(
    mapCoefficients(g.sum, (c, word) => c * wordPairing(schur.sum, word, basis)),
    schur.denominator * g.denominator,
  );
}
