import { Failure } from "../connection.js";
import type { NotebookSettings } from "../jobs/cell.js";
import { amendAddress, type Inputs, pushAddress } from "../page/address.js";
import { type Result, runJob } from "../page/client.js";
import { byId, type Child, folded, h, table } from "../page/dom.js";
import { Form, type Panel } from "../page/form.js";
import { Slot } from "../page/slot.js";
import { Cell, type CellEvents } from "./cell.js";
import type { Word } from "./completion.js";
import { cellInputs, cellNumber, exampleLinks, FIRST_EXAMPLE } from "./examples.js";
import { valueView } from "./values.js";

type Vocabulary = Result<"vocabulary">;

const NOT_RUN = "Press Enter to run.";

function programsOf(address: Inputs): string[] {
  const keys = Object.keys(address).filter((key) => cellNumber(key) > 0);
  return keys.sort((a, b) => cellNumber(a) - cellNumber(b)).map((key) => address[key]);
}

function helpView({ topics }: Vocabulary): Child[] {
  const code = (text: string) => h("code", {}, text);
  return topics.map(({ title, entries }) =>
    table(
      [title, "Meaning", "Example"],
      entries.map(({ signature, summary, example }) => [code(signature), summary, code(example)]),
    ),
  );
}

/** Cells that share names. A result is always that of the cells above it as they now stand. */
export class Notebook implements Panel, CellEvents {
  private readonly cells: Cell[] = [];
  private readonly form = new Form("sym-form", {
    onEdit: () => this.forget(0),
    onSubmit: () => {
      this.forget(0);
      this.run();
    },
  });
  private vocabulary: readonly Word[] = [];
  private bases: readonly string[] = [];
  /** The names of the cells that are in the address. */
  private stored: string[] = [];

  constructor() {
    byId("sym-examples").append(...exampleLinks());
    byId("add-cell").addEventListener("click", () => this.add("").input.focus());
  }

  load(address: Inputs): void {
    const programs = programsOf(address);
    this.stored = Object.keys(address).filter((key) => cellNumber(key) > 0);
    for (const { element } of this.cells.splice(0)) element.remove();
    for (const program of programs.length > 0 ? programs : FIRST_EXAMPLE) this.add(program);
    this.offerBases(address.basis);
    this.form.fill(address, {});
    this.runNext();
    this.loadVocabulary();
  }

  clear(): void {
    this.forget(0);
  }

  edit(cell: Cell): void {
    this.forget(this.cells.indexOf(cell));
    amendAddress(this.inputs());
  }

  run(cell?: Cell, advance = false): void {
    if (cell) this.forget(this.cells.indexOf(cell));
    pushAddress(this.inputs());
    if (cell && advance)
      (this.cells[this.cells.indexOf(cell) + 1] ?? (cell.text.trim() ? this.add("") : cell)).input.focus();
    this.runNext();
  }

  remove(cell: Cell): void {
    const index = this.cells.indexOf(cell);
    this.forget(index);
    this.cells.splice(index, 1);
    cell.element.remove();
    for (const [i, other] of this.cells.entries()) other.setNumber(i + 1);
    (this.cells[index] ?? this.cells[index - 1] ?? this.add("")).input.focus();
    this.run();
  }

  words(cell: Cell): readonly Word[] {
    const names = this.cells.slice(0, this.cells.indexOf(cell)).findLast((above) => above.names)?.names ?? [];
    return [...names.map((text) => ({ text, hint: "your name" })), ...this.vocabulary];
  }

  private add(text: string): Cell {
    const cell = new Cell(text, this);
    cell.setNumber(this.cells.push(cell));
    byId("cells").append(cell.element);
    return cell;
  }

  /** The inputs for the address. The empty text removes a cell from it. */
  private inputs(): Inputs {
    const programs = this.cells.map(({ text }) => text).filter((text) => text.trim());
    const cleared = Object.fromEntries(this.stored.map((key) => [key, ""]));
    const cells = cellInputs(programs);
    this.stored = Object.keys(cells);
    return { ...cleared, ...cells, ...this.form.values };
  }

  private forget(from: number): void {
    for (const cell of this.cells.slice(from)) cell.reset(NOT_RUN);
  }

  /** Runs the first cell that has no result, and then the next. One that fails holds up those below it. */
  private runNext(): void {
    const filled = this.cells.filter(({ text }) => text.trim());
    const index = filled.findIndex(({ names }) => !names);
    if (index < 0) return;
    const cell = filled[index];
    for (const below of filled.slice(index)) below.reset("Waits for the cell above.");
    const settings = this.form.values as NotebookSettings;
    const input = { settings, above: filled.slice(0, index).map(({ text }) => text), program: cell.text };
    void cell.output.run("Computing", async (watch) => {
      const result = await this.form.attempt(runJob("cell", input, watch)).catch((error) => {
        if (!(error instanceof Failure && error.field === "cell")) throw error;
        cell.showError(error.message, error.place);
      });
      if (!result) return [];
      cell.names = result.names;
      this.runNext();
      const name = (i: number) =>
        `${result.values.length > 1 ? `value ${i + 1} of ` : ""}cell ${this.cells.indexOf(cell) + 1}`;
      return [
        ...result.values.flatMap((value, i) => valueView(value, name(i))),
        ...result.notices.map((text) => h("p", { class: "notice" }, `Note: ${text}`)),
      ];
    });
  }

  private offerBases(chosen = ""): void {
    const names = new Set(["", ...this.bases, chosen]);
    const select = byId<HTMLSelectElement>("basis");
    select.replaceChildren(...Array.from(names, (name) => h("option", { value: name }, name || "as typed")));
    select.value = chosen;
  }

  /** The worker holds the language, so the bases and the words come from it, once. */
  private loadVocabulary(): void {
    if (this.vocabulary.length > 0) return;
    void new Slot(byId("sym-help")).run("Loading", async (watch) => {
      const vocabulary = await runJob("vocabulary", undefined, watch);
      const entries = vocabulary.topics.flatMap((topic) => topic.entries).filter(({ name }) => name);
      this.vocabulary = entries.map(({ name, signature, summary }) => ({
        text: name + (/^\w+([([])/.exec(signature)?.[1] ?? ""),
        hint: summary,
      }));
      this.bases = vocabulary.bases;
      this.offerBases(this.form.values.basis);
      return [folded("All functions", () => helpView(vocabulary))];
    });
  }
}
