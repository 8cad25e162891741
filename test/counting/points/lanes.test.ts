import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { euclidCounter } from "../../../src/counting/euclid/counter.js";
import { emptyCensus } from "../../../src/counting/points/census.js";
import { Circuit, formatOf, reducedBound } from "../../../src/counting/points/circuits/circuit.js";
import { machine } from "../../../src/counting/points/circuits/machine.js";
import { assemble } from "../../../src/counting/points/circuits/program.js";
import { plainFibres } from "../../../src/counting/points/fibres/fibres.js";
import { laneFibres, laneFormat } from "../../../src/counting/points/fibres/lanes.js";
import { systemCounter } from "../../../src/counting/points/points.js";
import { pointwise } from "../../../src/counting/points/pointwise.js";
import { GF, Polynomial, PolynomialRing } from "../../../src/index.js";
import { withDenseRing } from "../../../src/rings/dense/fields.js";
import { elements, fields } from "../../support.js";
import { fixedPolynomials } from "../support.js";

/** The primes on either side of the bounds of f32 and f64, and the greatest of all. */
const EDGES = [4091, 4093, 94906249, 94906297, 4294967291];

test("formats widen at their bounds", () => {
  const kinds = EDGES.map((p) => formatOf(p)).map(({ bytes, split }) => `${bytes}${split ? " split" : ""}`);
  expect(kinds).toEqual(["4", "8", "8", "8 split", "8 split"]);
  expect(laneFormat(GF(4294967311))).toBeUndefined();
});

test.each([23, 2003, ...EDGES])("the longest sums of the greatest residues are exact for p = %i", (p) => {
  const format = formatOf(p);
  const bound = reducedBound(p);
  const residues = fc
    .tuple(fc.constantFrom(-1, 1), fc.oneof(fc.nat(3), fc.nat(bound)))
    .map(([sign, less]) => sign * (bound - less));
  fc.assert(
    fc.property(residues, residues, fc.nat(40), fc.nat(20), (a, b, once, twice) => {
      const circuit = new Circuit(p, format);
      const pair = [circuit.input(), circuit.input()];
      const result = circuit.sum(new Array(once + 2).fill(pair).flat(), new Array(twice).fill(pair).flat());
      const program = assemble(circuit, [result]);
      const { lanes, run } = machine().load(program);
      const lane = (wire) => program.addresses[wire] / format.bytes;
      [lanes[lane(pair[0])], lanes[lane(pair[1])]] = [a, b];
      run();
      expect(Math.abs(lanes[lane(result)])).toBeLessThanOrEqual(bound);
      expect((BigInt(a) * BigInt(b) * BigInt(once + 2 + 2 * twice) - BigInt(lanes[lane(result)])) % BigInt(p)).toBe(0n);
    }),
  );
});

describe("a system in lanes", () => {
  /** Products of factors from one small stock, so that roots are many, repeated and shared, and leading terms vanish. */
  const systems = (F) => {
    const space = new PolynomialRing(F, ["w", "y", "x"]);
    const small = fc.oneof(fc.bigInt(0n, 3n), elements(F));
    const monomials = [
      [0, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
      [0, 1, 1],
      [1, 0, 2],
      [0, 0, 2],
    ];
    const polynomial = (rows) =>
      fc.tuple(...rows.map(() => small)).map((cs) => space.fromTerms(rows.map((row, i) => [cs[i], row])));
    const factors = fc.integer({ min: 2, max: 6 }).chain((length) => polynomial(monomials.slice(0, length)));
    return fc.array(factors, { minLength: 4, maxLength: 12 }).chain((stock) =>
      fc.record({
        field: fc.constant(F),
        polynomials: fc.array(
          fc
            .array(fc.constantFrom(...stock), { minLength: 1, maxLength: 9 })
            .map((list) => list.reduce((a, b) => a.mul(b))),
          { minLength: 1, maxLength: 3 },
        ),
        graphs: fc.array(polynomial(monomials.slice(0, 2)), { maxLength: 3 }),
        detail: fc.constant("patterns"),
      }),
    );
  };

  const censusBy = (counter, system, to) => {
    const census = emptyCensus(system);
    const planes = withDenseRing(system.field, (ring) => counter(system, ring));
    for (const w of [0, 5]) planes.count(census, [w], 0, 0, to);
    return census;
  };

  test("equals evaluation at every point", () => {
    const check = (system) => {
      expect(censusBy(laneFibres, system, 23)).toEqual(censusBy(pointwise, system, 23));
    };
    fc.assert(fc.property(fields(23, 37, 101).chain(systems), check), { numRuns: 30 });
  });

  test.each([23, 61, 241])("equals it for polynomials in a power of x, with up to 60 roots, for p = %i", (p) => {
    const space = new PolynomialRing(GF(p), ["w", "y", "x"]);
    for (const exponents of [[0, 10], [0, 20], [0, 60], [1, 7, 13], [0, 4, 8, 12], [9], [0, 1, 20]]) {
      const terms = exponents.map((j, i) => [BigInt(i + 1), [0, +(i === 0), j < p ? j : 0]]);
      const system = { field: GF(p), polynomials: [space.fromTerms(terms)], graphs: [], detail: "patterns" };
      expect(censusBy(laneFibres, system, p)).toEqual(censusBy(pointwise, system, p));
    }
  });

  test.each(EDGES)("equals the plain count of roots for p = %i", (p) => {
    const check = (system) => {
      expect(censusBy(laneFibres, system, 35)).toEqual(censusBy(plainFibres, system, 35));
    };
    fc.assert(fc.property(systems(GF(p)), check), { numRuns: 5 });
  });
});

test.each([23, 29, 409, 4091, 4093])("roots in lanes give the sequences of Euclid over F_%i", (p) => {
  const F = GF(p);
  const split = (e) =>
    fc
      .array(elements(F), { minLength: e, maxLength: e })
      .map((roots) => roots.map((a) => new Polynomial(F, [a, 1n])).reduce((a, b) => a.mul(b)));
  // The last two have e = p for p = 23, and G_k of a degree past the trace.
  for (const [e, d] of [
    [7, 2],
    [7, 3],
    [9, 4],
    [23, 2],
    [23, 3],
  ]) {
    const all = F.order ** BigInt(d - 1);
    const lines = all < 150n ? all : 150n;
    const cases = fc.tuple(fc.oneof(fixedPolynomials(F, e), split(e)), fc.bigInt(0n, all - lines));
    fc.assert(
      fc.property(cases, ([g, first]) => {
        const range = [first * F.order, (first + lines) * F.order];
        expect(systemCounter(g, d, true, "fibres")(...range)).toEqual(euclidCounter(g, d, true)(...range));
      }),
      { numRuns: 3 },
    );
  }
});
