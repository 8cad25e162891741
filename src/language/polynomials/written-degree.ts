import type { Ring } from "../../rings/ring.js";
import { excerpt } from "../../runtime/errors.js";
import { type Arithmetic, evaluateIn } from "../syntax/arithmetic.js";
import type { Node } from "../syntax/tree.js";
import { Exponents } from "./exponents.js";

/** The degree that a tree would have if no coefficient vanished. */
function degreesIn(ring: Ring<unknown>, variable: string | undefined): Arithmetic<number> {
  const exponents = new Exponents(ring);
  const degrees: Arithmetic<number> = {
    leaf(node) {
      if (node.type === "list") return evaluateIn(degrees, node.items[0]);
      if (node.type === "call") return node.args.length > 1 ? evaluateIn(degrees, node.args[0]) : 0;
      return Number(node.type === "name" && node.name === variable);
    },
    neg: (a) => a,
    sum: (terms) => terms.reduce((a, b) => Math.max(a, b)),
    product: (factors) => factors.reduce((a, b) => a + b),
    divide: (a, b) => a - b,
    power: (a, exponent) => a && a * Number(exponents.of(exponent)),
  };
  return degrees;
}

/** Such as "coefficient of T^8 is 0 in F_67". */
export const vanishingText = (ring: Ring<unknown>, variable: string, degree: number) =>
  `coefficient of ${excerpt(variable, 20)}${degree > 1 ? `^${degree}` : ""} is 0 in ${excerpt(ring.name)}`;

export const dropNotice = (cause: string, degree: number) =>
  `The ${cause}, so ${degree < 0 ? "the polynomial is 0" : `the degree drops to ${degree}`}.`;

/** The degree in one variable of a polynomial as it is written, taken term by term. */
export class WrittenDegree {
  private degree = 0;
  private readonly degrees: Arithmetic<number>;

  constructor(
    private readonly ring: Ring<unknown>,
    variable: string | undefined,
  ) {
    this.degrees = degreesIn(ring, variable);
  }

  visit = (term: Node): void => {
    this.degree = Math.max(this.degree, evaluateIn(this.degrees, term));
  };

  /** Why the polynomial has a lower degree, if it has. */
  causeOfDrop(variable: string, actual: number): string | undefined {
    return this.degree > Math.max(0, actual) ? vanishingText(this.ring, variable, this.degree) : undefined;
  }
}
