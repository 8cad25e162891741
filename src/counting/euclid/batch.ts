import { finiteFieldOf, type Polynomial } from "../../polynomials/dense/univariate.js";
import type { Arithmetic } from "../../rings/words.js";
import { withKernels } from "../../runtime/wasm/support.js";
import { LIST_TURNS } from "./kernel.js";
import { kernelFor } from "./kernel-cache.js";
import type { LaneView } from "./lanes.js";
import { type LanePlan, planLanes } from "./plan.js";
import { ScalarEuclid } from "./scalar.js";

/** An f that is not generic is run twice, so lanes are used only when about this share of the f is generic. */
const LEAST_GENERIC_SHARE = 0.25;

/** The f that wait for a kernel, made monic and laid out as it reads them. */
interface Queue {
  readonly plan: LanePlan;
  readonly codes: InstanceType<LaneView>;
  length: number;
}

/** A mask of the f in a queue that are generic. */
function verdictsOf({ plan, codes, length }: Queue): Uint8Array {
  const { buffer, list, valid, verdicts, run } = kernelFor(plan);
  const bytes = new Uint8Array(buffer);
  bytes.set(new Uint8Array(codes.buffer), list);
  bytes.fill(255, valid, valid + 16);
  run(Math.ceil(length / plan.shape.field.count));
  return bytes.slice(verdicts, verdicts + 16 * LIST_TURNS);
}

/**
 * Euclid's algorithm on many unrelated f, as in a sample. Generic f are found in SIMD lanes where the field allows, and
 * are only counted. Each other f is handed to `onOther`, in any order, with the degrees that `ScalarEuclid` gives.
 */
export class EuclidBatch<T> {
  private generic = 0;
  private readonly scalar: ScalarEuclid<T>;
  private readonly queue?: Queue;

  /** `arithmetic` and `lift` are those of `withArithmetic`. */
  constructor(
    private readonly arithmetic: Arithmetic<T>,
    lift: (code: bigint) => T,
    g: Polynomial,
    private readonly d: number,
    private readonly onOther: (degrees: Int32Array, length: number) => void,
  ) {
    this.scalar = new ScalarEuclid(arithmetic, g.coefficients.map(lift), d);
    const share = (1 - 1 / Number(finiteFieldOf(g).order)) ** d;
    const plan = share < LEAST_GENERIC_SHARE ? undefined : planLanes(g, d, false, { source: "list" });
    const { View, count = 0 } = plan?.shape.field ?? {};
    if (plan && View) this.queue = { plan, codes: new View(LIST_TURNS * count * d), length: 0 };
  }

  /** Takes a non-zero f by its d + 1 coefficients, constant term first; the top ones may be zero. */
  add(f: ArrayLike<T>): void {
    const { arithmetic, queue, d } = this;
    if (!queue || f[d] === arithmetic.zero) {
      this.runAlone(f);
      return;
    }
    const { count } = queue.plan.shape.field;
    const first = this.placeOf(queue.length++, count);
    const scale = f[d] === arithmetic.one ? undefined : arithmetic.inv(f[d]);
    for (let i = 0; i < d; i++) {
      queue.codes[first + i * count] = (scale === undefined ? f[i] : arithmetic.mul(f[i], scale)) as number;
    }
    if (queue.length === LIST_TURNS * count) this.flush(queue);
  }

  /** Runs what still waits, and returns the number of generic f so far. */
  finish(): number {
    if (this.queue) this.flush(this.queue);
    return this.generic;
  }

  /** Where the constant term of the f at this index in the queue lies. */
  private placeOf(index: number, count: number): number {
    const lane = index & (count - 1);
    return (index - lane) * this.d + lane;
  }

  private runAlone(f: ArrayLike<T>): void {
    const length = this.scalar.run(f);
    if (length > this.d) this.generic++;
    else this.onOther(this.scalar.degrees, length);
  }

  private flush(queue: Queue): void {
    const { plan, codes, length } = queue;
    const { count } = plan.shape.field;
    const isGeneric = withKernels(
      () => verdictsOf(queue),
      () => new Uint8Array(16 * LIST_TURNS),
    );
    const f = Array.from({ length: this.d + 1 }, () => this.arithmetic.one);
    for (let index = 0; index < length; index++) {
      if (isGeneric[index * codes.BYTES_PER_ELEMENT]) {
        this.generic++;
        continue;
      }
      for (let i = 0; i < this.d; i++) f[i] = (codes[this.placeOf(index, count) + i * count] >>> 0) as T;
      this.runAlone(f);
    }
    queue.length = 0;
  }
}
