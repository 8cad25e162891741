// The JSON that users keep: results, shards and checkpoints. Every later version must still read what this one writes.

import { finiteFieldOf } from "../../polynomials/dense/univariate.js";
import { modulusText } from "../../rings/gf.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import { type CountMethod, METHODS } from "../methods.js";
import { type CountResult, type Evidence, type Provenance, patternOf, type Shard } from "./result.js";

/** Format 2 is only for checkpoints, and only for those whose ranges have weights, which format 1 would misread. */
const LATEST_FORMAT = { shard: 1, checkpoint: 2 };

/**
 * A count as the command prints it. Integers that may be large are decimal strings.
 * @example
 * const json: CountJson = countToJson(await countGeneric({ g: parsePolynomial("T^4 + 1", GF(5)), d: 2 }));
 * json.generic; // "16"
 */
export interface CountJson {
  readonly q: string;
  /** For q = p^n with n > 1. */
  readonly modulus?: string;
  readonly g: string;
  readonly e: number;
  readonly d: number;
  readonly methods: readonly CountMethod[];
  readonly checked: boolean;
  /** The symmetries of g that were used, if any. */
  readonly symmetry?: {
    readonly order: string;
    readonly generators: readonly string[];
    readonly methods: readonly CountMethod[];
  };
  readonly total: string;
  readonly generic: string;
  /** Not in a shard. */
  readonly probability?: string;
  /** Not in a shard. */
  readonly lowerBound?: string;
  readonly degreeSequences?: readonly { readonly degrees: readonly number[]; readonly count: string }[];
  /** This and the keys below are only in a shard. */
  readonly shard?: Shard;
  readonly format?: string;
  readonly formatVersion?: number;
  readonly checksum?: string;
}

/** A shard, or a checkpoint with the ranges of f that it has yet to count. */
export interface StoredCount extends CountJson {
  readonly remaining?: readonly (readonly [start: string, end: string, weight?: string])[];
}

type Kind = keyof typeof LATEST_FORMAT;

/** Two 32-bit FNV-1a hashes of the values, so that a file may be indented or have its keys sorted. */
function checksumOf(record: StoredCount): string {
  const { format, formatVersion, q, modulus, g, e, d, shard, methods, checked, total, generic, remaining } = record;
  const sequences = record.degreeSequences?.map(({ degrees, count }) => [degrees, count]);
  const head = [format, formatVersion, q, modulus, g, e, d, shard?.index, shard?.count];
  const text = JSON.stringify([...head, methods, checked, total, generic, remaining, sequences]);
  let [forward, backward] = [0x811c9dc5, 0x811c9dc5];
  for (let i = 0; i < text.length; i++) {
    forward = Math.imul(forward ^ text.charCodeAt(i), 0x01000193);
    backward = Math.imul(backward ^ text.charCodeAt(text.length - 1 - i), 0x01000193);
  }
  return [forward, backward].map((hash) => (hash >>> 0).toString(16).padStart(8, "0")).join("");
}

/** A record with its format and checksum. A part of a count has no probability or bound. */
export function seal(kind: Kind, { probability: _, lowerBound: __, ...part }: StoredCount): StoredCount {
  const formatVersion = part.remaining?.some((cell) => cell.length > 2) ? 2 : 1;
  const record = { ...part, format: `schurkit-${kind}`, formatVersion };
  return { ...record, checksum: checksumOf(record) };
}

