export { gcd } from "./gcd/gcd.js";
export { RationalFunction, RationalFunctionField, type RationalLike } from "./rational-functions.js";
