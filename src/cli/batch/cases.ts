// The cases (q, g, d) that flags, ranges and a sheet ask for.
import { type Command, Option } from "commander";
import { orderText } from "../../language/fields.js";
import type { Polynomial } from "../../polynomials/dense/univariate.js";
import { readOrder } from "../../rings/order.js";
import type { FiniteField } from "../../rings/ring.js";
import { excerpt, InputError, SchurkitError } from "../../runtime/errors.js";
import { addField, type FieldFlags, fieldOf, gOf, readG, readText, readTextFile, requireField } from "../inputs.js";
import { notice } from "../output.js";
import { requireContent, wholeNumber } from "./cells.js";
import { isSeveral, readDegree, readDegrees, readOrders, requireRows } from "./ranges.js";
import type { SheetRow } from "./sheet.js";

export interface CaseFlags extends FieldFlags {
  g?: string;
  d?: string;
  batch?: string;
  plot?: string;
}

/** A monic g, of degree above d. */
export interface Instance {
  readonly g: Polynomial;
  readonly d: number;
}

type Notify = (text: string) => void;

/** What one row of the output is about. Its field and g are read only in its turn, and throw if the row is bad. */
export interface Case {
  /** In a file. */
  readonly line?: number;
  /** g as it was typed. */
  readonly input: string;
  /** These two are missing if they cannot be read. */
  readonly q?: bigint;
  readonly d?: number;
  readonly population?: string;
  field(onNotice: Notify): FiniteField;
  read(field: FiniteField, onNotice: Notify): Instance;
}

export function addCases(command: Command): Command {
  const batch = new Option("--batch <file>", "a table with a column g and perhaps q and d, or one g a line");
  return addField(command)
    .option("-g <polynomial>", "the fixed polynomial, or @FILE, or - for standard input")
    .option("-d <degree>", "the degree of f; -q and -d also take lists and ranges, such as 5,7,11 and 1..4")
    .addOption(batch.conflicts("g"))
    .option("--plot <file.svg>", "draw the probabilities in the rows of a range or a batch");
}

const MISSING = {
  q: "The field is missing. Give its order, as in -q 67",
  d: "d is missing. Give the degree of f, as in -d 3",
  g: 'g is missing. Give -g "T^7+T+3", or --batch FILE',
};

function given(name: keyof typeof MISSING, value: string | undefined, inSheet = false): string {
  if (value !== undefined) return value;
  throw new InputError(`${MISSING[name]}${inSheet ? `, or fill a column ${name} in the file` : ""}.`);
}

/** Whether the flags ask for a row for each of several cases. */
export function hasRows({ q = "", d = "", batch }: CaseFlags): boolean {
  return batch !== undefined || [q, d].some(isSeveral);
}

export function singleCase(flags: CaseFlags): Instance {
  if (flags.plot !== undefined) throw new InputError("--plot draws several rows. Give a range, as in -q 5..101.");
  const [field, d] = [requireField(flags), readDegree(given("d", flags.d))];
  return { g: readG(given("g", flags.g), field, d), d };
}

/** The value, unless the input is bad. */
export function attempt<R>(read: () => R): R | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof SchurkitError) return undefined;
    throw error;
  }
}

const orderOf = (text: string) => readOrder(orderText(text));

/** What the flags give to a row that does not say otherwise. */
interface Defaults {
  readonly q?: string;
  readonly d?: number;
  readonly modulus?: string;
  /** Whether q is one of several. A g that loses its degree there is no longer the g of the other rows. */
  readonly keepDegree: boolean;
}

function caseOf({ line, cells, fault }: SheetRow, defaults: Defaults): Case {
  const qText = () => (cells.q ? wholeNumber("q", cells.q) : given("q", defaults.q, true));
  const degree = () => readDegree(cells.d ? wholeNumber("d", cells.d) : given("d", defaults.d?.toString(), true));
  const q = fault ? undefined : attempt(() => orderOf(qText()));
  return {
    line,
    input: cells.g ?? "",
    q,
    d: fault ? undefined : attempt(degree),
    population: cells.population?.toLowerCase(),
    field(onNotice) {
      if (fault) throw new InputError(fault);
      for (const [column, cell] of Object.entries(cells)) requireContent(column, cell);
      // --modulus belongs to the field of -q.
      const inherits = defaults.modulus !== undefined && (defaults.q === undefined || q === orderOf(defaults.q));
      return fieldOf(qText(), cells.modulus ?? (inherits ? defaults.modulus : undefined), onNotice);
    },
    read(field, onNotice) {
      const d = degree();
      if (cells.g === undefined) throw new InputError("The cell g is empty.");
      return { g: gOf(cells.g, field, d, onNotice, { keepDegree: defaults.keepDegree && !cells.q }), d };
    },
  };
}

async function rowsOf(flags: CaseFlags): Promise<readonly SheetRow[]> {
  if (flags.batch === undefined) return [{ cells: { g: readText(given("g", flags.g)) } }];
  const rows = (await import("./sheet.js")).readSheet(readTextFile(flags.batch), notice);
  if (rows.length > 0) return rows;
  throw new InputError(`"${excerpt(flags.batch, 200)}" has no polynomial. Put one on each line, or in a column g.`);
}

/** A case for each row of the file, or for -g, with each q and d of the flags that the row leaves open. */
export async function readCases(flags: CaseFlags): Promise<Case[]> {
  const keepDegree = isSeveral(flags.q ?? "");
  const orders = flags.q === undefined ? [undefined] : readOrders(flags.q);
  const degrees = flags.d === undefined ? [undefined] : readDegrees(flags.d);
  const modulus = flags.modulus === undefined ? undefined : readText(flags.modulus);
  if (keepDegree && modulus !== undefined)
    throw new InputError("--modulus belongs to one field, but -q gives several.");
  if (flags.q !== undefined && !keepDegree) fieldOf(flags.q, modulus, () => {});
  const rows = await rowsOf(flags);
  for (const name of ["q", "d"] as const) {
    if (!rows.some((row) => row.cells[name] || row.fault)) given(name, flags[name], flags.batch !== undefined);
  }
  const cases: Case[] = [];
  for (const row of rows) {
    const [qs, ds] = [row.cells.q ? orders.slice(0, 1) : orders, row.cells.d ? [undefined] : degrees];
    if (qs.length * ds.length > 1) requireRows(cases.length + qs.length * ds.length);
    for (const q of qs) for (const d of ds) cases.push(caseOf(row, { q, d, modulus, keepDegree }));
  }
  return cases;
}
