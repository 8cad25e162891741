import fc from "fast-check";
import { expect, test } from "vitest";
import { MAX_MASK_DEGREE, monomialToSchurByMasks } from "../../../src/symmetric/bases/bit-masks.js";
import { monomialToSchur } from "../../../src/symmetric/bases/jacobi-trudi.js";
import { pairings } from "../../../src/symmetric/bases/schemes.js";
import { schurPairings } from "../../../src/symmetric/bases/schur.js";
import { removeRimHooks, removeStrips } from "../../../src/symmetric/bases/strips.js";
import { Sym } from "../../../src/symmetric/function.js";
import { keyOf, single } from "../../../src/symmetric/partitions/sums.js";
import { BASES, functions, shapes } from "../support.js";

test("pairings on numbered shapes agree with those that remove strips and rim hooks one by one", () => {
  const sums = fc.array(fc.tuple(shapes(13).map(keyOf), fc.bigInt({ min: 1n, max: 2n ** 54n })), { maxLength: 4 });
  const property = fc.property(sums, fc.constantFrom(1, 3, 6, Infinity), (terms, rows) => {
    const f = new Map(terms);
    expect(schurPairings(f, "h", rows)).toEqual(pairings(f, removeStrips, rows));
    expect(schurPairings(f, "p", rows)).toEqual(pairings(f, removeRimHooks, rows));
  });
  fc.assert(property, { numRuns: 50 });
});

test("m in s by bit masks agrees with the plain recurrence, up to the highest bit", () => {
  const agree = (shape) =>
    expect(monomialToSchurByMasks(single(keyOf(shape), 3n))).toEqual(
      monomialToSchur(single(keyOf(shape), 3n), Infinity),
    );
  fc.assert(
    fc.property(shapes(14), (shape) => void agree(shape)),
    { numRuns: 50 },
  );
  for (const shape of [[MAX_MASK_DEGREE], [MAX_MASK_DEGREE - 3, 2, 1], new Array(MAX_MASK_DEGREE).fill(1)])
    agree(shape);
});

test("e in m directly agrees with the way through s", () => {
  const property = fc.property(shapes(13), fc.option(fc.nat(8), { nil: undefined }), (shape, rows) => {
    expect(`${Sym.e(shape).to("m", { rows })}`).toBe(`${Sym.e(shape).to("s").to("m", { rows })}`);
  });
  fc.assert(property, { numRuns: 60 });
});

test("every change of basis is exact on coefficients of thousands of bits", () => {
  const huge = 3n ** 2000n;
  const property = fc.property(functions(7), (f) => {
    for (const basis of BASES) expect(`${f.scale(huge).to(basis)}`).toBe(`${f.to(basis).scale(huge)}`);
  });
  fc.assert(property, { numRuns: 10 });
});

test("sparse changes of high degree", () => {
  const [column, square] = [new Array(3000).fill(1), new Array(40).fill(40)];
  expect(`${Sym.h([60000]).to("s")}`).toBe("s[60000]");
  expect(Sym.e([3000]).to("m").toJSON().terms).toEqual([["1", column]]);
  expect(Sym.s(square).to("m", { rows: 40 }).toJSON().terms).toEqual([["1", square]]);
  expect(Sym.p([300]).to("s").termCount).toBe(300);
});
