export function packDigits(a: readonly bigint[], bits: number, from = 0, to = a.length): bigint {
  if (to - from === 1) return a[from];
  const middle = (from + to) >> 1;
  return packDigits(a, bits, from, middle) + (packDigits(a, bits, middle, to) << BigInt(bits * (middle - from)));
}

export function unpackDigits(packed: bigint, length: number, bits: number, slots: bigint[] = []): bigint[] {
  if (length === 1) slots.push(packed);
  else {
    const half = length >> 1;
    const low = BigInt.asIntN(half * bits, packed);
    const high = packed >> BigInt(half * bits);
    unpackDigits(low, half, bits, slots);
    unpackDigits(low < 0n ? high + 1n : high, length - half, bits, slots);
  }
  return slots;
}
