import type { Task } from "../runtime/task.js";
import { sampleTask } from "./samples/block.js";
import { backwardsTask } from "./surveys/backwards/backwards.js";
import { forwardsTask } from "./surveys/forwards.js";

/** What workers run for this folder. */
export const tasks: readonly Task<never, unknown>[] = [sampleTask, forwardsTask, backwardsTask];
