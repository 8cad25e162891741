export { genericDiscriminant } from "./cayley/discriminant.js";
export { gcd } from "./gcd/gcd.js";
export type { EliminationOptions } from "./operands.js";
export { RationalFunction, RationalFunctionField, type RationalLike } from "./rational-functions.js";
export { discriminant } from "./resultant/discriminant.js";
export { resultant } from "./resultant/resultant.js";
export { type Subresultant, type SubresultantOptions, subresultants } from "./resultant/subresultants.js";
