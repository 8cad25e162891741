import { MAX_DEGREE, type Polynomial } from "../../polynomials/dense/univariate.js";
import { toDense } from "../../polynomials/elimination/terms.js";
import { PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import type { Ring } from "../../rings/ring.js";
import { InputError } from "../../runtime/errors.js";
import { notAPolynomial } from "../syntax/faults.js";
import type { Label } from "../syntax/wrappers.js";
import { type NameContext, readOneVariable } from "./names.js";
import { Occurrences } from "./occurrences.js";
import { Source } from "./source.js";
import { dropNotice, WrittenDegree } from "./written-degree.js";

export interface OneVariableRules extends NameContext {
  /** Refuses a polynomial whose leading coefficient, as it is written, is 0 in the ring. */
  readonly keepDegree?: boolean;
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
  const written = new WrittenDegree(ring, variable);
  const polynomial = toDense(source.evaluate(new PolynomialRing(ring, ["T"]), reading, MAX_DEGREE, written.visit));
  const cause = written.causeOfDrop("T", polynomial.degree);
  if (cause && rules.keepDegree) throw new InputError(`g loses its degree: its ${cause}.`);
  if (cause) rules.notice(dropNotice(cause, polynomial.degree));
  return [polynomial, variable];
}
