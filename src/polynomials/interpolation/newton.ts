import type { Arithmetic } from "../../rings/words.js";
import { type LowerSet, successors } from "./lower-set.js";

/** Changes the first `length` entries of a line in place. */
type LineMap<T> = (line: T[], length: number) => void;

/** From values at the nodes to coefficients in the basis N_i = (x − x_0)…(x − x_(i−1)), by forward substitution. */
function valuesToNewton<T>(field: Arithmetic<T>, nodes: readonly T[]): LineMap<T> {
  const scales = nodes.map((x, i) => {
    let product = field.one;
    for (let l = 0; l < i; l++) product = field.mul(product, field.sub(x, nodes[l]));
    return field.inv(product);
  });
  return (line, length) => {
    for (let i = 1; i < length; i++) {
      let sum = line[i - 1];
      for (let l = i - 2; l >= 0; l--) sum = field.add(field.mul(sum, field.sub(nodes[i], nodes[l])), line[l]);
      line[i] = field.mul(field.sub(line[i], sum), scales[i]);
    }
  };
}

/** From the basis N_i to powers of x, by Horner's rule. The node x_0 = 0 changes nothing. */
function newtonToPowers<T>(field: Arithmetic<T>, nodes: readonly T[]): LineMap<T> {
  return (line, length) => {
    for (let l = length - 2; l > 0; l--) {
      for (let i = l; i < length - 1; i++) line[i] = field.sub(line[i], field.mul(nodes[l], line[i + 1]));
    }
  };
}

function mapLines<T>(set: LowerSet, values: T[], map: LineMap<T>): void {
  const { size, width, exponents } = set;
  const next = new Int32Array(size);
  const line = new Array<T>(set.cap + 1).fill(values[0]);
  for (let v = 0; v < Math.min(width, set.weight); v++) {
    successors(set, v, next);
    for (let start = 0; start < size; start++) {
      if (next[start] === 0 || exponents[start * width + v] > 0) continue;
      let length = 1;
      line[0] = values[start];
      for (let i = next[start]; i > 0; i = next[i]) line[length++] = values[i];
      map(line, length);
      for (let i = next[start], at = 1; i > 0; i = next[i]) values[i] = line[at++];
    }
  }
}

/**
 * The coefficients, row by row, of the one polynomial supported on a lower set that agrees with `valueAt` at each
 * point (x_α1, …, x_αd) of it. The nodes x_0 = 0, x_1, …, x_cap are distinct. Both changes of basis are triangular
 * in each variable, so neither leaves the set.
 */
export function interpolate<T>(
  field: Arithmetic<T>,
  nodes: readonly T[],
  set: LowerSet,
  valueAt: (point: readonly T[]) => T,
): T[] {
  const { size, width, exponents } = set;
  const point = new Array<T>(width).fill(field.zero);
  const values = new Array<T>(size).fill(field.zero);
  for (let i = 0; i < size; i++) {
    for (let v = 0; v < width; v++) point[v] = nodes[exponents[i * width + v]];
    values[i] = valueAt(point);
  }
  mapLines(set, values, valuesToNewton(field, nodes));
  mapLines(set, values, newtonToPowers(field, nodes));
  return values;
}
