import { Failure } from "../connection.js";
import type { Inputs } from "./address.js";
import { byId, h } from "./dom.js";

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** Gives a control the place for its error, and keeps phones from correcting formulas. */
export function prepareControl(control: Control): void {
  const id = `${control.id}-error`;
  control.parentElement?.append(h("p", { id, class: "error", role: "alert" }));
  control.setAttribute("aria-describedby", id);
  control.spellcheck = false;
  control.setAttribute("autocapitalize", "off");
}

/** Shows an error beside a control; the empty message removes it. */
export function setError(control: Control, message: string): void {
  control.parentElement?.querySelector(`#${control.id}-error`)?.replaceChildren(message);
  control.setAttribute("aria-invalid", `${message !== ""}`);
}

/** A form whose controls are named like the inputs in the address. */
export class Form {
  private readonly controls: Control[];

  constructor(id: string, handlers: { onEdit(): void; onSubmit(): void }) {
    const form = byId<HTMLFormElement>(id);
    this.controls = [...form.querySelectorAll<Control>("input, select")];
    for (const control of this.controls) prepareControl(control);
    form.addEventListener("input", ({ target }) => {
      this.clearErrors();
      if (target instanceof HTMLSelectElement) handlers.onSubmit();
      else handlers.onEdit();
    });
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      handlers.onSubmit();
    });
  }

  get values(): Inputs {
    return Object.fromEntries(this.controls.map(({ name, value }) => [name, value]));
  }

  /** Fills the controls from the address, or with an example if it names none of them. */
  fill(inputs: Inputs, example: Inputs): void {
    const source = this.controls.some(({ name }) => name in inputs) ? inputs : example;
    // An input would drop line breaks, and so join the numbers on either side.
    for (const control of this.controls) control.value = source[control.name]?.replace(/[\r\n]+/g, " ") ?? "";
  }

  /** The result of some work on these inputs, or nothing once its error stands beside its field. */
  async attempt<R>(work: Promise<R>): Promise<R | undefined> {
    this.clearErrors();
    try {
      return await work;
    } catch (error) {
      const control = this.controls.find(({ name }) => error instanceof Failure && name === error.field);
      if (!control) throw error;
      setError(control, (error as Error).message);
      return undefined;
    }
  }

  private clearErrors(): void {
    for (const control of this.controls) setError(control, "");
  }
}

/** The form of a tab, with its results. */
export interface Panel {
  load(address: Inputs): void;
  clear(): void;
}
