import { appendCell, type Cell } from "../tally.js";

/** Cells that are handed out in pieces, which may be finished in any order. */
export class Backlog {
  private readonly open = new Set<Cell>();
  private index = 0;
  /** How much of the cell at `index` has been handed out. */
  private offset = 0n;

  constructor(private readonly cells: readonly Cell[]) {}

  /** The next piece, of at most this many points. */
  next(length: bigint): Cell | undefined {
    if (this.index === this.cells.length) return undefined;
    const [first, last, weight] = this.cells[this.index];
    const start = first + this.offset;
    const isLast = start + length >= last;
    const piece: Cell = [start, isLast ? last : start + length, weight];
    this.offset = isLast ? 0n : this.offset + length;
    if (isLast) this.index++;
    this.open.add(piece);
    return piece;
  }

  finish(piece: Cell): void {
    this.open.delete(piece);
  }

  /** All that is not finished, in the order of the cells. */
  remaining(): Cell[] {
    const left: Cell[] = [];
    for (const piece of this.open) appendCell(left, piece);
    for (const [i, [start, end, weight]] of this.cells.slice(this.index).entries()) {
      appendCell(left, [i === 0 ? start + this.offset : start, end, weight]);
    }
    return left;
  }
}
