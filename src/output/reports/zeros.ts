import type { ZerosOptions, ZerosResult } from "../../counting/zeros/zeros.js";
import { modulusText } from "../../rings/gf.js";
import type { FiniteField } from "../../rings/ring.js";
import type { Report } from "../formats.js";
import { alignColumns } from "../layout.js";
import { fieldText, shareCells } from "./count.js";
import { withList } from "./lists.js";

/** The counts, and the zeros themselves if they are given. */
export function zerosReport(system: ZerosOptions, counts: ZerosResult, points?: Iterable<bigint[]>): Report {
  const { polynomials, projective } = system;
  const { variables } = polynomials[0];
  const field = polynomials[0].ring as FiniteField;
  const { total, zeros, nonZeros } = counts;
  const head = { q: field.order, modulus: modulusText(field), variables, projective };
  const [all, none] = polynomials.length > 1 ? ["all vanish", "none vanishes"] : ["zeros", "non-zeros"];
  const table = [
    [projective ? "projective points" : "points", `${total}`],
    [all, ...shareCells(zeros, total)],
    [none, ...shareCells(nonZeros, total)],
  ];
  const cells = Object.entries({ ...head, variables: variables.join(" "), ...counts }).filter(
    ([, cell]) => cell !== undefined,
  );
  const report = {
    text: () => `variables ${variables.join(", ") || "(none)"} over ${fieldText(head)}\n${alignColumns(table, "lrl")}`,
    json: () => ({ ...head, ...counts }),
    rows: () => [cells.map(([name]) => name), cells.map(([, cell]) => `${cell}`)],
  };
  if (!points) return report;
  const row = (point: readonly bigint[]) => point.map((x) => field.format(x));
  const tuple = (coordinates: readonly string[]) => `(${coordinates.join(projective ? " : " : ", ")})`;
  const forms = { line: (point: bigint[]) => tuple(row(point)), json: row, row };
  const list = { entries: points, count: zeros, key: "points", heading: tuple(variables), columns: variables };
  return withList(report, { ...list, ...forms });
}
