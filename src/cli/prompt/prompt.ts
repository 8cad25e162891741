// The prompt of `sym`: history, completion, and errors and Ctrl-C that end only the line.
import { createInterface } from "node:readline";
import { placeOf } from "../../language/syntax/places.js";
import { isUnfinished } from "../../language/syntax/tokens.js";
import { SchurkitError } from "../../runtime/errors.js";
import { withFlags } from "../flags.js";
import { Interrupted } from "../interrupt.js";
import { OutputError } from "../output.js";
import { addToHistory, HISTORY_LINES, readHistory } from "./history.js";

const [FIRST, FURTHER] = ["sym> ", "...> "];

export interface Conversation {
  complete(prefix: string): string[];
  /** Runs a program and prints its values. Ctrl-C stops it with `Interrupted`. */
  run(program: string): Promise<void>;
}

/** The line of an error with a mark under its place, if that fits the terminal and is not the whole program. */
function marked(program: string, error: unknown): string {
  const place = placeOf(error);
  if (!place || place.length >= program.trim().length) return "";
  const start = program.lastIndexOf("\n", place.offset - 1) + 1;
  const [line] = program.slice(start).split("\n", 1);
  if (FIRST.length + line.length >= (process.stderr.columns || 80)) return "";
  const column = place.offset - start;
  const mark = "^".repeat(Math.max(1, Math.min(place.length, line.length - column)));
  return [line, " ".repeat(column) + mark].map((text) => `${" ".repeat(FIRST.length)}${text}\n`).join("");
}

/** Out of raw mode the terminal turns Ctrl-C into a signal, which alone can stop synchronous work. */
async function answer(conversation: Conversation, program: string): Promise<void> {
  const ignore = () => {};
  process.on("SIGINT", ignore);
  process.stdin.setRawMode(false);
  try {
    await conversation.run(program);
  } catch (error) {
    if (error instanceof OutputError) throw error;
    const foreseen = error instanceof SchurkitError || error instanceof Interrupted;
    const message = foreseen ? withFlags(error.message) : `unexpected failure: ${(error as Error).message}`;
    process.stderr.write(
      error instanceof Interrupted ? `\n${message}\n` : `${marked(program, error)}error: ${message}\n`,
    );
  } finally {
    process.stdin.setRawMode(true);
    process.off("SIGINT", ignore);
  }
}

export async function converse(conversation: Conversation): Promise<void> {
  const reader = createInterface({
    input: process.stdin,
    output: process.stdout.isTTY ? process.stdout : process.stderr,
    history: readHistory(),
    historySize: HISTORY_LINES,
    completer(line: string) {
      const prefix = /[A-Za-z]\w*$/.exec(line)?.[0] ?? "";
      return [conversation.complete(prefix), prefix];
    },
  });
  let [lines, isOpen] = [[] as string[], true];
  const ask = () => {
    reader.setPrompt(lines.length > 0 ? FURTHER : FIRST);
    if (isOpen) reader.prompt();
  };
  reader.on("close", () => {
    isOpen = false;
  });
  reader.on("SIGINT", () => {
    const wasEmpty = lines.length === 0 && reader.line === "";
    lines = [];
    reader.write(null, { ctrl: true, name: "e" });
    reader.write(null, { ctrl: true, name: "u" });
    if (wasEmpty) process.stderr.write("\nTo leave, type quit or Ctrl-D.\n");
    ask();
  });
  process.stderr.write("Type help for the functions, Tab to complete a name, and quit or Ctrl-D to leave.\n");
  ask();
  try {
    for await (const line of reader) {
      addToHistory(line);
      if (/^\s*(?:quit|exit)(?:\(\))?;?\s*$/.test(line)) return;
      const program = [...lines, line].join("\n");
      lines = isUnfinished(program) ? [...lines, line] : [];
      if (lines.length === 0) await answer(conversation, program);
      ask();
    }
    process.stderr.write("\n");
  } finally {
    reader.close();
  }
}
