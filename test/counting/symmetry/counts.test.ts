import fc from "fast-check";
import { expect, test } from "vitest";
import { countToJson } from "../../../src/counting/runs/records.js";
import { reduceBySymmetry } from "../../../src/counting/symmetry/reduction.js";
import { sizeOf, weightOf } from "../../../src/counting/tally.js";
import { countGeneric, GF, parsePolynomial } from "../../../src/index.js";
import { countText } from "../../../src/output/reports/count.js";
import { fields, fixture } from "../../support.js";
import { symmetricPolynomials } from "../support.js";

const count = (q, text, d, options = {}) => countGeneric({ g: parsePolynomial(text, GF(q)), d, ...options });

const SPECIAL = fixture("counts-special.json").slice(0, 8);

test.each(SPECIAL.map(({ args, keys }) => [args.join(" "), args, keys]))(
  "%s gives the reference count",
  async (_, args, keys) => {
    const [, , q, , g, , d] = args;
    const { generic, symmetry } = await count(q, g, Number(d));
    expect(`${generic}`).toBe(keys.generic);
    expect(symmetry.order).toBeGreaterThan(1n);
  },
);

test("every method with symmetry gives the sequences of Euclid without, on a whole count or a shard", async () => {
  const cases = fields(2, 3, 4, 5, 7, 8, 9, 13, 16, 25, 27, 29)
    .chain((F) => symmetricPolynomials(F, 30))
    .chain((g) => {
      const most = Math.min(g.degree - 1, Math.floor(14 / Math.log2(Number(g.ring.order))));
      const shards = fc
        .constantFrom(1, 1, 2, 3, 7)
        .chain((n) => fc.record({ index: fc.integer({ min: 1, max: n }), count: fc.constant(n) }));
      const d = fc.integer({ min: 2, max: most });
      return fc.tuple(fc.constant(g), d, shards, fc.constantFrom("points", "euclid", "fibres"));
    });
  let used = 0;
  await fc.assert(
    fc.asyncProperty(cases, async ([g, d, shard, method]) => {
      const options = { g, d, shard, sequences: true };
      const plain = await countGeneric({ ...options, method: "euclid", symmetry: false });
      const reduced = await countGeneric({ ...options, method: d > 4 ? "euclid" : method });
      expect(plain.symmetry).toBeUndefined();
      expect(reduced.degreeSequences).toEqual(plain.degreeSequences);
      if (reduced.symmetry) used++;
    }),
    { numRuns: 80 },
  );
  expect(used).toBeGreaterThan(40);
});

test.each([
  [1009, "T^q - T", 4, 3e5],
  [4096, "T^q - T", 3, 5e6],
  [101, "T^q - T", 3, 3e3],
  [7, "T^49 - T", 7, 40],
  [256, "T^7 + T^2 + 1", 4, 7.9],
  [409, "(T + 5)^8 + 3*(T + 5)^4 + 1", 4, 3.99],
  [1000003, "T^7", 3, 1e6],
  [1000003, "T^8 + T^2 + 1", 2, 1.99],
])("over F_%i, %s with d = %i visits over %f times fewer f", (q, text, d, gain) => {
  const total = BigInt(q) ** BigInt(d);
  const { cells } = reduceBySymmetry(parsePolynomial(text, GF(q)), d, [[0n, total]]);
  expect(weightOf(cells)).toBe(total);
  expect(Number(total) / Number(sizeOf(cells))).toBeGreaterThan(gain);
});

test("a check goes without symmetry where it can, and the output says so", async () => {
  const quick = countToJson(await count(13, "T^6 + 1", 3));
  expect(quick).toMatchObject({
    methods: ["points", "euclid"],
    checked: true,
    symmetry: { order: "6", methods: ["points"] },
  });
  expect(countText(quick)).toMatch(/symmetry +order 6, from T -> \d+\*T; not used by euclid/);
  const long = await count(1009, "T^q - T", 3, { check: true });
  expect(long.symmetry.methods).toEqual(["points", "euclid"]);
});
