// Linear equations over F_2. Bit j of a row, in words of 32, is the coefficient of the unknown x_j.

export type Bits = Int32Array;

export const zeroBits = (length: number): Bits => new Int32Array((length + 31) >> 5);
export const bitAt = (bits: Bits, j: number) => (bits[j >> 5] >>> j) & 1;

export function flip(bits: Bits, j: number): void {
  bits[j >> 5] ^= 1 << j;
}

/** Adds the words 0 to `last` of a row. */
export function addBits(sum: Bits, row: Bits, last = row.length - 1): void {
  for (let w = 0; w <= last; w++) sum[w] ^= row[w];
}

function scalarProduct(a: Bits, b: Bits): number {
  let sum = 0;
  for (let w = 0; w < a.length; w++) sum ^= a[w] & b[w];
  for (let shift = 16; shift > 0; shift >>= 1) sum ^= sum >>> shift;
  return sum & 1;
}

/** Reduces a row, in place, and keeps what is left under its highest unknown. */
function insert(pivots: (Bits | undefined)[], row: Bits): void {
  for (let w = row.length - 1; w >= 0; w--) {
    while (row[w] !== 0) {
      const j = 32 * w + 31 - Math.clz32(row[w]);
      const pivot = pivots[j];
      if (!pivot) {
        pivots[j] = row;
        return;
      }
      addBits(row, pivot, w);
    }
  }
}

/**
 * A basis of the solutions of homogeneous equations in n unknowns, by Gaussian elimination, which uses up the rows.
 * The lowest bit of each solution is set in no other, and these bits ascend.
 */
export function nullSpace(rows: Iterable<Bits>, n: number): Bits[] {
  const pivots = new Array<Bits | undefined>(n).fill(undefined);
  for (const row of rows) insert(pivots, row);
  const free = [...pivots.keys()].filter((j) => !pivots[j]);
  return free.map((first) => {
    const solution = zeroBits(n);
    flip(solution, first);
    for (let j = first + 1; j < n; j++) {
      const pivot = pivots[j];
      if (pivot && scalarProduct(pivot, solution)) flip(solution, j);
    }
    return solution;
  });
}
