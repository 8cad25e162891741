// Runs a command without a new process. The test file must mock the output with `capturedOutput`.
import { Command } from "commander";
import { render } from "../../src/output/formats.js";

const printed = { stdout: "", stderr: "" };

export const capturedOutput = {
  async printReport(report, format) {
    printed.stdout += [...(await render(report, format))].join("");
  },
  notice(text) {
    printed.stderr += `${text}\n`;
  },
};

/** What the command prints: { stdout, stderr }. It rejects with the command's error. */
export async function call(name, ...args) {
  Object.assign(printed, { stdout: "", stderr: "" });
  const command = new Command(name).exitOverride();
  (await import(`../../src/cli/commands/${name}.ts`)).define(command);
  await command.parseAsync(args.map(String), { from: "user" });
  return { ...printed };
}

export const callJson = async (...args) => JSON.parse((await call(...args, "--json")).stdout);
