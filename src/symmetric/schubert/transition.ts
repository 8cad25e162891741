// The transition rule of Lascoux and Schützenberger, which builds a Schubert polynomial without subtraction.
import { requireAtMost } from "../../runtime/limits.js";
import { spendSteps } from "../partitions/price.js";
import { partsOf } from "../partitions/sums.js";
import { coversBefore, type PermutationKey, permutationKey } from "./permutations.js";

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
  let place = v.length - 2;
  while (v[place] < v[place + 1]) place--;
  const entry = v[place];
  let partner = v.length - 1;
  while (v[partner] > entry) partner--;
  v[place] = v[partner];
  v[partner] = entry;
  const shorter = permutationKey(v);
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
  const lastUse = new Map<PermutationKey, number>();
  transitions.forEach(({ shorter, others }, i) => {
    lastUse.set(shorter, i);
    for (let j = 0; j < others.length; j++) lastUse.set(others[j], i);
  });
  const values = new Map([["", identity]]);
  let value = identity;
  transitions.forEach(({ w, place, shorter, others }, i) => {
    const take = (used: PermutationKey) => {
      const known = values.get(used) as V;
      if (lastUse.get(used) === i) values.delete(used);
      return known;
    };
    value = step(place, take(shorter), others.map(take), values.size, transitions.length - i);
    values.set(w, value);
  });
  return value;
}
