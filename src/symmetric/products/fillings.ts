import { WORD_SECONDS } from "../../runtime/limits.js";
import { requireRoom, spend } from "../../runtime/meter.js";
import { hasKernels, withKernels } from "../../runtime/wasm/support.js";
import { type Bound, meet, productBound } from "../partitions/bounds.js";
import { intervalCounts } from "../partitions/census.js";
import { measureRows, type PackedTerms } from "../partitions/packed.js";
import { sizeOf } from "../partitions/partitions.js";
import { TERM_BYTES } from "../partitions/price.js";
import { TupleTally } from "../partitions/tally.js";
import { FRONTIER_SECONDS, productByFrontiers } from "./frontiers.js";
import { canList, Listing, RUN_SECONDS, type SkewShape } from "./listing.js";
import { listInKernel } from "./listing-run.js";
import { estimateListing } from "./sampling.js";

// Listing the fillings is the faster way when the coefficients are small, and counting them by frontiers when they are
// large. Each is priced, once a short listing has shown that the product is not tiny.

/** About as long as pricing takes. */
const TRIAL_RUNS = 1024;

/** A run in the kernel, which takes the last two of a filling together. */
const KERNEL_RUN_SECONDS = 6 * WORD_SECONDS;

/** What counting by frontiers loses before V8 has compiled it, which a kernel does not. */
const WARM_UP_SECONDS = 0.04;

/** A listing is given up at this many times its estimate, which is from a sample, or later while it may still win. */
const PATIENCE = 16;
const PATIENT_SECONDS = 60;

/** Bounds on the number of terms, and on that of the shapes of one size on the way to them. */
function shapeCounts(f: TupleTally, { outer, inner }: SkewShape, bound: Bound): { terms: number; widest: number } {
  const { sizes, ...rows } = measureRows(f);
  const [low, high] = [rows.low, rows.high].map((shape) => [...shape].filter((part) => part > 0));
  const degree = sizes.reduce((a, b) => Math.max(a, b));
  const cells = sizeOf(outer) - sizeOf(inner);
  const reach = inner.length > 0 ? bound : meet(bound, productBound(high, outer, bound.length));
  const counts = intervalCounts(low, reach, degree + cells);
  const terms = counts.at(-1) ?? 0;
  return { terms, widest: counts.slice(-1 - cells).reduce((a, b) => Math.max(a, b), terms) };
}

/** The terms of f·s_(outer/inner) by a listing, unless that would take longer than its rival. */
function listed(
  listing: Listing,
  f: TupleTally,
  rival: { seconds: number; terms: number },
  repeats: number,
): PackedTerms | undefined {
  const { runs, fillings } = estimateListing(listing, f);
  const fast = hasKernels() && runs > TRIAL_RUNS * f.count;
  const price = fast ? KERNEL_RUN_SECONDS : RUN_SECONDS;
  if (runs * price > rival.seconds) return undefined;
  // Several fillings give one term, so a product near the limit is left to be stopped by its table.
  requireRoom({ seconds: repeats * runs * price, bytes: Math.min(rival.terms / 1.5, fillings / 2) * TERM_BYTES });
  const limits = {
    runs: Math.max(PATIENCE * runs, Math.min(rival.seconds, PATIENT_SECONDS) / price),
    terms: rival.terms + 1,
  };
  const plain = () => {
    const target = new TupleTally(f.rows);
    return listing.addProduct(target, f, limits.runs) ? target : undefined;
  };
  if (!fast) return plain();
  spend(runs * price);
  return withKernels(() => listInKernel(listing, f, limits), plain);
}

/**
 * The terms of f·s_(outer/inner) that fit in the bound, whose length is that of the tuples of f. The work is refused
 * if it could not be done `repeats` times.
 */
export function fillingProduct(f: TupleTally, skew: SkewShape, bound: Bound, repeats = 1): PackedTerms {
  if (sizeOf(skew.outer) === sizeOf(skew.inner)) return new TupleTally(f.rows).addMultiple(f, 1);
  const listing = canList(skew, bound) ? new Listing(skew, bound) : undefined;
  const tried = new TupleTally(f.rows);
  if (listing?.addProduct(tried, f, TRIAL_RUNS)) return tried;
  const { terms, widest } = shapeCounts(f, skew, bound);
  const seconds = widest * (sizeOf(skew.outer) - sizeOf(skew.inner)) * FRONTIER_SECONDS;
  const product =
    listing && listed(listing, f, { seconds: seconds + Math.min(2 * seconds, WARM_UP_SECONDS), terms }, repeats);
  if (product) return product;
  // Without an estimate of the fillings, the count of shapes may be far above the truth.
  if (listing) requireRoom({ seconds: repeats * seconds, bytes: (widest / 1.5) * TERM_BYTES });
  return productByFrontiers(f, skew, bound);
}
