import { expect, it } from "vitest";
import { isSeveral, readDegrees, readOrders } from "../../../src/cli/batch/ranges.js";

it("reads lists and ranges", () => {
  expect(readOrders("2^3..F_13, GF(9,'a'),2^61-1")).toEqual(["8", "9", "11", "13", "GF(9,'a')", "2^61-1"]);
  expect(readDegrees("1..3,7")).toEqual([1, 2, 3, 7]);
  expect(["5..5", "5,7", "GF(9, 'a')", "7^2"].map(isSeveral)).toEqual([true, true, false, false]);
});

it.each([
  ["20..22", /no prime power from 20 up to 22/],
  ["11..5", /no prime power/],
  ["5..", /is not a value, a list/],
  ["5..7..11", /is not a value, a list/],
  ["2,003", /comma inside a number/],
  ["2..2^61", /shorter range/],
])("refuses -q %s", (text, cause) => {
  expect(() => readOrders(text)).toThrow(cause);
});

it.each([
  ["0..3", /at least 1/],
  ["1-4", /whole number/],
  ["1..10^9", /number of rows/],
])("refuses -d %s", (text, cause) => {
  expect(() => readDegrees(text)).toThrow(cause);
});
