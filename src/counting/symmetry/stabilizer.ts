import { logarithms } from "../../rings/logarithms.js";
import { power } from "../../rings/ring.js";
import { type Group, IDENTITY, type RootMap, type RootMaps } from "./maps.js";

/** A search tries this many of Schreier's generators at most. Fewer give a subgroup, which only saves less work. */
export const MAX_SCHREIER_GENERATORS = 2 ** 16;

/** A map, and its image in a cyclic group. */
type Pivot = readonly [map: RootMap, index: number];

/** Keeps a group on few generators: one for the twists, one for the a of the maps without twist, and translations. */
class Subgroup {
  private twists: Pivot;
  private scalings: Pivot;
  private readonly translations: RootMap[] = [];
  private shifts = new Set([0]);

  constructor(private readonly maps: RootMaps) {
    this.twists = [IDENTITY, maps.field.degree];
    this.scalings = [IDENTITY, maps.words.q - 1];
  }

  get generators(): RootMap[] {
    return [this.twists[0], this.scalings[0], ...this.translations].filter((map) => map !== IDENTITY);
  }

  /** The order is at least this. */
  get leastOrder(): number {
    const { field, words } = this.maps;
    return (field.degree / this.twists[1]) * ((words.q - 1) / this.scalings[1]) * this.shifts.size;
  }

  /** Euclid's algorithm on two indices: a pivot with their gcd, and a map of index 0, which generate the same group. */
  private combine(first: Pivot, second: Pivot): [Pivot, RootMap] {
    const { maps } = this;
    const monoid = { one: IDENTITY, mul: (x: RootMap, y: RootMap) => maps.compose(x, y) };
    let [[x, i], [y, j]] = [first, second];
    while (j > 0) [x, i, y, j] = [y, j, maps.compose(x, power(monoid, maps.invert(y), Math.floor(i / j))), i % j];
    return [[x, i], y];
  }

  add(map: RootMap): void {
    const { maps } = this;
    let rest: RootMap;
    [this.twists, rest] = this.combine(this.twists, [map, map.twist]);
    [this.scalings, rest] = this.combine(this.scalings, [rest, rest.a === 1 ? 0 : logarithms(maps.field).log[rest.a]]);
    if (this.shifts.has(rest.b)) return;
    this.translations.push(rest);
    this.shifts = new Set(maps.orbit(this.translations, 0));
  }
}

/** The subgroup that fixes x, of known order, by Schreier's lemma. Generator i acts on points as `actions[i]`. */
export function stabilizer(maps: RootMaps, group: Group, actions: readonly RootMap[], x: number, order: number): Group {
  if (order === group.order) return group;
  const found = new Subgroup(maps);
  const ways = new Map([[x, IDENTITY]]);
  let tried = 0;
  for (const [point, way] of ways) {
    if (found.leastOrder >= order || tried >= MAX_SCHREIER_GENERATORS) break;
    for (const [i, map] of group.generators.entries()) {
      const [image, further] = [maps.apply(actions[i], point), maps.compose(map, way)];
      const known = ways.get(image);
      if (known) found.add(maps.compose(maps.invert(known), further));
      else ways.set(image, further);
      tried++;
    }
  }
  return { generators: found.generators, order };
}
