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
      if (taken > 16) block.set(source.subarray(from, from + taken * size), place * size);
      else for (let w = 0; w < taken * size; w++) block[place * size + w] = source[from + w];
      from += taken * size;
      this.length += taken;
      left -= taken;
    }
  }

  /** Word w of integer i. The sign fills those past the last. */
  word(i: number, w: number): number {
    const word = this.blocks[i >> BLOCK_BITS][(i & BLOCK_MASK) * this.size + Math.min(w, this.size - 1)];
    return w < this.size ? word : word >> 31;
  }

  at(i: number): bigint {
    const block = this.blocks[i >> BLOCK_BITS];
    const start = (i & BLOCK_MASK) * this.size;
    let value = BigInt(block[start + this.size - 1]);
    for (let w = this.size - 2; w >= 0; w--) value = (value << 32n) + BigInt(block[start + w] >>> 0);
    return value;
  }

  /** A b with every integer below 2^b in size, at most 1 above the least. */
  height(): number {
    const { blocks, size, length } = this;
    for (let w = size - 1; w >= 0; w--) {
      let any = 0;
      for (let b = 0; b << BLOCK_BITS < length; b++) {
        const block = blocks[b];
        const end = Math.min(length - (b << BLOCK_BITS), BLOCK_MASK + 1) * size;
        for (let at = 0; at < end; at += size) any |= block[at + w] ^ (block[at + size - 1] >> 31);
      }
      if (any !== 0) return 32 * (w + 1) - Math.clz32(any) + 1;
    }
    return 0;
  }

  equals(i: number, other: WideIntegers, j: number): boolean {
    if (this.size > other.size) return other.equals(j, this, i);
    const { size } = this;
    const ours = this.blocks[i >> BLOCK_BITS];
    const theirs = other.blocks[j >> BLOCK_BITS];
    const start = (i & BLOCK_MASK) * size;
    const from = (j & BLOCK_MASK) * other.size;
    let differences = 0;
    for (let w = 0; w < size; w++) differences |= ours[start + w] ^ theirs[from + w];
    for (let w = size; w < other.size; w++) differences |= (ours[start + size - 1] >> 31) ^ theirs[from + w];
    return differences === 0;
  }
}
