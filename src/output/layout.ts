import type Fraction from "fraction.js";

/** A decimal gets more digits, up to this many, rather than pass for a number that it is not. */
const MAX_DIGITS = 24;

/** Rows of cells as aligned lines. `align` has a letter a column, l or r; the default is l. */
export function alignColumns(rows: readonly (readonly string[])[], align = ""): string {
  const widths: number[] = [];
  for (const row of rows) {
    // A last cell that is left-aligned sets no width, so a long note does not spread the table.
    for (const [i, cell] of row.entries()) {
      if (i + 1 < row.length || align[i] === "r") widths[i] = Math.max(widths[i] ?? 0, cell.length);
    }
  }
  const pad = (cell: string, i: number) => (align[i] === "r" ? cell.padStart(widths[i]) : cell.padEnd(widths[i] ?? 0));
  return rows.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}

/** A fraction of any size, rounded to `digits` significant digits: 0.970495, 2.3e-19. */
export function decimal({ s, n, d }: Fraction, digits = 6): string {
  if (n === 0n) return "0";
  const scaled = (shift: number, half: bigint) => {
    const [top, bottom] = shift >= 0 ? [n * 10n ** BigInt(shift), d] : [n, d * 10n ** BigInt(-shift)];
    return `${(2n * top + half * bottom) / (2n * bottom)}`;
  };
  let shift = digits - `${n}`.length + `${d}`.length;
  if (scaled(shift, 0n).length > digits) shift--;
  const rounded = scaled(shift, 1n);
  const exponent = rounded.length - 1 - shift;
  const sign = s < 0n ? "-" : "";
  const point = (text: string, at: number) => `${text.slice(0, at)}.${text.slice(at)}`.replace(/\.?0*$/, "");
  if (exponent < -6 || exponent >= digits) return `${sign}${point(rounded, 1)}e${exponent}`;
  return sign + point("0".repeat(Math.max(0, -exponent)) + rounded, Math.max(0, exponent) + 1);
}

/** The fewest digits, from 6, at which different fractions print differently. */
export function digitsToTellApart(fractions: readonly Fraction[]): number {
  const distinct = new Set(fractions.map((fraction) => fraction.toFraction())).size;
  let digits = 6;
  while (digits < MAX_DIGITS && new Set(fractions.map((x) => decimal(x, digits))).size < distinct) digits += 2;
  return digits;
}

/** A decimal that does not pass for the nearest integer. */
export function fractionalDecimal(value: Fraction): string {
  return decimal(value, digitsToTellApart([value, value.round()]));
}

/** An exact value with its decimal beside it, unless it is an integer. */
export function withDecimal(value: Fraction): string {
  return value.d === 1n ? value.toFraction() : `${value.toFraction()} ≈ ${fractionalDecimal(value)}`;
}

/** A computed value as a cell of a table. A spreadsheet would evaluate -x + 1, and leaves (-x + 1) as it is. */
export function formulaCell(value: unknown): string {
  const text = `${value}`;
  return /^-.*[A-Za-z]/.test(text) ? `(${text})` : text;
}
