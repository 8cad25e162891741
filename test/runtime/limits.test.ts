import { runInNewContext } from "node:vm";
import { describe, expect, it } from "vitest";
import { Cache } from "../../src/runtime/cache.js";
import { requireAffordable, requireAtMost, TIME_LIMITS } from "../../src/runtime/limits.js";
import { metered, requireRoom, spend, TRIAL_SECONDS, unmetered, withinSeconds } from "../../src/runtime/meter.js";

const work = { name: "This work", remedy: "Ask for less." };

describe("a refusal", () => {
  it("gives the value, the limit and the way out, and only past the limit", () => {
    requireAtMost("The degree", 10, 10);
    expect(() => requireAtMost("The degree", 11n, 10, "Lower it.")).toThrow("is 11, past the limit of 10. Lower it.");
    requireAffordable({ ...work, kind: "run" }, { seconds: 3600, bytes: 2 ** 31 });
    expect(() => requireAffordable({ ...work, kind: "run" }, { seconds: 9000 })).toThrow(
      "This work would take about 2.5 hours, past the limit of an hour. Ask for less.",
    );
    expect(() => requireAffordable(work, { seconds: Number.NaN })).toThrow("past the limit");
  });

  it("yields to force on time, and up to 6 GB on memory", () => {
    requireAffordable({ ...work, force: true }, { seconds: 1e9, bytes: 6 * 2 ** 30 });
    expect(() => requireAffordable({ ...work, force: true }, { seconds: 0, bytes: 7 * 2 ** 30 })).toThrow(
      "7 GB, past the limit of 6 GB",
    );
  });
});

describe("the meter", () => {
  const hopeless = { ...work, forecast: () => ({ seconds: 1e9 }) };

  it("lets work end within its trial whatever its forecast, and judges it after", () => {
    metered(hopeless, () => spend(TRIAL_SECONDS));
    expect(() => metered(hopeless, () => spend(2 * TRIAL_SECONDS))).toThrow("about 32 years");
  });

  it("stops work without a forecast at the limit, adding up the work inside it", () => {
    const part = () => metered({ name: "A part", remedy: "" }, () => spend(TIME_LIMITS.reading / 2));
    const reading = (parts) => () => metered({ ...work, kind: "reading" }, () => Array.from({ length: parts }, part));
    reading(2)();
    expect(reading(3)).toThrow("A part is past the limit");
  });

  it("trusts the outermost forecast", () => {
    const inner = () => metered(hopeless, () => spend(1));
    metered({ ...work, forecast: () => ({ seconds: 1 }) }, inner);
    expect(() => metered(work, inner)).toThrow("years");
  });

  it("refuses memory under the name and the force of the running work", () => {
    const table = () => requireRoom({ bytes: 3 * 2 ** 30 });
    metered({ ...work, force: true }, table);
    expect(() => metered(work, table)).toThrow(/^This work is too large/);
  });

  it("gives up an attempt at its deadline, or at that of the attempt around it", () => {
    const take = (seconds) => () => spend(seconds) ?? "done";
    expect([withinSeconds(1, take(1)), withinSeconds(1, take(2))]).toEqual(["done", undefined]);
    expect(withinSeconds(5, () => withinSeconds(1, take(2)) ?? take(2)())).toBe("done");
    expect(withinSeconds(1, () => withinSeconds(5, take(2)) ?? "second method")).toBeUndefined();
  });

  it("forgets work that was ended from outside", () => {
    const endless = () =>
      metered(hopeless, () => {
        for (;;);
      });
    expect(() => unmetered(() => runInNewContext("endless()", { endless }, { timeout: 20 }))).toThrow("timed out");
    expect(() => spend(1e9)).not.toThrow();
  });
});

it("a cache drops the values that were used longest ago, by weight", () => {
  const made = [];
  const cache = new Cache(5, (value) => value.length);
  for (const key of ["aa", "bb", "aa", "cc", "aa", "bb", "too heavy", "too heavy", "aa"]) {
    expect(cache.get(key, () => made.push(key) && key)).toBe(key);
  }
  expect(made).toEqual(["aa", "bb", "cc", "bb", "too heavy", "aa"]);
});
