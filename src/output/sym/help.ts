import { helpOn, helpTopics } from "../../language/sym/help.js";
import { alignColumns } from "../layout.js";

/** Every basis and function, or the one of that name with its example. */
export function helpText(name = ""): string {
  if (name) {
    const { signature, summary, example } = helpOn(name);
    return `${signature}: ${summary}\nExample: ${example}`;
  }
  const sections = helpTopics().map(({ title, entries }) => {
    const rows = entries.map(({ signature, summary }) => [`  ${signature}`, summary]);
    return `${title}:\n${alignColumns(rows)}`;
  });
  return [...sections, "An argument with ? may be left out."].join("\n\n");
}
