import type { Arithmetic } from "../../../rings/words.js";
import { requireRoom } from "../../../runtime/meter.js";
import type { Workspace } from "./workspace.js";

/** A cell of an array, with the bigint that it may point to. */
const CELL_BYTES = 32;

/** The workspace over any field, and the reference for the kernels. */
export class PlainWorkspace<T extends number | bigint> implements Workspace {
  readonly one = 0;
  readonly minusOne = 1;
  top = 2;
  private readonly cells: T[];
  private readonly lists = new Map<number, ArrayLike<number>>();

  constructor(
    private readonly field: Arithmetic<T>,
    private readonly lift: (code: number | bigint) => T,
    readonly size: number,
    readonly seconds: number,
    private readonly codeOf?: (cell: T) => T,
  ) {
    this.cells = [field.one, field.neg(field.one)];
  }

  allocate(n: number): number {
    const at = this.top;
    this.top += n;
    if (this.top > this.cells.length) requireRoom({ bytes: this.top * CELL_BYTES });
    this.clear(at, n);
    return at;
  }

  write(codes: ArrayLike<number | bigint>): number {
    const at = this.allocate(codes.length);
    for (let i = 0; i < codes.length; i++) this.cells[at + i] = this.lift(codes[i]);
    return at;
  }

  read(at: number, n: number): T[] {
    const cells = this.cells.slice(at, at + n);
    return this.codeOf ? cells.map(this.codeOf) : cells;
  }

  indices(list: ArrayLike<number>): number {
    const at = this.allocate(1);
    this.lists.set(at, list);
    return at;
  }

  setPoint(at: number, code: number): void {
    this.cells[at] = this.lift(code);
  }

  isZero(at: number): boolean {
    return this.cells[at] === this.field.zero;
  }

  clear(at: number, n: number): void {
    const { cells, field } = this;
    for (let i = 0; i < n; i++) cells[at + i] = field.zero;
  }

  copy(to: number, from: number, n: number): void {
    const { cells } = this;
    for (let i = 0; i < n; i++) cells[to + i] = cells[from + i];
  }

  multiply(to: number, a: number, b: number, n: number): void {
    const { cells, field } = this;
    for (let i = 0; i < n; i++) cells[to + i] = field.mul(cells[a + i], cells[b + i]);
  }

  scale(to: number, c: number, a: number, n: number): void {
    const { cells, field } = this;
    const factor = cells[c];
    for (let i = 0; i < n; i++) cells[to + i] = field.mul(factor, cells[a + i]);
  }

  private addScaled(to: number, factor: T, a: number, n: number): void {
    const { cells, field } = this;
    if (factor === field.zero) return;
    for (let i = 0; i < n; i++) cells[to + i] = field.add(cells[to + i], field.mul(factor, cells[a + i]));
  }

  addMultiple(to: number, c: number, a: number, n: number): void {
    this.addScaled(to, this.cells[c], a, n);
  }

  horner(to: number, x: number, c: number, a: number, n: number): void {
    const { cells, field } = this;
    const factor = cells[c];
    for (let i = 0; i < n; i++)
      cells[to + i] = field.add(field.mul(cells[to + i], cells[x + i]), field.mul(factor, cells[a + i]));
  }

  combine(to: number, weights: number, count: number, rows: number, stride: number, n: number): void {
    this.clear(to, n);
    for (let j = 0; j < count; j++) this.addMultiple(to, weights + j, rows + j * stride, n);
  }

  powers(to: number, c: number, n: number): void {
    const { cells, field } = this;
    for (let i = 0; i < n; i++) cells[to + i] = i === 0 ? field.one : field.mul(cells[to + i - 1], cells[c]);
  }

  powerSums(to: number, stride: number, count: number, a: number, ratios: number, n: number): void {
    const { cells, field } = this;
    for (let t = 0; t < count; t++) {
      let sum = field.zero;
      for (let i = 0; i < n; i++) {
        cells[a + i] = field.mul(cells[a + i], cells[ratios + i]);
        sum = field.add(sum, cells[a + i]);
      }
      cells[to + t * stride] = sum;
    }
  }

  gather(to: number, table: number, indices: number, first: number, step: number, n: number): void {
    const { cells, field } = this;
    const list = this.lists.get(indices) as ArrayLike<number>;
    for (let i = 0; i < n; i++) cells[to + i] = field.mul(cells[to + i], cells[table + list[first + i * step]]);
  }

  scatter(table: number, a: number, indices: number, first: number, step: number, n: number): void {
    const { cells, field } = this;
    const list = this.lists.get(indices) as ArrayLike<number>;
    for (let i = 0; i < n; i++) {
      const at = table + list[first + i * step];
      cells[at] = field.add(cells[at], cells[a + i]);
    }
  }

  invert(to: number, c: number): void {
    this.cells[to] = this.field.inv(this.cells[c]);
  }

  /** By Res(a, b) = (−1)^(mn)·lc(b)^(m−k)·Res(b, r), where r = a mod b counts as of degree k. */
  euclid(to: number, first: number, firstDegree: number, second: number, secondDegree: number): number {
    const { cells, field } = this;
    let [a, m, b, n] = [first, firstDegree, second, secondDegree];
    let resultant = field.one;
    const swap = () => {
      if (m & n & 1) resultant = field.neg(resultant);
      [a, m, b, n] = [b, n, a, m];
    };
    if (m < n) swap();
    for (;;) {
      for (; n >= 0 && this.isZero(b + n); n--) resultant = field.mul(resultant, cells[a + m]);
      if (n <= 0) break;
      const factor = field.neg(field.inv(cells[b + n]));
      for (let i = m; i >= n; i--) {
        this.addScaled(a + i - n, field.mul(factor, cells[a + i]), b, n);
        cells[a + i] = field.zero;
      }
      swap();
    }
    if (n === 0) {
      for (; m > 0; m--) resultant = field.mul(resultant, cells[b]);
      a = b;
    }
    while (m >= 0 && this.isZero(a + m)) m--;
    cells[to] = n < 0 ? field.zero : resultant;
    cells[to + 1] = field.one;
    this.copy(to + 2, a, m + 1);
    return m;
  }
}
