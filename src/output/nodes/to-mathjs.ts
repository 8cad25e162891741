import type Fraction from "fraction.js";
import { Polynomial } from "../../polynomials/dense/univariate.js";
import { degrevlexOrder } from "../../polynomials/sparse/monomials.js";
import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { GF } from "../../rings/gf.js";
import { toDigits } from "../../rings/integer.js";
import { QQ } from "../../rings/rationals.js";
import { isFiniteField, type Ring } from "../../rings/ring.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import { asMultiPolynomial } from "../named.js";
import { markExact, OPERATORS } from "./node.js";

/** The part of a mathjs instance that makes nodes of type N. It is matched by shape, so any copy of mathjs will do. */
type NodeFactory<N> = {
  parse(expression: string): N;
  parse(expressions: string[]): N[];
  ConstantNode: new (value: never) => NoInfer<N>;
  SymbolNode: new (name: string) => NoInfer<N>;
  OperatorNode: new (op: never, fn: never, args: never) => NoInfer<N>;
};

/** A term of a sum: the product of its factors, which is 1 if there are none. */
interface Term<N> {
  readonly negative: boolean;
  readonly factors: readonly N[];
}

/** mathjs recurses on a sum, so a longer one becomes a sum of sums of this many terms. */
const SUM_LENGTH = 64;

class NodeWriter<N> {
  /** The type that the instance gives to a typed integer: "number", "bigint", or "object" for the others. */
  private readonly integers: string;

  constructor(private readonly math: NodeFactory<N>) {
    this.integers = typeof (math.parse("1") as { value: unknown }).value;
  }

  private operator(op: keyof typeof OPERATORS, ...args: N[]): N {
    const name = args.length === 1 ? "unaryMinus" : OPERATORS[op];
    return new this.math.OperatorNode(op as never, name as never, args as never);
  }

  private isRounded(n: bigint): boolean {
    return this.integers === "number" && n > Number.MAX_SAFE_INTEGER;
  }

  private integer(n: bigint): N {
    return this.isRounded(n) ? new this.math.ConstantNode(n as never) : markExact(this.math.parse(`${n}`));
  }

  /** mathjs divides one bigint by another without the remainder, so those go into a Fraction. */
  private quotient(n: bigint, d: bigint): N {
    if (d === 1n) return this.integer(n);
    if (this.integers !== "bigint" && !this.isRounded(n) && !this.isRounded(d)) {
      return this.operator("/", this.integer(n), this.integer(d));
    }
    const { fraction } = this.math as { fraction?(n: bigint, d: bigint): unknown };
    if (fraction) return new this.math.ConstantNode(fraction(n, d) as never);
    throw new InputError(`The mathjs instance needs its function fraction to hold ${excerpt(`${n}/${d}`)}.`);
  }

  private power(name: string, exponent: number): N {
    const symbol = new this.math.SymbolNode(name);
    return exponent === 1 ? symbol : this.operator("^", symbol, this.integer(BigInt(exponent)));
  }

  /** The terms that an element of a ring is written with. */
  private coefficient<T>(ring: Ring<T>, c: T): Term<N>[] {
    if (isFiniteField(ring) && ring.degree > 1) {
      const digits = toDigits(c as bigint, ring.characteristic, ring.degree);
      return this.terms(asMultiPolynomial(new Polynomial(GF(ring.characteristic), digits)), ["z"]);
    }
    if ("variables" in ring && "base" in ring) return this.terms(c as MultiPolynomial<unknown>);
    if (typeof c !== "bigint" && ring.id !== QQ.id) {
      throw new InputError(`toMathjs takes no coefficients in ${excerpt(ring.name)}.`);
    }
    const { s, n, d } = QQ.element(c as Fraction);
    return [{ negative: s < 0n, factors: n === 1n && d === 1n ? [] : [this.quotient(n, d)] }];
  }

  /** In the order in which they print. */
  terms<T>(polynomial: MultiPolynomial<T>, variables = polynomial.variables): Term<N>[] {
    const order = degrevlexOrder(polynomial.exponents, polynomial.termCount, variables.length);
    return Array.from(order).flatMap((i) => {
      const [c, row] = polynomial.term(i);
      const powers = variables.flatMap((name, v) => (row[v] > 0 ? [this.power(name, row[v])] : []));
      const parts = this.coefficient(polynomial.ring, c);
      if (powers.length === 0) return parts;
      const { negative, factors } = parts.length === 1 ? parts[0] : { negative: false, factors: [this.sum(parts)] };
      return { negative, factors: [...factors, ...powers] };
    });
  }

  private product([first = this.integer(1n), ...rest]: readonly N[], negative = false): N {
    return rest.reduce((a, b) => this.operator("*", a, b), negative ? this.operator("-", first) : first);
  }

  sum(terms: readonly Term<N>[]): N {
    if (terms.length === 0) return this.integer(0n);
    if (terms.length > SUM_LENGTH) {
      const size = Math.max(SUM_LENGTH, Math.ceil(terms.length / SUM_LENGTH));
      const part = (i: number) => ({ negative: false, factors: [this.sum(terms.slice(i * size, (i + 1) * size))] });
      return this.sum(Array.from({ length: Math.ceil(terms.length / size) }, (_, i) => part(i)));
    }
    const [first, ...rest] = terms;
    return rest.reduce(
      (sum, { negative, factors }) => this.operator(negative ? "-" : "+", sum, this.product(factors)),
      this.product(first.factors, first.negative),
    );
  }
}

/**
 * A polynomial as a node of the caller's own mathjs, which is given as `math`. The generator of F_(p^n) is the
 * symbol z. An integer that the instance would round becomes a bigint, and a quotient that it would cut a Fraction.
 * @example
 * const math = await import("mathjs");
 * const node = toMathjs(parsePolynomial("T^3 - 2T", ZZ), math);
 * math.derivative(node, "T").toString(); // "3 * T ^ 2 - 2"
 */
export function toMathjs<T, N>(polynomial: Polynomial<T> | MultiPolynomial<T>, math: NodeFactory<N>): N {
  if (typeof math?.OperatorNode !== "function")
    throw new InputError("toMathjs needs a mathjs instance as its second argument.");
  const writer = new NodeWriter(math);
  return writer.sum(writer.terms(asMultiPolynomial(polynomial)));
}
