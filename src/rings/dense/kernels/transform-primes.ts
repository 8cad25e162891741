import { Cache } from "../../../runtime/cache.js";
import { inverseMod } from "../../integer.js";
import { isPrime, powerMod } from "../../primes.js";
import { type TransformKernels, transformFunctions } from "./butterflies.js";
import { sharedHeap } from "./heap.js";
import { laneKernels } from "./limbs.js";

/** Sizes up to this share their primes, of which there are enough for any p that the kernels take. */
const SHARED_SIZE = 2 ** 16;
/** A sum of quotients by the primes is found to 20 bits, which needs them above 2^20. */
const LEAST_PRIME = 2 ** 21;

const tables = new Cache<number, Uint32Array>(2 ** 23, (table) => table.length);
const families = new Cache<number, TransformPrime[]>(16);
let kernels: TransformKernels | undefined;

/** A prime q < 2^30 with roots of unity of a high order 2^k, and the transforms modulo it. */
export class TransformPrime {
  private readonly heap = sharedHeap();
  private readonly kernels: TransformKernels;
  /** 1/q mod 2^32. */
  private readonly inverse: number;

  constructor(readonly q: number) {
    kernels ??= this.heap.link<TransformKernels>(transformFunctions());
    this.kernels = kernels;
    this.inverse = Number(inverseMod(BigInt(q), 2n ** 32n));
  }

  /** The roots w_s by w_(m+s) = w_s·ζ for s < m, where ζ has the order 4m, and their ratios. */
  private table(at: number, size: number, isForward: boolean): Uint32Array {
    const { heap } = this;
    const q = BigInt(this.q);
    let nonSquare = 2n;
    while (powerMod(nonSquare, q >> 1n, q) === 1n) nonSquare++;
    const base = isForward ? nonSquare : inverseMod(nonSquare, q);
    heap.fill(at, 1, 1);
    for (let m = 1; 2 * m < size; m *= 2) {
      laneKernels().scale(at + 4 * m, at, m, Number(powerMod(base, (q - 1n) / BigInt(4 * m), q)), this.q);
    }
    laneKernels().ratios(at + 2 * size, at, size / 2, this.q);
    return heap.save(at, size);
  }

  /** Transforms `size` words in place, with as many at `spare` for its table. */
  transform(at: number, size: number, spare: number, isForward: boolean): void {
    const key = (isForward ? 1 : -1) * (32 * this.q + Math.clz32(size));
    const table = tables.get(key, () => this.table(spare, size, isForward));
    this.heap.words.set(table, spare / 4);
    (isForward ? this.kernels.forward : this.kernels.inverse)(at, size, spare, this.q);
  }

  pointwise(a: number, b: number, size: number): void {
    this.kernels.pointwise(a, b, size, this.q, this.inverse);
  }
}

/** The greatest primes for transforms of a size, with a product past the bound; undefined if there are too few. */
export function transformPrimes(size: number, bound: bigint): TransformPrime[] | undefined {
  const step = Math.max(size, SHARED_SIZE);
  const family = families.get(step, () => []);
  let count = 0;
  for (let product = 1n; product <= bound; product *= BigInt(family[count++].q)) {
    if (count < family.length) continue;
    let q = (family.at(-1)?.q ?? 2 ** 30 + 1) - step;
    while (q > LEAST_PRIME && !isPrime(BigInt(q))) q -= step;
    if (q <= LEAST_PRIME) return undefined;
    family.push(new TransformPrime(q));
  }
  return family.slice(0, count);
}
