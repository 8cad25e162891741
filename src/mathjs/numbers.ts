// mathjs throws where a large bigint meets a number, or a Fraction a BigNumber. Here these are exact.
import Fraction from "fraction.js";
import { type Callable, functionOf, type Instance, ownFraction } from "./instance.js";

interface Operation {
  exact(a: Fraction, b: Fraction): Fraction;
  rounded(a: number, b: number): number;
}

const OPERATIONS: Readonly<Record<string, Operation>> = {
  add: { exact: (a, b) => a.add(b), rounded: (a, b) => a + b },
  subtract: { exact: (a, b) => a.sub(b), rounded: (a, b) => a - b },
  multiply: { exact: (a, b) => a.mul(b), rounded: (a, b) => a * b },
  divide: { exact: (a, b) => a.div(b), rounded: (a, b) => a / b },
};

/** Without signatures of their own, these would be converted to a bigint and a number. */
const UNCHANGED = ["bigint", "string", "boolean"]
  .flatMap((a, _, types) => types.map((b) => `${a},${b}`))
  .filter((types) => types !== "bigint,bigint");

const isSafe = (n: bigint | number) => Number.isSafeInteger(Number(n));

/** A BigNumber is a finite decimal, and so a fraction. */
function decimalValue(number: { toFixed(): string }): Fraction {
  const [whole, places = ""] = number.toFixed().split(".");
  return new Fraction(BigInt(whole + places), 10n ** BigInt(places.length));
}

function signatures(math: Instance, original: Callable, { exact, rounded }: Operation) {
  // What mathjs gave before is kept: a number, unless an integer would be rounded.
  const mixed = (a: bigint | number, b: bigint | number) => {
    const value = rounded(Number(a), Number(b));
    const isSmall = isSafe(a) && isSafe(b) && (Math.abs(value) <= Number.MAX_SAFE_INTEGER || !Number.isFinite(value));
    if (isSmall || !isSafe(typeof a === "number" ? a : b) || b === 0) return value;
    const result = exact(new Fraction(BigInt(a)), new Fraction(BigInt(b)));
    return result.d === 1n ? result.s * result.n : ownFraction(math, result);
  };
  const fractions = (a: Fraction, b: Fraction) => ownFraction(math, exact(new Fraction(a), new Fraction(b)));
  return {
    "bigint,number": mixed,
    "number,bigint": mixed,
    ...Object.fromEntries(UNCHANGED.map((types) => [types, (a: unknown, b: unknown) => original(a, b)])),
    "Fraction,BigNumber": (a: Fraction, b: { toFixed(): string }) => fractions(a, decimalValue(b)),
    "BigNumber,Fraction": (a: { toFixed(): string }, b: Fraction) => fractions(decimalValue(a), b),
  };
}

/** The functions on scalars come first, since those on matrices are built from them when they are first used. */
export function addExactNumbers(math: Instance): void {
  for (const ending of ["Scalar", ""]) {
    for (const [name, operation] of Object.entries(OPERATIONS)) {
      const original: Callable & { signatures?: object } = functionOf(math, name + ending);
      const extended = math.typed(name + ending, { ...original.signatures, ...signatures(math, original, operation) });
      math.import({ [name + ending]: extended }, { override: true });
    }
  }
}
