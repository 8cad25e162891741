export type { ProgramJson, SymJson } from "./json.js";
export { type SymOptions, type SymResult, SymSession } from "./session.js";
export { evaluateSym, parseSymmetricFunction } from "./sym.js";
