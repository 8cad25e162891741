/** Integers are kept in blocks of 2^BLOCK_BITS, so that a list grows without being copied. */
const BLOCK_BITS = 10;
const BLOCK_MASK = (1 << BLOCK_BITS) - 1;

/** A list of integers in two's complement, each of `size` words of 32 bits with the lowest first. Kernels write it. */
export class WideIntegers {
  length = 0;
  private readonly blocks: Int32Array[] = [];

  constructor(readonly size: number) {}

  /** Appends `count` integers that lie one after another from `source[start]` on. */
  append(source: Int32Array, start: number, count: number): void {
    const { blocks, size } = this;
    for (let left = count, from = start; left > 0; ) {
      const place = this.length & BLOCK_MASK;
      const taken = Math.min(left, BLOCK_MASK + 1 - place);
      if (blocks.length === this.length >> BLOCK_BITS) blocks.push(new Int32Array(size << BLOCK_BITS));
      const block = blocks[this.length >> BLOCK_BITS];
      for (let to = place * size, end = to + taken * size; to < end; ) block[to++] = source[from++];
      this.length += taken;
      left -= taken;
    }
  }

  /** Word w of integer i. The sign fills those past the last. */
  word(i: number, w: number): number {
    const { size } = this;
    const word = this.blocks[i >> BLOCK_BITS][(i & BLOCK_MASK) * size + Math.min(w, size - 1)];
    return w < size ? word : word >> 31;
  }

  at(i: number): bigint {
    let value = BigInt(this.word(i, this.size - 1));
    for (let w = this.size - 2; w >= 0; w--) value = (value << 32n) + BigInt(this.word(i, w) >>> 0);
    return value;
  }

  /** A b with |integer i| < 2^b, at most 1 above the least. */
  bits(i: number): number {
    const sign = this.word(i, this.size);
    let w = this.size - 1;
    while (w > 0 && this.word(i, w) === sign) w--;
    return 32 * (w + 1) - Math.clz32(this.word(i, w) ^ sign) - sign;
  }

  equals(i: number, other: WideIntegers, j: number): boolean {
    for (let w = Math.max(this.size, other.size) - 1; w >= 0; w--) {
      if (this.word(i, w) !== other.word(j, w)) return false;
    }
    return true;
  }
}
