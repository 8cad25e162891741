// The one table of bases. A family gives its way to and from a neighbour, which is a classical basis or a family that
// it is a multiple of. Among the five classical bases, `convert` of bases.ts chooses the route.
import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import type { IntegralForm } from "../families/form.js";
import { HALL_LITTLEWOOD_P, HALL_LITTLEWOOD_Q_PRIME, hallLittlewoodNorm } from "../families/hall-littlewood.js";
import { allowed, below, byDuality, byTriangularity, type Window } from "../families/inversion.js";
import { JACK_J, jackHooks, toJackJ } from "../families/jack.js";
import {
  lowerHooks,
  MACDONALD_J,
  MODIFIED_MACDONALD,
  Q_AND_T,
  toMacdonaldJ,
  toModifiedMacdonald,
  upperHooks,
} from "../families/macdonald.js";
import {
  HALL,
  JACK,
  MACDONALD,
  SCHUR_Q,
  type ScalarProduct,
  STAR,
  T_DEFORMED,
  T_DUAL,
} from "../families/scalar-products.js";
import { SCHUR_P } from "../families/schur-p.js";
import { isStrict, shapesAbove } from "../families/shapes.js";
import { type Coefficient, fieldOf } from "../parametric/coefficients.js";
import type { ClearedExpansion, ReducedSum } from "../parametric/sums.js";
import type { Partition } from "../partitions/partitions.js";
import type { Basis } from "./expansion.js";

/**
 * A basis of Hall and Littlewood, Jack, Macdonald or Schur. {@link ParametricSym} defines each.
 * @example
 * const name: FamilyName = "HLP";
 * ParametricSym.s([2]).to(name).toString(); // "HLP[2] + t*HLP[1,1]"
 */
export type FamilyName =
  "HLP" | "HLQ" | "HLQp" | "JackP" | "JackJ" | "McdP" | "McdQ" | "McdJ" | "McdHt" | "SchurP" | "SchurQ";

/**
 * A classical basis or that of a family.
 * @example
 * const names: BasisName[] = ["m", "JackP"];
 * names.map((name) => ParametricSym.e([2]).to(name)).join(); // "m[1,1],JackP[1,1]"
 */
export type BasisName = Basis | FamilyName;

interface Description {
  /** A line for `help`. */
  readonly title: string;
  readonly parameters: readonly string[];
  /** The basis in Sage, as a method of SymmetricFunctions(K), where K has the parameters. */
  readonly sage: string;
  /** The product in which the basis is orthogonal, or else Hall's. */
  readonly scalarProduct: ScalarProduct;
  /** Only strict partitions are indices, and the span is that of the odd power sums. */
  readonly strict?: true;
  /** The elements with at most n rows are not known to be a basis in n variables. */
  readonly withoutRows?: true;
}

/** A family whose neighbour is a classical basis. */
export interface ExpandedEntry extends Description {
  /** The way to the neighbour. */
  readonly form: IntegralForm;
  /** The classical basis in which `from` takes a function. */
  readonly source: Basis;
  from(f: ClearedExpansion, window: Window): ReducedSum;
}

/** A family whose element λ is factor(λ) times that of its neighbour. */
interface MultipleEntry extends Description {
  readonly neighbour: FamilyName;
  factor(shape: Partition): Coefficient;
}

type BasisEntry = Description | ExpandedEntry | MultipleEntry;

const classical = (title: string, sage: string): Description => ({ title, sage, parameters: [], scalarProduct: HALL });

const whole = (P: MultiPolynomial) => fieldOf(P.variables).fraction(P);
const reciprocal = (P: MultiPolynomial) => fieldOf(P.variables).fraction(1, P);

