export { type Factor, type Factorization, factor, isIrreducible } from "./factor.js";
export {
  type FactorizationPattern,
  factorizationPattern,
  type PatternLike,
  type PatternPart,
  randomPolynomial,
} from "./patterns.js";
export { Polynomial } from "./univariate.js";
