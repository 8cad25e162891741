// A long polynomial as a tree of short sums. The parsers of PARI and Python recurse on a sum and fail at a few thousand
// terms, and adding each short sum to the whole would take quadratic time.
import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { isFiniteField } from "../../rings/ring.js";
import type { Declaration, Dialect } from "./dialects.js";

const STATEMENT_TERMS = 400;
/** A name receives this many sums at most. */
const BRANCHES = 16;

export function isTabled<T>(dialect: Dialect, { termCount }: MultiPolynomial<T>): boolean {
  return dialect.table !== undefined && termCount > STATEMENT_TERMS * BRANCHES;
}

function* rowsOf<T>(polynomial: MultiPolynomial<T>): Generator<string> {
  for (let i = 0; i < polynomial.termCount; i++) {
    const [c, exponents] = polynomial.term(i);
    yield `${polynomial.ring.format(c).replaceAll(" ", "")} ${exponents.join(" ")}`;
  }
}

function take(pieces: Iterator<string>, count: number): string[] {
  const taken: string[] = [];
  for (let next = pieces.next(); !next.done && taken.push(next.value) < count; ) next = pieces.next();
  return taken;
}

/** The lines that assign a polynomial to a name, each with its newline. */
export function* statements<T>(
  dialect: Dialect,
  name: string,
  polynomial: MultiPolynomial<T>,
  ring: Declaration,
): Generator<string> {
  const table = isTabled(dialect, polynomial) && dialect.table;
  const pieces = table ? rowsOf(polynomial) : polynomial.textPieces();
  // A coefficient in F_(p^n) is a sum of its own.
  const terms = STATEMENT_TERMS / (isFiniteField(polynomial.ring) && polynomial.ring.degree > 1 ? 2 : 1);
  const nextSum = () => {
    const taken = take(pieces, terms);
    return table ? table(taken, ring) : taken.join("").replace(/^ \+ /, "").replace(/^ - /, "-");
  };
  function* assign(target: string, sums: number, depth: number): Generator<string> {
    const size = Math.ceil(sums / BRANCHES);
    const part = ring.fresh(`partial_sum_${depth}`);
    for (let done = 0; done < sums; done += size) {
      if (size > 1) yield* assign(part, Math.min(size, sums - done), depth + 1);
      yield `${dialect.assign(target, size > 1 ? part : nextSum(), done === 0, ring)}\n`;
      if (size > 1) yield `${dialect.drop(part)}\n`;
    }
  }
  yield* assign(name, Math.max(1, Math.ceil(polynomial.termCount / terms)), 1);
}
