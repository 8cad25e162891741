import fc from "fast-check";
import { Sym, SymmetricFunction } from "../../../src/symmetric/function.js";
import { formula } from "../../../src/symmetric/products/formula.js";
import { innerPlethysm } from "../../../src/symmetric/products/operations.js";
import { bases, functions, shapes } from "../support.js";

const leaves = fc
  .oneof(
    functions(3),
    fc.tuple(bases, shapes(4)).map(([basis, shape]) => Sym[basis](shape)),
  )
  .map((value) => ({ lazy: formula.of(value.expansion), value }));

const OPERATIONS = [
  [(f, g) => formula.sum([f, g]), (f, g) => f.add(g)],
  [(f) => formula.scale(f, -3n, 2n), (f) => f.scale("-3/2")],
  [(f) => formula.power(f, 3), (f) => f.mul(f).mul(f)],
  [(f) => formula.omega(f), (f) => f.omega()],
  [formula.product, (f, g) => f.mul(g)],
  [formula.skew, (f, g) => f.skew(g)],
  [formula.plethysm, (f, g) => f.plethysm(g)],
  [formula.kronecker, (f, g) => f.kronecker(g)],
  [formula.innerPlethysm, (f, g) => new SymmetricFunction(innerPlethysm(f.expansion, g.expansion, f.basis))],
];

const combined = (operands) =>
  fc
    .tuple(fc.constantFrom(...OPERATIONS), operands, operands)
    .filter(([[lazily], f, g]) => lazily(f.lazy, g.lazy).degree <= 9)
    .map(([[lazily, eagerly], f, g]) => ({ lazy: lazily(f.lazy, g.lazy), value: eagerly(f.value, g.value) }));

/** Formulas of two levels, each with its value computed step by step. */
export const formulas = combined(fc.oneof(leaves, combined(leaves)));
