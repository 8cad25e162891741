/** WebAssembly bytes, nested as the expressions that they encode. */
export type Code = number | readonly Code[];

/** LEB128 of 0 ≤ n < 2^32. */
export function unsigned(n: number): number[] {
  return n < 128 ? [n] : [(n & 127) | 128, ...unsigned(n >>> 7)];
}

/** Signed LEB128. */
export function signed(n: bigint): number[] {
  const low = Number(n & 127n);
  return n >= -64n && n < 64n ? [low] : [low | 128, ...signed(n >> 7n)];
}

export function flatten(code: Code, bytes: number[] = []): number[] {
  if (typeof code === "number") bytes.push(code);
  else for (const part of code) flatten(part, bytes);
  return bytes;
}

/** Items after their number. */
export function vector(items: readonly Code[]): Code {
  return [unsigned(items.length), items];
}

/** Bytes after their number. */
export function sized(code: Code): Code {
  return vector(flatten(code));
}
