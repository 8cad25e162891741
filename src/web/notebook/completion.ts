import { h } from "../page/dom.js";

export interface Word {
  /** With the bracket that follows it, if it has one. */
  readonly text: string;
  readonly hint: string;
}

const MAX_OFFERS = 8;
/** Single letters are mostly variables, so the list opens by itself only at this length. */
const UNASKED_LENGTH = 2;

/** The words that could finish the name at the caret. Tab takes one, and so does Enter after an arrow key. */
export class Completion {
  readonly element: HTMLElement;
  private offers: readonly Word[] = [];
  private chosen = 0;
  private hasMoved = false;

  constructor(
    private readonly input: HTMLTextAreaElement,
    private readonly words: () => readonly Word[],
  ) {
    this.element = h("ul", { id: `${input.id}-offers`, class: "offers", role: "listbox", "aria-label": "Completions" });
    input.setAttribute("aria-autocomplete", "list");
    input.setAttribute("aria-controls", this.element.id);
    input.addEventListener("input", () => this.open(UNASKED_LENGTH));
    for (const type of ["blur", "click"]) input.addEventListener(type, () => this.show([]));
    this.show([]);
  }

  /** Whether the list took the key. */
  handle({ key, ctrlKey, shiftKey }: KeyboardEvent): boolean {
    const { length } = this.offers;
    if (key === " " && ctrlKey) this.open(0);
    else if (length === 0) return false;
    else if (key === "ArrowDown" || key === "ArrowUp") {
      this.show(this.offers, (this.chosen + (key === "ArrowUp" ? length - 1 : 1)) % length, true);
    } else if ((key === "Tab" && !shiftKey) || (key === "Enter" && this.hasMoved))
      this.accept(this.offers[this.chosen]);
    else {
      this.show([]);
      return key === "Escape";
    }
    return true;
  }

  private prefix(): string {
    const { value, selectionEnd } = this.input;
    const line = value.slice(Math.max(0, selectionEnd - 200), selectionEnd).replace(/^.*\n/s, "");
    return line.includes("#") ? "#" : (/[A-Za-z]\w*$/.exec(line)?.[0] ?? "");
  }

  private open(least: number): void {
    const prefix = this.prefix();
    const words = prefix.length >= least ? this.words() : [];
    this.show(words.filter(({ text }) => text.startsWith(prefix) && text !== prefix).slice(0, MAX_OFFERS));
  }

  private accept({ text }: Word): void {
    const { input } = this;
    input.setRangeText(text, input.selectionEnd - this.prefix().length, input.selectionEnd, "end");
    input.dispatchEvent(new Event("input", { bubbles: true }));
    this.show([]);
  }

  private show(offers: readonly Word[], chosen = 0, hasMoved = false): void {
    [this.offers, this.chosen, this.hasMoved] = [offers, chosen, hasMoved];
    const items = offers.map((word, i) => {
      const attributes = { id: `${this.element.id}-${i}`, role: "option", "aria-selected": `${i === chosen}` };
      const item = h("li", attributes, h("code", {}, word.text), " ", h("span", { class: "note" }, word.hint));
      // Before the click, which would take the focus from the cell and close the list.
      item.addEventListener("mousedown", (event) => {
        event.preventDefault();
        this.accept(word);
      });
      return item;
    });
    this.element.replaceChildren(...items);
    this.element.hidden = items.length === 0;
    if (items.length > 0) this.input.setAttribute("aria-activedescendant", items[chosen].id);
    else this.input.removeAttribute("aria-activedescendant");
  }
}
