// The operators on any values.
import { isRationalFunction } from "../../../polynomials/elimination/rational-functions.js";
import { excerpt, InputError } from "../../../runtime/errors.js";
import { requireAtMost } from "../../../runtime/limits.js";
import { MAX_DEGREE } from "../../../symmetric/partitions/partitions.js";
import { isZeroFunction } from "./expansions.js";
import { asScalar, finalScalar, scalarPower, scalarProduct, scalarQuotient, scalarSum } from "./scalars.js";
import { functionPower, functionProduct, functionSum } from "./symmetric.js";
import { isFunctionValue, numberValue, type Scope, type Value } from "./values.js";

const scalarsOf = ({ polynomials }: Scope, values: readonly Value[]) => values.map((a) => asScalar(polynomials, a));

export function addValues(scope: Scope, terms: readonly Value[]): Value {
  if (terms.some(isFunctionValue)) return functionSum(scope, terms);
  return scalarSum(scope.polynomials, scalarsOf(scope, terms));
}

export function multiplyValues(scope: Scope, factors: readonly Value[]): Value {
  if (factors.every((a) => a.kind === "schubertProduct")) {
    return { kind: "schubertProduct", value: factors.flatMap(({ value }) => value) };
  }
  const functions = factors.filter(isFunctionValue);
  const others = factors.filter((a) => !isFunctionValue(a));
  const scalar = scalarProduct(scope.polynomials, scalarsOf(scope, others));
  return functions.length > 0 ? functionProduct(scope, scalar, functions) : scalar;
}

export const negateValue = (scope: Scope, a: Value): Value => multiplyValues(scope, [numberValue(-1n), a]);

export function divideValues(scope: Scope, a: Value, b: Value): Value {
  if (isFunctionValue(b)) {
    throw new InputError("A symmetric function cannot divide. For s_(λ/μ) write skew(s[3,1], s[1]).");
  }
  const [top, bottom] = scalarsOf(scope, [isFunctionValue(a) ? numberValue(1n) : a, b]);
  const quotient = scalarQuotient(scope.polynomials, top, bottom);
  return isFunctionValue(a) ? functionProduct(scope, quotient, [a]) : quotient;
}

export function raiseValue(scope: Scope, base: Value, n: bigint): Value {
  if (base.kind === "schubertProduct" && n > 0n && n * BigInt(base.value.length) <= MAX_DEGREE) {
    return multiplyValues(scope, new Array<Value>(Number(n)).fill(base));
  }
  if (!isFunctionValue(base)) return scalarPower(scope.polynomials, asScalar(scope.polynomials, base), n);
  if (n < 0n) {
    throw new InputError(`The exponent of a symmetric function cannot be negative, but it is ${excerpt(`${n}`)}.`);
  }
  requireAtMost("The exponent of a symmetric function", n, MAX_DEGREE);
  return functionPower(base, Number(n));
}

/** The items of a list or a coproduct, as values. */
function itemsIn({ kind, value }: Value): readonly Value[] | undefined {
  const ofData = (data: typeof value): Value =>
    typeof data === "number" ? numberValue(BigInt(data)) : ({ kind: "data", value: data } as Value);
  if (kind === "list") return value;
  if (kind === "tensor") return value.flatMap(([c, left, right]) => [c, ofData(left), ofData(right)]);
  return kind === "data" && Array.isArray(value) ? value.map(ofData) : undefined;
}

/** Whether two values are equal: in the field if there is one, and for functions in so many variables. */
export function areEqual(scope: Scope, a: Value, b: Value, rows: number): boolean {
  if (a.kind === "data" && b.kind === "data") return JSON.stringify(a.value) === JSON.stringify(b.value);
  const [left, right] = [itemsIn(a), itemsIn(b)];
  if (left && right) return left.length === right.length && left.every((x, i) => areEqual(scope, x, right[i], rows));
  const difference = addValues(scope, [a, negateValue(scope, b)]);
  if (isFunctionValue(difference)) return isZeroFunction(scope, difference, rows);
  const scalar = finalScalar(scope.polynomials, asScalar(scope.polynomials, difference));
  return !isRationalFunction(scalar) && scalar.isZero();
}
