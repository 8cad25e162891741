import { metered, requireRoom } from "../../runtime/meter.js";
import { spendSteps } from "../partitions/price.js";
import { partsOf } from "../partitions/sums.js";
import {
  checkedPermutation,
  coversAfter,
  coversBefore,
  type Permutation,
  type PermutationKey,
  permutationTerms,
  requireEntries,
} from "./permutations.js";
import { followTransitions, type Transition, transitionsTo } from "./transition.js";

/** A permutation that has been met, so that it is hashed once and Monk's rule is applied to it once a place. */
interface Vertex {
  readonly key: PermutationKey;
  /** By place r: x_(r+1)·𝔖_key = Σ 𝔖_plus − Σ 𝔖_minus. */
  readonly monk: { plus: Vertex[]; minus: Vertex[] }[];
  /** Its coefficient in the sum that is being formed. */
  pending: bigint | undefined;
}

interface Combination {
  readonly vertices: readonly Vertex[];
  readonly coefficients: readonly bigint[];
}

/** With its key and its lists. */
const VERTEX_BYTES = 600;

/** The part of the Bruhat order that one product meets. */
class BruhatGraph {
  private readonly vertices = new Map<PermutationKey, Vertex>();
  private touched: Vertex[] = [];

  readonly vertex = (key: PermutationKey): Vertex => {
    let vertex = this.vertices.get(key);
    if (!vertex) {
      vertex = { key, monk: [], pending: undefined };
      this.vertices.set(key, vertex);
    }
    return vertex;
  };

  private monk(vertex: Vertex, place: number) {
    const w = partsOf(vertex.key);
    requireEntries(w.length);
    do w.push(w.length + 1);
    while (w.length < place + 2);
    const rule = { plus: coversAfter(w, place).map(this.vertex), minus: coversBefore(w, place).map(this.vertex) };
    spendSteps((1 + rule.plus.length + rule.minus.length) * (2 + w.length / 16));
    vertex.monk[place] = rule;
    return rule;
  }

  private add(vertex: Vertex, c: bigint): void {
    if (vertex.pending === undefined) {
      this.touched.push(vertex);
      vertex.pending = c;
    } else vertex.pending += c;
  }

  /** x_(place + 1)·shorter + Σ others. */
  readonly step = (place: number, shorter: Combination, others: Combination[]): Combination => {
    for (let i = 0; i < shorter.vertices.length; i++) {
      const vertex = shorter.vertices[i];
      const c = shorter.coefficients[i];
      const { plus, minus } = vertex.monk[place] ?? this.monk(vertex, place);
      for (let j = 0; j < plus.length; j++) this.add(plus[j], c);
      for (let j = 0; j < minus.length; j++) this.add(minus[j], -c);
    }
    for (const { vertices, coefficients } of others) {
      for (let i = 0; i < vertices.length; i++) this.add(vertices[i], coefficients[i]);
    }
    spendSteps(this.touched.length);
    requireRoom({ bytes: this.vertices.size * VERTEX_BYTES });
    const vertices = this.touched.filter(({ pending }) => pending !== 0n);
    const coefficients = vertices.map(({ pending }) => pending as bigint);
    for (const vertex of this.touched) vertex.pending = undefined;
    this.touched = [];
    return { vertices, coefficients };
  };
}

/** The transitions of all factors but the one that has most, which is never expanded. */
function plan(factors: readonly PermutationKey[]): { start: PermutationKey; chains: Transition[][] } {
  let open = factors.map((w) => ({ w, source: transitionsTo(w), chain: [] as Transition[] }));
  const chains: Transition[][] = [];
  while (open.length > 1) {
    open = open.filter(({ source, chain }) => {
      const { done, value } = source.next();
      if (done) chains.push(chain);
      else chain.push(value);
      return !done;
    });
  }
  return { start: open[0]?.w ?? chains.pop()?.at(-1)?.w ?? "", chains };
}

/**
 * The product of the Schubert polynomials of some permutations, as terms [coefficient, permutation] in the Schubert
 * basis. It forms no polynomial: it follows the transition rule for one factor, with Monk's rule on the other.
 * @example
 * schubertProduct([1, 3, 2], [1, 3, 2]); // [ [ 1n, [ 1, 4, 2, 3 ] ], [ 1n, [ 2, 3, 1 ] ] ]
 */
export function schubertProduct(...factors: Permutation[]): [coefficient: bigint, permutation: number[]][] {
  const keys = factors.map(checkedPermutation);
  return metered({ name: "This product of Schubert polynomials", remedy: "Take shorter permutations." }, () => {
    const { start, chains } = plan(keys);
    const graph = new BruhatGraph();
    const { vertices, coefficients } = chains.reduce<Combination>(
      (product, chain) => followTransitions(chain, product, graph.step),
      { vertices: [graph.vertex(start)], coefficients: [1n] },
    );
    return permutationTerms(new Map(vertices.map(({ key }, i) => [key, coefficients[i]])));
  });
}
