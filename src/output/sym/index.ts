export type { SymJson } from "./results.js";
export { evaluateSym, parseSymmetricFunction, type SymOptions, type SymResult } from "./sym.js";
