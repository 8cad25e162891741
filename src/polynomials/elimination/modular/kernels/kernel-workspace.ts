import type { Codes, Workspace } from "../workspace.js";
import type { Arena } from "./arena.js";
import { type Cells, HEADER } from "./cells.js";

/** F_p, or F_(p²) with its modulus. */
export interface SmallField {
  readonly characteristic: number | bigint;
  readonly degree: number;
  readonly modulus?: readonly bigint[];
}

/** A workspace whose operations on vectors are kernels. A subclass converts between codes and its cells. */
export abstract class KernelWorkspace implements Workspace {
  readonly one = HEADER.one;
  readonly minusOne = HEADER.minusOne;
  top: number = HEADER.length;
  size = 0;
  declare readonly clear: Workspace["clear"];
  declare readonly copy: Workspace["copy"];
  declare readonly multiply: Workspace["multiply"];
  declare readonly scale: Workspace["scale"];
  declare readonly addMultiple: Workspace["addMultiple"];
  declare readonly horner: Workspace["horner"];
  declare readonly combine: Workspace["combine"];
  declare readonly powers: Workspace["powers"];
  declare readonly powerSums: Workspace["powerSums"];
  declare readonly gather: Workspace["gather"];
  declare readonly scatter: Workspace["scatter"];
  declare readonly invert: Workspace["invert"];
  declare readonly euclid: Workspace["euclid"];

  constructor(
    protected readonly arena: Arena,
    protected readonly cells: Cells,
    readonly seconds: number,
  ) {
    Object.assign(this, arena.kernels(cells));
  }

  /** Sets `size` and fills the header. */
  abstract open(field: SmallField): void;
  abstract write(codes: Codes): number;
  abstract read(at: number, n: number): Codes;
  abstract setPoint(at: number, code: number): void;

  isZero(at: number): boolean {
    const { halves } = this.arena;
    return (halves[2 * at] | halves[2 * at + 1]) === 0;
  }

  allocate(n: number): number {
    const at = this.top;
    if (at + n > this.arena.doubles.length) this.arena.reserve(at + n);
    this.top += n;
    this.clear(at, n);
    return at;
  }

  indices(list: ArrayLike<number>): number {
    const at = this.allocate(Math.ceil(list.length / 2));
    this.arena.halves.set(list, 2 * at);
    return at;
  }

  /** Writes a whole number below 2^53 as a word. */
  protected setWord(at: number, n: number): void {
    const { halves } = this.arena;
    halves[2 * at] = n;
    halves[2 * at + 1] = n / 2 ** 32;
  }
}
