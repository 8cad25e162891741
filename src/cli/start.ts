#!/usr/bin/env node
import { followParent, needsRestart, restart } from "./restart.js";
import { PROGRESS_SIGNAL } from "./signals.js";

process.on(PROGRESS_SIGNAL, () => {});
if (needsRestart()) await restart();
else {
  followParent();
  await import("./main.js");
}
