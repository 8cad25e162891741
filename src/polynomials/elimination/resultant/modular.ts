// Collins's resultant: Sylvester's determinant commutes with every reduction and every value for a parameter, as long
// as the degrees stay those of A and B. So no prime and no point is unlucky, and the bounds alone prove the result.
import { isFiniteField } from "../../../rings/ring.js";
import { CheckError } from "../../../runtime/errors.js";
import type { Forecast } from "../../../runtime/limits.js";
import type { MultiPolynomial } from "../../sparse/multivariate.js";
import { Draws } from "../modular/draws.js";
import { Grid, type RowMap } from "../modular/grid.js";
import { DIGIT_BYTES, liftSeconds } from "../modular/lift.js";
import { PRIME_BITS } from "../modular/primes.js";
import { cellSeconds, reductionsOf } from "../modular/reductions.js";
import { euclidProducts } from "../modular/workspace.js";
import { coefficientBits, type Extent, extentOf } from "./bounds.js";
import { dehomogenized, homogenized } from "./gradings.js";
import { degreesOf, type Pair } from "./pair.js";

function determinants(m: number, n: number): RowMap {
  return {
    length: 1,
    products: euclidProducts(m, n),
    apply(w, to, row) {
      const result = w.allocate(Math.max(m, n) + 3);
      w.euclid(result, row, m, row + m + 1, n);
      w.invert(to, result + 1);
      w.multiply(to, to, result, 1);
      w.top = result;
      return 0;
    },
  };
}

/** The modular method on a pair over Z or F_q, whose cost is known before it runs. */
export class ModularResultant {
  readonly extent: Extent;
  readonly grid: Grid;
  /** A modulus with this many bits tells the coefficients and their signs; 0 over a field. */
  readonly bits: number;
  private readonly points: number;

  constructor(private readonly pair: Pair) {
    this.extent = extentOf(pair);
    const { axes, gradings } = this.extent;
    const { a, b, main } = dehomogenized(pair, gradings);
    this.grid = new Grid([a, b], main, axes, determinants(...degreesOf(pair)));
    this.bits = isFiniteField(a.ring) ? 0 : coefficientBits(pair) + 2;
    this.points = Math.max(1, ...axes.map(({ points }) => points));
  }

  get forecast(): Required<Forecast> {
    const { grid, bits } = this;
    const primes = Math.max(1, Math.ceil(bits / (PRIME_BITS + 1)));
    const images = primes * grid.products * cellSeconds(this.pair.a.ring, this.points);
    return {
      seconds: images + primes * liftSeconds(grid.size, primes / 2),
      bytes: grid.bytes + DIGIT_BYTES * primes * grid.size,
    };
  }

  run(): MultiPolynomial {
    const { grid, pair } = this;
    const reductions = reductionsOf(pair.a.ring, this.points);
    const [lift, draws] = [reductions.lift(grid.size), new Draws(0)];
    do {
      const { w, values } = grid.interpolate(reductions, draws);
      if (!lift.add(w, values)) throw new CheckError("A resultant left its field, so there is none. Please report it.");
    } while (lift.bits < this.bits);
    return homogenized(grid.part(lift, 0, 1).polynomial(), pair, this.extent.gradings);
  }
}
