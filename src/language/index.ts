export { parseField } from "./fields.js";
export { type ParseOptions, parseEquations, parseMultiPolynomials, parsePolynomial } from "./parse.js";
