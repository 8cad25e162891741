// Symmetric functions, their tensor products, Schubert polynomials and tableaux as statements of Sage.
import type { Result } from "../../language/sym/results.js";
import { modulusText } from "../../rings/gf.js";
import type { FiniteField } from "../../rings/ring.js";
import { InputError } from "../../runtime/errors.js";
import { BASIS_TABLE, type BasisName } from "../../symmetric/bases/table.js";
import { SymmetricFunction } from "../../symmetric/function.js";

/** Python's compiler recurses on a sum, so longer ones are lists, and a statement has this many terms. */
const SUM_TERMS = 200;

/** The letters that a script must leave free. */
export function variablesOf(result: Result): readonly string[] {
  if (result.kind === "polynomial") return result.value.variables;
  if (result.kind === "quotient") return result.value.parent.variables;
  return result.kind === "parametric" || result.kind === "products" ? (result.parameters ?? []) : [];
}

/** A word may be a keyword or a function of Sage, and lambda is one. */
const safe = (name: string) => (/^(?:[A-Za-z][\d_]*|alpha)$/.test(name) ? name : `${name}_`);

function coefficientCode(text: string): string {
  const code = text.replace(/[A-Za-z]\w*/g, safe);
  if (code.split(" ").length < 2 * SUM_TERMS) return code;
  const lists: Record<string, string> = { " + ": ", ", " - ": ", -", "(": "sum([", ")": "])" };
  return `sum([${code.replace(/ [+-] |[()]/g, (sign) => lists[sign])}])`;
}

function* declareRing(K: string, parameters: readonly string[], field: FiniteField | undefined): Generator<string> {
  const modulus = field && modulusText(field);
  const prime = field ? `GF(${field.characteristic})` : "QQ";
  if (modulus) yield* [`z = polygen(${prime}, "z")`, `${K}.<z> = GF(${field.order}, modulus=${modulus})`];
  else yield `${K} = ${prime}`;
  if (parameters.length === 0) return;
  const names = parameters.map(safe);
  yield `${K} = PolynomialRing(${K}, ${JSON.stringify(names)}).fraction_field()`;
  yield `[${names.join(", ")}] = ${K}.gens()`;
}

function* assignSum(name: string, K: string, parent: string, terms: readonly (readonly [string, string])[]) {
  const pairs = terms.map(([c, index]) => `(${index}, ${K}(${coefficientCode(c)}))`);
  for (let start = 0; start === 0 || start < pairs.length; start += SUM_TERMS) {
    yield `${name} ${start > 0 ? "+=" : "="} ${parent}.sum_of_terms([${pairs.slice(start, start + SUM_TERMS).join(", ")}])`;
  }
}

const partition = (parts: readonly number[]) => `Partition([${parts}])`;

/** The lines that give a result its name. `fresh` gives names that no variable and no other result has. */
export function* sageLines(
  given: string,
  result: Result,
  field: FiniteField | undefined,
  fresh: (name: string) => string,
): Generator<string> {
  const name = safe(given);
  if (result.kind === "data") {
    const literal = JSON.stringify(result.value).replace(/[tf]/g, (letter) => letter.toUpperCase());
    yield `${name} = ${result.picture === "tableaux" ? `list(map(Tableau, ${literal}))` : literal}`;
    return;
  }
  // The name of a result is taken already, so a name of the script's own asks with a _ if it is the same.
  const own = (wanted: string) => fresh(fresh(wanted) === name ? `${wanted}_` : wanted);
  const K = own("K");
  const declareBasis = (basis: BasisName) => `${own(basis)} = SymmetricFunctions(${K}).${BASIS_TABLE[basis].sage}`;
  yield* declareRing(K, variablesOf(result), field);
  if (result.kind === "function" || result.kind === "parametric") {
    const { basis, terms } = result.kind === "function" ? new SymmetricFunction(result.value).toJSON() : result;
    yield declareBasis(basis);
    yield* assignSum(
      name,
      K,
      own(basis),
      terms.map(([c, parts]) => [c, partition(parts)]),
    );
  } else if (result.kind === "products" && result.factors.length > 0) {
    yield `# A tensor factor for each of ${result.factors.map((factor) => factor.name).join(", ")}.`;
    yield declareBasis("s");
    const terms = result.terms.map(([c, shapes]) => [c, `(${shapes.map(partition).join(", ")},)`] as const);
    yield* assignSum(name, K, `tensor([${own("s")}] * ${result.factors.length})`, terms);
  } else if (result.kind === "schubert") {
    yield `${own("X")} = SchubertPolynomialRing(${K})`;
    yield* assignSum(
      name,
      K,
      own("X"),
      result.terms.map(([c, w]) => [c, `Permutation([${w.length > 0 ? w : 1}])`]),
    );
  } else throw new InputError("This result has no script. Choose the format text, json or latex.");
}
