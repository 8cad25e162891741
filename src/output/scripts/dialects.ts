import { requireAtMost } from "../../runtime/limits.js";

/** The ring that a script declares. */
export interface Declaration {
  /** 0 for Z and Q. */
  readonly p: bigint;
  /** The degree over F_p, and the modulus in z if that is above 1. */
  readonly n: number;
  readonly modulus?: string;
  readonly isIntegers: boolean;
  /** At least one. */
  readonly variables: readonly string[];
  /** The variable in which results are read as polynomials, if it is one of those. */
  readonly main?: string;
  readonly greatestExponent: number;
  /** The most words that one polynomial takes as nested dense ones, over-estimated. */
  readonly denseWords: number;
  /** Whether some polynomial is given by `table`. */
  readonly hasTables: boolean;
  /** A name for the script's own use that no variable or polynomial has. */
  fresh(name: string): string;
}

/** How one system writes a script. */
export interface Dialect {
  readonly comment: string;
  /** The letters that are not free. */
  readonly reserved: readonly string[];
  /** What a user must know before using the script. */
  cautions?(ring: Declaration): string[];
  declare(ring: Declaration): string[];
  /** The statement that sets `name` to a sum of terms or, if it is not the first, adds the sum to it. */
  assign(name: string, sum: string, first: boolean, ring: Declaration): string;
  /** The statement that frees a partial sum. */
  drop(name: string): string;
  /** A sum as data, for a system that cannot compile a long one. A row is a coefficient and its exponents. */
  table?(rows: readonly string[], ring: Declaration): string;
}

const EXPONENT_REMEDY = "Use another system.";

/** gp starts with a stack of 8 MB, on which a sum holds two operands and the result. */
const GP_STACK_WORDS = 10 ** 6 / 4;

/** A script cannot raise the limit itself: that ends `read`. The limit only reserves addresses, so it is generous. */
function gpStack({ denseWords }: Declaration): string[] {
  if (denseWords <= GP_STACK_WORDS) return [];
  const gigabytes = Math.min(Math.ceil((denseWords * 8) / 2 ** 30), 16) + 1;
  return [
    `This may need more than gp's default stack. Before reading it, enter: default(parisizemax, "${gigabytes}G")`,
  ];
}

/** A variable outranks those that were made after it, and gp has made x and y at its start. */
function gpVariables({ variables, main = "T" }: Declaration): string[] {
  const isOutranked = main !== "x" && variables.some((name) => name !== main && "xy".includes(name));
  const bound = (name: string) => (name === main && isOutranked ? `varhigher("${name}", 'x)` : `'${name}`);
  return [`'${main};`, ...variables.map((name) => `${name} = ${bound(name)};`)];
}

/** z is a finite-field element and no variable, so no priority can go wrong. */
const gp: Dialect = {
  comment: "\\\\",
  reserved: ["I", "O"],
  cautions: gpStack,
  declare(ring) {
    const { p, modulus } = ring;
    const generator = modulus ? [`z = ffgen(Mod(1, ${p}) * (${modulus.replaceAll("z", "'z")}), 'z);`] : [];
    return [...gpVariables(ring), ...generator];
  },
  assign(name, sum, first, { p, modulus }) {
    const value = p === 0n ? sum : `${modulus ? "z^0" : `Mod(1, ${p})`} * (${sum})`;
    return `${name} ${first ? "=" : "+="} ${value};`;
  },
  drop: (name) => `${name} = 0;`,
};

/** Sage's default ring in several variables has exponents below 2^16, and this leaves room for a product. */
const SAGE_PACKED_EXPONENT = 2 ** 15;

function sageOptions({ variables, greatestExponent }: Declaration): string {
  if (greatestExponent < SAGE_PACKED_EXPONENT) return "";
  if (variables.length === 1) return greatestExponent > 2 ** 20 ? ", sparse=True" : "";
  requireAtMost("An exponent for Sage", greatestExponent, 2 ** 31 - 1, EXPONENT_REMEDY);
  return ', implementation="generic"';
}

