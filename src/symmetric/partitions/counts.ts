/** An exact integer, as a double while it is safe and as a bigint past that. Zero is always the double. */
export type Count = number | bigint;

const SAFE = Number.MAX_SAFE_INTEGER;

export const toCount = (n: bigint): Count => (n <= SAFE && n >= -SAFE ? Number(n) : n);

// A sum or a product of two safe integers is exact as a double, or else it rounds to at least 2^53 in size.

export function plus(a: Count, b: Count): Count {
  if (typeof a === "number" && typeof b === "number") {
    const sum = a + b;
    if (sum <= SAFE && sum >= -SAFE) return sum;
  }
  return BigInt(a) + BigInt(b) || 0;
}

export function times(a: Count, b: Count): Count {
  if (typeof a === "number" && typeof b === "number") {
    const product = a * b;
    if (product <= SAFE && product >= -SAFE) return product;
  }
  return BigInt(a) * BigInt(b) || 0;
}

/** a / n, where n divides a. */
export const over = (a: Count, n: number): Count => (typeof a === "number" ? a / n : toCount(a / BigInt(n)));
