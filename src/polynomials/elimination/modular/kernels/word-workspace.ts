import { inverseMod } from "../../../../rings/integer.js";
import { type Codes, sizeOf } from "../workspace.js";
import { HEADER } from "./cells.js";
import { KernelWorkspace, type SmallField } from "./kernel-workspace.js";

export class MontgomeryWorkspace extends KernelWorkspace {
  private readonly header = new BigUint64Array(HEADER.length);

  open({ characteristic }: SmallField): void {
    const [header, p] = [this.header, BigInt(characteristic)];
    if (header[HEADER.p] !== p) {
      const radix = 1n << BigInt(this.cells.radixBits as number);
      header[HEADER.p] = p;
      header[HEADER.reciprocal] = inverseMod(p, radix);
      header[HEADER.exponent] = p - 2n;
      header[HEADER.one] = radix % p;
      header[HEADER.minusOne] = p - (radix % p);
      header[HEADER.square] = radix ** 2n % p;
    }
    this.arena.words.set(header);
    this.size = sizeOf(p);
  }

  write(codes: Codes): number {
    const at = this.allocate(codes.length);
    for (let i = 0; i < codes.length; i++) {
      const code = codes[i];
      if (typeof code === "number") this.setWord(at + i, code);
      else this.arena.words[at + i] = code;
    }
    this.scale(at, HEADER.square, at, codes.length);
    return at;
  }

  /** A product with the bare word 1 leaves Montgomery's form. */
  read(at: number, n: number): Codes {
    const plain = this.allocate(n + 1);
    this.setWord(plain + n, 1);
    this.scale(plain, plain + n, at, n);
    this.top = plain;
    const { halves, words } = this.arena;
    const codes = new Array<number | bigint>(n);
    for (let i = 0, j = 2 * plain; i < n; i++, j += 2) {
      codes[i] = halves[j + 1] === 0 ? halves[j] >>> 0 : words[plain + i];
    }
    return codes;
  }

  setPoint(at: number, code: number): void {
    this.setWord(at, code);
  }
}
