// Reading long polynomials beside FLINT, as whole processes. The time should be linear in the number of terms.
import { writeFileSync } from "node:fs";
import { requireEqual } from "../counts.js";
import { BUILD, measure, median, path, report, round } from "../harness.js";
import { compiled } from "../peers.js";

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
  const flint = compiled("read");
  if (!flint) return report({ ...row, peer: "FLINT is not installed" });
  const theirs = measure(flint, [file]);
  requireEqual(ours.stdout.trim(), theirs.stdout.trim(), `The sum of ${count} coefficients`);
  report({ ...row, peer: `FLINT ${round(theirs.seconds)} s`, ratio: theirs.seconds / ours.seconds });
}

export default function run() {
  for (const count of [50_000, 200_000, 800_000]) read(count);
}
