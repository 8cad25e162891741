export * from "./dense/index.js";
export { determinant } from "./determinant.js";
export * from "./elimination/index.js";
export * from "./sparse/index.js";
