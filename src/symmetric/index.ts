export { Alphabet } from "./alphabets/alphabet.js";
export { coproduct, leadingSchurProducts, schurProducts } from "./alphabets/coproduct.js";
export { multiplyAlphabets } from "./alphabets/evaluate.js";
export { fromSymmetricPolynomial } from "./alphabets/from-polynomial.js";
export { expandSymmetric } from "./alphabets/polynomials.js";
export { multiSchur, multiSchurMatrix, schur } from "./alphabets/schur.js";
export type { Basis } from "./bases/expansion.js";
export type { BasisName, FamilyName } from "./bases/table.js";
export { kostkaFoulkes } from "./families/hall-littlewood.js";
export { type RowLimit, Sym, SymmetricFunction } from "./function.js";
export type { Scalar } from "./parametric/coefficients.js";
export { ParametricFunction, type ResultForm } from "./parametric/function.js";
export { ParametricSym } from "./parametric/makers.js";
export {
  conjugatePartition,
  dominates,
  fromIncreasingIndex,
  hookLengths,
  type Partition,
  partitionContains,
  partitions,
  straighten,
  toIncreasingIndex,
} from "./partitions/partitions.js";
export {
  kostkaNumber,
  kroneckerCoefficient,
  lrCoefficient,
  plethysmCoefficient,
  symmetricCharacter,
} from "./products/numbers.js";
export type { Permutation } from "./schubert/permutations.js";
export { dividedDifference, schubert, schubertExpand } from "./schubert/polynomials.js";
export { schubertProduct } from "./schubert/product.js";
export { rsk } from "./tableaux/rsk.js";
export { type Tableau, tableaux } from "./tableaux/tableaux.js";
