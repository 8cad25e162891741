// The transition rule of Lascoux and Schützenberger, which builds a Schubert polynomial without subtraction.
import { requireAtMost } from "../../runtime/limits.js";
import { spendSteps } from "../partitions/price.js";
import { partsOf } from "../partitions/sums.js";
import { coversBefore, type PermutationKey, swapped } from "./permutations.js";

/** So many are listed in half a second. */
const MAX_TRANSITIONS = 2 ** 17;

/** 𝔖_w = x_(place + 1)·𝔖_shorter + Σ 𝔖_other. */
export interface Transition {
  readonly w: PermutationKey;
  readonly place: number;
  readonly shorter: PermutationKey;
  readonly others: readonly PermutationKey[];
}

/** At the last descent of w, which is not the identity. */
function transitionOf(w: PermutationKey): Transition {
  spendSteps(8 + w.length / 4);
  const v = partsOf(w);
  const place = v.findLastIndex((entry, i) => entry > v[i + 1]);
  const partner = v.findLastIndex((entry) => entry < v[place]);
  const shorter = swapped(v, place, partner);
  [v[place], v[partner]] = [v[partner], v[place]];
  return { w, place, shorter, others: coversBefore(v, place) };
}

/** The transitions that lead to `goal` from the identity, each after those it uses. */
export function* transitionsTo(goal: PermutationKey): Generator<Transition> {
  const seen = new Set([""]);
  const pending: (PermutationKey | Transition)[] = [goal];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next !== "string") yield next;
    else if (!seen.has(next)) {
      requireAtMost("The number of transitions so far", seen.size, MAX_TRANSITIONS, "Take a shorter permutation.");
      seen.add(next);
      const transition = transitionOf(next);
      pending.push(transition, transition.shorter, ...transition.others);
    }
  }
}

/**
 * The value of the last transition, from that of the identity. Each value is dropped after its last use. A step is also
 * told how many values are held, and how many steps are left.
 */
export function followTransitions<V>(
  transitions: readonly Transition[],
  identity: V,
  step: (place: number, shorter: V, others: V[], held: number, left: number) => V,
): V {
  const lastUse = new Map<PermutationKey, Transition>();
  for (const transition of transitions) {
    for (const used of [transition.shorter, ...transition.others]) lastUse.set(used, transition);
  }
  const values = new Map([["", identity]]);
  let value = identity;
  for (const [i, transition] of transitions.entries()) {
    const [shorter, ...others] = [transition.shorter, ...transition.others].map((used) => {
      const known = values.get(used) as V;
      if (lastUse.get(used) === transition) values.delete(used);
      return known;
    });
    value = step(transition.place, shorter, others, values.size, transitions.length - i);
    values.set(transition.w, value);
  }
  return value;
}
