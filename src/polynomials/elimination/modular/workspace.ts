/** Elements of a field by their codes. */
export type Codes = ArrayLike<number | bigint>;

/**
 * Vectors over one finite field, in a stack of cells. Every argument but a length is the address of a cell, and [c]
 * below is the value in cell c. An operation runs from low addresses to high, so `to` may equal or precede its input.
 */
export interface Workspace {
  /** The number of codes that `setPoint` takes: the order of the field, or 2^30 if that is less. */
  readonly size: number;
  /** The seconds of one product and sum in a long vector. */
  readonly seconds: number;
  /** Cells that hold 1 and −1. */
  readonly one: number;
  readonly minusOne: number;
  /** The first free cell. Setting it back frees the cells above. */
  top: number;

  /** n new cells that hold 0. */
  allocate(n: number): number;
  /** New cells with these elements. Mod a prime below 2^26 they are `number`s, and any integers below 2^52 in size. */
  write(codes: Codes): number;
  read(at: number, n: number): Codes;
  /** New cells with whole numbers below 2^31, for `gather` and `scatter`. The list must stay as it is. */
  indices(list: ArrayLike<number>): number;
  /** Gives distinct values to distinct codes below `size`, and 0 to the code 0 alone. */
  setPoint(at: number, code: number): void;
  isZero(at: number): boolean;
  clear(at: number, n: number): void;
  copy(to: number, from: number, n: number): void;

  /** to_i = a_i·b_i. */
  multiply(to: number, a: number, b: number, n: number): void;
  /** to_i = [c]·a_i. */
  scale(to: number, c: number, a: number, n: number): void;
  /** to_i += [c]·a_i. */
  addMultiple(to: number, c: number, a: number, n: number): void;
  /** to_i = to_i·x_i + [c]·a_i, a step of Horner's rule at n points. */
  horner(to: number, x: number, c: number, a: number, n: number): void;
  /** to_i = Σ_j weights_j·rows_(j·stride + i), over `count` rows. */
  combine(to: number, weights: number, count: number, rows: number, stride: number, n: number): void;
  /** to_i = [c]^i. */
  powers(to: number, c: number, n: number): void;
  /** to_(t·stride) = Σ_i a_i·ratios_i^(t+1) for t below `count`. Leaves a_i·ratios_i^count in a_i. */
  powerSums(to: number, stride: number, count: number, a: number, ratios: number, n: number): void;
  /** to_i *= table_k, where k is entry first + i·step of `indices`. */
  gather(to: number, table: number, indices: number, first: number, step: number, n: number): void;
  /** table_k += a_i, with k as in `gather`. */
  scatter(table: number, a: number, indices: number, first: number, step: number, n: number): void;
  /** [to] = 1/[c], for [c] ≠ 0. */
  invert(to: number, c: number): void;
  /**
   * Euclid's algorithm on the polynomials at a and b, which it overwrites. Their leading coefficients, of the degrees
   * m and n, may be 0. Gives the degree of the gcd, or −1 if both are 0. It writes a multiple of the gcd from to + 2
   * on, and the Sylvester determinant for positive m and n as [to]/[to + 1].
   */
  euclid(to: number, a: number, m: number, b: number, n: number): number;
}

/** The `size` of a workspace over a field of that order. */
export const sizeOf = (order: number | bigint) => Math.min(Number(order), 2 ** 30);

/** The price of `euclid` and one inverse, in products of cells. Each step waits on a few scalars. */
export function euclidProducts(m: number, n: number): number {
  const [high, low] = m < n ? [n, m] : [m, n];
  return (high - low / 2) * low + 60 * high + 600;
}
