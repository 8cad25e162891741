export * from "./counting/index.js";
export * from "./output/index.js";
export * from "./polynomials/index.js";
export * from "./remainders/index.js";
export * from "./rings/index.js";
export { CheckError, InputError, LimitError, SchurkitError } from "./runtime/errors.js";
export type { Progress, RunOptions } from "./runtime/task.js";
export * from "./statistics/index.js";
export * from "./symmetric/index.js";
