// The table of output formats. A command describes its result once, as a Report, and each format takes its part.
import type { Notify } from "../language/notices.js";
import { InputError } from "../runtime/errors.js";

/** Lines without the last newline, or pieces that hold their own newlines and are streamed. */
export type Text = string | Iterable<string>;

export type Row = readonly string[];

/** A result in each form that it has. */
export interface Report {
  text?(): Text;
  /** One object, or a generator of the pieces of a large one. */
  json?(): object;
  latex?(): Text;
  /** The header and the rows of a table. */
  rows?(): Iterable<Row>;
  /** `onNotice` gets what the script says about the limits of its system. */
  script?(system: System, onNotice: Notify): Text;
}

export const SYSTEMS = ["gp", "sage", "singular", "maple"] as const;

type System = (typeof SYSTEMS)[number];

/** One line of JSON. A bigint becomes a decimal string and a Fraction a string in lowest terms. */
export function jsonText(value: unknown): string {
  // A replacer makes this five times slower, so it is used once a bigint, alone or in a Fraction, has thrown.
  try {
    return JSON.stringify(value);
  } catch {
    return JSON.stringify(value, (_, item) => (typeof item === "bigint" ? `${item}` : (item?.toFraction?.() ?? item)));
  }
}

interface Writer {
  readonly needs: keyof Report;
  write(report: Required<Report>, onNotice: Notify): Text | Promise<Text>;
}

const script = (system: System): Writer => ({
  needs: "script",
  write: (report, onNotice) => report.script(system, onNotice),
});

const FORMATS = {
  text: { needs: "text", write: (report) => report.text() },
  json: {
    needs: "json",
    write(report) {
      const json = report.json();
      return Symbol.iterator in json ? (json as Iterable<string>) : jsonText(json);
    },
  },
  latex: { needs: "latex", write: (report) => report.latex() },
  // The CSV library loads only here, which keeps start-up short.
  csv: { needs: "rows", write: async (report) => (await import("./csv.js")).csvPieces(report.rows()) },
  gp: script("gp"),
  sage: script("sage"),
  singular: script("singular"),
  maple: script("maple"),
} satisfies Record<string, Writer>;

export type Format = keyof typeof FORMATS;

/** The formats that the given parts of a report serve. */
export function formatsOf(parts: readonly (keyof Report)[]): Format[] {
  return (Object.keys(FORMATS) as Format[]).filter((format) => parts.includes(FORMATS[format].needs));
}

/** Throws unless a report with these parts has the format. `what` names the result, or the option that narrows it. */
export function requireFormat(format: Format, parts: readonly (keyof Report)[], what = "This result"): void {
  const formats = formatsOf(parts);
  if (formats.includes(format)) return;
  throw new InputError(`${what} goes with the formats ${formats.join(", ")}, but not with ${format}.`);
}

/** The whole output, in pieces. */
export async function render(report: Report, format: Format, onNotice: Notify = () => {}): Promise<Iterable<string>> {
  const parts = Object.values(FORMATS).map(({ needs }) => needs);
  requireFormat(
    format,
    parts.filter((part) => report[part]),
  );
  const text = await FORMATS[format].write(report as Required<Report>, onNotice);
  return typeof text === "string" ? [`${text}\n`] : text;
}
