import { analysis } from "./analysis.js";
import { cell, vocabulary } from "./cell.js";
import { count, countPlan, sequenceSeconds } from "./count.js";
import { factors } from "./factors.js";
import { growth } from "./growth.js";
import { leading } from "./leading.js";
import { nonGeneric } from "./list.js";
import { plane } from "./plane.js";
import { element, problem } from "./problem.js";
import { run } from "./run.js";

/** What the page asks of a worker. Each job takes the inputs as typed, and returns plain data. */
export const jobs = {
  analysis,
  cell,
  count,
  countPlan,
  element,
  factors,
  growth,
  leading,
  nonGeneric,
  plane,
  problem,
  run,
  sequenceSeconds,
  vocabulary,
};

export type JobName = keyof typeof jobs;
