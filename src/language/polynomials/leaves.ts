// The numbers, names and residues of a polynomial over a ring.
import { toDense } from "../../polynomials/elimination/terms.js";
import { PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import { formatDigits } from "../../rings/extension-field.js";
import { GF } from "../../rings/gf.js";
import { MAX_ORDER_BITS } from "../../rings/order.js";
import { type FiniteField, isFiniteField, type Ring } from "../../rings/ring.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import { type Node, namesIn, quoted } from "../syntax/tree.js";
import { requireCharacteristic } from "../syntax/wrappers.js";
import { constant, Evaluator, type Value } from "./evaluate.js";
import { Exponents } from "./exponents.js";

function requireExtension(ring: Ring<unknown>): FiniteField {
  if (isFiniteField(ring) && ring.degree > 1) return ring;
  throw new InputError(
    `A modulus that is a polynomial needs a field of order p^n with n > 1, but this is ${excerpt(ring.name)}. Check q.`,
  );
}

function requireModulus(field: FiniteField, node: Node, names: string[]): void {
  const evaluator = evaluatorOf(new PolynomialRing(GF(field.characteristic), ["z"]), names, MAX_ORDER_BITS);
  const given = formatDigits(toDense(evaluator.collect([evaluator.evaluate(node)])).monic().coefficients);
  if (given === formatDigits(field.modulus)) return;
  throw new InputError(
    `The polynomial is written with the modulus ${excerpt(given)}, but the field is ${excerpt(field.id, 100)}. Give yours as the \`modulus\`.`,
  );
}

/** What an integer of p or more draws over F_(p^n), since some libraries read it as a code for an element. */
export function codeNotice(ring: Ring<unknown>, integer: bigint): string | undefined {
  if (!isFiniteField(ring) || ring.degree === 1 || integer < ring.characteristic) return undefined;
  return `The integer ${excerpt(`${integer}`)} is reduced mod ${excerpt(`${ring.characteristic}`)}; it is no code for an element of ${ring.name}. Write those with z.`;
}

/** `names` are the variables as the text spells them. Any other name is the generator. */
export function evaluatorOf<T>(
  parent: PolynomialRing<T>,
  names: readonly string[],
  maxDegree: number,
  onInteger?: (value: bigint) => void,
): Evaluator<T> {
  const { base: ring } = parent;
  const exponents = new Exponents(ring);
  const variables = new Map(names.map((name, v) => [name, { coefficient: ring.one, powers: [v, 1] }]));
  const generator = () => constant(requireExtension(ring).generator as T);

  /** PARI's Mod(a, m) is a, and Maple's RootOf(m) is z, once m is seen to be the field's own. */
  function residue(args: readonly Node[]): Value<T> {
    const modulus = args[args.length - 1];
    const letters = namesIn(modulus).slice(0, 1);
    if (args.length === 1 || letters.length > 0) requireModulus(requireExtension(ring), modulus, letters);
    else requireCharacteristic(ring, exponents.of(modulus));
    return args.length === 1 ? generator() : evaluator.evaluate(args[0]);
  }

  const evaluator: Evaluator<T> = new Evaluator(parent, maxDegree, exponents, (node) => {
    if (node.type === "name") return variables.get(node.name) ?? generator();
    if (node.type === "number") {
      onInteger?.(node.value);
      return constant(ring.from(node.value));
    }
    if (node.type === "call") return residue(node.args);
    if (node.type === "list" && node.items.length === 1) return evaluator.evaluate(node.items[0]);
    throw new InputError(`This is not a polynomial: it has ${quoted(node)}.`);
  });
  return evaluator;
}
