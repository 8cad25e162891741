export { type ParseOptions, parseField, parseMultiPolynomials, parsePolynomial } from "../language/parse.js";
export { toFraction, toJSBI } from "./conversions.js";
export { toLatex } from "./latex.js";
export { fromMathjs, toMathjs } from "./mathjs.js";
export { plotSurvey } from "./plots/survey-plot.js";
export { type AlgebraSystem, toScript } from "./scripts/scripts.js";
export type { SymJson } from "./sym/results.js";
export { evaluateSym, parseSymmetricFunction, type SymOptions, type SymResult } from "./sym/sym.js";
