export { parseField } from "./fields.js";
export { type ParseOptions, parseMultiPolynomials, parsePolynomial } from "./parse.js";
