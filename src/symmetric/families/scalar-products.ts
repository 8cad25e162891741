// The scalar products in which the power sums are orthogonal, with ⟨p_λ, p_λ⟩ = z_λ·∏ weight(λ_i).
import { type Coefficient, type CoefficientField, fieldOf } from "../parametric/coefficients.js";

export type ScalarProduct = (k: number) => Coefficient;

/** 1 − x^k. */
const binomial = (field: CoefficientField, x: string, k: number) =>
  field.sub(field.one, field.inflate(field.variable(x), k));

export const HALL: ScalarProduct = () => fieldOf().one;

/** 1 / (1 − t^k). */
export const T_DEFORMED: ScalarProduct = (k) => fieldOf(["t"]).inv(T_DUAL(k));

/** 1 − t^k. */
export const T_DUAL: ScalarProduct = (k) => binomial(fieldOf(["t"]), "t", k);

/** 1 − q^k. */
export const Q_DUAL: ScalarProduct = (k) => binomial(fieldOf(["q"]), "q", k);

/** α. */
export const JACK: ScalarProduct = () => fieldOf(["alpha"]).variable("alpha");

/** (1 − q^k) / (1 − t^k). */
export const MACDONALD: ScalarProduct = (k) => {
  const field = fieldOf(["q", "t"]);
  return field.divide(binomial(field, "q", k), binomial(field, "t", k));
};

/** (−1)^(k−1)·(1 − q^k)·(1 − t^k), the star product of Garsia and Haiman. */
export const STAR: ScalarProduct = (k) => {
  const field = fieldOf(["q", "t"]);
  const weight = field.mul(binomial(field, "q", k), binomial(field, "t", k));
  return k % 2 ? weight : field.neg(weight);
};

/** 1/2. */
export const SCHUR_Q: ScalarProduct = () => fieldOf().fraction(1, 2);
