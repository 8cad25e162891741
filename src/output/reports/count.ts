import Fraction from "fraction.js";
import type { CountJson } from "../../counting/runs/records.js";
import { alignColumns, fractionalDecimal, withDecimal } from "../layout.js";

export function fieldText({ q, modulus }: { q: string | bigint; modulus?: string }): string {
  return modulus ? `F_${q} with modulus ${modulus}` : `F_${q}`;
}

/** A count with its share of the total. */
export function shareCells(count: string | bigint, total: string | bigint): string[] {
  return [`${count}`, fractionalDecimal(new Fraction(BigInt(count), BigInt(total)))];
}

function methodsText({ methods, checked }: CountJson): string {
  if (methods.length === 1) return methods[0];
  return checked ? `${methods.join(" and ")} agree` : `${methods.join(" and ")}, on different parts`;
}

function symmetryText({ symmetry, methods }: CountJson): string {
  if (!symmetry) return "";
  const others = methods.filter((method) => !symmetry.methods.includes(method));
  const plain = others.length > 0 ? `; not used by ${others.join(" or ")}` : "";
  return `order ${symmetry.order}, from ${symmetry.generators.join(" and ")}${plain}`;
}

function boundText(bound: string, total: string): string {
  const meaning =
    BigInt(bound) > 0n ? `probability ${withDecimal(new Fraction(BigInt(bound), BigInt(total)))}` : "void for this q";
  return `${bound} (Proposition 3.3; ${meaning})`;
}

export function countText(count: CountJson): string {
  const { g, e, d, shard, total, generic, probability, lowerBound, degreeSequences } = count;
  const rows = [
    ...(shard ? [["shard", `${shard.index}/${shard.count} (merge reads the output of --json)`]] : []),
    ["generic", `${generic} of ${total}`],
    ...(probability ? [["probability", withDecimal(new Fraction(probability))]] : []),
    ...(lowerBound ? [["lower bound", boundText(lowerBound, total)]] : []),
    [count.methods.length > 1 ? "methods" : "method", methodsText(count)],
    ...(count.symmetry ? [["symmetry", symmetryText(count)]] : []),
  ];
  const summary = `g = ${g} over ${fieldText(count)}, e = ${e}, d = ${d}\n${alignColumns(rows)}`;
  if (!degreeSequences) return summary;
  const sequences = degreeSequences.map(({ degrees, count: n }) => [
    degrees.join(" ") || "none: f divides g",
    ...shareCells(n, total),
  ]);
  return `${summary}\n\n${alignColumns([["remainder degrees", "count", "share"], ...sequences], "lrl")}`;
}

/** The cells of a count under the named columns. */
export function countCells(count: CountJson, columns: readonly string[]): string[] {
  const { q, modulus = "", g, e, d, total, generic, probability = "", lowerBound = "", degreeSequences = [] } = count;
  const cells: Record<string, string> = {
    g,
    q,
    modulus,
    d: `${d}`,
    e: `${e}`,
    total,
    generic,
    probability,
    share: probability && fractionalDecimal(new Fraction(probability)),
    lowerBound,
    methods: count.methods.join(" "),
    symmetry: symmetryText(count),
    degreeSequences: degreeSequences.map(({ degrees, count: n }) => `[${degrees.join(" ")}]: ${n}`).join("; "),
  };
  return columns.map((name) => cells[name]);
}
