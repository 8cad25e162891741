import { expect, test } from "vitest";
import { signedTerm, sumText } from "../../src/polynomials/text.js";
import { ZZ } from "../../src/rings/integers.js";

test.each([
  ["-1", "x", " - x"],
  ["-2/3", "x", " - 2/3*x"],
  ["-t", "s[2]", " - t*s[2]"],
  ["-t + 1", "s[2]", " + (-t + 1)*s[2]"],
  ["-t + 1", "", " - t + 1"],
  ["-1/(q - 1)", "x", " + (-1/(q - 1))*x"],
  ["1-2i", "x", " + (1-2i)*x"],
])("%s times %s is joined as %s", (coefficient, monomial, text) => {
  expect(signedTerm(coefficient, monomial, false)).toBe(text);
});

test("a sum starts without a plus, and an empty one is 0", () => {
  expect([
    sumText(ZZ, [
      [-1n, "x"],
      [1n, ""],
    ]),
    sumText(ZZ, []),
  ]).toEqual(["-x + 1", "0"]);
});
