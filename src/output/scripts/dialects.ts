import { LimitError } from "../../runtime/errors.js";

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
  readonly greatestExponent: number;
  /** A name for the script's own use that no variable or polynomial has. */
  fresh(name: string): string;
}

/** How one system writes a script. */
export interface Dialect {
  readonly comment: string;
  /** The letters that are not free. */
  readonly reserved: readonly string[];
  declare(ring: Declaration): string[];
  /** The statement that sets `name` to a sum of terms or, if it is not the first, adds the sum to it. */
  assign(name: string, sum: string, first: boolean, ring: Declaration): string;
}

/** z is a finite-field element and no variable, so no priority can go wrong; T comes first to be the main variable. */
const gp: Dialect = {
  comment: "\\\\",
  reserved: ["I", "O"],
  declare: ({ p, modulus, variables }) => [
    "'T;",
    ...variables.map((name) => `${name} = '${name};`),
    ...(modulus ? [`z = ffgen(Mod(1, ${p}) * (${modulus.replaceAll("z", "'z")}), 'z);`] : []),
  ],
  assign(name, sum, first, { p, modulus }) {
    const value = p === 0n ? sum : `${modulus ? "z^0" : `Mod(1, ${p})`} * (${sum})`;
    return `${name} ${first ? "=" : "+="} ${value};`;
  },
};

const sage: Dialect = {
  comment: "#",
  reserved: [],
  declare({ p, n, modulus, isIntegers, variables, fresh }) {
    const [K, R] = [fresh("K"), fresh("R")];
    const prime = p === 0n ? (isIntegers ? "ZZ" : "QQ") : `GF(${p})`;
    const field = modulus
      ? [`z = polygen(${prime}, "z")`, `${K}.<z> = GF(${p}^${n}, modulus=${modulus})`]
      : [`${K} = ${prime}`];
    return [...field, `${R}.<${variables.join(", ")}> = PolynomialRing(${K})`];
  },
  assign: (name, sum, first, { fresh }) => (first ? `${name} = ${fresh("R")}(${sum})` : `${name} += ${sum}`),
};

/** Singular has prime fields below 2^31, and factors and takes resultants over their extensions below 2^29. */
const needsQuotient = ({ p, modulus }: Declaration) => p >= (modulus ? 2n ** 29n : 2n ** 31n);

const singular: Dialect = {
  comment: "//",
  reserved: [],
  declare(ring) {
    const { p, modulus, isIntegers, variables, greatestExponent, fresh } = ring;
    if (greatestExponent >= 2 ** 31) {
      throw new LimitError(`Singular reads exponents below 2^31, but one is ${greatestExponent}. Use another system.`);
    }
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
};

export const DIALECTS = { gp, sage, singular, maple };
