import { type Codes, sizeOf } from "../workspace.js";
import { HEADER } from "./cells.js";
import { KernelWorkspace, type SmallField } from "./kernel-workspace.js";

/** From a residue below p < 2^26 in size to the one from 0 to p − 1. */
const canonical = (residue: number, p: number) => residue + (p & (residue >> 31));
/** From a residue from 0 to p − 1 to the one of least size. */
const centered = (residue: number, p: number) => residue - (p & (((p >> 1) - residue) >> 31));

abstract class InDoubles extends KernelWorkspace {
  /** Fills the header for a field with q elements. */
  protected openDoubles(p: number, q: number): void {
    this.size = sizeOf(q);
    this.arena.doubles[HEADER.p] = p;
    this.arena.doubles[HEADER.reciprocal] = 1 / p;
    this.setWord(HEADER.exponent, q - 2);
    this.setPoint(HEADER.one, 1);
    this.setPoint(HEADER.minusOne, p - 1);
  }
}

export class DoubleWorkspace extends InDoubles {
  open({ characteristic }: SmallField): void {
    this.openDoubles(Number(characteristic), Number(characteristic));
  }

  write(codes: Codes): number {
    const at = this.allocate(codes.length);
    this.arena.doubles.set(codes as ArrayLike<number>, at);
    this.scale(at, this.one, at, codes.length);
    return at;
  }

  read(at: number, n: number): number[] {
    const [{ doubles }, p] = [this.arena, this.size];
    const codes = new Array<number>(n);
    for (let i = 0; i < n; i++) codes[i] = canonical(doubles[at + i] | 0, p);
    return codes;
  }

  setPoint(at: number, code: number): void {
    this.arena.doubles[at] = centered(code, this.size);
  }

  override isZero(at: number): boolean {
    return this.arena.doubles[at] === 0;
  }
}

export class PairWorkspace extends InDoubles {
  private p = 0;

  open({ characteristic, modulus = [] }: SmallField): void {
    const p = Number(characteristic);
    this.p = p;
    this.openDoubles(p, p * p);
    this.setPoint(HEADER.square, Number(modulus[0]) + p * Number(modulus[1]));
    this.scale(HEADER.square, this.minusOne, HEADER.square, 1);
  }

  write(codes: Codes): number {
    const at = this.allocate(codes.length);
    for (let i = 0; i < codes.length; i++) this.setPoint(at + i, Number(codes[i]));
    return at;
  }

  read(at: number, n: number): number[] {
    const [{ halves }, p] = [this.arena, this.p];
    const codes = new Array<number>(n);
    for (let i = 0, j = 2 * at; i < n; i++, j += 2)
      codes[i] = canonical(halves[j], p) + p * canonical(halves[j + 1], p);
    return codes;
  }

  setPoint(at: number, code: number): void {
    const [{ halves }, p] = [this.arena, this.p];
    const high = Math.floor(code / p);
    halves[2 * at] = centered(code - high * p, p);
    halves[2 * at + 1] = centered(high, p);
  }
}
