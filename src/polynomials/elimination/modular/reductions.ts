// From Z or F_q to a workspace and back.
import { GF } from "../../../rings/gf.js";
import { LOGARITHM_BOUND } from "../../../rings/logarithms.js";
import { productSeconds } from "../../../rings/price.js";
import { PrimeField } from "../../../rings/prime-field.js";
import { type FiniteField, isFiniteField, type Ring } from "../../../rings/ring.js";
import { withArithmetic } from "../../../rings/words.js";
import { Cache } from "../../../runtime/cache.js";
import { WORD_SECONDS } from "../../../runtime/limits.js";
import { hasKernels, withKernels } from "../../../runtime/wasm/support.js";
import { extensionAbove, orderAbove } from "../../dense/extension.js";
import { heightBits, residuesOf } from "../../sparse/content.js";
import type { MultiPolynomial } from "../../sparse/multivariate.js";
import { flatTerms } from "../terms.js";
import { kernelSeconds, kernelWorkspace, WORD_BOUND } from "./kernel-workspace.js";
import { FieldLift, IntegerLift, type Lift } from "./lift.js";
import { PlainWorkspace } from "./plain-workspace.js";
import { primeAt } from "./primes.js";
import { sizeOf, type Workspace } from "./workspace.js";

/** The images of Z in one prime field after another, or of F_q in a field with enough points. */
export interface Reductions {
  /** An empty workspace, which ends the use of any other. Over Z each has a new prime. */
  next(): Workspace;
  /** New cells with the images of the coefficients, in the workspace that `next` gave last. */
  coefficients(w: Workspace, p: MultiPolynomial): number;
  lift(length: number): Lift;
}

/** The least price of a product and a sum outside the kernels. */
const PLAIN_SECONDS = 2 * WORD_SECONDS;

export function plainWorkspace(field: FiniteField): Workspace {
  const seconds = Math.max(PLAIN_SECONDS, productSeconds(field));
  return withArithmetic(
    field,
    (arithmetic, lift) => new PlainWorkspace(arithmetic, lift as never, sizeOf(field.order), seconds),
  );
}

function workspaceOver(field: FiniteField): Workspace {
  const plain = () => plainWorkspace(field);
  return field.degree === 1 && field.order < WORD_BOUND
    ? withKernels(() => kernelWorkspace(field.order), plain)
    : plain();
}

const LIMB_BITS = 24;
/** Coefficients with this many bits are cut into limbs once, and each prime then takes one product of matrices. */
const LIMB_RANGE = [54, 1024];

/** Row k holds limb k of each coefficient in two's complement, and the last row its sign bit. */
function limbsOf(coefficients: readonly bigint[], bits: number): Int32Array {
  const n = coefficients.length;
  const pairs = Math.ceil(bits / (2 * LIMB_BITS));
  const limbs = new Int32Array((2 * pairs + 1) * n);
  const shift = BigInt(2 * LIMB_BITS);
  for (let i = 0; i < n; i++) {
    let rest = coefficients[i];
    for (let k = 0; k < 2 * pairs; k += 2, rest >>= shift) {
      const pair = Number(BigInt.asUintN(2 * LIMB_BITS, rest));
      limbs[k * n + i] = pair & (2 ** LIMB_BITS - 1);
      limbs[(k + 1) * n + i] = pair / 2 ** LIMB_BITS;
    }
    if (rest < 0n) limbs[2 * pairs * n + i] = 1;
  }
  return limbs;
}

class PrimeReductions implements Reductions {
  private limbs?: Map<MultiPolynomial, Int32Array>;

  constructor(private index: number) {}

  next(): Workspace {
    const p = primeAt(this.index++);
    return withKernels(
      () => kernelWorkspace(p),
      () => plainWorkspace(new PrimeField(BigInt(p))),
    );
  }

  coefficients(w: Workspace, p: MultiPolynomial): number {
    let limbs = this.limbs?.get(p);
    if (!limbs) {
      const bits = heightBits(p);
      if (bits < LIMB_RANGE[0] || bits > LIMB_RANGE[1]) return w.write(residuesOf(p, w.size));
      limbs = limbsOf(flatTerms(p).coefficients, bits);
      this.limbs ??= new Map();
      this.limbs.set(p, limbs);
    }
    const n = p.termCount;
    const count = limbs.length / n;
    const [residues, weights] = [w.allocate(n), w.allocate(count)];
    w.powers(weights, w.write([2 ** LIMB_BITS]), count);
    w.scale(weights + count - 1, w.minusOne, weights + count - 1, 1);
    w.combine(residues, weights, count, w.write(limbs), n, n);
    w.top = weights;
    return residues;
  }

  lift(length: number): Lift {
    return new IntegerLift(length);
  }
}

function fieldReductions(field: FiniteField): Reductions {
  return {
    next: () => workspaceOver(field),
    coefficients: (w, p) => w.write(flatTerms(p).coefficients),
    lift: (length) => new FieldLift(length),
  };
}

/** An extension is needed only for a field with few elements, so a table of them all is cheap. */
function extensionReductions(field: FiniteField, size: number): Reductions {
  const { larger, embed } = extensionAbove(field, size);
  const { characteristic: p, order } = field;
  if (field.degree === 1) {
    return { ...fieldReductions(larger), lift: (length) => new FieldLift(length, (c) => (c < p ? c : undefined)) };
  }
  const images = [0n];
  for (let unit = 1n; unit < order; unit *= p) {
    const image = embed(unit);
    for (let code = 0; images.length < unit * p; code++) images.push(larger.add(images[code], image));
  }
  const codes = new Map(images.map((image, code) => [image, BigInt(code)]));
  return {
    next: () => workspaceOver(larger),
    coefficients: (w, polynomial) => w.write(flatTerms(polynomial).coefficients.map((c) => images[Number(c)])),
    lift: (length) => new FieldLift(length, (image) => codes.get(image)),
  };
}

const extensions = new Cache<string, Reductions>(16);

/** Workspaces with more than `size` points. Over Z, the first `skipped` primes are left out. */
export function reductionsOf(ring: Ring<bigint>, size: number, skipped = 0): Reductions {
  if (!isFiniteField(ring)) return new PrimeReductions(skipped);
  if (ring.order > size) return fieldReductions(ring);
  return extensions.get(`${ring.id} ${orderAbove(ring, size)}`, () => extensionReductions(ring, size));
}

/** The `seconds` of those workspaces, without making one. */
export function cellSeconds(ring: Ring<bigint>, size: number): number {
  if (!isFiniteField(ring)) return hasKernels() ? kernelSeconds(primeAt(0)) : PLAIN_SECONDS;
  const order = orderAbove(ring, size);
  if (order === ring.characteristic && order < WORD_BOUND && hasKernels()) return kernelSeconds(order);
  return Math.max(PLAIN_SECONDS, productSeconds(order > LOGARITHM_BOUND && order > ring.order ? GF(order) : ring));
}
