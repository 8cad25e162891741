import type { Place } from "../../language/syntax/places.js";
import { button, h } from "../page/dom.js";
import { prepareControl, setError } from "../page/form.js";
import { Slot } from "../page/slot.js";
import { Completion, type Word } from "./completion.js";

export interface CellEvents {
  edit(cell: Cell): void;
  /** With `advance`, the focus goes on to the next cell. */
  run(cell: Cell, advance: boolean): void;
  remove(cell: Cell): void;
  words(cell: Cell): readonly Word[];
}

let made = 0;

/** A program, its error and its results. */
export class Cell {
  readonly input = h("textarea", { id: `cell-${++made}`, rows: "1", autocomplete: "off", autocorrect: "off" });
  readonly output = new Slot(h("div", { class: "output" }));
  readonly element: HTMLElement;
  /** The names that it leaves; undefined until it has run as it now stands. */
  names?: readonly string[];
  /** The same text behind the input. It gives the input its height, and holds the mark of an error. */
  private readonly mirror = h("div", { class: "mirror", "aria-hidden": "true" });
  private readonly label = h("label", { for: this.input.id });
  private readonly buttons: HTMLButtonElement[];

  constructor(text: string, events: CellEvents) {
    const { input } = this;
    input.value = text;
    const completion = new Completion(input, () => events.words(this));
    this.buttons = [
      button("Run", () => events.run(this, false), { class: "quiet" }),
      button("Remove", () => events.remove(this), { class: "quiet" }),
    ];
    const editor = h("div", { class: "editor" }, this.mirror, input, completion.element);
    this.element = h(
      "div",
      { class: "cell" },
      this.label,
      editor,
      h("div", { class: "tools" }, ...this.buttons),
      this.output.element,
    );
    prepareControl(input);
    input.addEventListener("input", () => events.edit(this));
    input.addEventListener("keydown", (event) => {
      if (event.isComposing) return;
      if (completion.handle(event)) event.stopPropagation();
      else if (event.key === "Enter" && !event.shiftKey) events.run(this, true);
      else return;
      event.preventDefault();
    });
    this.reset();
  }

  get text(): string {
    return this.input.value;
  }

  setNumber(number: number): void {
    this.label.textContent = `Cell ${number}`;
    for (const item of this.buttons) item.setAttribute("aria-label", `${item.textContent} cell ${number}`);
  }

  /** Forgets the results and the error, and ends any work. */
  reset(note = ""): void {
    this.names = undefined;
    this.output.clear(this.text.trim() && note && h("p", { class: "note" }, note));
    this.showError("");
  }

  /** Text that ends too early is marked on a space after it. */
  showError(message: string, place?: Place): void {
    setError(this.input, message);
    const text = `${this.text} `;
    const start = Math.min(place?.offset ?? 0, text.length - 1);
    const end = place ? start + Math.max(place.length, 1) : start;
    const mark = place ? h("mark", {}, text.slice(start, end)) : "";
    this.mirror.replaceChildren(text.slice(0, start), mark, text.slice(end));
  }
}
