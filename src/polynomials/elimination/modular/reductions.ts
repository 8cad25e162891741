// From Z or F_q to a workspace and back.
import { GF } from "../../../rings/gf.js";
import { LOGARITHM_BOUND } from "../../../rings/logarithms.js";
import { productSeconds } from "../../../rings/price.js";
import { PrimeField } from "../../../rings/prime-field.js";
import { type FiniteField, isFiniteField, type Ring } from "../../../rings/ring.js";
import { fitsWords, reduce, wordField } from "../../../rings/words.js";
import { Cache } from "../../../runtime/cache.js";
import { WORD_SECONDS } from "../../../runtime/limits.js";
import { hasKernels, withKernels } from "../../../runtime/wasm/support.js";
import { extensionAbove, orderAbove } from "../../dense/extension.js";
import { heightBits, residuesOf } from "../../sparse/content.js";
import type { MultiPolynomial } from "../../sparse/multivariate.js";
import { ExponentField } from "./exponent-field.js";
import type { SmallField } from "./kernels/kernel-workspace.js";
import { kernelKind, kernelWorkspace } from "./kernels/kinds.js";
import { FieldLift, IntegerLift, type Lift } from "./lift.js";
import { fitsLimbs, limbsOf, writeLimbs } from "./limbs.js";
import { PlainWorkspace } from "./plain-workspace.js";
import { PRIME_BITS, primeAt } from "./primes.js";
import { sizeOf, type Workspace } from "./workspace.js";

/** The images of Z in one prime field after another, or of F_q in a field with enough points. */
export interface Reductions {
  /** No field has fewer elements. */
  readonly order: number;
  /** An empty workspace, which ends the use of any other. Over Z each has a new prime. */
  next(): Workspace;
  /** New cells with the images of the coefficients, in the workspace that `next` gave last. */
  coefficients(w: Workspace, p: MultiPolynomial): number;
  lift(length: number): Lift;
}

/** Coefficients with at most this many bits are stored as themselves, and a workspace takes them so. */
const WORD_BITS = 52;

/** The price of a product and a sum outside the kernels. */
const PLAIN_SECONDS = 3 * WORD_SECONDS;
const plainSeconds = (field: Ring<bigint>) => Math.max(PLAIN_SECONDS, productSeconds(field));

export function plainWorkspace(field: FiniteField): Workspace {
  const [size, seconds] = [sizeOf(field.order), plainSeconds(field)];
  if (!fitsWords(field)) return new PlainWorkspace(field, BigInt, size, seconds);
  const words = wordField(field);
  return new PlainWorkspace(words, (code) => reduce(Number(code), words.q), size, seconds);
}

const exponentFields = new WeakMap<FiniteField, ExponentField>();

function exponentWorkspace(field: FiniteField): Workspace {
  const arithmetic = exponentFields.get(field) ?? new ExponentField(field);
  exponentFields.set(field, arithmetic);
  const { exp, log } = arithmetic.tables;
  const codeOf = (cell: number) => (cell < 0 ? 0 : exp[cell]);
  return new PlainWorkspace(arithmetic, (code) => log[Number(code)], log.length, plainSeconds(field), codeOf);
}

function workspaceOver(small: SmallField, field: () => FiniteField): Workspace {
  const kind = kernelKind(small);
  const plain = () => (small.degree > 1 && fitsWords(field()) ? exponentWorkspace : plainWorkspace)(field());
  return kind ? withKernels(() => kernelWorkspace(kind, small), plain) : plain();
}

class PrimeReductions implements Reductions {
  readonly order = 2 ** PRIME_BITS;
  private limbs?: Map<MultiPolynomial, Float64Array>;

  constructor(private index: number) {}

  next(): Workspace {
    const p = primeAt(this.index++);
    return workspaceOver({ characteristic: p, degree: 1 }, () => new PrimeField(BigInt(p)));
  }

  coefficients(w: Workspace, p: MultiPolynomial): number {
    if (heightBits(p) <= WORD_BITS) return w.write(p.packed.values);
    if (!fitsLimbs(p)) return w.write(residuesOf(p, w.size));
    this.limbs ??= new Map();
    const limbs = this.limbs.get(p) ?? limbsOf(p);
    this.limbs.set(p, limbs);
    return writeLimbs(w, limbs, p.termCount);
  }

  lift(length: number): Lift {
    return new IntegerLift(length);
  }
}

class FieldReductions implements Reductions {
  constructor(
    private readonly field: FiniteField,
    private readonly restrict?: (code: number | bigint) => number | undefined,
    private readonly images?: readonly bigint[],
  ) {}

  get order(): number {
    return Number(this.field.order);
  }

  next(): Workspace {
    return workspaceOver(this.field, () => this.field);
  }

  coefficients(w: Workspace, p: MultiPolynomial): number {
    const { images } = this;
    if (images) return w.write(Array.from(p.packed.values, (code) => images[code]));
    return w.write(this.field.order < 2 ** WORD_BITS ? p.packed.values : p.coefficients);
  }

  lift(length: number): Lift {
    return new FieldLift(length, this.restrict);
  }
}

/** An extension is needed only for a field with few elements, so a table of them all is cheap. */
function extensionReductions(field: FiniteField, size: number): Reductions {
  const { larger, embed } = extensionAbove(field, size);
  const p = Number(field.characteristic);
  if (field.degree === 1) return new FieldReductions(larger, (code) => (code < p ? Number(code) : undefined));
  const images = [0n];
  for (let unit = 1; unit < field.order; unit *= p) {
    const image = embed(BigInt(unit));
    for (let code = 0; images.length < unit * p; code++) images.push(larger.add(images[code], image));
  }
  const codes = new Map(images.map((image, code) => [image, code]));
  return new FieldReductions(larger, (image) => codes.get(BigInt(image)), images);
}

const extensions = new Cache<string, Reductions>(16);

/** Workspaces with more than `size` points. Over Z, the first `skipped` primes are left out. */
export function reductionsOf(ring: Ring<bigint>, size: number, skipped = 0): Reductions {
  if (!isFiniteField(ring)) return new PrimeReductions(skipped);
  if (ring.order > size) return new FieldReductions(ring);
  return extensions.get(`${ring.id} ${orderAbove(ring, size)}`, () => extensionReductions(ring, size));
}

/** The `seconds` of those workspaces, without making one. */
export function cellSeconds(ring: Ring<bigint>, size: number): number {
  const inKernel = (field: SmallField) => (hasKernels() ? kernelKind(field)?.seconds : undefined);
  if (!isFiniteField(ring)) return inKernel({ characteristic: primeAt(0), degree: 1 }) ?? PLAIN_SECONDS;
  const { characteristic } = ring;
  const order = orderAbove(ring, size);
  const degree =
    order === ring.order ? ring.degree : Math.round(Math.log(Number(order)) / Math.log(Number(characteristic)));
  return (
    inKernel({ characteristic, degree }) ??
    plainSeconds(order > ring.order && order > LOGARITHM_BOUND ? GF(order) : ring)
  );
}
