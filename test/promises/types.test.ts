// Programs written against release 0.1.0 keep compiling, and find each export at run time.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import ts from "typescript";
import { expect, it } from "vitest";
import * as browser from "../../dist/browser.js";
import * as library from "../../dist/index.js";
import { compilerOptions } from "../package/exports.js";
import { ROOT } from "../support.js";

const RELEASED = readFileSync(`${ROOT}test/fixtures/release-0.1.0/index.d.ts`, "utf8");
const exported = /^export \{(.*)\};/m.exec(RELEASED)[1].split(",");
const values = exported.filter((name) => !name.includes("type ")).map((name) => name.trim());
const names = exported.map((name) => name.replace("type ", "").trim());

/** Programs build these, so they may gain no required member. Programs read all, so none may lose a member. */
const BUILT = /Options$|^(Ring|Field|FiniteField|Shard|RowLimit|PatternPart|Progress|Costs|CountJson|Survey)$/;
/** Programs pass these, and meet a new case only by asking for it. */
const GROWING = /^(CountMethod|SymJson|IntegerLike|PatternLike)$/;

/**
 * The released declarations, in which each exported type X is declared as Was_X while every use of X means today's.
 * Then come assignments that compile only if today's can stand in for them.
 */
function comparison(declarations) {
  const types = [];
  const renamed = declarations
    .replace(/^export \{.*|^ +private .*/gm, "")
    .replace(/^(interface|type|declare class) (\w+)(<\w+( = \w+)?>)?/gm, (whole, kind, name, parameter = "") => {
      if (!names.includes(name)) return whole;
      types.push({ name, kind, argument: parameter && "<bigint>" });
      return `${kind} Was_${name}${parameter}`;
    });
  const fits = (from, to) => `(x: ${from}): ${to} => x;`;
  const assignments = types.flatMap(({ name, kind, argument }) => {
    const [was, now] = [`Was_${name}${argument}`, name + argument];
    const statics = `{ [K in Exclude<keyof typeof Was_${name}, "prototype">]: (typeof Was_${name})[K] }`;
    const isMade = new RegExp(`class ${name}\\b[^{]*\\{\\n(    .*\\n)*    constructor`).test(declarations);
    return [
      !GROWING.test(name) && !/Options$/.test(name) && fits(now, was),
      (BUILT.test(name) || kind === "type") && fits(was, now),
      /Options$/.test(name) && fits(`keyof ${was}`, `keyof ${now}`),
      kind === "declare class" && fits(`typeof ${name}`, isMade ? `typeof Was_${name}` : statics),
    ].filter(Boolean);
  });
  const classes = types.map(({ name }) => name);
  const functions = values.filter((name) => !classes.includes(name));
  return [
    `import * as now from "./node/index.js";\nimport { ${classes.join(", ")} } from "./node/index.js";`,
    renamed,
    ...assignments,
    ...functions.map((name) => fits(`typeof now.${name}`, `typeof ${name}`)),
  ].join("\n");
}

const options = { ...compilerOptions(), noUnusedLocals: false, verbatimModuleSyntax: false };

it("keeps the type of every export, and would notice a change", () => {
  const altered = RELEASED.replace("isIrreducible(f: Polynomial): boolean", "isIrreducible(f: Polynomial): string")
    .replace("get leadingCoefficient(): T;", "get lastCoefficient(): T;")
    .replace("readonly onProgress?:", "readonly onAdvance?:");
  const files = [RELEASED, altered].map((text, i) =>
    ts.createSourceFile(`${ROOT}src/released-${i}.ts`, comparison(text), ts.ScriptTarget.ES2022),
  );
  const host = ts.createCompilerHost(options);
  const getSourceFile = (name, ...rest) =>
    files.find(({ fileName }) => fileName === name) ?? host.getSourceFile(name, ...rest);
  const program = ts.createProgram(
    files.map(({ fileName }) => fileName),
    options,
    { ...host, getSourceFile },
  );
  const [faults, planted] = files.map((file) =>
    [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((fault) => {
      const line = file.text.split("\n")[file.getLineAndCharacterOfPosition(fault.start).line];
      return `${line} ${ts.flattenDiagnosticMessageText(fault.messageText, " ")}`;
    }),
  );
  expect(faults).toEqual([]);
  for (const name of ["isIrreducible", "lastCoefficient", "onAdvance"]) expect(planted.join()).toContain(name);
});

it.each([
  ["import", library],
  ["require", createRequire(import.meta.url)("../../dist/index.cjs")],
  ["a browser", browser],
])("keeps every export under %s", (_, entry) => {
  expect(values).toContain("countGeneric");
  expect(Object.keys(entry)).toEqual(expect.arrayContaining(values));
});
