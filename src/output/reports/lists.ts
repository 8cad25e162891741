// Lists of any length, after the report of their count.
import type { ListedPolynomial } from "../../counting/list/polynomials.js";
import { CheckError } from "../../runtime/errors.js";
import { jsonText, type Report, type Row } from "../formats.js";

/** A list, with the forms of one entry. */
export interface Listing<Entry> {
  readonly entries: Iterable<Entry>;
  /** How many a count has found, by other means than the list. */
  readonly count: bigint;
  /** Its key in JSON. */
  readonly key: string;
  readonly heading: string;
  readonly columns: Row;
  line(entry: Entry): string;
  json(entry: Entry): unknown;
  row(entry: Entry): Row;
}

function* counted<Entry>({ entries, count }: Listing<Entry>): Generator<Entry> {
  let length = 0;
  for (const entry of entries) {
    length++;
    yield entry;
  }
  if (BigInt(length) !== count) throw new CheckError(`The list has ${length} entries, but the count finds ${count}.`);
}

/** The report of a count. */
export interface Summary {
  text(): string;
  json(): object;
}

/** Text and JSON start with those of the count. CSV has the list alone. */
export function withList<Entry>(head: Summary, list: Listing<Entry>): Report {
  return {
    *text() {
      yield `${head.text()}\n`;
      if (list.count > 0n) yield `\n${list.heading}\n`;
      for (const entry of counted(list)) yield `${list.line(entry)}\n`;
    },
    *json() {
      yield jsonText({ ...head.json(), [list.key]: [] }).slice(0, -2);
      let separator = "";
      for (const entry of counted(list)) {
        yield separator + JSON.stringify(list.json(entry));
        separator = ",";
      }
      yield "]}\n";
    },
    *rows() {
      yield list.columns;
      for (const entry of counted(list)) yield list.row(entry);
    },
  };
}

type Polynomials = Pick<Listing<ListedPolynomial>, "entries" | "count">;

export function nonGenericListing(polynomials: Polynomials, d: number): Listing<ListedPolynomial> {
  const label = "remainder degrees";
  const width = Math.max(label.length, Array.from({ length: d }, (_, i) => i).join(" ").length - 2);
  return {
    ...polynomials,
    key: "nonGeneric",
    heading: `${label.padEnd(width)}  f that is not generic`,
    columns: ["f", "degrees"],
    line: ({ f, degrees }) => `${(degrees.join(" ") || "none: f divides g").padEnd(width)}  ${f}`,
    json: ({ f, degrees }) => ({ f: `${f}`, degrees }),
    row: ({ f, degrees }) => [`${f}`, `[${degrees.join(" ")}]`],
  };
}

export function genericListing(polynomials: Polynomials): Listing<ListedPolynomial> {
  const text = ({ f }: ListedPolynomial) => `${f}`;
  const forms = { line: text, json: text, row: (entry: ListedPolynomial) => [text(entry)] };
  return { ...polynomials, key: "genericPolynomials", heading: "generic f", columns: ["f"], ...forms };
}
