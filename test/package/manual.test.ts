import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { runExample } from "./doc-example.js";
import { useScratchFolder } from "./scratch.js";
import { shell } from "./shell.js";

const ROOT = new URL("../../", import.meta.url);
const pages = ["README.md", "CHANGELOG.md", ...readdirSync(new URL("docs", ROOT)).map((name) => `docs/${name}`)].filter(
  (name) => name.endsWith(".md"),
);
const read = (page) => readFileSync(new URL(page, ROOT), "utf8");

const MODULES = {
  schurkit: () => import("../../dist/index.js"),
  "schurkit/mathjs": () => import("../../dist/mathjs.js"),
  mathjs: () => import("mathjs"),
};

const blocks = (language) =>
  pages.flatMap((page) =>
    [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"))].map(([, text], i) => [
      page,
      i + 1,
      text,
    ]),
  );

const anchors = (text) =>
  [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

useScratchFolder();

// A line with … alone stands for lines left out.
it.each(blocks("console"))("%s: transcript %i prints what it shows", (_, __, text) => {
  const commands = [...text.matchAll(/^\$ (.*)/gm)].map(([, command]) => command);
  const shown = text.replace(/^\$ .*\n/gm, "");
  const { status, stdout, stderr } = shell(commands.join("\n"));
  expect(status, stderr).toBe(0);
  const parts = shown.split(/^…\n/m);
  if (parts.length === 1) expect(stdout).toBe(shown);
  for (const part of parts) expect(stdout).toContain(part);
});

it.each(blocks("js"))("%s: program %i gives its stated results", async (_, __, text) => {
  const IMPORT = /^import \{([^}]*)\} from "(.*)";\n/gm;
  const imported = {};
  for (const [, names, source] of text.matchAll(IMPORT)) {
    const module = await MODULES[source]();
    for (const name of names.match(/\w+/g)) imported[name] = module[name];
  }
  const { actual, expected } = await runExample(text.replace(IMPORT, ""), imported);
  expect(expected).not.toEqual([]);
  expect(actual).toEqual(expected);
});

const translations = [...read("docs/from-sage-and-pari.md").matchAll(/\| `([^`]*)` \| `([^`]*)` \|$/gm)];

it("finds the table of calls", () => expect(translations.length).toBeGreaterThan(20));

it.each(translations.map(([, line, shown]) => [line, shown]))("schurkit %s prints %s", (line, shown) => {
  expect(shell(`schurkit ${line}`).stdout).toContain(shown);
});

it.each(pages.filter((page) => page !== "docs/api.md"))("%s links to what exists", (page) => {
  const prose = read(page).replace(/```.*?```|`[^`\n]*`/gs, "");
  const broken = [...prose.matchAll(/\]\(([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
    const target = new URL(path, new URL(page, ROOT));
    return !existsSync(target) || (anchor && !anchors(read(target)).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
