// gcd(G·A, G·B) for random G, A and B, beside the fastest of FLINT, PARI/GP and Singular. The ratio is ours to theirs.
import { compare } from "../elimination.js";
import { shapesOver } from "../shapes.js";

function row(shapes, name, factor, cofactor = factor) {
  const g = factor();
  compare("gcd", `gcd, ${name}, ${shapes.label}`, [g.mul(cofactor()), g.mul(cofactor())]);
}

export default function () {
  for (const [q, bits] of [[0, 8], [0, 64], [32003], ["2^61-1"], [2]]) {
    const s = shapesOver(q, bits);
    row(s, "dense in 2 variables, total degree 15 + 15", () => s.simplex(2, 15));
    row(s, "dense in 2 variables, degree 30 + 30 in each", () => s.box(2, 30));
    row(s, "sparse in 5 variables, 30 terms of degree 10 in each", () => s.sparse([10, 10, 10, 10, 10], 30));
    row(s, "sparse in 5 variables, 150 terms of degree 30 in each", () => s.sparse([30, 30, 30, 30, 30], 150));
    row(s, "1 variable, degree 500 + 500", () => s.box(1, 500));
    row(
      s,
      "1 variable, degree 10 + 990",
      () => s.box(1, 10),
      () => s.box(1, 990),
    );
  }
  const s = shapesOver(0, 3);
  row(s, "dense in 2 variables, degree 3 + 3 in each", () => s.box(2, 3));
  row(s, "dense in 3 variables, total degree 10 + 10", () => s.simplex(3, 10));
}
