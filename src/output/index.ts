export { toFraction, toJSBI } from "./conversions.js";
export { toLatex } from "./latex.js";
export { fromMathjs } from "./nodes/from-mathjs.js";
export { toMathjs } from "./nodes/to-mathjs.js";
export { type Probabilities, plotProbabilities } from "./plots/probabilities.js";
export { plotSurvey } from "./plots/survey.js";
export { type AlgebraSystem, toScript } from "./scripts/scripts.js";
export * from "./sym/index.js";
