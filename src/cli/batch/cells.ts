// What spreadsheets do to a cell, undone where that has one reading and named where it has not.
import { excerpt, InputError } from "../../runtime/errors.js";

/** What a spreadsheet saves in place of a formula that it cannot evaluate, such as -T^3+1. */
const ERROR_VALUE = /^(#(NAME\?|VALUE!|REF!|NUM!|NULL!|ERROR!|DIV\/0!|N\/A)|Err:\d+$)/;

export const isErrorValue = (cell: string) => ERROR_VALUE.test(cell);

/** A cell without padding, a guarding apostrophe, or the sign and quotes of a formula. */
export function plainCell(cell: string): string {
  const text = cell
    .replace(/[\u200b\ufeff]/g, "")
    .replace(/[０-９]/g, (digit) => digit.normalize("NFKC"))
    .replaceAll("\x1a", "")
    .trim();
  const unguarded = text.replace(/^['’](?![\s\S]*['’])/, "").replace(/^=(?!=)/, "");
  return (/^"([^"]*)"$/.exec(unguarded)?.[1] ?? unguarded).trim();
}

export function requireContent(column: string, cell: string): void {
  if (!isErrorValue(cell)) return;
  throw new InputError(
    `${column} is ${excerpt(cell)}, which a spreadsheet wrote in place of the cell. Format the column as text, and type it again.`,
  );
}

const withoutZeros = (text: string) => text.replace(/^\+?(\d+)[.,]0*$/, "$1");

/** The text of a whole number, such as 67 for 67.0 or 6.7E+01, and 1009 for 1 009. */
export function wholeNumber(column: "q" | "d", cell: string): string {
  const fault = (cause: string) =>
    new InputError(`${column} is ${excerpt(cell)}, ${cause}. Write it in plain digits, in a column formatted as text.`);
  const [, whole, decimals = "", exponent] = /^(\d+)(?:[.,](\d+))?e\+(\d+)$/i.exec(cell) ?? [];
  if (exponent) {
    const shift = Number(exponent);
    if (shift > decimals.length) throw fault("which a spreadsheet may have rounded");
    return withoutZeros(`${whole}${decimals.slice(0, shift)}.${decimals.slice(shift)}`);
  }
  // A multiple of 1000 is no prime power, so for q the zeros can only be decimals.
  const grouped = /^[1-9]\d{0,2}([.,]\d{3})+$/.test(cell) && !(column === "q" && /^\d+.000$/.test(cell));
  if (grouped) throw fault("whose separator may mark thousands or decimals");
  if (/^[1-9]\d{0,2}([\s'’]\d{3})+$/.test(cell)) return cell.replace(/\D/g, "");
  return withoutZeros(cell);
}
