export { MultiPolynomial, PolynomialRing } from "./multivariate.js";
