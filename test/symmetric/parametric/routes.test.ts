// Each fast route beside a plain one.
import fc from "fast-check";
import { expect, it } from "vitest";
import { convert } from "../../../src/symmetric/bases/bases.js";
import { BASIS_TABLE } from "../../../src/symmetric/bases/table.js";
import { below, byTriangularity } from "../../../src/symmetric/families/inversion.js";
import { exchanged, mirrored, Packing, polynomialOf } from "../../../src/symmetric/families/packing.js";
import { inBasis } from "../../../src/symmetric/parametric/classical.js";
import { fieldOf } from "../../../src/symmetric/parametric/coefficients.js";
import { toClassical } from "../../../src/symmetric/parametric/conversion.js";
import { ParametricFunction } from "../../../src/symmetric/parametric/function.js";
import { linearImage } from "../../../src/symmetric/parametric/linear.js";
import { composeByPowerSums } from "../../../src/symmetric/parametric/plethysm.js";
import { reduced } from "../../../src/symmetric/parametric/sums.js";
import { keyOf } from "../../../src/symmetric/partitions/sums.js";
import { allPartitions, bases, shapesOf } from "../support.js";
import { element, K, q, t } from "./support.js";

const { ring } = fieldOf(["q", "t"]);
const check = (numRuns, ...property) => fc.assert(fc.property(...property), { seed: 9, numRuns });
const text = (basis, sum) => `${new ParametricFunction({ basis, ...sum })}`;

it("reads back coefficients at the bound, of either sign", () => {
  const digits = fc.array(fc.constantFrom(-255n, -1n, 0n, 1n, 255n), { minLength: 6, maxLength: 6 });
  const point = new Packing(ring, 255n, 3);
  check(200, digits, (list) => {
    const withExponents = (place) => `${ring.fromTerms(list.map((c, i) => [c, place(Math.floor(i / 3), i % 3)]))}`;
    const value = list.reduce((sum, c, i) => sum + c * point.power(i), 0n);
    const grid = point.grid(value);
    expect(`${point.unpack(value)}`).toBe(withExponents((a, b) => [a, b]));
    expect(`${polynomialOf(ring, exchanged(mirrored(grid)))}`).toBe(withExponents((a, b) => [2 - b, a]));
    expect(point.pack(grid)).toBe(value);
  });
});

it("changes a basis on packed coefficients as it does piece by piece", () => {
  const shapes = [[], [2], ...allPartitions(7)];
  const signs = fc.array(fc.constantFrom(-1n, 1n), { minLength: shapes.length, maxLength: shapes.length });
  check(30, bases, bases, fc.constantFrom(2, 4, Infinity), signs, (from, to, rows, list) => {
    const polynomial = (c, i) =>
      ring.fromTerms([0, 1, 2, 3, 4].map((b) => [(b === i ? -c : c) * (2n ** 70n - 1n), [i % 2, b]]));
    const numerators = new Map(shapes.map((shape, i) => [keyOf(shape), polynomial(list[i], i)]));
    const f = { basis: from, numerators, denominator: ring.one };
    expect(text(to, reduced(inBasis(f, to, rows)))).toBe(
      text(to, reduced(linearImage(f, (g) => convert(g, to, rows)))),
    );
  });
});

it.each(["HLP", "JackJ", "McdJ"])("enters %s by duality as by the triangular system", (basis) => {
  check(5, shapesOf(5), (shape) => {
    const f = element("p", shape).scale(q).to("m");
    const solved = byTriangularity(BASIS_TABLE[basis].form, toClassical(f.value), below({ rows: Infinity }));
    expect(`${f.to(basis)}`).toBe(text(basis, solved));
  });
});

it("substitutes by the rule for sums as by power sums", () => {
  check(3, shapesOf(3), shapesOf(6), (outer, inner) => {
    const f = element("s", outer)
      .scale(q)
      .add(element("s", [1]));
    const summands = [
      element("s", inner).scale(t),
      element("e", [1]).scale("-1/2"),
      element("s", []).scale(K.pow(q, 2)),
    ];
    const g = ParametricFunction.sum(summands);
    const plain = composeByPowerSums(toClassical(f.value), toClassical(g.value), 3);
    expect(`${f.plethysm(g, { basis: "m", rows: 3 })}`).toBe(text("m", reduced(plain)));
  });
});
