import { fieldPolynomials } from "../../../rings/dense/fields.js";
import { GF } from "../../../rings/gf.js";
import { randomElement, seededRandom } from "../../../rings/random.js";
import { isFiniteField } from "../../../rings/ring.js";
import { extensionAbove } from "../../dense/extension.js";
import { Polynomial } from "../../dense/univariate.js";
import { primeAt } from "../modular/primes.js";
import { coefficientsIn } from "../terms.js";
import type { Pair } from "./pair.js";

/** A point of a field with this many elements lowers few degrees. */
const POINTS = 500;

/** The likely degrees of Euclid's remainders, from one image of a pair over Z or F_q. Only forecasts use them. */
export function likelyDegrees({ a, b, main }: Pair): number[] {
  const { larger: field, embed } = extensionAbove(isFiniteField(a.ring) ? a.ring : GF(primeAt(0)), POINTS);
  const image = isFiniteField(a.ring) ? embed : (c: bigint) => field.from(c);
  const random = seededRandom(0);
  const point = a.variables.map(() => randomElement(random, field));
  const ring = fieldPolynomials(field);
  const [f, g] = [a, b]
    .map(
      (p) =>
        new Polynomial(
          field,
          coefficientsIn(p, main).map((c) => c.evaluateIn(field, point, image)),
        ),
    )
    .sort((x, y) => y.degree - x.degree);
  const degrees = [f.degree];
  ring.lastRemainder(ring.from(f), ring.from(g), (quotient) =>
    degrees.push(degrees[degrees.length - 1] - ring.degree(quotient)),
  );
  return degrees.slice(2);
}
