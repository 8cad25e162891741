import { readFiniteField } from "../../language/fields.js";
import { helpTopics } from "../../language/sym/help.js";
import type { ProgramJson } from "../../output/sym/json.js";
import { type SymResult, SymSession } from "../../output/sym/session.js";
import { Cache } from "../../runtime/cache.js";
import { BASIS_NAMES, type BasisName } from "../../symmetric/bases/table.js";
import { withLabels } from "../labels.js";
import { type Formula, formulaOf } from "./formula.js";
import { inField } from "./problem.js";

/** The fields above the cells, as typed. */
export type NotebookSettings = Record<"alphabets" | "integers" | "basis" | "field", string>;

/** Rows of boxes, each empty or with an entry. */
export interface Diagram {
  readonly rows: readonly (readonly string[])[];
  readonly caption?: string;
}

/** A value to show. `diagrams` draws it, or the first of its `diagramCount` parts. */
export type Shown = { readonly diagrams: readonly Diagram[]; readonly diagramCount: number } & (
  | { readonly kind: "formula" | "drawing"; readonly formula: Formula }
  | { readonly kind: "text"; readonly text: string }
);

/** More boxes than this would stall the page. */
const MAX_BOXES = 20_000;

/** The session after each list of cells, so that a change to one cell computes none above it again. */
const sessions = new Cache<string, SymSession>(64);

const keyOf = (settings: NotebookSettings, programs: readonly string[]) => JSON.stringify([settings, programs]);

function firstSession({ alphabets, integers, basis, field: q }: NotebookSettings): SymSession {
  const field = q.trim() ? inField("field", () => readFiniteField(q).field) : undefined;
  const options = { field, basis: (basis as BasisName) || undefined, let: integers };
  inField("basis", () => new SymSession({ basis: options.basis }));
  inField("integers", () => new SymSession(options));
  return inField("alphabets", () => new SymSession({ ...options, alphabets }));
}

/** A worker that has not seen the cells runs them again. */
function sessionAfter(settings: NotebookSettings, programs: readonly string[]): SymSession {
  return sessions.get(keyOf(settings, programs), () => {
    if (programs.length === 0) return firstSession(settings);
    const session = sessionAfter(settings, programs.slice(0, -1)).fork();
    session.run(programs[programs.length - 1]);
    return session;
  });
}

const youngDiagram = (shape: readonly number[], caption = `[${shape}]`): Diagram => ({
  rows: shape.map((length) => new Array<string>(length).fill("")),
  caption,
});

/** The parts of a value that have a diagram, and the way to draw one. */
function partsOf({ kind, json }: SymResult<ProgramJson>): [parts: readonly never[], draw: (part: never) => Diagram] {
  const { value = [], terms = [], basis } = json as { value?: never[]; terms?: never[]; basis?: string };
  if (kind === "partition") return [[value as never], youngDiagram];
  if (kind === "partitions") return [value, youngDiagram];
  if (kind === "function")
    return [terms, ([c, shape]: [string, number[]]) => youngDiagram(shape, termCaption(c, basis, shape))];
  const tableau = (rows: number[][]) => ({ rows: rows.map((row) => row.map(String)) });
  return [kind === "tableaux" ? value : [], tableau];
}

function termCaption(coefficient: string, basis: string | undefined, shape: readonly number[]): string {
  const factor = coefficient === "1" ? "" : coefficient.includes(" ") ? `(${coefficient})·` : `${coefficient}·`;
  return `${factor}${basis}[${shape}]`;
}

function shownOf(result: SymResult<ProgramJson>): Shown {
  const [parts, draw] = partsOf(result);
  const diagrams: Diagram[] = [];
  for (let boxes = 0; diagrams.length < parts.length; ) {
    const diagram = draw(parts[diagrams.length]);
    boxes += diagram.rows.reduce((sum, row) => sum + row.length, 1);
    if (boxes > MAX_BOXES) break;
    diagrams.push(diagram);
  }
  const pictures = { diagrams, diagramCount: parts.length };
  if (result.kind === "help") return { ...pictures, kind: "text", text: result.text };
  const kind = result.kind === "tableaux" && parts.length > 0 ? "drawing" : "formula";
  return { ...pictures, kind, formula: formulaOf(result.text, result.latex) };
}

/** The values that a cell prints after the cells `above` it, and the names that it leaves. */
export function cell(input: { settings: NotebookSettings; above: readonly string[]; program: string }) {
  const { settings, above, program } = input;
  const session = sessionAfter(settings, above).fork();
  const notices: string[] = [];
  const onNotice = (text: string) => notices.push(withLabels(text));
  const values = inField("cell", () => session.run(program, { onNotice }).map(shownOf));
  sessions.get(keyOf(settings, [...above, program]), () => session);
  return { values, notices, names: session.names };
}

/** The bases, and the entries of the language's help. */
export function vocabulary() {
  return { bases: BASIS_NAMES, topics: helpTopics() };
}
