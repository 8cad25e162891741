import { logarithms } from "../../rings/logarithms.js";
import type { FiniteField } from "../../rings/ring.js";
import { type WordField, wordField } from "../../rings/words.js";

/**
 * The map x ↦ a·σ(x) + b with σ(x) = x^(p^twist). It acts on a monic polynomial through its roots, and keeps the degrees
 * of Euclid's remainders when it acts on both g and f.
 */
export interface RootMap {
  readonly a: number;
  readonly b: number;
  readonly twist: number;
}

/** A group of such maps. */
export interface Group {
  readonly generators: readonly RootMap[];
  readonly order: number;
}

export const IDENTITY: RootMap = { a: 1, b: 0, twist: 0 };

/** The arithmetic of those maps, over a field with q ≤ 2^22. */
export class RootMaps {
  readonly words: WordField;
  private points?: Uint32Array;

  constructor(readonly field: FiniteField) {
    this.words = wordField(field);
  }

  /** x^(p^twist). */
  conjugate(x: number, twist: number): number {
    if (twist === 0 || x === 0) return x;
    const { exp, log } = logarithms(this.field);
    return exp[(log[x] * this.words.p ** twist) % (this.words.q - 1)];
  }

  apply({ a, b, twist }: RootMap, x: number): number {
    return this.words.add(this.words.mul(a, this.conjugate(x, twist)), b);
  }

  /** First `inner`, then `outer`. */
  compose(outer: RootMap, inner: RootMap): RootMap {
    return {
      a: this.words.mul(outer.a, this.conjugate(inner.a, outer.twist)),
      b: this.apply(outer, inner.b),
      twist: (outer.twist + inner.twist) % this.field.degree,
    };
  }

  invert(map: RootMap): RootMap {
    const { words, field } = this;
    const twist = (field.degree - map.twist) % field.degree;
    const a = this.conjugate(words.inv(map.a), twist);
    return { a, b: words.neg(words.mul(a, this.conjugate(map.b, twist))), twist };
  }

  /**
   * What a map does to s_j, among the f of degree d that start with s_1 … s_(j−1). The image of f is
   * Σ a^i·σ(s_i)·(T − b)^(d−i), so this is again a map of the same kind.
   */
  onCoefficient({ a, b, twist }: RootMap, d: number, prefix: readonly number[]): RootMap {
    const { words } = this;
    const j = prefix.length + 1;
    const top = [1, ...new Array<number>(j).fill(0)];
    let scale = 1;
    for (let i = 1; i <= d; i++) {
      for (let t = Math.min(i, j); t > 0; t--) top[t] = words.sub(top[t], words.mul(b, top[t - 1]));
      if (i <= j) scale = words.mul(scale, a);
      if (i < j) top[i] = words.add(top[i], words.mul(scale, this.conjugate(prefix[i - 1], twist)));
    }
    return { a: scale, b: top[j], twist };
  }

  /** The orbit of x, good until the next call. It marks its points in `seen`, where none may be marked yet. */
  orbit(generators: readonly RootMap[], x: number, seen = new Uint8Array(this.words.q)): Uint32Array {
    this.points ??= new Uint32Array(this.words.q);
    const { points } = this;
    let size = 1;
    points[0] = x;
    seen[x] = 1;
    for (let i = 0; i < size; i++) {
      for (const map of generators) {
        const image = this.apply(map, points[i]);
        if (seen[image]) continue;
        seen[image] = 1;
        points[size++] = image;
      }
    }
    return points.subarray(0, size);
  }

  /** Such as "T -> 3*T + 1", "z -> z^2" or "T -> z*T with z -> z^2". */
  text({ a, b, twist }: RootMap): string {
    const element = (code: number) => this.field.format(BigInt(code));
    const factor = element(a).includes(" ") ? `(${element(a)})*` : `${element(a)}*`;
    const parts = a === 1 && b === 0 ? [] : [`T -> ${a === 1 ? "" : factor}T${b === 0 ? "" : ` + ${element(b)}`}`];
    return [...parts, ...(twist > 0 ? [`z -> z^${this.words.p ** twist}`] : [])].join(" with ");
  }
}
