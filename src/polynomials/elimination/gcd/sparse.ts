// Zippel's algorithm: the monomials of a polynomial are found one variable after another. Its result is right with
// high probability only, so the caller proves it by division.
import type { MultiPolynomial } from "../../sparse/multivariate.js";
import type { Draws } from "../modular/draws.js";
import type { Reductions } from "../modular/reductions.js";
import { leadingIn } from "../terms.js";
import { type GcdProblem, gcdImages } from "./images.js";
import { longestGroup, probeProducts, type Skeleton } from "./probes.js";
import { Search } from "./search.js";
import { SortedTerms } from "./sorted-terms.js";

/** What is likely to be H, or with `isCofactor` lc(G)·A/G. */
export interface Candidate {
  readonly polynomial: MultiPolynomial;
  readonly isCofactor: boolean;
}

/** About the number of values that a variable takes. */
const VALUES = 7;

/** The search for one of the two. */
class Target {
  /** The variables that are left, with those of highest degree first: early steps take few probes for each value. */
  readonly pending: number[];
  skeleton: Skeleton;

  constructor(
    problem: GcdProblem,
    readonly isCofactor: boolean,
    readonly degrees: readonly number[],
    private readonly leastRank: number,
  ) {
    const { main, bounds } = problem;
    this.pending = [...degrees.keys()]
      .filter((v) => v !== main && degrees[v] > 0)
      .sort((u, v) => degrees[v] - degrees[u]);
    const length = 1 + (isCofactor ? degrees[main] - bounds[main] : bounds[main]);
    const groups = Array.from({ length }, (_, e) => [degrees.map((_, v) => (v === main ? e : 0))]);
    this.skeleton = {
      groups,
      variables: [],
      images: gcdImages(problem, isCofactor),
      offset: isCofactor ? bounds[main] + 1 : 0,
    };
  }

  /** The target of the lower rank goes on, since a step takes as many probes as a group has monomials. */
  get rank(): number {
    return Math.max(longestGroup(this.skeleton), this.leastRank);
  }
}

/** A field with this many elements is likely to lose no monomial of a skeleton at the anchor. */
const keepingOrder = ({ groups }: Skeleton) => groups.reduce((sum, { length }) => sum + 8 * length, 0);

/** With this many, it is also likely to tell those of each group apart. */
const orderFor = (skeleton: Skeleton) =>
  skeleton.groups.reduce((sum, { length }) => sum + length ** 2 / 4, keepingOrder(skeleton));

/** A has at most |G|·|A/G| terms, so the cofactor, which lc(A) leads, is tried once H has well over their root. */
function targetsOf(problem: GcdProblem): Target[] {
  const { a, b, gamma, main, bounds } = problem;
  const leastRank = Math.max((2 * Math.sqrt(a.termCount)) / (bounds[main] + 1), 2 * leadingIn(a, main).termCount);
  // γ/lc(G) divides the leading coefficients of both cofactors.
  const degrees = bounds.map((bound, v) => Math.min(bound + gamma.degrees()[v], a.degrees()[v], b.degrees()[v]));
  return [new Target(problem, false, degrees, 0), new Target(problem, true, a.degrees(), leastRank)];
}

/**
 * Undefined after bad luck. It gives up with "dense" where it would take more products of cells than `budget`, or a
 * larger field than `reductionsAbove` has.
 */
export function sparseGcd(
  problem: GcdProblem,
  budget: number,
  reductionsAbove: (order: number) => Reductions,
  draws: Draws,
): Candidate | "dense" | undefined {
  const terms = new SortedTerms(problem);
  const [first, second] = targetsOf(problem);
  let search: Search | undefined;
  for (let order = 0; ; ) {
    const target = first.rank <= second.rank ? first : second;
    const { skeleton, pending, degrees } = target;
    order = Math.max(order, orderFor(skeleton));
    if (!search || search.reductions.order < order) search = new Search(terms, reductionsAbove(order), draws);
    if (search.reductions.order < order) return "dense";
    if (pending.length === 0) return lifted(target, terms, search, draws);
    const [v] = pending;
    if (probeProducts(terms, skeleton) * Math.min(degrees[v] + 1, VALUES) * pending.length > budget) return "dense";
    const extended = search.extend(skeleton, v, degrees[v]);
    if (!extended) return undefined;
    if (pending.length > 1 && keepingOrder(extended) > search.reductions.order) order = orderFor(extended);
    else {
      target.skeleton = extended;
      pending.shift();
    }
  }
}

/** The coefficients on a whole skeleton, from one prime after another until they stay as they are. */
function lifted(
  { skeleton, isCofactor }: Target,
  terms: SortedTerms,
  first: Search,
  draws: Draws,
): Candidate | undefined {
  const rows = skeleton.groups.flat();
  const lift = first.reductions.lift(rows.length);
  let search = first;
  while (search.coefficients(skeleton, (w, at) => lift.add(w, at))) {
    if (lift.settled) {
      return {
        polynomial: terms.problem.a.parent.fromTerms(rows.map((row, i) => [BigInt(lift.value(i)), row])),
        isCofactor,
      };
    }
    search = new Search(terms, first.reductions, draws);
  }
  return undefined;
}
