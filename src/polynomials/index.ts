export { type Factor, type Factorization, factor, isIrreducible } from "./dense/factor.js";
export {
  type FactorizationPattern,
  factorizationPattern,
  type PatternLike,
  type PatternPart,
  randomPolynomial,
} from "./dense/patterns.js";
export { Polynomial } from "./dense/univariate.js";
export { determinant } from "./determinant.js";
export { MultiPolynomial, PolynomialRing } from "./sparse/multivariate.js";
