import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { LimitError } from "../../../src/runtime/errors.js";
import { kostkaFoulkes } from "../../../src/symmetric/families/hall-littlewood.js";
import { ParametricFunction } from "../../../src/symmetric/parametric/function.js";
import { ParametricSym } from "../../../src/symmetric/parametric/makers.js";
import { conjugatePartition, dominates } from "../../../src/symmetric/partitions/partitions.js";
import { tableaux } from "../../../src/symmetric/tableaux/tableaux.js";
import { alpha, element, FAMILIES, K, oneMinus, q, strictPartitions, t, written } from "../parametric/support.js";
import { allPartitions, shapes, shapesOf, size } from "../support.js";

const { s, h, e, m, p, HLP, HLQ, HLQp, JackP, JackJ, McdP, McdJ, McdHt, SchurP, SchurQ } = ParametricSym;

const runs = (numRuns) => ({ seed: 12, numRuns });
const pairsOf = (list) => list.flatMap((a) => list.map((b) => [a, b]));
const legSum = (shape) => shape.reduce((sum, part, i) => sum + i * part, 0);
const delta = (a, b) => (`${a}` === `${b}` ? "1" : "0");

describe("orthogonality", () => {
  it.each([...FAMILIES, "SchurP", "SchurQ"])("holds for %s in its own scalar product", (basis) => {
    const indices = basis.startsWith("Schur") ? strictPartitions(8) : allPartitions(4);
    for (const [a, b] of pairsOf(indices)) {
      expect(element(basis, a).inner(element(basis, b), basis).numerator.isZero()).toBe(a !== b);
    }
  });

  it.each([
    ["HLP", "HLQ", "HLP", allPartitions(5)],
    ["HLP", "HLQp", "s", allPartitions(5)],
    ["McdP", "McdQ", "McdP", allPartitions(3)],
    ["SchurP", "SchurQ", "SchurP", strictPartitions(7)],
  ])("makes %s dual to %s", (first, second, product, indices) => {
    for (const [a, b] of pairsOf(indices)) {
      expect(`${element(first, a).inner(element(second, b), product)}`).toBe(delta(a, b));
    }
  });
});

describe("triangularity", () => {
  it.each(["HLP", "JackP", "McdP", "SchurP"])("makes %s an m plus lower terms", (basis) => {
    for (const shape of basis === "SchurP" ? strictPartitions(9) : allPartitions(5)) {
      const f = element(basis, shape).to("s");
      expect(`${f.coefficient(shape)}`).toBe("1");
      expect(f.terms().filter(([, lower]) => !dominates(shape, lower))).toEqual([]);
    }
  });

  it("characterizes H̃", () => {
    for (const shape of allPartitions(6)) {
      const H = McdHt(shape).to("s");
      expect(`${H.coefficient([6])}`).toBe("1");
      for (const [c, least] of [
        [q, shape],
        [t, conjugatePartition(shape)],
      ]) {
        const twisted = H.plethysm(s([1]).scale(oneMinus(c)));
        expect(twisted.terms().filter(([, upper]) => !dominates(upper, least))).toEqual([]);
      }
    }
  });
});

describe("specializations", () => {
  it.each([
    ["McdP", { q: 0 }, HLP],
    ["McdQ", { q: 0 }, HLQ],
    ["McdJ", { q: 0 }, HLQ],
    ["McdP", { q: t }, s],
    ["McdP", { t: 1 }, m],
    ["McdP", { q: 1 }, (shape) => e(conjugatePartition(shape))],
    ["McdP", { q: K.inv(q), t: K.inv(t) }, McdP],
    ["HLP", { t: 0 }, s],
    ["HLP", { t: 1 }, m],
    ["HLQp", { t: 1 }, h],
    ["JackP", { alpha: 1 }, s],
    ["JackP", { alpha: 0 }, (shape) => e(conjugatePartition(shape))],
    ["McdHt", { q: 1, t: 1 }, (shape) => p([1]).pow(size(shape))],
    ["McdHt", { q: t, t: q }, (shape) => McdHt(conjugatePartition(shape))],
    [
      "McdHt",
      { q: 0 },
      (shape) =>
        HLQp(shape)
          .subs({ t: K.inv(t) })
          .scale(K.pow(t, legSum(shape))),
    ],
  ])("take %s to a simpler basis (%#)", (basis, values, expected) => {
    fc.assert(
      fc.property(shapes(5), (shape) => {
        expect(written(element(basis, shape).subs(values))).toBe(written(expected(shape)));
      }),
      runs(8),
    );
  });

  it("take Macdonald to Jack along q = t^alpha", () => {
    fc.assert(
      fc.property(shapes(5), fc.integer({ min: 2, max: 3 }), (shape, k) => {
        const limit = McdP(shape)
          .subs({ q: K.pow(t, k) })
          .subs({ t: 1 });
        expect(written(limit)).toBe(written(JackP(shape).subs({ alpha: k })));
      }),
      runs(10),
    );
  });

  it("take Hall–Littlewood to Schur's P and Q at t = −1", () => {
    for (const shape of strictPartitions(9)) {
      expect(written(HLP(shape).subs({ t: -1 }))).toBe(written(SchurP(shape)));
      expect(written(HLQ(shape).subs({ t: -1 }))).toBe(written(SchurQ(shape)));
    }
  });
});

