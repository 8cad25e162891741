import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { build, createServer, preview } from "vite";
import { expect, it, onTestFinished } from "vitest";
import { ROOT, scratchFolder } from "../support.js";
import { isMissing, launch } from "../web/browser.js";
import { COUNTS, program } from "./support.js";

const path = scratchFolder();

it.skipIf(isMissing("chromium"))("counts in a Vite app, in development and built", async () => {
  mkdirSync(path("node_modules"));
  symlinkSync(ROOT, path("node_modules/schurkit"));
  writeFileSync(path("index.html"), '<output></output><script type="module" src="/main.js"></script>');
  writeFileSync(path("main.js"), program(3, 'document.querySelector("output").append'));
  const address = { host: "127.0.0.1", port: 0 };
  const config = {
    root: path(),
    configFile: false,
    logLevel: "error",
    // As for an installed package, which Vite bundles beforehand.
    optimizeDeps: { include: ["schurkit"] },
    server: { ...address, watch: null },
    preview: address,
  };
  await build(config);
  const servers = [await (await createServer(config)).listen(), await preview(config)];
  const browser = await launch("chromium");
  onTestFinished(() => Promise.all([browser, ...servers].map((open) => open.close())));
  for (const { resolvedUrls } of servers) {
    const page = await browser.newPage();
    await page.goto(resolvedUrls.local[0]);
    expect(JSON.parse(await page.textContent("output:not(:empty)", { timeout: 60_000 })).generic).toBe(COUNTS[3]);
  }
});
