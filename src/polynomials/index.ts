export * from "./dense/index.js";
export { determinant } from "./determinant.js";
export * from "./sparse/index.js";