// A digit that was too short would break these, which involve the greatest coefficients of each form.
describe("the bounds on packed coefficients", () => {
  it("hold for H̃, which is the regular representation at q = t = 1", () => {
    expect(written(McdHt([5, 3, 2, 1]).subs({ q: 1, t: 1 }), "s")).toBe(written(p([1]).pow(11), "s"));
  });

  it("are reached by Jack's J, whose last coefficient is n!", () => {
    for (const shape of [[12], [5, 4, 2, 1]]) {
      expect(`${JackJ(shape).to("m").coefficient(Array(12).fill(1))}`).toBe("479001600");
    }
    expect(`${JackJ([12]).to("p").coefficient([12])}`).toBe(`${K.mul(K.from(39916800), K.pow(alpha, 11))}`);
  });

  it("hold for the last coefficient of a row of P and of J", () => {
    const last = (f, n) => `${K.element(f.to("m").coefficient(Array(n).fill(1)))}`;
    expect(last(HLP([20]), 20)).toBe(`${K.pow(oneMinus(t), 19)}`);
    const ratios = Array.from({ length: 12 }, (_, i) => K.divide(oneMinus(K.pow(q, i + 1)), oneMinus(q)));
    expect(last(McdJ([12]), 12)).toBe(`${ratios.reduce((a, b) => K.mul(a, b), K.pow(oneMinus(t), 12))}`);
  });
});

/** The charge of Lascoux and Schützenberger, by extracting standard words. */
function charge(tableau) {
  let word = tableau.toReversed().flat();
  let total = 0;
  while (word.length > 0) {
    const taken = new Set();
    for (let letter = 1, at = word.length, index = 0; word.includes(letter); letter++) {
      const left = at > 0 ? word.lastIndexOf(letter, at - 1) : -1;
      if (left < 0) index++;
      at = left < 0 ? word.lastIndexOf(letter) : left;
      taken.add(at);
      total += index;
    }
    word = word.filter((_, i) => !taken.has(i));
  }
  return total;
}

it("gives Kostka–Foulkes polynomials that count tableaux by charge", () => {
  fc.assert(
    fc.property(
      fc.nat(9).chain((n) => fc.tuple(shapesOf(n), shapesOf(n))),
      ([shape, weight]) => {
        const expected = K.sum(tableaux(shape, weight).map((tableau) => K.pow(t, charge(tableau))));
        expect(`${kostkaFoulkes(shape, weight)}`).toBe(`${expected}`);
      },
    ),
    runs(100),
  );
  expect(() => kostkaFoulkes([3], [1, 1])).toThrow(/one size/);
});

describe("nabla", () => {
  it("has the H̃ as eigenvectors", () => {
    for (const shape of [0, 1, 2, 5].flatMap((n) => allPartitions(n))) {
      const H = McdHt(shape).to("s");
      const eigenvalue = K.mul(K.pow(q, legSum(conjugatePartition(shape))), K.pow(t, legSum(shape)));
      expect(`${H.nabla()}`).toBe(`${H.scale(eigenvalue)}`);
    }
  });

  it("agrees with the way through the basis H̃, for powers of either sign", () => {
    fc.assert(
      fc.property(shapes(4), fc.integer({ min: -2, max: 2 }), (shape, power) => {
        const f = p(shape)
          .scale(10n ** 20n)
          .add(s([1]).scale(alpha));
        expect(written(f.nabla({ power }))).toBe(written(f.to("McdHt").nabla({ power })));
      }),
      runs(8),
    );
  });

  it("counts parking functions and Dyck paths", () => {
    const f = e([7]).nabla({ basis: "s" }).subs({ q: 1, t: 1 });
    expect([`${f.inner(p([1]).pow(7))}`, `${f.inner(e([7]))}`]).toEqual([`${8 ** 6}`, "429"]);
  });
});

describe("products", () => {
  it.each([...FAMILIES, "SchurP", "SchurQ"])("in %s agree with those in m", (basis) => {
    const indices = basis.startsWith("Schur")
      ? fc.nat(5).chain((n) => fc.constantFrom(...strictPartitions(n)))
      : shapes(3);
    fc.assert(
      fc.property(indices, indices, (a, b) => {
        const [f, g] = [element(basis, a), element(basis, b).add(element(basis, [1]))];
        const product = f.mul(g);
        expect(product.basis).toBe(basis);
        expect(written(product)).toBe(written(f.to("m").mul(g)));
      }),
      runs(4),
    );
  });

  it.each(["HLQ", "HLQp", "JackP", "McdP", "SchurQ"])("in %s keep a limit on rows", (basis) => {
    const f = element(basis, [2, 1]).add(element(basis, [3]));
    const g = element(basis, [2, 1]);
    for (const rows of [1, 2, 3]) expect(`${f.mul(g, { rows })}`).toBe(`${f.mul(g).to(basis, { rows })}`);
  });

  it("follow Pieri's rule at a degree that no table would reach", () => {
    expect(`${HLP([15, 10, 10]).mul(HLP([1]))}`).toBe("HLP[16,10,10] + HLP[15,11,10] + HLP[15,10,10,1]");
  });
});

it("refuses work past the limits", () => {
  for (const work of [
    () => McdHt([10, 9, 8, 7, 6]).to("s"),
    () => JackP([200]).to("m"),
    () => s([30]).to("McdP"),
    () => e([30]).nabla(),
    () => e([3]).nabla({ power: 5000 }),
    () => HLP([2000]).to("s"),
    () => ParametricFunction.from(s([40])).to("McdHt"),
  ]) {
    expect(work).toThrow(LimitError);
  }
});
