import { addWords, completeGenerators, powerGenerators } from "../bases/pieri.js";
import {
  type Bound,
  boundFor,
  fitting,
  hullOf,
  keyFits,
  type Limit,
  limited,
  meet,
  rectangle,
} from "../partitions/bounds.js";
import { packedSum } from "../partitions/packed.js";
import { fitsIn, type Partition, sizeOf, transpose } from "../partitions/partitions.js";
import { spendSteps } from "../partitions/price.js";
import {
  addMultiple,
  degreeOf,
  greatest,
  keyOf,
  leastDegree,
  mapCoefficients,
  mapKeys,
  partsOf,
  type ReadonlySum,
  type Sum,
  single,
  transposed,
} from "../partitions/sums.js";
import { TupleTally } from "../partitions/tally.js";
import { fillingProduct } from "./fillings.js";
import { MANY_TERMS, schurProduct } from "./littlewood-richardson.js";
import { isRectangle } from "./rectangles.js";

/** Preparing one skew, however small. */
const SET_UP_STEPS = 40;

/** What each shape leaves of a rectangle, turned by a half turn. */
const complements = (f: ReadonlySum, box: Bound): Sum =>
  mapKeys(f, (parts) => box.map((width, i) => width - (parts[box.length - 1 - i] ?? 0)).filter((part) => part > 0));

/** The adjoint of a product is that product on the complements in a rectangle. */
function onComplements(f: ReadonlySum, multiply: (rest: ReadonlySum, box: Bound) => ReadonlySum): Sum {
  const hull = hullOf(f);
  const box = rectangle(hull.length, hull[0] ?? 0);
  return complements(multiply(complements(f, box), box), box);
}

/** s_(outer/inner) within a bound, by filling that shape. */
function skewShape(outer: Partition, inner: Partition, reach: Bound): ReadonlySum {
  const tall = outer.length > outer[0];
  const [big, small, bound] = [outer, inner, reach].map((shape) => (tall ? transpose(shape) : shape));
  return packedSum(fillingProduct(TupleTally.of(single(""), bound), { outer: big, inner: small }, bound), tall);
}

/** The adjoint of the product with g, applied to f, in the basis s and without the shapes that pass a limit. */
export function schurSkew(f: ReadonlySum, g: ReadonlySum, limit: Limit = Infinity): ReadonlySum {
  const hull = hullOf(f);
  if (f.size === 1 && isRectangle(hull)) {
    const [c] = f.values();
    const bound = limited(hull, limit);
    return mapCoefficients(complements(fitting(g, hull), hull), (d, key) => (keyFits(key, bound) ? c * d : 0n));
  }
  spendSteps(SET_UP_STEPS + 4 * hull.length);
  const reach = boundFor(hull, Math.max(0, greatest(f, degreeOf) - leastDegree(g)));
  const bound = limited(reach, limit);
  const whole = sizeOf(bound) === sizeOf(reach);
  const thin = whole && 4 * greatest(g, degreeOf) < greatest(f, degreeOf);
  if (thin || f.size >= MANY_TERMS) {
    const all = onComplements(f, (rest, box) => schurProduct(rest, fitting(g, hull), box));
    return whole ? all : fitting(all, bound);
  }
  const result: Sum = new Map();
  for (const [lambda, c] of f) {
    const outer = partsOf(lambda);
    for (const [mu, d] of fitting(g, outer)) {
      const term = skewShape(outer, partsOf(mu), meet(outer, bound));
      if (f.size === 1 && g.size === 1 && c * d === 1n) return term;
      addMultiple(result, term, c * d);
    }
  }
  return result;
}

/** The adjoint of the product with a sum in h, e or p, applied to a sum in s. */
export function skewByWords(f: ReadonlySum, words: ReadonlySum, basis: "h" | "e" | "p"): Sum {
  if (basis === "e") return transposed(skewByWords(transposed(f), words, "h"));
  const generators = basis === "h" ? completeGenerators : powerGenerators;
  return onComplements(f, (rest, box) =>
    addWords(new TupleTally(box.length), TupleTally.of(rest, box), words, generators(box)).toSum(),
  );
}

/** The coefficient of s_ν in s_λ·s_μ. Filling ν/λ within μ has far fewer dead ends than filling μ within ν. */
export function schurCoefficient(nu: Partition, lambda: Partition, mu: Partition): bigint {
  if (sizeOf(nu) !== sizeOf(lambda) + sizeOf(mu) || !fitsIn(lambda, nu) || !fitsIn(mu, nu)) return 0n;
  const [large, small] = sizeOf(lambda) >= sizeOf(mu) ? [lambda, mu] : [mu, lambda];
  return skewShape(nu, large, small).get(keyOf(small)) ?? 0n;
}
