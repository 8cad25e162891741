// The forecasts of the modular resultant, and of the chain over Z in one variable. With parameters, the chain and the
// minors have no forecast of their time: the meter counts their products.
import { internals } from "../internals.js";
import { shapesOver } from "../shapes.js";
import { timed } from "../timed.js";

/** [q, bits, shape, variables, degree], with q = 0 for Z. */
const MODULAR = [
  [0, 16, "box", 1, 1000],
  [0, 2000, "box", 1, 60],
  [0, 8, "simplex", 2, 35],
  [0, 64, "box", 2, 20],
  [0, 8, "simplex", 3, 10],
  [0, 8, "simplex", 5, 5],
  [32003, 8, "box", 2, 80],
  [1009, 8, "box", 2, 50],
  ["2^31-1", 8, "box", 2, 60],
  ["2^61-1", 8, "box", 2, 45],
  ["2^127-1", 8, "simplex", 2, 20],
  [2, 8, "box", 2, 35],
  [243, 8, "simplex", 3, 10],
];

/** [bits, degree]. */
const CHAINS = [
  [8, 200],
  [64, 100],
  [20000, 8],
];

export default async function* () {
  const files = ["modular", "forecast"].map((name) => `polynomials/elimination/resultant/${name}`);
  const library = await internals("elimination", ...files);
  const pairOf = (q, bits, shape, ...sizes) => {
    const shapes = shapesOver(q, bits, library);
    return { a: shapes[shape](...sizes), b: shapes[shape](...sizes), main: 0, label: shapes.label };
  };
  for (const [q, bits, shape, width, degree] of MODULAR) {
    const pair = pairOf(q, bits, shape, width, degree);
    const method = new library.ModularResultant(pair);
    const work = `resultant, ${shape} of degree ${degree} in ${width} variables, ${pair.label}`;
    yield timed(work, method.forecast.seconds, () => method.run());
  }
  for (const [bits, degree] of CHAINS) {
    const pair = pairOf(0, bits, "box", 1, degree);
    const work = `subresultants, degree ${degree}, ${pair.label}`;
    yield timed(work, library.integerChainSeconds(pair), () => library.subresultants(pair.a, pair.b));
  }
}
