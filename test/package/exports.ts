import ts from "typescript";
import { ROOT } from "../support.js";

export function compilerOptions() {
  const { config } = ts.readConfigFile(`${ROOT}tsconfig.json`, ts.sys.readFile);
  return ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT).options;
}

const examplesOf = (tags) =>
  tags.filter(({ name }) => name === "example").map(({ text }) => ts.displayPartsToString(text));

function isPublicMethod(member, checker) {
  if (!(member.flags & ts.SymbolFlags.Method)) return false;
  const hidden = ts.getCombinedModifierFlags(member.declarations[0]) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  const isInternal = member.getJsDocTags(checker).some(({ name }) => name === "internal");
  return !hidden && !isInternal && !member.name.startsWith("__");
}

/** What an entry exports: { name, summary, examples, memberExamples, bareMethods }. */
export function exportsOf(program, entry) {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(ROOT + entry));
  return checker.getExportsOfModule(module).map((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const members = [...(symbol.members?.values() ?? []), ...(symbol.exports?.values() ?? [])];
    const declared = symbol.flags & ts.SymbolFlags.Class ? checker.getDeclaredTypeOfSymbol(symbol).getProperties() : [];
    const methods = [...declared, ...members].filter((member) => isPublicMethod(member, checker));
    const isBare = (member) =>
      member.getDocumentationComment(checker).length === 0 || examplesOf(member.getJsDocTags(checker)).length === 0;
    return {
      bareMethods: [...new Set(methods.filter(isBare).map(({ name }) => `${exported.name}.${name}`))],
      name: exported.name,
      summary: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      examples: examplesOf(symbol.getJsDocTags(checker)),
      memberExamples: members.flatMap((member) => examplesOf(member.getJsDocTags(checker))),
    };
  });
}
