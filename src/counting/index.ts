export { estimateCount } from "./choice.js";
export { type CountOptions, countGeneric } from "./count.js";
export { type ListedPolynomial, type ListOptions, listGeneric, listNonGeneric } from "./list/polynomials.js";
export { listZeros } from "./list/zeros.js";
export type { CountMethod } from "./methods.js";
export { mergeShards } from "./runs/merge.js";
export { type CountJson, countToJson } from "./runs/records.js";
export type { CountResult, CountSymmetry, Shard } from "./runs/result.js";
export { countZeros, type ZerosOptions, type ZerosResult } from "./zeros/zeros.js";
