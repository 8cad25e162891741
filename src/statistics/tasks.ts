import type { Task } from "../runtime/task.js";
import { sampleTask } from "./samples/block.js";
import { surveyTask } from "./surveys/forwards.js";

/** What workers run for this folder. */
export const tasks: readonly Task<never, unknown>[] = [sampleTask, surveyTask];
