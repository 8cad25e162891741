// A compact theme for the API reference: each export is its description, one block of declarations, and its examples.
import { Comment, ReflectionKind } from "typedoc";
import { MarkdownTheme } from "typedoc-plugin-markdown";

const block = (code) => `\`\`\`ts\n${code}\n\`\`\``;
const optional = ({ flags, defaultValue }) => (flags.isOptional || defaultValue ? "?" : "");
const generics = ({ typeParameters }) =>
  typeParameters?.length ? `<${typeParameters.map(({ name }) => name).join(", ")}>` : "";
const summary = (comment) => comment?.summary.map(({ text }) => text).join("") ?? "";

function signature(name, model) {
  const parameters = (model.parameters ?? []).map((parameter) => {
    const label = parameter.name === "__namedParameters" ? "options" : parameter.name;
    return `${parameter.flags.isRest ? "..." : ""}${label}${optional(parameter)}: ${parameter.type}`;
  });
  return `${name}${generics(model)}(${parameters.join(", ")}): ${model.type};`;
}

function commented(code, comment) {
  const text = summary(comment).replace(/\s+/g, " ");
  if (!text) return [code];
  return code.length + text.length < 110 ? [`${code} // ${text}`] : [`// ${text}`, code];
}

function memberLines(member) {
  const name = member.kindOf(ReflectionKind.Constructor)
    ? "new "
    : (member.flags.isStatic ? "static " : "") + member.name;
  if (member.signatures) return member.signatures.flatMap((each) => commented(signature(name, each), each.comment));
  const { type, comment } = member.getSignature ?? member;
  return commented(`${name}${member.flags.isOptional ? "?" : ""}: ${type};`, comment);
}

function declaration(model, exported) {
  const { name, children, type } = model;
  const signatures = model.signatures ?? type?.declaration?.signatures;
  if (model.kindOf(ReflectionKind.TypeAlias) && type) return `type ${name}${generics(model)} = ${type};`;
  if (signatures) return signatures.map((each) => signature(`function ${name}`, each)).join("\n");
  if (model.kindOf(ReflectionKind.Variable)) return `const ${name}: ${type};`;
  const parents = [...(model.extendedTypes ?? []), ...(model.implementedTypes ?? [])];
  const shown = parents.filter((parent) => exported.has(parent.name) || parent.name === "Error");
  // What a documented parent has is listed there only.
  const inherited = (member) => shown.some((parent) => parent.reflection?.getChildByName(member.name));
  const own = (children ?? []).filter((member) => !inherited(member) && !member.name.startsWith("["));
  const keyword = model.kindOf(ReflectionKind.Class) ? "class" : "interface";
  const head = `${keyword} ${name}${generics(model)}${shown.length ? ` extends ${shown.join(", ")}` : ""}`;
  const lines = own.flatMap(memberLines).map((line) => `\n  ${line}`);
  return `${head} {${lines.join("")}${lines.length ? "\n" : ""}}`;
}

function entry(model, exported) {
  const comments = [model.comment, ...(model.signatures ?? []).map(({ comment }) => comment)].filter(Boolean);
  const examples = comments.flatMap((comment) => comment.getTags("@example"));
  const members = (model.children ?? []).filter(({ flags }) => !flags.isInherited);
  const memberExamples = members
    .flatMap((member) => [member, member.getSignature, ...(member.signatures ?? [])])
    .flatMap((part) => part?.comment?.getTags("@example") ?? [])
    .map(({ content }) => Comment.combineDisplayParts(content).replace(/^```\w*\n|\n```$/g, ""));
  const folded = [
    "<details><summary>An example of each member</summary>",
    block([...new Set(memberExamples)].join("\n")),
    "</details>",
  ];
  return [
    `### ${model.name}`,
    block(declaration(model, exported)),
    ...new Set(comments.map((comment) => summary(comment).replace(/`[^`]*`|[*<_]/g, (s) => (s[1] ? s : `\\${s}`)))),
    ...new Set(examples.map(({ content }) => Comment.combineDisplayParts(content))),
    ...(memberExamples.length > 0 ? folded : []),
  ];
}

/** The part of src that holds an export. A file of src/node is named after the part that it puts on threads. */
function topicOf({ sources }) {
  return /src\/(?:node\/)?(\w+)/.exec(sources[0].fullFileName.replace(/^.*(?=\/src\/)/, ""))[1];
}

/** The page, with `topics` as [title, folders]. GitHub numbers the anchors of headings that differ only in case. */
function page(project, topics) {
  const exported = new Set(project.children.map(({ name }) => name));
  const sorted = project.children.toSorted((a, b) => a.name.localeCompare(b.name, "en"));
  const groups = topics.map(([title, folders]) => [title, sorted.filter((model) => folders.includes(topicOf(model)))]);
  const unplaced = sorted.filter((model) => !groups.some(([, models]) => models.includes(model)));
  if (unplaced.length) throw new Error(`No topic lists the folder of ${unplaced.map(({ name }) => name)}.`);
  const seen = new Map();
  const anchor = (heading) => {
    const slug = heading.toLowerCase().replaceAll(" ", "-");
    seen.set(slug, (seen.get(slug) ?? -1) + 1);
    return seen.get(slug) ? `${slug}-${seen.get(slug)}` : slug;
  };
  const link = (heading) => `[${heading}](#${anchor(heading)})`;
  const contents = groups.map(
    ([title, models]) => `| ${link(title)} | ${models.map(({ name }) => link(name)).join(", ")} |`,
  );
  return [
    "# API reference",
    "Every export of `schurkit`; [mathjs.md](mathjs.md) has `schurkit/mathjs`. `npm run docs` generates this page from the doc comments, whose examples the tests run.",
    ["| Topic | Exports |", "| --- | --- |", ...contents].join("\n"),
    ...groups.flatMap(([title, models]) => [`## ${title}`, ...models.flatMap((model) => entry(model, exported))]),
  ].join("\n\n");
}

export function compactTheme(topics) {
  return class extends MarkdownTheme {
    render({ project }) {
      return `${page(project, topics)}\n`;
    }
  };
}
