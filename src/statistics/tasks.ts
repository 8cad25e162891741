import type { Task } from "../runtime/task.js";
import { sampleTask } from "./experiments/sample-block.js";
import { surveyTask } from "./experiments/survey-batch.js";

/** What workers run for this folder. */
export const tasks: readonly Task<never, unknown>[] = [sampleTask, surveyTask];
