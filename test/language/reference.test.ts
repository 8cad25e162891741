// The reference cases of the language, and of the families and quick answers as `sym` gives them.
import { writeFileSync } from "node:fs";
import { expect, it } from "vitest";
import { InputError } from "../../src/runtime/errors.js";
import { fixture, run, runJson, scratchFolder } from "../support.js";
import { sym, symCommand } from "./support.js";

const inScratch = scratchFolder();
const cases = fixture("language.json").filter(({ generic }) => !generic);
const needsProcess = ({ typed, file }) => typed[0] !== "sym" || file || typed[1].startsWith("-");

it.each(cases.filter((row) => !needsProcess(row)))("reads $typed", ({ typed, means, value, refuse, notice }) => {
  if (refuse) return expect(() => symCommand(typed)).toThrow(InputError);
  const { json, notices } = symCommand(typed);
  expect(json).toEqual(means ? symCommand(means).json : { value });
  if (notice) expect(notices).not.toEqual([]);
});

it.each(cases.filter(needsProcess))("runs $typed", ({ typed, means, refuse, file = "" }) => {
  writeFileSync(inScratch("program"), file);
  const args = typed.map((word) => word.replace("FILE", inScratch("program")));
  if (refuse) expect(run(args)).toMatchObject({ status: 2, stdout: "" });
  else expect(runJson(args)).toEqual(means[0] === "sym" ? symCommand(means).json : runJson(means));
});

const expectEqual = (ours, theirs) => expect(sym(`(${ours}) - (${theirs})`).text).toBe("0");

it.each(fixture("families.json"))("gives Sage's $args", ({ args, terms, values }) => {
  const { json, text } = symCommand(args);
  if (values) return expectEqual(text, values[0]);
  const byIndex = (a, b) => `${a[1]}`.localeCompare(`${b[1]}`);
  const [ours, theirs] = [json.terms, terms].map((list) => list.toSorted(byIndex));
  expect(ours.map(([, index]) => index)).toEqual(theirs.map(([, index]) => index));
  for (const [i, [c]] of ours.entries()) expectEqual(c, theirs[i][0]);
});

it.each(fixture("quick.json"))("answers $args", ({ args, keys }) => {
  expect(symCommand(args).json).toMatchObject(keys);
});
