// The values of a program as a report.

import { modulusText } from "../../rings/gf.js";
import type { FiniteField } from "../../rings/ring.js";
import { InputError } from "../../runtime/errors.js";
import type { Report, Row } from "../formats.js";
import { formulaCell } from "../layout.js";
import { formsOf } from "./forms.js";
import { fieldJson } from "./json.js";
import { scriptOf } from "./scripts.js";
import { type Printed, symResultOf } from "./session.js";

/** Names the modulus in a comment, which leaves the output fit to be read back. */
function fieldComment(field: FiniteField | undefined, sign: "#" | "%"): string {
  const modulus = field && modulusText(field);
  return modulus ? `${sign} ${field.name}, where z is a root of ${modulus}\n` : "";
}

function* linesOf({ result }: Printed): Generator<string> {
  const forms = formsOf(result);
  yield* forms.streams?.text() ?? [forms.text()];
  yield "\n";
}

function* guarded(rows: Iterable<Row>): Generator<Row> {
  for (const row of rows) yield row.map(formulaCell);
}

/** JSON and a table hold only the last value. With `heading`, text and LaTeX start by naming the modulus. */
export function programReport(values: readonly Printed[], field: FiniteField | undefined, heading = true): Report {
  function* each(sign: "#" | "%", write: (value: Printed) => Iterable<string>) {
    if (heading) yield fieldComment(field, sign);
    for (const value of values) yield* write(value);
  }
  const last = () => values[values.length - 1].result;
  return {
    text: () => each("#", linesOf),
    latex: () => each("%", ({ result }) => formsOf(result).display()),
    json: () => formsOf(last()).streams?.json(fieldJson(field)) ?? symResultOf(last(), field).json,
    rows() {
      const rows = formsOf(last()).rows?.();
      if (rows) return guarded(rows);
      throw new InputError("This result is no table. Choose the format text, json or latex.");
    },
    script: (system, onNotice) => scriptOf(system, values, field, onNotice),
  };
}