/** Reads a sealed record, or its text. `name` says in errors where it came from. */
export function unseal(kind: Kind, source: unknown, name: string): StoredCount {
  const damaged = (cause: string) => new InputError(`${name} is damaged or is no ${kind}: ${cause}.`);
  let record: StoredCount;
  try {
    record = typeof source === "string" ? JSON.parse(source.replace(/^\uFEFF/, "")) : source;
  } catch {
    throw damaged(`${source}`.trim() ? "it is not complete JSON" : "it is empty");
  }
  if (record?.format !== `schurkit-${kind}`) throw damaged(`it lacks "format": "schurkit-${kind}"`);
  const { formatVersion: version } = record;
  if (typeof version !== "number") throw damaged("its formatVersion is no number");
  if (version !== 1 && version !== LATEST_FORMAT[kind]) {
    throw new InputError(
      `${name} has format version ${version}, but this release reads up to ${LATEST_FORMAT[kind]}. Upgrade schurkit.`,
    );
  }
  const { degreeSequences = [] } = record;
  if (!Array.isArray(degreeSequences) || degreeSequences.includes(null) || record.checksum !== checksumOf(record)) {
    throw damaged("its checksum does not match its content");
  }
  // The checksum leaves out the symmetry, which no sum depends on, so that release 0.1 reads today's shards.
  const { symmetry } = record;
  if (symmetry && !(/^\d+$/.test(symmetry.order) && [symmetry.generators, symmetry.methods].every(Array.isArray))) {
    throw damaged("its symmetry is malformed");
  }
  return record;
}

export function evidenceOf({ d, generic, degreeSequences, methods, checked, symmetry }: CountJson): Evidence {
  const patterns = degreeSequences?.map(({ degrees, count }) => [patternOf(degrees, d), BigInt(count)] as const);
  return {
    tally: { generic: BigInt(generic), patterns: patterns && new Map(patterns) },
    methods,
    checked,
    symmetry: symmetry && { ...symmetry, order: BigInt(symmetry.order) },
  };
}

const methodsOf = (parts: readonly Pick<Provenance, "methods">[]) =>
  METHODS.filter((method) => parts.some(({ methods }) => methods.includes(method)));

/** The provenance of a count that was made in parts. */
export function jointProvenance(parts: readonly Provenance[]): Provenance {
  const symmetries = parts.flatMap(({ symmetry }) => symmetry ?? []);
  return {
    methods: methodsOf(parts),
    checked: parts.every(({ checked }) => checked),
    symmetry: symmetries[0] && { ...symmetries[0], methods: methodsOf(symmetries) },
  };
}

/** The first way in which two records are of different problems, such as "d = 3, not 4". */
export function difference(found: CountJson, expected: CountJson): string | undefined {
  const key = (["q", "modulus", "g", "d"] as const).find((name) => found[name] !== expected[name]);
  if (key) return `${key} = ${excerpt(`${found[key]}`)}, not ${excerpt(`${expected[key]}`)}`;
  if (!found.degreeSequences === !expected.degreeSequences) return undefined;
  return found.degreeSequences ? "it was made with `sequences`" : "it was made without `sequences`";
}

export function recordOf(g: string, modulus: string | undefined, summary: Omit<CountResult, "g">): CountJson {
  const { q, e, d, methods, checked, symmetry, total, generic, probability, lowerBound, degreeSequences, shard } =
    summary;
  return {
    q: `${q}`,
    ...(modulus && { modulus }),
    g,
    e,
    d,
    methods,
    checked,
    ...(symmetry && { symmetry: { ...symmetry, order: `${symmetry.order}` } }),
    total: `${total}`,
    generic: `${generic}`,
    probability: probability.toFraction(),
    lowerBound: `${lowerBound}`,
    ...(degreeSequences && {
      degreeSequences: degreeSequences.map(({ degrees, count }) => ({ degrees, count: `${count}` })),
    }),
    ...(shard && { shard }),
  };
}

/**
 * The JSON of a count. That of a shard is what {@link mergeShards} reads.
 * @example
 * countToJson(await countGeneric({ g: parsePolynomial("T^7 + T + 3", GF(67)), d: 3 })).generic; // "291889"
 */
export function countToJson(result: CountResult): CountJson {
  const record = recordOf(`${result.g}`, modulusText(finiteFieldOf(result.g)), result);
  return result.shard ? seal("shard", record) : record;
}
