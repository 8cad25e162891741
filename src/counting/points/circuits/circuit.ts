// Straight-line programs over F_p, whose every gate is a reduced sum of products. machine.ts runs them in SIMD lanes.

/** The number of a gate or an input. */
export type Wire = number;

export const ZERO: Wire = 0;
export const ONE: Wire = 1;
export const MINUS_ONE: Wire = 2;

/** Factors in pairs: [a, b, c, d] stands for a·b + c·d. */
export type Products = readonly Wire[];

/** The value 2·Σ doubled + Σ plain, reduced. */
export interface Gate {
  readonly doubled: Products;
  readonly plain: Products;
  readonly modulus: number;
}

/** How residues lie in floats. */
export interface Format {
  readonly bytes: 4 | 8;
  /** The most products in a gate, where a doubled one counts twice. One reduced value may come on top. */
  readonly products: number;
  /** Whether one factor of each product is cut into halves of 16 bits. */
  readonly split: boolean;
}

const HALF = 2 ** 16;

/**
 * A sum X becomes X − p·round(X·(1/p)). With |X| ≤ 2^w for a mantissa of w bits, the two roundings move the quotient by
 * under 2.01/p, so a reduced value is within p/2 + 2.01.
 */
export const reducedBound = (p: number) => Math.floor(p / 2 + 2.01);

/** The residue of a code that is least in size. */
export const signedResidue = (code: number, p: number) => (2 * code > p ? code - p : code);

/**
 * The narrowest exact format for 5 ≤ p < 2^32: f32 for p ≤ 4091, f64 for p ≤ 94,906,249, and then f64 with split products.
 * A sum and the multiple of p that it loses are at most products·B·(B or 2^15 + 1) + 2B, where B is `reducedBound`.
 */
export function formatOf(p: number): Format {
  const bound = reducedBound(p);
  const room = (mantissa: number, factor: number) => Math.floor((2 ** mantissa - 2 * bound) / (bound * factor));
  const formats: Format[] = [
    { bytes: 4, products: room(24, bound), split: false },
    { bytes: 8, products: room(53, bound), split: false },
    { bytes: 8, products: room(53, HALF / 2 + 1), split: true },
  ];
  return formats.find(({ products }) => products >= 4) as Format;
}

/** Builds a program. Products with `ZERO` and `ONE` fold away, so polynomials need no special cases. */
export class Circuit {
  /** By wire. An input or a constant has no gate. */
  readonly gates: (Gate | undefined)[] = [];
  /** The wires of the constants, by value. */
  readonly constants = new Map<number, Wire>();
  private readonly halves = new Map<Wire, readonly [low: Wire, high: Wire]>();
  private readonly shifted = new Map<Wire, Wire>();

  constructor(
    readonly p: number,
    readonly format: Format,
  ) {
    for (const value of [0, 1, -1]) this.constant(value);
  }

  /** A wire that the caller fills with reduced values. */
  input(): Wire {
    return this.gates.push(undefined) - 1;
  }

  /** The wire of a number that is at most p/2 in size. */
  constant(value: number): Wire {
    if (!this.constants.has(value)) this.constants.set(value, this.input());
    return this.constants.get(value) as Wire;
  }

  mul(a: Wire, b: Wire): Wire {
    return this.sum([a, b]);
  }

  neg(a: Wire): Wire {
    return a === MINUS_ONE ? ONE : this.mul(a, MINUS_ONE);
  }

  product(factors: readonly Wire[]): Wire {
    if (factors.length < 2) return factors[0] ?? ONE;
    const half = factors.length >> 1;
    return this.mul(this.product(factors.slice(0, half)), this.product(factors.slice(half)));
  }

  /** The powers of a wire, each made once. */
  powersOf(base: Wire): (exponent: number) => Wire {
    const powers = new Map([
      [0, ONE],
      [1, base],
    ]);
    const power = (j: number): Wire => {
      if (!powers.has(j)) powers.set(j, this.mul(power(Math.floor(j / 2)), power(Math.ceil(j / 2))));
      return powers.get(j) as Wire;
    };
    return power;
  }

  /** Σ plain + 2·Σ doubled, in as many gates as exactness needs. */
  sum(plain: Products, doubled: Products = []): Wire {
    const [twice, once] = [this.factors(doubled), this.factors(plain)];
    if (twice.length === 0 && once.length === 2 && once.includes(ONE)) return once[0] === ONE ? once[1] : once[0];
    let total = ZERO;
    while (twice.length + once.length > 0) {
      const first = twice.splice(0, this.format.products & ~1);
      const second = once.splice(0, 2 * (this.format.products - first.length));
      total = this.gate(total === ZERO ? second : [...second, total, ONE], first);
    }
    return total;
  }

  private gate(plain: Products, doubled: Products = [], modulus = this.p): Wire {
    return this.gates.push({ plain, doubled, modulus }) - 1;
  }

  /** The products that are not zero, each of a size that the format allows. */
  private factors(products: Products): Wire[] {
    const kept: Wire[] = [];
    for (let i = 0; i < products.length; i += 2) {
      const [a, b] = [products[i], products[i + 1]];
      if (a === ZERO || b === ZERO) continue;
      if (this.format.split && a !== ONE && b !== ONE) kept.push(...this.splitProduct(a, b));
      else kept.push(a, b);
    }
    return kept;
  }

  /** a·b ≡ a·low + (2^16·a mod p)·high, for b = low + 2^16·high. The low half is b reduced modulo 2^16. */
  private splitProduct(a: Wire, b: Wire): Products {
    if (!this.shifted.has(a)) this.shifted.set(a, this.gate([a, this.constant(HALF)]));
    if (!this.halves.has(b)) {
      const low = this.gate([b, ONE], [], HALF);
      this.halves.set(b, [low, this.gate([b, this.constant(1 / HALF), low, this.constant(-1 / HALF)])]);
    }
    const [low, high] = this.halves.get(b) as Products;
    return [a, low, this.shifted.get(a) as Wire, high];
  }
}
