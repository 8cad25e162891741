import { formatDigits } from "../../rings/extension-field.js";
import { GF } from "../../rings/gf.js";
import { bitLength } from "../../rings/integer.js";
import { MAX_ORDER_BITS } from "../../rings/order.js";
import { isFiniteField, type Ring } from "../../rings/ring.js";
import { excerpt, InputError, LimitError } from "../../runtime/errors.js";
import { denseOf, Expansion, type Sum, type Term } from "../expansion.js";
import { chain, type Tree } from "../expression.js";
import { MAX_EXPONENT_BITS } from "../limits.js";

/** Throws unless a modulus named in the text is the characteristic of the ring. */
export function requireCharacteristic(ring: Ring<unknown>, modulus: bigint): void {
  if (modulus === ring.characteristic && modulus > 0n) return;
  const shown = excerpt(`${modulus}`);
  throw new InputError(
    `The polynomial is written mod ${shown}, but it is read over ${excerpt(ring.name)}. The modulus must be the characteristic of the field: check q.`,
  );
}

function hasSymbol(tree: Tree): boolean {
  for (const pending = [tree]; pending.length > 0; ) {
    const node = pending.pop() as Tree;
    if (node.type === "SymbolNode" && node.name === "z") return true;
    if (node.type === "ParenthesisNode") pending.push(node.content);
    else if ("args" in node) pending.push(...node.args);
  }
  return false;
}

function boundedExponent(bits: number): void {
  if (bits <= MAX_EXPONENT_BITS) return;
  throw new LimitError(
    `An exponent is past the limit of ${MAX_EXPONENT_BITS} bits, and so is any degree that it gives.`,
  );
}

function integerStep(a: bigint, op: string, b: bigint): bigint {
  if (op === "+") return a + b;
  if (op === "-") return a - b;
  if (op === "*") {
    boundedExponent(bitLength(a) + bitLength(b) - 1);
    return a * b;
  }
  if (op === "/" ? b === 0n || a % b !== 0n : b < 0n) {
    throw new InputError(
      `This is not a polynomial: an exponent must be an integer, but one is ${excerpt(`${a}${op}${b}`)}.`,
    );
  }
  if (op === "/") return a / b;
  if (bitLength(a) <= 1) return b === 0n ? 1n : a ** (2n - (b % 2n));
  boundedExponent((bitLength(a) - 1) * Number(b));
  return a ** b;
}

/** Evaluates trees in the symbols z (the generator) and v0, v1, … (the variables), with q and p in exponents. */
export class Evaluator<T> {
  private readonly symbols = new Map<string, Sum<T>>();
  private readonly generatorPowers = new Map<bigint, Sum<T>>();
  private moduli?: Evaluator<bigint>;

  constructor(
    private readonly ring: Ring<T>,
    private readonly arithmetic: Expansion<T>,
  ) {}

  evaluate(tree: Tree): Sum<T> {
    if (tree.type === "ConstantNode") return this.arithmetic.constant(this.ring.from(tree.value));
    if (tree.type === "SymbolNode") return this.symbol(tree.name);
    if (tree.type === "ParenthesisNode") return this.evaluate(tree.content);
    if (tree.type === "FunctionNode") return this.residue(tree.args);
    const { op, args } = tree as Tree & { type: "OperatorNode" };
    if (args.length === 1) return this.signed(op, args[0]);
    if (op === "^") return this.power(args[0], this.integer(args[1]));
    return op === "+" || op === "-" ? this.sum(tree) : this.product(tree);
  }

  private signed(op: string, tree: Tree): Sum<T> {
    return op === "-" ? this.arithmetic.neg(this.evaluate(tree)) : this.evaluate(tree);
  }

  private sum(tree: Tree): Sum<T> {
    const terms: Term<T>[] = [];
    for (const [op, operand] of chain(tree, "+", "-")) for (const term of this.signed(op, operand)) terms.push(term);
    return terms;
  }

