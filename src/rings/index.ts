export { conwayPolynomial, GF } from "./gf.js";
export { type IntegerLike, toBigInt } from "./integer.js";
export { ZZ } from "./integers.js";
export { primePowers } from "./prime-powers.js";
export { QQ } from "./rationals.js";
export type { Field, FiniteField, Ring } from "./ring.js";
