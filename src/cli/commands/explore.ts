import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import type { Command } from "commander";
import { addExamples, integer } from "../options.js";
import { notice, print, printJson } from "../output.js";
import { LOOPBACK, serve } from "../server.js";
import { onStop } from "../signals.js";

const DEFAULT_PORT = 6773;

export function define(command: Command): void {
  command
    .description("Serve the explorer on this machine only, until Ctrl-C. All computing happens in the browser.")
    .option("--port <n>", "the port, or 0 for any free one", integer, DEFAULT_PORT)
    .option("--json", "print one JSON object")
    .action(async ({ port, json }: { port: number; json?: boolean }) => {
      onStop(() => process.exit(130));
      const folder = fileURLToPath(new URL("./web", import.meta.url));
      const server = await serve(folder, port);
      const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
      if (json) printJson({ url, folder });
      else print(url);
      notice(`Open this address in a browser; Ctrl-C stops the server. To host the page, copy ${folder}.`);
    });
  addExamples(command, "schurkit explore --port 8080");
}