export const BASIS_TABLE: Readonly<Record<BasisName, BasisEntry>> = {
  s: classical("Schur functions", "s()"),
  h: classical("Complete symmetric functions", "h()"),
  e: classical("Elementary symmetric functions", "e()"),
  m: classical("Monomial symmetric functions", "m()"),
  p: classical("Power sums", "p()"),

  HLP: {
    title: "Hall–Littlewood P, in t",
    parameters: ["t"],
    sage: "hall_littlewood(t=t).P()",
    scalarProduct: T_DEFORMED,
    form: HALL_LITTLEWOOD_P,
    source: "s",
    from: (f, window) => byDuality({ dual: HALL_LITTLEWOOD_Q_PRIME }, f, below(window)),
  },
  HLQ: {
    title: "Hall–Littlewood Q, in t",
    parameters: ["t"],
    sage: "hall_littlewood(t=t).Q()",
    scalarProduct: T_DEFORMED,
    neighbour: "HLP",
    factor: (shape) => whole(hallLittlewoodNorm(shape)),
  },
  HLQp: {
    title: "Hall–Littlewood Q′, in t",
    parameters: ["t"],
    sage: "hall_littlewood(t=t).Qp()",
    scalarProduct: T_DUAL,
    form: HALL_LITTLEWOOD_Q_PRIME,
    source: "h",
    from: (f, window) => byDuality({ dual: HALL_LITTLEWOOD_P }, f, (indices) => allowed(shapesAbove(indices), window)),
  },

  JackP: {
    title: "Jack P, in alpha",
    parameters: ["alpha"],
    sage: "jack(t=alpha).P()",
    scalarProduct: JACK,
    neighbour: "JackJ",
    factor: (shape) => reciprocal(jackHooks(shape)),
  },
  JackJ: {
    title: "Jack J, the integral form, in alpha",
    parameters: ["alpha"],
    sage: "jack(t=alpha).J()",
    scalarProduct: JACK,
    form: JACK_J,
    source: "m",
    from: toJackJ,
  },

  McdP: {
    title: "Macdonald P, in q and t",
    parameters: Q_AND_T,
    sage: "macdonald(q=q, t=t).P()",
    scalarProduct: MACDONALD,
    neighbour: "McdJ",
    factor: (shape) => reciprocal(lowerHooks(shape)),
  },
  McdQ: {
    title: "Macdonald Q, in q and t",
    parameters: Q_AND_T,
    sage: "macdonald(q=q, t=t).Q()",
    scalarProduct: MACDONALD,
    neighbour: "McdJ",
    factor: (shape) => reciprocal(upperHooks(shape)),
  },
  McdJ: {
    title: "Macdonald J, the integral form, in q and t",
    parameters: Q_AND_T,
    sage: "macdonald(q=q, t=t).J()",
    scalarProduct: MACDONALD,
    form: MACDONALD_J,
    source: "m",
    from: toMacdonaldJ,
  },
  McdHt: {
    title: "The modified Macdonald H̃, in q and t",
    parameters: Q_AND_T,
    sage: "macdonald(q=q, t=t).Ht()",
    scalarProduct: STAR,
    withoutRows: true,
    form: MODIFIED_MACDONALD,
    source: "p",
    from: toModifiedMacdonald,
  },

  SchurP: {
    title: "Schur's P, on strict partitions",
    parameters: [],
    sage: "hall_littlewood(t=-1).P()",
    scalarProduct: SCHUR_Q,
    strict: true,
    form: SCHUR_P,
    source: "m",
    from: (f, window) => byTriangularity(SCHUR_P, f, (indices) => below(window)(indices).filter(isStrict)),
  },
  SchurQ: {
    title: "Schur's Q, on strict partitions",
    parameters: [],
    sage: "hall_littlewood(t=-1).Q()",
    scalarProduct: SCHUR_Q,
    strict: true,
    neighbour: "SchurP",
    factor: (shape) => fieldOf().from(1n << BigInt(shape.length)),
  },
};

export const BASIS_NAMES = Object.keys(BASIS_TABLE) as readonly BasisName[];

export const isBasisName = (name: unknown): name is BasisName => BASIS_NAMES.includes(name as BasisName);

export function requireBasisName(name: unknown): asserts name is BasisName {
  if (isBasisName(name)) return;
  throw new InputError(`The basis must be one of ${BASIS_NAMES.join(", ")}, but it is "${excerpt(String(name))}".`);
}
