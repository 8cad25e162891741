export { type ParseOptions, parseField, parseMultiPolynomials, parsePolynomial } from "./parse.js";
