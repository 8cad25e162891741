import { expect, it } from "vitest";
import { GF, listNonGeneric, parsePolynomial } from "../../../src/index.js";
import { render } from "../../../src/output/formats.js";
import { nonGenericListing, withList } from "../../../src/output/reports/lists.js";

const summary = { text: () => "summary", json: () => ({ q: 2n }) };
const entries = listNonGeneric({ g: parsePolynomial("T^3 + T", GF(2)), d: 2 });
const pieces = (list, format) => render(withList(summary, nonGenericListing(list, 2)), format);

it.each([
  ["text", /^summary\n\nremainder degrees +f.*\n1 +T\^2\nnone: f divides g +T\^2 \+ 1\n.*T\^2 \+ T\n$/],
  ["json", /^{"q":"2","nonGeneric":\[{"f":"T\^2","degrees":\[1\]},{"f":"T\^2 \+ 1","degrees":\[\]},{.*}\]}\n$/],
  ["csv", /^f,degrees\nT\^2,\[1\]\nT\^2 \+ 1,\[\]\nT\^2 \+ T,\[\]\n$/],
])("writes %s, fails on a wrong length, and starts an endless list", async (format, expected) => {
  expect([...(await pieces({ entries, count: 3n }, format))].join("")).toMatch(expected);
  const short = await pieces({ entries, count: 4n }, format);
  expect(() => [...short]).toThrow(/has 3 entries, but the count finds 4/);
  function* endless() {
    for (;;) yield* entries;
  }
  const [, , third] = await pieces({ entries: endless(), count: 2n ** 99n }, format);
  expect(third).toContain("T^2");
});
