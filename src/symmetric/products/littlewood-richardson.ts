import { fitsIn, type Partition, sizeOf, transpose } from "../partitions/partitions.js";
import {
  addTerm,
  degreeOf,
  greatest,
  keyOf,
  lengthOf,
  partsOf,
  type ReadonlySum,
  type Sum,
  single,
  total,
  transposed,
  widthOf,
} from "../partitions/sums.js";
import { addFillings } from "./fillings.js";

const rectangle = (rows: number, columns: number) => new Array<number>(rows).fill(columns);

function productInBox(f: ReadonlySum, g: ReadonlySum, rows: number, columns: number): Sum {
  const [start, filled] = total(f, degreeOf) >= total(g, degreeOf) ? [f, g] : [g, f];
  const result: Sum = new Map();
  const bound = rectangle(rows, columns);
  for (const [key, factor] of filled) addFillings(result, start, { outer: partsOf(key), inner: [], factor }, bound);
  return result;
}

/** The product in the basis s, without the shapes of more than `limit` rows. */
export function schurProduct(f: ReadonlySum, g: ReadonlySum, limit = Infinity): Sum {
  const rows = Math.min(limit, greatest(f, lengthOf) + greatest(g, lengthOf));
  const columns = greatest(f, widthOf) + greatest(g, widthOf);
  // Each cell tries every row, so tall shapes are multiplied as their conjugates.
  if (rows <= columns) return productInBox(f, g, rows, columns);
  return transposed(productInBox(transposed(f), transposed(g), columns, rows));
}

/** A rectangle less a shape is a shape turned by a half turn, which has the same Schur function. */
const complement = (inner: Partition, box: Partition) =>
  keyOf(box.map((width, i) => width - (inner[box.length - 1 - i] ?? 0)).filter((part) => part > 0));

/** The adjoint of the product with g, applied to f, in the basis s. */
export function schurSkew(f: ReadonlySum, g: ReadonlySum): Sum {
  if (greatest(f, lengthOf) > greatest(f, widthOf)) return transposed(schurSkew(transposed(f), transposed(g)));
  const result: Sum = new Map();
  for (const [lambda, c] of f) {
    const outer = partsOf(lambda);
    for (const [mu, d] of g) {
      const inner = partsOf(mu);
      if (!fitsIn(inner, outer)) continue;
      if (outer[0] === outer.at(-1)) addTerm(result, complement(inner, outer), c * d);
      else addFillings(result, single(""), { outer, inner, factor: c * d }, outer);
    }
  }
  return result;
}

/** The coefficient of s_ν in s_λ·s_μ. */
export function schurCoefficient(nu: Partition, lambda: Partition, mu: Partition): bigint {
  if (sizeOf(nu) !== sizeOf(lambda) + sizeOf(mu) || !fitsIn(lambda, nu) || !fitsIn(mu, nu)) return 0n;
  if (nu.length > nu[0]) return schurCoefficient(transpose(nu), transpose(lambda), transpose(mu));
  const [start, outer] = sizeOf(lambda) >= sizeOf(mu) ? [lambda, mu] : [mu, lambda];
  const result: Sum = new Map();
  addFillings(result, single(keyOf(start)), { outer, inner: [], factor: 1n }, nu);
  return result.get(keyOf(nu)) ?? 0n;
}
