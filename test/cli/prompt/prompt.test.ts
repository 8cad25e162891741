// The prompt on a pseudo-terminal, which `script` of util-linux opens.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import { expect, it, onTestFinished } from "vitest";
import { missing } from "../../output/support.js";
import { CLI, scratchFolder, until } from "../../support.js";

const inScratch = scratchFolder();

it.skipIf(process.platform !== "linux" || missing("script"))("keeps its names through errors and Ctrl-C", async () => {
  writeFileSync(inScratch("history"), "6*7\n");
  const env = { ...process.env, TERM: "xterm", SCHURKIT_HISTORY: inScratch("history"), NODE: process.execPath, CLI };
  const child = spawn("script", ["-qec", 'exec "$NODE" "$CLI" sym --force', "/dev/null"], { env });
  onTestFinished(() => void child.kill());
  const ended = once(child, "close");
  let screen = "";
  child.stdout.setEncoding("utf8").on("data", (text) => {
    screen += text;
  });
  async function type(keys, shown) {
    screen = "";
    child.stdin.write(keys);
    await until(() => shown.test(stripVTControlCharacters(screen)));
  }

  await type("", /sym> $/);
  await type("\x1b[A", /6\*7/);
  await type("\r", /42\s+sym> $/);
  await type("f = s[2] +\r", /\.\.\.> $/);
  await type("s[1,1]\r", /sym> $/);
  await type("f + skew(f)\r", /\n {9}\^{7}\s+error: skew takes 2 arguments.*\s+sym> $/);
  await type("kron\t", /kronecker\(/);
  await type("f, s[1,1])\r", /s\[2\] \+ s\[1,1\]\s+sym> $/);
  await type("g = 5; 1001 + 1; plethysm(s[8], s[8])\r", /1002/);
  // Ctrl-C is typed again until the computation has begun, since before that there is nothing to stop.
  await until(() => child.stdin.write("\x03") && /interrupted/.test(screen));
  await type("half a line\x03", /sym> $/);
  await type("g*f\r", /5\*s\[2\] \+ 5\*s\[1,1\]\s+sym> $/);
  await type("help\r", /kostkaFoulkes\(shape, weight\)[\s\S]*sym> $/);
  child.stdin.write("\x04");
  expect((await ended)[0]).toBe(0);
  expect(readFileSync(inScratch("history"), "utf8")).toMatch(/^6\*7\n[\s\S]*\ng\*f\nhelp\n$/);
});
