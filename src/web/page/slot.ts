import type { Progress } from "../../runtime/task.js";
import type { Watch } from "./client.js";
import { button, byId, type Child, h, present } from "./dom.js";
import { duration } from "./numbers.js";

const busy = new Set<Slot>();

export function stopAll(): void {
  for (const slot of [...busy]) slot.stop();
}

/** Abandons the work of every slot inside an element. */
export function clearWithin(element: HTMLElement): void {
  for (const slot of [...busy]) if (element.contains(slot.element)) slot.clear();
}

function progressView(label: string): { element: HTMLElement; update(progress: Progress): void } {
  const bar = h("progress", { "aria-label": label });
  const text = h("span", {}, `${label}…`);
  let first: { time: number; share: number } | undefined;
  return {
    element: h("p", { class: "progress" }, bar, text),
    update({ done, total }) {
      const now = { time: performance.now(), share: total > 0n ? Number((done << 20n) / total) / 2 ** 20 : 0 };
      if (!first || now.share < first.share) first = now;
      const rate = (now.share - first.share) / ((now.time - first.time) / 1000);
      const left = rate > 0 && now.time - first.time > 1000 ? `, ${duration((1 - now.share) / rate)} left` : "";
      bar.value = now.share;
      text.textContent = `${label}: ${Math.floor(100 * now.share)}%${left}`;
    },
  };
}

/** A part of the page that shows one computation: its progress, then its result or its refusal, and never an old one. */
export class Slot {
  private running?: { controller: AbortController; again(): void };

  constructor(readonly element: HTMLElement = h("div")) {}

  async run(label: string, work: (watch: Watch) => Promise<Child[]>): Promise<void> {
    const progress = progressView(label);
    const controller = new AbortController();
    const { signal } = controller;
    const height = this.element.offsetHeight;
    this.show("running", progress.element);
    // The page below does not jump while a result is replaced.
    this.element.style.minHeight = `${height}px`;
    this.running = { controller, again: () => void this.run(label, work) };
    this.mark();
    try {
      const result = await work({ signal, onProgress: progress.update });
      if (!signal.aborted) this.show("done", ...result);
    } catch (error) {
      if (!signal.aborted) this.show("failed", h("p", { class: "refusal", role: "status" }, (error as Error).message));
    }
  }

  stop(): void {
    const again = this.running?.again;
    if (again) this.show("stopped", h("p", { class: "note" }, "Stopped. ", button("Start again", again)));
  }

  clear(...children: Child[]): void {
    this.show("empty", ...children);
  }

  private show(state: string, ...children: Child[]): void {
    this.running?.controller.abort();
    this.running = undefined;
    if (this.element.contains(document.activeElement)) {
      this.element.tabIndex = -1;
      this.element.focus({ preventScroll: true });
    }
    this.element.dataset.state = state;
    this.element.style.minHeight = "";
    this.element.replaceChildren(...present(children));
    this.mark();
  }

  private mark(): void {
    if (this.running) busy.add(this);
    else busy.delete(this);
    byId("activity").hidden = busy.size === 0;
  }
}
