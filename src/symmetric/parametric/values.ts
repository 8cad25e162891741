// What takes a function with parameters to a scalar or a polynomial.

import { RationalFunctionField } from "../../polynomials/elimination/rational-functions.js";
import { type MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import { sumOfProducts } from "../../polynomials/sparse/operations.js";
import type { IntegerLike } from "../../rings/integer.js";
import { ZZ } from "../../rings/integers.js";
import type { Ring } from "../../rings/ring.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import type { Alphabet } from "../alphabets/alphabet.js";
import { evaluate } from "../alphabets/evaluate.js";
import { expandOn } from "../alphabets/polynomials.js";
import { expansion } from "../bases/expansion.js";
import { HALL, type ScalarProduct } from "../families/scalar-products.js";
import { centralizer } from "../partitions/partitions.js";
import { partsOf, single } from "../partitions/sums.js";
import { inBasis, weighted } from "./classical.js";
import { type Coefficient, fieldOf, occurring } from "./coefficients.js";
import { alike, piecesOf } from "./linear.js";
import { type ClearedExpansion, cleared, reduced, times } from "./sums.js";

export function scalarProduct(left: ClearedExpansion, right: ClearedExpansion, weight: ScalarProduct): Coefficient {
  const [f, g] =
    weight === HALL
      ? alike(inBasis(left, "s"), inBasis(right, "s"))
      : alike(weighted(left, weight), inBasis(right, "p"));
  const field = fieldOf(f.denominator.variables);
  const pairs = [...f.numerators].flatMap(([key, P]): [MultiPolynomial, MultiPolynomial][] => {
    const other = g.numerators.get(key);
    return other ? [[weight === HALL ? P : P.scale(centralizer(partsOf(key))), other]] : [];
  });
  return field.fraction(sumOfProducts(field.ring, pairs), times(f.denominator, g.denominator));
}

/** The variable of that name in a ring of polynomials or rational functions, or in the rings that it is built on. */
function variableIn<T>(ring: Ring<T>, name: string): T | undefined {
  if (ring instanceof RationalFunctionField)
    return ring.variables.includes(name) ? (ring.variable(name) as T) : undefined;
  if (!(ring instanceof PolynomialRing)) return undefined;
  if (ring.variables.includes(name)) return ring.variable(name) as T;
  const coefficient = variableIn(ring.base, name);
  return coefficient === undefined ? undefined : (ring.constant(coefficient) as T);
}

/** f(A), where a parameter without a value is the variable of its name in the ring of A. */
export function valueOn<T>(
  given: ClearedExpansion,
  alphabet: Alphabet<T>,
  values: Readonly<Record<string, T | IntegerLike>>,
): T {
  if (!alphabet?.ring) {
    throw new InputError("A symmetric function is evaluated on an Alphabet, such as Alphabet.letters(ZZ, [1, 2]).");
  }
  const { ring } = alphabet;
  // Lowest terms in a basis over Z, so that the denominator vanishes only at a pole of f.
  const integral = ring.characteristic > 0n && given.basis === "p" ? inBasis(given, "e") : given;
  const f = { basis: integral.basis, ...cleared(reduced(integral)) };
  const needed = occurring([f.denominator, ...f.numerators.values()]);
  const point = f.denominator.variables.map((name) => {
    const value = Object.hasOwn(values, name) ? ring.element(values[name]) : variableIn(ring, name);
    if (value !== undefined || !needed.includes(name)) return value ?? ring.zero;
    throw new InputError(
      `The parameter ${excerpt(name)} needs a value, since it is no variable of ${excerpt(ring.name)}.`,
    );
  });
  const at = (P: MultiPolynomial) => P.evaluateIn(ring, point, (c) => ring.from(c));
  const below = at(f.denominator);
  const text = excerpt(`${f.denominator}`);
  if (ring.isZero(below)) throw new InputError(`This function has a pole there: its denominator ${text} is 0.`);
  const above = piecesOf(f).reduce((sum, [P, g]) => ring.add(sum, ring.mul(at(P), evaluate(g, alphabet))), ring.zero);
  try {
    return ring.divide(above, below);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `The value needs a division by ${text}, which cannot be done in ${excerpt(ring.name)}. Work over a field.`,
    );
  }
}

/** The polynomial in some variables, with coefficients in the field of the parameters. */
export function polynomialIn(f: ClearedExpansion, variables: readonly string[]): MultiPolynomial<Coefficient> {
  const { field, coefficients } = reduced(inBasis(f, "m", variables.length));
  const ring = new PolynomialRing<Coefficient>(field, variables);
  const shared = variables.find((name) => field.variables.includes(name));
  if (shared) throw new InputError(`The variable ${excerpt(shared)} is also a parameter. Choose another name.`);
  const integral = new PolynomialRing(ZZ, variables);
  const letters = [{ positions: [...variables.keys()], weighted: false, negative: false }];
  return ring.fromTerms(
    [...coefficients].flatMap(([key, c]) =>
      expandOn(expansion("m", single(key)), integral, letters)
        .terms()
        .map(([, exponents]) => [c, exponents] as const),
    ),
  );
}
