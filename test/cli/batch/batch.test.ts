import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { readCases } from "../../../src/cli/batch/cases.js";
import { CLI, fixture, run, runJson, scratchFolder, underLimit } from "../../support.js";

const inFolder = scratchFolder();
const counts = ({ rows }) => rows.map((row) => row.generic);

/** Each case of a sheet as its field, g and d, or as its error. */
async function casesOf(text, flags = {}) {
  writeFileSync(inFolder("sheet.csv"), text);
  return (await readCases({ batch: inFolder("sheet.csv"), ...flags })).map((item) => {
    try {
      const { g, d } = item.read(
        item.field(() => {}),
        () => {},
      );
      return `${g.ring.id}; ${g}; ${d}`;
    } catch (error) {
      return error.message;
    }
  });
}

describe("a sheet", () => {
  it.each(fixture("language.json").filter(({ typed }) => typed.includes("--batch")))(
    "$file has its counts",
    (entry) => {
      const args = entry.typed.map((word) => (word === "FILE" ? "-" : word));
      expect(counts(runJson(args, { input: entry.file }))).toEqual(entry.generic);
    },
  );

  it("overrides the flags, and takes a range where a cell is empty", async () => {
    const flags = { q: "9", modulus: "z^2+1", d: "1..2" };
    expect(await casesOf("g,q,d\nT^3,,\nT^3,3^2,2.0\nT^3,25,1", flags)).toEqual([
      "F_9 with modulus z^2 + 1; T^3; 1",
      "F_9 with modulus z^2 + 1; T^3; 2",
      "F_9 with modulus z^2 + 1; T^3; 2",
      "F_25 with modulus z^2 + 4*z + 2; T^3; 1",
    ]);
  });

  it("names the cause in each bad row, and opens no file that a cell names", async () => {
    const rows = ["6,T^3,1", "7,#NAME?,1", "7,,1", ",T^3,1", "7,T^3,1.5", "7,T^3,3", "9,T^3,1,@sheet.csv"];
    const causes = [/2·3/, /spreadsheet/, /g is empty/, /field is missing/, /whole number/, /exceed d/, /@/];
    const found = await casesOf(["q,g,d,modulus", ...rows].join("\n"));
    expect(found).toEqual(causes.map((cause) => expect.stringMatching(cause)));
    expect(found.at(-1)).not.toMatch(/cannot be read/);
    await expect(casesOf("q,g\n7,T^3")).rejects.toThrow(/d is missing/);
  });

  it("reads our own CSV back, with its modulus", () => {
    const single = ["count", "-q", 9, "--modulus", "z^2+1", "-g", "T^4+z*T+1", "-d", 2];
    const input = run([...single, "--format", "csv"]).stdout;
    expect(runJson(["count", "--batch", "-"], { input }).rows).toEqual([{ line: 2, ...runJson(single) }]);
  });

  it("gives analyze a row each, and goes on past a bad one", () => {
    const input = "g,population\nT^3+T,\nT,\nT^4,at-most\n";
    const { status, stdout, stderr } = run(["analyze", "-q", 3, "-d", 2, "--batch", "-", "--json"], { input });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/line 3: .*must exceed d/)]);
    expect(JSON.parse(stdout).rows.map((row) => row.gcdDegrees)).toEqual([
      ["5", "3", "1"],
      undefined,
      ["18", "6", "2"],
    ]);
  });
});

describe("a range", () => {
  it("has a row for each q and d, which says where g loses its degree or d ≥ e", () => {
    const { status, stdout } = run(["count", "-q", "4..7", "-g", "5T^3+T^2", "-d", "1,3", "--json"]);
    const rows = JSON.parse(stdout).rows.map(({ q, d, generic, error }) => [q, d, generic ?? error]);
    const [lost, low] = [/degree/, /must exceed d/].map((cause) => expect.stringMatching(cause));
    // For d = 1, each of the two roots of g spoils one f.
    expect([status, ...rows]).toEqual([
      2,
      ["4", 1, "2"],
      ["4", 3, low],
      ["5", 1, lost],
      ["5", 3, lost],
      ["7", 1, "5"],
      ["7", 3, low],
    ]);
  });

  it("is refused as a whole when its rows add up to over an hour", () => {
    const { status, stdout, stderr } = run(["count", "-q", "2..20000", "-g", "T^7+T+3", "-d", "1..3"]);
    expect([status, stdout, stderr]).toEqual([2, "", expect.stringMatching(/This range would take .* --force/)]);
  });

  it("leaves its plot as it was if the new one cannot be written whole", () => {
    const plot = inFolder("plot.svg");
    const args = ["analyze", "-q", "5..9", "-g", "T^4+T", "-d", "2", "--plot", plot];
    expect(run(args).status).toBe(0);
    const before = readFileSync(plot, "utf8");
    const { status, stderr } = spawnSync("sh", underLimit("-f 1", process.execPath, CLI, ...args), {
      encoding: "utf8",
    });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/plot cannot be written/)]);
    expect([readFileSync(plot, "utf8"), before.endsWith("</svg>\n")]).toEqual([before, true]);
  });
});
