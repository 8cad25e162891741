import { createRequire } from "node:module";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { ROOT } from "../support.js";
import { runExample } from "./doc-example.js";
import { compilerOptions, exportsOf } from "./exports.js";
import { useScratchFolder } from "./scratch.js";

const ENTRIES = ["src/node/index.ts", "src/index.ts"];
const options = { ...compilerOptions(), noUnusedLocals: false, noUnusedParameters: false, noImplicitAny: false };
const host = ts.createCompilerHost(options);
const program = ts.createProgram(
  ENTRIES.map((entry) => ROOT + entry),
  options,
  host,
);
const exported = ENTRIES.flatMap((entry) => exportsOf(program, entry));
const examples = new Map(
  exported.flatMap(({ name, examples, memberExamples }) =>
    [...examples, ...memberExamples].map((text) => [text, name]),
  ),
);
const library = createRequire(import.meta.url)("../../dist/index.cjs");

useScratchFolder();

it("finds every export of the built package", () => {
  expect(exported.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(library)));
});

it("gives every export a description and an example", () => {
  const bare = exported.filter(({ summary, examples }) => !summary || examples.length === 0);
  expect(bare.map(({ name }) => name)).toEqual([]);
});

it("gives every public method a definition and an example", () => {
  expect([...new Set(exported.flatMap(({ bareMethods }) => bareMethods))]).toEqual([]);
});

it("notices an example that states a wrong result", async () => {
  expect(await runExample("GF(7).inv(3n); // 4n", library)).toEqual({ actual: ["5n"], expected: ["4n"] });
});

it("type-checks the examples", () => {
  const names = exportsOf(program, ENTRIES[0]).map(({ name }) => name);
  const header = `import { ${names.join(", ")} } from "./node/index.js";\n`;
  const bodies = [...examples.keys()].map((text) => `async () => {\n${text}\n};`);
  const file = ts.createSourceFile(`${ROOT}src/examples.ts`, header + bodies.join("\n"), ts.ScriptTarget.ES2022);
  const getSourceFile = (name, ...rest) =>
    name === file.fileName ? file : (program.getSourceFile(name) ?? host.getSourceFile(name, ...rest));
  const checked = ts.createProgram(
    [file.fileName],
    { ...options, verbatimModuleSyntax: false },
    { ...host, getSourceFile },
  );
  const faults = [...checked.getSyntacticDiagnostics(file), ...checked.getSemanticDiagnostics(file)].map((fault) => {
    const line = file.text.split("\n")[file.getLineAndCharacterOfPosition(fault.start).line];
    return `${ts.flattenDiagnosticMessageText(fault.messageText, " ")} In: ${line}`;
  });
  expect(faults).toEqual([]);
});

describe("the example gives its stated results", () => {
  it.each([...examples].map(([text, name]) => [name, text]))("%s", async (_, text) => {
    const { actual, expected } = await runExample(text, library);
    expect(actual).toEqual(expected);
  });
});
