import { expect, it } from "vitest";
import { parseField, readInfiniteRing } from "../../src/language/fields.js";
import { ZZ } from "../../src/rings/integers.js";
import { QQ } from "../../src/rings/rationals.js";
import { InputError } from "../../src/runtime/errors.js";
import { expectRefusal } from "./support.js";

it.each(["9", "GF(9)", "GF(3^2)", "GF(9, 'a')", "FiniteField(9)", "F_9", "F9", "F_{3^2}", "𝔽₉", "$\\mathbb{F}_{9}$"])(
  "reads %s",
  (q) => {
    expect(parseField(q).order).toBe(9n);
  },
);

it("reads a modulus in any letter", () => {
  expect(parseField("3^2", "2x^2 + 2").modulus).toEqual([1n, 0n, 1n]);
  expectRefusal(() => parseField(9, "z^2 - 1"), InputError, "irreducible");
});

it("tells Z and Q from finite fields", () => {
  expect(["ZZ", "ℤ", "QQ", "\\mathbb{Q}", "7"].map((q) => readInfiniteRing(q))).toEqual([ZZ, ZZ, QQ, QQ, undefined]);
  expectRefusal(() => parseField("QQ"), InputError, "finite field");
  expectRefusal(() => parseField("GF(42)"), InputError, "2·3·7");
  expectRefusal(() => readInfiniteRing("ZZ", "z^2 + 1"), InputError, "finite field");
});
