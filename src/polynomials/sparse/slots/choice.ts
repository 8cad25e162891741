import { hasKernels } from "../../../runtime/wasm/support.js";
import { elementSeconds } from "../methods/prices.js";
import type { Terms } from "../packed/terms.js";
import { elementSlots } from "./elements.js";
import { limbSlots } from "./limbs.js";
import type { Load, SlotKind } from "./slots.js";
import { wordSlots } from "./words.js";

/** Shorter work does not wait for a kernel to be compiled, which takes a millisecond or two for each new size. */
const KERNEL_SECONDS = 4e-5;

/** The fastest slots for about `products` products of coefficients like those of a and b. */
export function chooseSlots<T>(a: Terms<T>, b: Terms<T>, load: Load, products: number): SlotKind<T> {
  const plain = wordSlots(a.scalars, load) ?? elementSlots<T>(elementSeconds(a, b));
  if (products * plain.productSeconds < KERNEL_SECONDS) return plain;
  const fast = limbSlots(a.scalars, load);
  return fast && fast.productSeconds < plain.productSeconds && hasKernels() ? fast : plain;
}

/** The load of products of coefficients of a and b, at most `overlap` to a slot. */
export function loadOf<T>(a: Terms<T>, b: Terms<T>, overlap: number): Load {
  const { coded } = a.scalars;
  return { leftHeight: coded ? a.height() : 0, rightHeight: coded ? b.height() : 0, overlap };
}
