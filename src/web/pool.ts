import { type Member, poolOf } from "../runtime/pool.js";
import type { Workers } from "../runtime/task.js";
import { Connection } from "./connection.js";

/** Each worker holds its own copy of the library and of the tables of a count. */
const MAX_WORKERS = 16;

function start(): Member {
  const connection = new Connection();
  return { run: (name, input) => connection.call({ kind: "task", name, input }), close: () => connection.close() };
}

/** Web Workers for the library's tasks. */
export function webWorkers(): Workers {
  return {
    cores: typeof Worker === "undefined" ? 1 : Math.min(navigator.hardwareConcurrency || 1, MAX_WORKERS),
    open: (size) => poolOf(size, start),
  };
}
