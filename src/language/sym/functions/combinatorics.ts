import { refusal, roughly } from "../../../runtime/limits.js";
import { shapeCount } from "../../../symmetric/partitions/census.js";
import * as shapes from "../../../symmetric/partitions/partitions.js";
import { kostkaNumber, lrCoefficient, symmetricCharacter } from "../../../symmetric/products/numbers.js";
import { rsk } from "../../../symmetric/tableaux/rsk.js";
import { tableaux } from "../../../symmetric/tableaux/tableaux.js";
import { dataValue, numberValue, type Value } from "../values/values.js";
import type { Arguments, FunctionEntry, Topic } from "./entry.js";

/** The most parts in all in a list of partitions, at 8 bytes each and 8 more parts for each list. */
const MAX_LISTED_PARTS = 2e7;

function listPartitions(args: Arguments): Value {
  const n = args.integer(0, "The size");
  const rows = args.optionalInteger(1, "The number of rows");
  const columns = args.optionalInteger(2, "The number of columns");
  const listed: number[][] = [];
  let parts = 0;
  for (const partition of shapes.partitions(n, { rows, columns })) {
    parts += partition.length + 8;
    if (parts > MAX_LISTED_PARTS) {
      const count = roughly(shapeCount(n, rows, columns));
      throw refusal(`A list of up to ${count} partitions is too large.`, `Limit the rows, as in partitions(${n}, 2).`);
    }
    listed.push(partition);
  }
  return dataValue(listed, "partitions");
}

function entry(signature: string, summary: string, example: string, run: FunctionEntry["run"]): FunctionEntry {
  const [name, ...parameters] = signature.split(" ");
  return { name, parameters, summary, example: `${name}(${example})`, operands: "integers", run };
}

export const COMBINATORICS: Topic = {
  title: "Partitions and tableaux",
  functions: [
    entry("lr ν λ μ", "the coefficient of s[ν] in s[λ]*s[μ]", "[3,2,1], [2,1], [2,1]", (a) =>
      numberValue(lrCoefficient(a.list(0), a.list(1), a.list(2))),
    ),
    entry("kostka shape weight", "the number of semistandard tableaux", "[3,2], [2,2,1]", (a) =>
      numberValue(kostkaNumber(a.list(0), a.list(1))),
    ),
    entry("character λ type", "the irreducible character λ of S_n on a cycle type", "[2,1], [3]", (a) =>
      numberValue(symmetricCharacter(a.list(0), a.list(1))),
    ),
    entry("partitions n rows? columns?", "the partitions of n, in a box if it is given", "5", listPartitions),
    entry("conjugate λ", "the partition of the columns", "[3,1]", (a) =>
      dataValue(shapes.conjugatePartition(a.list(0)), "partition"),
    ),
    entry("hooks λ", "the hook lengths, by rows", "[3,1]", (a) => dataValue(shapes.hookLengths(a.list(0)))),
    entry("contains λ μ", "whether μ lies inside λ", "[3,1], [2]", (a) =>
      dataValue(shapes.partitionContains(a.list(0), a.list(1))),
    ),
    entry("dominates λ μ", "whether λ is at least μ in the dominance order", "[3,1], [2,2]", (a) =>
      dataValue(shapes.dominates(a.list(0), a.list(1))),
    ),
    entry("increasing λ length?", "the increasing index that S takes", "[3,1]", (a) =>
      dataValue(shapes.toIncreasingIndex(a.list(0), a.optionalInteger(1, "The length"))),
    ),
    entry("decreasing index", "the partition of an increasing index", "[0,1,3]", (a) =>
      dataValue(shapes.fromIncreasingIndex(a.list(0)), "partition"),
    ),
    entry(
      "tableaux shape weight?",
      "the semistandard tableaux of a weight, or the standard ones",
      "[3,2], [2,2,1]",
      (a) => dataValue(tableaux(a.list(0), a.has(1) ? a.list(1) : undefined), "tableaux"),
    ),
    entry("rsk word", "the insertion and the recording tableau of a word", "[3,1,2,1]", (a) =>
      dataValue(rsk(a.list(0)), "tableaux"),
    ),
  ],
};
