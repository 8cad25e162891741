import type { Task } from "../runtime/task.js";
import { countTask } from "./runs/count-task.js";
import { zerosTask } from "./zeros/zeros-task.js";

/** What workers run for this folder. */
export const tasks: readonly Task<never, unknown>[] = [countTask, zerosTask];
