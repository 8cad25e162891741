import { inverseMod } from "../../../rings/integer.js";
import { WORD_SECONDS } from "../../../runtime/limits.js";
import { requireRoom } from "../../../runtime/meter.js";
import { compile, createMemory, growMemory, link } from "../../../runtime/wasm/module.js";
import { type Cells, DOUBLES, HEADER, montgomery } from "./cells.js";
import { euclidKernels } from "./euclid-kernel.js";
import { vectorKernels } from "./vector-kernels.js";
import { sizeOf, type Workspace } from "./workspace.js";

/** The primes below these bounds fit in doubles, and in words with the radix 2^32 and 2^64. */
export const DOUBLE_BOUND = 2 ** 26;
const HALF_WORD_BOUND = 2 ** 31;
export const WORD_BOUND = 2 ** 63;

/** The measured price of a product and a sum mod p. */
export function kernelSeconds(p: number | bigint): number {
  return WORD_SECONDS * (p < DOUBLE_BOUND ? 1 / 7 : p < HALF_WORD_BOUND ? 1 / 2 : 3 / 2);
}

/** Addresses in bytes stay below 2^31, since kernels compare some of them as signed. */
const MAX_BYTES = 2 ** 31;
/** A memory up to this size is kept for the next call. A larger one lasts until the event loop turns. */
const KEPT_BYTES = 2 ** 24;

/** The one memory of all workspaces, so only the one that was opened last may be used. */
class Arena {
  readonly memory = createMemory(1, MAX_BYTES);
  doubles = new Float64Array(this.memory.buffer);
  words = new BigUint64Array(this.memory.buffer);
  halves = new Int32Array(this.memory.buffer);
  inDoubles?: DoubleWorkspace;
  inHalfWords?: MontgomeryWorkspace;
  inWords?: MontgomeryWorkspace;

  reserve(cells: number): void {
    const bytes = 8 * cells;
    requireRoom({ bytes });
    growMemory(this.memory, Math.max(bytes, Math.min(1.25 * bytes, MAX_BYTES)));
    this.doubles = new Float64Array(this.memory.buffer);
    this.words = new BigUint64Array(this.memory.buffer);
    this.halves = new Int32Array(this.memory.buffer);
    if (bytes > KEPT_BYTES) kept = undefined;
  }
}

let kept: Arena | undefined;
let last: WeakRef<Arena> | undefined;
const modules = new Map<string, WebAssembly.Module>();

function currentArena(): Arena {
  const known = kept ?? last?.deref();
  if (known) return known;
  kept = new Arena();
  last = new WeakRef(kept);
  return kept;
}

abstract class KernelWorkspace implements Workspace {
  readonly one = HEADER.one;
  readonly minusOne = HEADER.minusOne;
  top: number = HEADER.length;
  size = 0;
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
  declare readonly clear: Workspace["clear"];
  declare readonly copy: Workspace["copy"];

  constructor(
    protected readonly arena: Arena,
    cells: Cells,
    readonly seconds: number,
  ) {
    const module = modules.get(cells.name) ?? compile([...vectorKernels(cells), ...euclidKernels(cells)]);
    modules.set(cells.name, module);
    Object.assign(this, link(module, arena.memory));
  }

  abstract write(codes: ArrayLike<number | bigint>): number;
  abstract read(at: number, n: number): ArrayLike<number | bigint>;
  abstract setPoint(at: number, code: number): void;
  abstract isZero(at: number): boolean;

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
}

class DoubleWorkspace extends KernelWorkspace {
  constructor(arena: Arena) {
    super(arena, DOUBLES, kernelSeconds(2));
  }

  open(p: number): this {
    const { doubles, halves } = this.arena;
    [this.size, this.top] = [p, HEADER.length];
    doubles[HEADER.p] = p;
    doubles[HEADER.reciprocal] = 1 / p;
    doubles[HEADER.one] = 1;
    doubles[HEADER.minusOne] = -1;
    halves[2 * HEADER.exponent] = p - 2;
    halves[2 * HEADER.exponent + 1] = 0;
    return this;
  }

  write(codes: ArrayLike<number | bigint>): number {
    const at = this.allocate(codes.length);
    for (let i = 0; i < codes.length; i++) this.setPoint(at + i, Number(codes[i]));
    return at;
  }

  read(at: number, n: number): number[] {
    const { arena, size: p } = this;
    const codes = new Array<number>(n);
    for (let i = 0; i < n; i++) {
      const residue = arena.doubles[at + i] | 0;
      codes[i] = residue + (p & (residue >> 31));
    }
    return codes;
  }

  setPoint(at: number, code: number): void {
    const p = this.size;
    this.arena.doubles[at] = code - (p & (((p >> 1) - code) >> 31));
  }

  isZero(at: number): boolean {
    return this.arena.doubles[at] === 0;
  }
}

class MontgomeryWorkspace extends KernelWorkspace {
  private header: BigUint64Array = new BigUint64Array(HEADER.length);

  constructor(
    arena: Arena,
    private readonly radixBits: 32 | 64,
  ) {
    super(arena, montgomery(radixBits), kernelSeconds(2 ** (radixBits - 2)));
  }

  open(p: bigint): this {
    const { header } = this;
    if (header[HEADER.p] !== p) {
      const radix = 1n << BigInt(this.radixBits);
      header[HEADER.p] = p;
      header[HEADER.reciprocal] = inverseMod(p, radix);
      header[HEADER.exponent] = p - 2n;
      header[HEADER.one] = radix % p;
      header[HEADER.minusOne] = p - (radix % p);
      header[HEADER.square] = radix ** 2n % p;
    }
    this.arena.words.set(header);
    [this.size, this.top] = [sizeOf(p), HEADER.length];
    return this;
  }

  write(codes: ArrayLike<number | bigint>): number {
    const at = this.allocate(codes.length);
    for (let i = 0; i < codes.length; i++) this.arena.words[at + i] = BigInt(codes[i]);
    this.scale(at, HEADER.square, at, codes.length);
    return at;
  }

  /** A product with the bare word 1 leaves Montgomery's form. */
  read(at: number, n: number): BigUint64Array {
    const codes = this.allocate(n + 1);
    this.setPoint(codes + n, 1);
    this.scale(codes, codes + n, at, n);
    this.top = codes;
    return this.arena.words.slice(codes, codes + n);
  }

  setPoint(at: number, code: number): void {
    const { halves } = this.arena;
    halves[2 * at] = code;
    halves[2 * at + 1] = 0;
  }

  isZero(at: number): boolean {
    const { halves } = this.arena;
    return (halves[2 * at] | halves[2 * at + 1]) === 0;
  }
}

/** An empty workspace in WebAssembly, mod a prime below `WORD_BOUND`. */
export function kernelWorkspace(p: number | bigint): Workspace {
  const arena = currentArena();
  if (p < DOUBLE_BOUND) {
    arena.inDoubles ??= new DoubleWorkspace(arena);
    return arena.inDoubles.open(Number(p));
  }
  const name = p < HALF_WORD_BOUND ? "inHalfWords" : "inWords";
  arena[name] ??= new MontgomeryWorkspace(arena, p < HALF_WORD_BOUND ? 32 : 64);
  return arena[name].open(BigInt(p));
}
