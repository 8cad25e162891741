import type { Basis } from "../bases/expansion.js";
import { BASIS_NAMES } from "../bases/table.js";
import type { Partition } from "../partitions/partitions.js";
import { ParametricFunction } from "./function.js";

type Maker = (index: Partition) => ParametricFunction;

interface Makers extends Record<Basis, Maker> {
  /**
   * Hall–Littlewood P_λ(t): m_λ plus lower terms, orthogonal for ⟨p_λ, p_λ⟩ = z_λ / ∏ (1 − t^λ_i).
   * @example
   * ParametricSym.HLP([2, 1]).to("s").toString(); // "s[2,1] + (-t^2 - t)*s[1,1,1]"
   */
  HLP: Maker;
  /**
   * Hall–Littlewood Q_λ(t), the multiple of P_λ that is dual to it in that product.
   * @example
   * ParametricSym.HLQ([1, 1]).to("HLP").toString(); // "(t^3 - t^2 - t + 1)*HLP[1,1]"
   */
  HLQ: Maker;
  /**
   * Q′_λ = Q_λ[X/(1 − t)], dual to P_λ in Hall's product. Its coefficients in s are the Kostka–Foulkes polynomials.
   * @example
   * ParametricSym.HLQp([2, 2]).to("s").toString(); // "t^2*s[4] + t*s[3,1] + s[2,2]"
   */
  HLQp: Maker;
  /**
   * Jack P_λ(alpha): m_λ plus lower terms, orthogonal for ⟨p_λ, p_λ⟩ = z_λ·alpha^length(λ).
   * @example
   * ParametricSym.JackP([2, 1]).to("m").toString(); // "m[2,1] + (6/(alpha + 2))*m[1,1,1]"
   */
  JackP: Maker;
  /**
   * Jack J_λ = P_λ·∏ (alpha·arm + leg + 1), over the boxes of λ.
   * @example
   * ParametricSym.JackJ([2]).to("p").toString(); // "alpha*p[2] + p[1,1]"
   */
  JackJ: Maker;
  /**
   * Macdonald P_λ(q, t): m_λ plus lower terms, orthogonal for ⟨p_λ, p_λ⟩ = z_λ·∏ (1 − q^λ_i) / (1 − t^λ_i).
   * @example
   * ParametricSym.McdP([2]).to("m").coefficient([1, 1]).toString(); // "(q*t - q + t - 1)/(q*t - 1)"
   */
  McdP: Maker;
  /**
   * Macdonald Q_λ(q, t), the multiple of P_λ that is dual to it in that product.
   * @example
   * ParametricSym.McdQ([1]).to("m").toString(); // "((t - 1)/(q - 1))*m[1]"
   */
  McdQ: Maker;
  /**
   * Macdonald J_λ = P_λ·∏ (1 − q^arm·t^(leg+1)), over the boxes of λ.
   * @example
   * ParametricSym.McdJ([1]).to("m").toString(); // "(-t + 1)*m[1]"
   */
  McdJ: Maker;
  /**
   * The modified Macdonald H̃_λ = t^n(λ)·H_λ(q, 1/t), where H_λ = J_λ[X/(1 − t)] and n(λ) = Σ (i − 1)·λ_i.
   * @example
   * ParametricSym.McdHt([2, 1]).to("s").toString(); // "s[3] + (q + t)*s[2,1] + q*t*s[1,1,1]"
   */
  McdHt: Maker;
  /**
   * Schur's P_λ on a strict partition: the Hall–Littlewood P_λ at t = −1.
   * @example
   * ParametricSym.SchurP([3, 1]).to("s").toString(); // "s[3,1] + s[2,2] + s[2,1,1]"
   */
  SchurP: Maker;
  /**
   * Schur's Q_λ = 2^length(λ)·P_λ.
   * @example
   * ParametricSym.SchurQ([3, 1]).to("p").toString(); // "-4/3*p[3,1] + 4/3*p[1,1,1,1]"
   */
  SchurQ: Maker;
}

/**
 * The ring of symmetric functions with parameters: one maker for each of the five classical bases and for each family.
 * The normalizations are Macdonald's, as in Sage.
 * @example
 * ParametricSym.s([2, 1]).to("HLP").toString(); // "HLP[2,1] + (t^2 + t)*HLP[1,1,1]"
 */
export const ParametricSym = Object.fromEntries(
  BASIS_NAMES.map((basis) => [basis, (index: Partition) => ParametricFunction.element(basis, index)]),
) as unknown as Readonly<Makers>;
