import type { Workers } from "../runtime/task.js";
import { Connection } from "./connection.js";

/** Each worker holds its own copy of the library and of the tables of a count. */
const MAX_WORKERS = 16;

/** Web Workers for the library's tasks. A task goes to the worker that has the fewest. */
export function webWorkers(): Workers {
  return {
    cores: typeof Worker === "undefined" ? 1 : Math.min(navigator.hardwareConcurrency || 1, MAX_WORKERS),
    open(size) {
      const members = Array.from({ length: size }, () => ({ connection: new Connection(), load: 0 }));
      return {
        size,
        run(name, input) {
          const member = members.reduce((a, b) => (b.load < a.load ? b : a));
          member.load++;
          return member.connection.call({ kind: "task", name, input }).finally(() => member.load--);
        },
        async close() {
          for (const { connection } of members) connection.close();
        },
      };
    },
  };
}