const sage: Dialect = {
  comment: "#",
  reserved: [],
  declare(ring) {
    const { p, n, modulus, isIntegers, variables, hasTables, fresh } = ring;
    const [K, R] = [fresh("K"), fresh("R")];
    const prime = p === 0n ? (isIntegers ? "ZZ" : "QQ") : `GF(${p})`;
    const field = modulus
      ? [`z = polygen(${prime}, "z")`, `${K}.<z> = GF(${p}^${n}, modulus=${modulus})`]
      : [`${K} = ${prime}`];
    const key = variables.length > 1 ? "tuple(map(int, row[1:]))" : "int(row[1])";
    const reader = `${fresh("from_table")} = lambda text, R=${R}: R({${key}: R.base_ring()(row[0]) for row in map(str.split, text.split(";"))})`;
    const declaration = `${R}.<${variables.join(", ")}> = PolynomialRing(${K}${sageOptions(ring)})`;
    return [...field, declaration, ...(hasTables ? [reader] : [])];
  },
  assign: (name, sum, first, { fresh }) => (first ? `${name} = ${fresh("R")}(${sum})` : `${name} += ${sum}`),
  drop: (name) => `del ${name}`,
  // Python takes 10 kB to compile a term.
  table: (rows, { fresh }) => `${fresh("from_table")}("${rows.join(";")}")`,
};

/** Singular has prime fields below 2^31, and factors and takes resultants over their extensions below 2^29. */
const needsQuotient = ({ p, modulus }: Declaration) => p >= (modulus ? 2n ** 29n : 2n ** 31n);

const singular: Dialect = {
  comment: "//",
  reserved: [],
  cautions: ({ p }) => (p >= 2n ** 29n ? ["Singular's resultant and factorize do not work past p = 2^29."] : []),
  declare(ring) {
    const { p, modulus, isIntegers, variables, greatestExponent, fresh } = ring;
    requireAtMost("An exponent for Singular", greatestExponent, 2 ** 31 - 1, EXPONENT_REMEDY);
    // Without L, exponents past 2^15 overflow in a ring of several variables.
    const order = greatestExponent < 2 ** 14 ? "dp" : `(dp, L(${2 ** 31 - 1}))`;
    const declaration = (name: string, base: string, names: readonly string[]) =>
      `ring ${fresh(name)} = ${base}, (${names.join(", ")}), ${order};`;
    if (needsQuotient(ring)) {
      const note = `// The characteristic is past Singular's fields, so this is a quotient of Z${modulus ? "[z]" : ""}.`;
      if (!modulus) return [note, declaration("R", `(integer, ${p})`, variables)];
      return [note, declaration("P", `(integer, ${p})`, [...variables, "z"]), `qring ${fresh("R")} = std(${modulus});`];
    }
    if (modulus) return [declaration("R", `(${p}, z)`, variables), `minpoly = ${modulus};`];
    const note = isIntegers ? ["// The ring is over Q, since Singular has no resultant over Z."] : [];
    return [...note, declaration("R", `${p}`, variables)];
  },
  assign: (name, sum, first) => (first ? `poly ${name} = ${sum};` : `${name} = ${name} + (${sum});`),
  drop: (name) => `kill ${name};`,
};

const maple: Dialect = {
  comment: "#",
  reserved: ["D", "I", "O"],
  declare: ({ modulus, variables }) => [
    `unassign(${[...variables, ...(modulus ? ["z"] : [])].map((name) => `'${name}'`).join(", ")}):`,
    ...(modulus ? [`alias(z = RootOf(${modulus.replaceAll("z", "_Z")})):`] : []),
  ],
  assign(name, sum, first, { p }) {
    const value = first ? sum : `${name} + (${sum})`;
    return `${name} := ${p === 0n ? value : `(${value}) mod ${p}`}:`;
  },
  drop: (name) => `unassign('${name}'):`,
};

export const DIALECTS = { gp, sage, singular, maple };
