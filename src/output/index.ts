export { toFraction, toJSBI } from "./conversions.js";
export { toLatex } from "./latex.js";
export { fromMathjs, toMathjs } from "./mathjs.js";
export { plotSurvey } from "./plots/survey.js";
export { type AlgebraSystem, toScript } from "./scripts/scripts.js";
export * from "./sym/index.js";
