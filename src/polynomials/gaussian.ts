// Counts of monomials and partitions in doubles, for estimates. A series is cut off at its length.

/** The binomial coefficient (a + b choose a), rounded, or Infinity. */
export function latticePaths(a: number, b: number): number {
  let paths = 1;
  for (let i = 1; i <= Math.min(a, b) && paths < Infinity; i++) paths = (paths * (Math.max(a, b) + i)) / i;
  return paths;
}

/** Multiplies by (1 − t^top) / (1 − t^step). The numerator would cancel the digits of rounded counts, so those skip it. */
function timesRatio(series: Float64Array, top: number, step: number): void {
  if (series.every((count) => count < 2 ** 53)) {
    for (let w = series.length - 1; w >= top; w--) series[w] -= series[w - top];
  }
  for (let w = step; w < series.length; w++) series[w] += series[w - step];
}

/** Multiplies by the Gaussian binomial that counts the partitions in a box. Counts past 2^53 become upper bounds. */
export function timesGaussian(series: Float64Array, rows: number, columns: number): void {
  const long = Math.max(rows, columns);
  for (let i = 1; i <= Math.min(rows, columns, series.length - 1); i++) timesRatio(series, long + i, i);
}

/** Multiplies by 1 + t + … + t^cap. Counts past 2^53 become upper bounds. */
export function timesGeometric(series: Float64Array, cap: number): void {
  timesRatio(series, cap + 1, 1);
}

/** For each weight up to `weight`, the partitions in a box, or past 2^53 an upper bound. */
export function partitionsInBox(rows: number, columns: number, weight: number): Float64Array {
  const counts = new Float64Array(weight + 1);
  counts[0] = 1;
  timesGaussian(counts, rows, columns);
  return counts;
}
