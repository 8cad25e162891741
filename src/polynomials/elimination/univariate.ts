// One variable over a finite field, where Euclid's algorithm itself gives the gcd and the resultant.
import type { FiniteField } from "../../rings/ring.js";
import { spend } from "../../runtime/meter.js";
import { hasKernels } from "../../runtime/wasm/support.js";
import { fieldResultant } from "../dense/resultant.js";
import { Polynomial } from "../dense/univariate.js";
import type { MultiPolynomial } from "../sparse/multivariate.js";
import { kernelKind } from "./modular/kernels/kinds.js";
import { reductionsOf } from "./modular/reductions.js";
import { euclidProducts } from "./modular/workspace.js";
import { fromDense, toDense } from "./terms.js";

/** For primes of one word above 2^31, a workspace beats the dense ring's half-gcd up to about this degree. */
const WORKSPACE_DEGREE = 3000;

/** The index of the only variable that occurs in two polynomials, if there is one. */
export function onlyVariable<T>(a: MultiPolynomial<T>, b: MultiPolynomial<T>): number | undefined {
  const occurring = [...a.variables.keys()].filter((v) => a.degrees()[v] + b.degrees()[v] > 0);
  return occurring.length === 1 ? occurring[0] : undefined;
}

/** A multiple of the gcd and the resultant, where a workspace is the faster way. */
function inWorkspace(f: Polynomial, g: Polynomial): { gcd(): Polynomial; resultant(): bigint } | undefined {
  const field = f.ring as FiniteField;
  const [m, n] = [f.degree, g.degree];
  if (
    field.order < 2 ** 31 ||
    Math.min(m, n) > WORKSPACE_DEGREE ||
    field.degree > 1 ||
    !kernelKind(field) ||
    !hasKernels()
  )
    return undefined;
  const w = reductionsOf(field, 0).next();
  spend(euclidProducts(m, n) * w.seconds);
  const to = w.allocate(Math.max(m, n) + 3);
  const degree = w.euclid(to, w.write(f.coefficients), m, w.write(g.coefficients), n);
  const [numerator, denominator, ...last] = Array.from(w.read(to, degree + 3), BigInt);
  return { gcd: () => new Polynomial(field, last), resultant: () => field.divide(numerator, denominator) };
}

/** The gcd up to a unit, and how to divide by it, for polynomials in variable v alone. */
export function fieldSplit(a: MultiPolynomial, b: MultiPolynomial, v: number) {
  const [f, g] = [toDense(a, v), toDense(b, v)];
  const common = inWorkspace(f, g)?.gcd().monic() ?? f.gcd(g);
  const sparse = (p: Polynomial) => fromDense(a.parent, v, p.coefficients);
  return { gcd: sparse(common), left: () => sparse(f.divide(common)), right: () => sparse(g.divide(common)) };
}

/** The resultant of polynomials of positive degree in variable v alone. */
export function univariateResultant(a: MultiPolynomial, b: MultiPolynomial, v: number): MultiPolynomial {
  const [f, g] = [toDense(a, v), toDense(b, v)];
  return a.parent.constant(inWorkspace(f, g)?.resultant() ?? fieldResultant(f, g));
}
