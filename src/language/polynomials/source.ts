// The text of one polynomial over a ring. It is read twice, for its names and for its value, a term at a time.
import type { MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import type { Ring } from "../../rings/ring.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import { metered } from "../../runtime/meter.js";
import type { Notify } from "../notices.js";
import { Grammar } from "../syntax/grammar.js";
import { inText, placed } from "../syntax/places.js";
import { plainText } from "../syntax/signs.js";
import type { Node } from "../syntax/tree.js";
import { type Label, type Unwrapped, unwrap } from "../syntax/wrappers.js";
import { Exponents } from "./exponents.js";
import { codeNotice, evaluatorOf } from "./leaves.js";
import type { Reading } from "./names.js";
import type { Occurrences } from "./occurrences.js";
import { PolynomialVocabulary } from "./vocabulary.js";

const EXPANDING = {
  name: "Expanding the products and powers",
  remedy: "Lower the degree, or give the polynomial expanded.",
  kind: "reading",
} as const;

export interface SourceRules {
  readonly notice: Notify;
  isLabel(label: Label): boolean;
  /** Whether left = right is read as left − right. Otherwise only 0 may stand on the right. */
  readonly equation?: boolean;
}

export class Source {
  readonly body: string;
  readonly label: Unwrapped["label"];
  private readonly coded: boolean;

  constructor(
    text: string,
    private readonly ring: Ring<unknown>,
    private readonly rules: SourceRules,
  ) {
    if (typeof text !== "string")
      throw new InputError(`The text of a polynomial must be a string, but it is ${typeof text}.`);
    if (typeof ring?.from !== "function") throw new InputError("A polynomial needs a ring, such as GF(67), ZZ or QQ.");
    const { body, label, coded } = unwrap(plainText(text), ring, rules.isLabel);
    const zero = label ? null : /==? *0$/.exec(body.slice(-64));
    this.body = zero ? body.slice(0, -zero[0].length) : body;
    this.label = label;
    this.coded = coded;
  }

  /** Runs work whose errors may have a place in this text. */
  within<R>(work: () => R): R {
    return inText(this.body, () => metered(EXPANDING, work));
  }

  private terms(reading?: Reading) {
    const { notice, equation } = this.rules;
    const vocabulary = new PolynomialVocabulary(new Exponents(this.ring), notice, reading?.meanings);
    return new Grammar(this.body, vocabulary).terms(equation);
  }

  addNames(words: Occurrences): Occurrences {
    return this.within(() => words.add(this.body, this.terms()));
  }

  /** Says of the first integer past the characteristic that it is reduced. */
  private watcher(): (value: bigint) => void {
    let said = false;
    return (value) => {
      const text = said ? undefined : codeNotice(this.ring, value);
      if (!text) return;
      if (this.coded) {
        throw new InputError(
          `The library galois writes ${excerpt(`${value}`)} for an element of ${this.ring.name}, and here integers are residues. Print it with repr="poly".`,
        );
      }
      said = true;
      this.rules.notice(text);
    };
  }

  /** The polynomial. `visit` sees each term of the outermost sum. */
  evaluate<T>(parent: PolynomialRing<T>, reading: Reading, maxDegree: number, visit?: (term: Node) => void) {
    const evaluator = evaluatorOf(parent, reading.variables, maxDegree, this.watcher());
    let current: Node | undefined;
    function* values(terms: ReturnType<Source["terms"]>) {
      for (const { inverse, node } of terms) {
        current = node;
        const value = evaluator.evaluate(node);
        visit?.(node);
        yield inverse ? evaluator.neg(value) : value;
      }
      current = undefined;
    }
    return this.within((): MultiPolynomial<T> => {
      try {
        return evaluator.collect(values(this.terms(reading)));
      } catch (error) {
        throw current ? placed(error, current) : error;
      }
    });
  }
}
