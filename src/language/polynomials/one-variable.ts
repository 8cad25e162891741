import { MAX_DEGREE, type Polynomial } from "../../polynomials/dense/univariate.js";
import { toDense } from "../../polynomials/elimination/terms.js";
import { PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import type { Ring } from "../../rings/ring.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import { type Arithmetic, evaluateIn } from "../syntax/arithmetic.js";
import { notAPolynomial } from "../syntax/faults.js";
import type { Label } from "../syntax/wrappers.js";
import { Exponents } from "./exponents.js";
import { type NameContext, readOneVariable } from "./names.js";
import { Occurrences } from "./occurrences.js";
import { Source } from "./source.js";

export interface OneVariableRules extends NameContext {
  /** Refuses a polynomial whose leading coefficient, as it is written, is 0 in the ring. */
  readonly keepDegree?: boolean;
}

/** The degree that a tree would have if no coefficient vanished. */
function writtenDegree(ring: Ring<unknown>, variable: string | undefined): Arithmetic<number> {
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

/** T = 5 is an equation, and so is y = y^7. */
const isLabel = ({ name, defines }: Label) => defines || !/^[TtXx]$/.test(name);

function checkLabel({ label }: Source, variable: string | undefined, { notice }: NameContext): void {
  if (!label || label.defines) return;
  if (label.name === variable) throw notAPolynomial({ at: label.end - 1, end: label.end });
  if (/^[yYwzu]$/.test(label.name))
    notice(`${label.name} = is read as the name of the polynomial, not as an equation.`);
}

/** The polynomial, and the name that its variable has in the text. A constant has none. */
export function readDense<T>(
  text: string,
  ring: Ring<T>,
  rules: OneVariableRules,
): [Polynomial<T>, string | undefined] {
  const source = new Source(text, ring, { notice: rules.notice, isLabel });
  const words = source.addNames(new Occurrences());
  const reading = source.within(() => {
    const found = readOneVariable(words, source.body, rules);
    words.check(found.variables);
    checkLabel(source, found.variables[0], rules);
    return found;
  });
  const [variable] = reading.variables;
  const degrees = writtenDegree(ring, variable);
  let written = 0;
  const sparse = source.evaluate(new PolynomialRing(ring, ["T"]), reading, MAX_DEGREE, (term) => {
    written = Math.max(written, evaluateIn(degrees, term));
  });
  const polynomial = toDense(sparse);
  if (written > Math.max(0, polynomial.degree)) {
    const cause = `coefficient of ${written > 1 ? `T^${written}` : "T"} is 0 in ${excerpt(ring.name)}`;
    if (rules.keepDegree) throw new InputError(`g loses its degree: its ${cause}.`);
    rules.notice(
      `The ${cause}, so ${polynomial.isZero() ? "the polynomial is 0" : `the degree drops to ${polynomial.degree}`}.`,
    );
  }
  return [polynomial, variable];
}