  private product(tree: Tree): Sum<T> {
    const { arithmetic } = this;
    let factors: Sum<T>[] = [];
    for (const [op, operand] of chain(tree, "*", "/")) {
      if (op === "*") factors.push(this.evaluate(operand));
      else factors = [arithmetic.divide(arithmetic.product(factors), this.evaluate(operand))];
    }
    return arithmetic.product(factors);
  }

  private power(base: Tree, n: bigint): Sum<T> {
    if (base.type !== "SymbolNode" || base.name !== "z") return this.arithmetic.pow(this.evaluate(base), n);
    const { ring } = this;
    // The code of z^n is p^n while n is below the degree, which covers all that is printed.
    if (isFiniteField(ring) && n >= 0n && n < ring.degree)
      return this.arithmetic.constant((ring.characteristic ** n) as T);
    const value = this.generatorPowers.get(n) ?? this.arithmetic.pow(this.symbol("z"), n);
    this.generatorPowers.set(n, value);
    return value;
  }

  private symbol(name: string): Sum<T> {
    const { ring, arithmetic, symbols } = this;
    let value = symbols.get(name);
    if (value) return value;
    if (name !== "z") value = arithmetic.variable(Number(name.slice(1)));
    else if (isFiniteField(ring) && ring.degree > 1) value = arithmetic.constant(ring.generator as T);
    else throw this.noExtension();
    symbols.set(name, value);
    return value;
  }

  private noExtension(): InputError {
    return new InputError(
      `A modulus that is a polynomial needs a field of order p^n with n > 1, but this is ${excerpt(this.ring.name)}. Check q.`,
    );
  }

  /** PARI's Mod(a, m) is a, and Maple's RootOf(m) is z, once m is seen to be the field's own. */
  private residue(args: readonly Tree[]): Sum<T> {
    const modulus = args[args.length - 1];
    if (args.length === 1 || hasSymbol(modulus)) this.requireModulus(modulus);
    else requireCharacteristic(this.ring, this.integer(modulus));
    return args.length === 1 ? this.symbol("z") : this.evaluate(args[0]);
  }

  private requireModulus(tree: Tree): void {
    const { ring } = this;
    if (!isFiniteField(ring) || ring.degree === 1) throw this.noExtension();
    if (!this.moduli) {
      const base = GF(ring.characteristic);
      const arithmetic = new Expansion(base, ["z"], MAX_ORDER_BITS, this.arithmetic.budget);
      this.moduli = new Evaluator(base, arithmetic);
      this.moduli.symbols.set("z", arithmetic.variable(0));
    }
    const given = formatDigits(denseOf(this.moduli.ring, this.moduli.evaluate(tree)).monic().coefficients);
    if (given === formatDigits(ring.modulus)) return;
    throw new InputError(
      `The polynomial is written with the modulus ${excerpt(given)}, but the field is ${excerpt(ring.id, 100)}. Give yours with --modulus.`,
    );
  }

  /** An exponent is computed in Z, never in the ring. */
  private integer(tree: Tree): bigint {
    if (tree.type === "ConstantNode") return tree.value;
    if (tree.type === "ParenthesisNode") return this.integer(tree.content);
    const { ring } = this;
    if (tree.type === "SymbolNode" && isFiniteField(ring)) return tree.name === "q" ? ring.order : ring.characteristic;
    if (tree.type !== "OperatorNode") throw new InputError("An exponent must be an integer, and not a residue.");
    const { op, args } = tree;
    if (args.length === 1) return integerStep(0n, op, this.integer(args[0]));
    if (op === "^") return this.step(this.integer(args[0]), op, this.integer(args[1]));
    const [[, first], ...rest] = op === "+" || op === "-" ? chain(tree, "+", "-") : chain(tree, "*", "/");
    return rest.reduce((value, [sign, operand]) => this.step(value, sign, this.integer(operand)), this.integer(first));
  }

  private step(a: bigint, op: string, b: bigint): bigint {
    const value = integerStep(a, op, b);
    this.arithmetic.budget.spend(Math.floor(bitLength(value) / 16));
    return value;
  }
}
