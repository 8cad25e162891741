import { stringify } from "csv-stringify/sync";

/** A decimal or a fraction is no more than its value to a spreadsheet, so its minus sign needs no guard. */
const NEGATIVE_NUMBER = /^-\d+(\/\d+|(\.\d+)?(e[+-]?\d+)?)$/;

/** Needs neither quotes nor a guard. */
const PLAIN = /^(-\d+|[\w([][\w ^*+()[\]]*)$/;

/** Rows as CSV, each ending in a newline. A cell that a spreadsheet would evaluate gets an apostrophe before it. */
export function toCsv(rows: readonly (readonly string[])[]): string {
  // The library's cast takes 13 µs a row, which is most of a long list.
  if (rows.every((row) => row.every((cell) => PLAIN.test(cell))))
    return rows.map((row) => `${row.join(",")}\n`).join("");
  return stringify(rows as string[][], {
    cast: { string: (cell) => ({ value: cell.trimStart(), escape_formulas: !NEGATIVE_NUMBER.test(cell) }) },
  });
}

/** The writer has a cost for each call, so rows go to it in batches. */
const BATCH_ROWS = 1000;

export function* csvPieces(rows: Iterable<readonly string[]>): Generator<string> {
  let batch: (readonly string[])[] = [];
  for (const row of rows) {
    if (batch.push(row) < BATCH_ROWS) continue;
    yield toCsv(batch);
    batch = [];
  }
  yield toCsv(batch);
}
