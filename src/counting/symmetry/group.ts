import type { Polynomial } from "../../polynomials/dense/univariate.js";
import { logarithms } from "../../rings/logarithms.js";
import type { Group, RootMap, RootMaps } from "./maps.js";
import { TaylorCoefficients } from "./taylor.js";

/** When p divides e, g has no centre, and each element of F_q is tried as the image of 0, up to this q. */
const MAX_SEARCHED_ORDER = 2 ** 16;
/** A search gives up after this many steps, a few tenths of a second. That takes a dense g of degree 3000. */
const MAX_SEARCH_STEPS = 2 ** 24;

/** The integers ≡ residue (mod step). */
type Progression = readonly [residue: number, step: number];

/** The α of a progression with j·α ≡ target (mod units). Its step divides units < 2^22, so products stay below 2^53. */
function solve([residue, step]: Progression, j: number, target: number, units: number): Progression | undefined {
  let [divisor, next, factor, nextFactor] = [units, (j * step) % units, 0, 1];
  while (next > 0) {
    const quotient = Math.floor(divisor / next);
    [divisor, next, factor, nextFactor] = [next, divisor % next, nextFactor, factor - quotient * nextFactor];
  }
  const rest = (target - j * residue) % units;
  if (rest % divisor !== 0) return undefined;
  const period = units / divisor;
  return [residue + step * (((((rest / divisor) * factor) % period) + period) % period), step * period];
}

/** The maps that fix g, found by where they take one point. */
class Search {
  private readonly taylor: TaylorCoefficients;
  private readonly units: number;
  /** The mean of the roots of g, which every such map fixes; 0 when p divides e. */
  readonly base: number;

  constructor(
    private readonly maps: RootMaps,
    g: Polynomial,
  ) {
    const { words } = maps;
    const a = g.coefficients.map(Number).reverse();
    this.taylor = new TaylorCoefficients(words, a);
    this.units = words.q - 1;
    this.base = g.degree % words.p === 0 ? 0 : words.neg(words.mul(a[1], words.inv(g.degree % words.p)));
  }

  get exhausted(): boolean {
    return this.taylor.steps > MAX_SEARCH_STEPS;
  }

  /** The logarithms of the a for which the map that takes the base to w fixes g: H_j(w) = a^j·σ(H_j(base)) for all j. */
  scalings(w: number, twist: number): Progression | undefined {
    const { maps, taylor, base, units } = this;
    const { words } = maps;
    const hasIdentity = w === base && twist === 0;
    let found: Progression | undefined = [0, 1];
    for (let n = 0, j = taylor.index(0); found && j !== undefined; j = taylor.index(++n)) {
      if (this.exhausted) return undefined;
      const [image, source] = [taylor.at(n, w), maps.conjugate(taylor.at(n, base), twist)];
      if ((image === 0) !== (source === 0)) return undefined;
      if (source === 0) continue;
      const target = image === source ? 0 : logarithms(maps.field).log[words.mul(image, words.inv(source))];
      found = solve(found, j, target, units);
      if (hasIdentity && found?.[1] === units) break;
    }
    return found;
  }

  mapOf(logarithm: number, w: number, twist: number): RootMap {
    const { maps, base } = this;
    const a = logarithm === 0 ? 1 : logarithms(maps.field).exp[logarithm];
    return { a, b: maps.words.sub(w, maps.words.mul(a, maps.conjugate(base, twist))), twist };
  }

  /** Some map with this twist that fixes g and takes the base to w. */
  find(w: number, twist: number): RootMap | undefined {
    const found = this.scalings(w, twist);
    return found && this.mapOf(found[0], w, twist);
  }
}

/**
 * The maps x ↦ a·σ(x) + b that permute the roots of a monic g, so that g(a·T + b) = a^e·g^σ(T). Where the search is too
 * long, they are only those that fix 0, or none.
 */
export function symmetriesOf(maps: RootMaps, g: Polynomial): Group {
  const { p, q } = maps.words;
  const search = new Search(maps, g);
  const { base } = search;
  const images = g.degree % p === 0 && q <= MAX_SEARCHED_ORDER ? [...new Array(q).keys()] : [base];

  const [, step] = search.scalings(base, 0) ?? [0, q - 1];
  const generators = step < q - 1 ? [search.mapOf(step, base, 0)] : [];
  let reached = new Set([base]);
  for (const w of images) {
    const map = reached.has(w) ? undefined : search.find(w, 0);
    if (!map) continue;
    generators.push(map);
    reached = new Set(maps.orbit(generators, base));
  }
  let order = ((q - 1) / step) * reached.size;

  const n = maps.field.degree;
  for (let twist = 1; twist < n; twist++) {
    const w = n % twist === 0 ? images.find((image) => search.find(image, twist)) : undefined;
    if (w === undefined) continue;
    generators.push(search.find(w, twist) as RootMap);
    order *= n / twist;
    break;
  }
  return search.exhausted ? { generators: [], order: 1 } : { generators, order };
}
