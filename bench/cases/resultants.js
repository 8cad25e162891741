// Resultants of random polynomials, beside the fastest of FLINT, PARI/GP and Singular. The ratio is ours to theirs.
import { compare } from "../elimination.js";
import { shapesOver } from "../shapes.js";

const row = (shapes, name, make) => compare("resultant", `resultant, ${name}, ${shapes.label}`, [make(), make()]);

export default function () {
  for (const [q, bits] of [[0, 8], [0, 64], [32003], ["2^61-1"], [2]]) {
    const s = shapesOver(q, bits);
    row(s, "dense in 2 variables, total degree 30", () => s.simplex(2, 30));
    if (bits !== 64) row(s, "dense in 2 variables, degree 30 in each", () => s.box(2, 30));
    row(s, "sparse in 5 variables, 12 terms of degree 3 in each", () => s.sparse([3, 3, 3, 3, 3], 12));
    row(s, "sparse in 5 variables, 8 terms of degree 5 in each", () => s.sparse([5, 5, 5, 5, 5], 8));
    row(s, "1 variable, degree 1000", () => s.box(1, 1000));
  }
}
