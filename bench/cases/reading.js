// Reading long polynomials beside PARI/GP, as whole processes. The time should be linear in the number of terms.
import { writeFileSync } from "node:fs";
import { requireEqual } from "../counts.js";
import { BUILD, measure, median, path, report, round } from "../harness.js";
import { peer } from "../peers.js";

const READ = `
  const [library, file] = process.argv.slice(1);
  const { parseMultiPolynomials, ZZ } = await import(library);
  const text = (await import("node:fs")).readFileSync(file, "utf8");
  console.log(parseMultiPolynomials([text], ZZ)[0].evaluate([1, 1, 1, 1]).toString());`;

const term = (i) =>
  `${(i % 997) + 2}*a^${(i % 11) + 2}*b^${(Math.floor(i / 11) % 13) + 2}*c^${(Math.floor(i / 143) % 17) + 2}*d^${Math.floor(i / 2431) + 2}`;

function read(count) {
  const terms = Array.from({ length: count }, (_, i) => term(i));
  const file = `${BUILD}terms.txt`;
  writeFileSync(file, terms.join(" + "));
  const ours = median(3, () =>
    measure(process.execPath, ["--input-type=module", "-e", READ, path("../dist/index.js"), file]),
  );
  const row = { work: `${count} terms in four variables`, ours: `${round(ours.seconds)} s`, megabytes: ours.megabytes };
  const gp = peer("gp");
  if (!gp) return report({ ...row, peer: "gp is not installed" });
  // GP's parser recurses on a sum and fails on one so long, so it gets the terms as a vector.
  writeFileSync(`${BUILD}terms.gp`, `P = vecsum([${terms}]);\nprint(substvec(P, [a, b, c, d], [1, 1, 1, 1]));\nquit\n`);
  const theirs = measure(gp, ["-q", "-f", "-s", "2G", `${BUILD}terms.gp`]);
  requireEqual(ours.stdout.trim(), theirs.stdout.trim(), `The sum of ${count} coefficients`);
  report({ ...row, peer: `PARI/GP ${round(theirs.seconds)} s`, ratio: theirs.seconds / ours.seconds });
}

export default function run() {
  for (const count of [50_000, 200_000, 800_000]) read(count);
}
