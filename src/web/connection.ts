import type { Place } from "../language/syntax/places.js";
import type { Progress } from "../runtime/task.js";

/** A job of the page, or a task of the library. */
export interface Request {
  readonly kind: "job" | "task";
  readonly name: string;
  readonly input: unknown;
}

export type Reply =
  { progress: Progress } | { value: unknown } | { failure: Pick<Failure, "message" | "field" | "place"> };

/** An error with the input field that it belongs beside, and its place in that text, if it has them. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly field?: string,
    readonly place?: Place,
  ) {
    super(message);
  }
}

/** One Web Worker. Each request has a channel of its own, so replies cannot cross. */
export class Connection {
  private readonly worker = new Worker("worker.js");
  private readonly waiting = new Set<(reply: Reply) => void>();
  private failure?: { message: string };

  constructor() {
    this.worker.onerror = (event) => {
      event.preventDefault();
      this.close(`A worker failed: ${event.message || "its script did not load"}.`);
    };
  }

  get closed(): boolean {
    return this.failure !== undefined;
  }

  call(request: Request, onProgress?: (progress: Progress) => void): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const { port1, port2 } = new MessageChannel();
      const receive = (reply: Reply) => {
        if ("progress" in reply) return onProgress?.(reply.progress);
        port1.close();
        this.waiting.delete(receive);
        if ("value" in reply) resolve(reply.value);
        else reject(new Failure(reply.failure.message, reply.failure.field, reply.failure.place));
      };
      if (this.failure) return receive({ failure: this.failure });
      this.waiting.add(receive);
      port1.onmessage = ({ data }) => receive(data);
      this.worker.postMessage(request, [port2]);
    });
  }

  /** Ends the worker and those that it started, busy or not. */
  close(message = "The worker was stopped."): void {
    this.failure = { message };
    this.worker.terminate();
    for (const receive of this.waiting) receive({ failure: this.failure });
  }
}
