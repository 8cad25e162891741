import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { chromium, firefox } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { CLI } from "../support.js";

const onPath = (...names) =>
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);

const BROWSERS = {
  chromium: {
    type: chromium,
    executablePath: process.env.CHROMIUM ?? onPath("chromium", "chromium-browser", "google-chrome"),
    args: ["--disable-gpu", "--disable-quic"],
  },
  // This channel drives a stock Firefox, by WebDriver BiDi. Playwright is pinned, since 1.66 sends it a command that
  // Firefox ESR 153 lacks.
  firefox: {
    type: firefox,
    executablePath: process.env.FIREFOX ?? onPath("firefox-esr", "firefox"),
    channel: "moz-firefox",
  },
};

/** The tests in a browser are skipped without it, except in CI. */
export const isMissing = (name) => !BROWSERS[name].executablePath && process.env.CI !== "true";

export function launch(name) {
  const { type, ...options } = BROWSERS[name];
  return type.launch(options);
}

/** Starts `schurkit explore` on a free port: { url, server }. */
export async function startExplorer() {
  const server = spawn(process.execPath, [CLI, "explore", "--port", "0"], { stdio: ["ignore", "pipe", "ignore"] });
  const [url] = await once(createInterface(server.stdout), "line", { signal: AbortSignal.timeout(60_000) });
  return { url, server };
}

/** Waits until no part of the page is computing. */
export const settled = (page) => page.waitForFunction(() => !document.querySelector('[data-state="running"]'));

/** The LaTeX of all that is typeset in an element, without spaces and empty groups. */
export const latexIn = async (page, selector) =>
  (await page.locator(`${selector} annotation`).allTextContents()).join("").replace(/\s|\{\}/g, "");

/**
 * Gives a suite `open(fragment, options)`. After each test, no page may have thrown, logged an error (as a breach of
 * its security policy does), or asked for anything outside its own folder.
 */
export function useExplorer(name = "chromium") {
  let [explorer, browser] = [];
  const contexts = [];
  const faults = [];
  beforeAll(async () => {
    explorer = await startExplorer();
    browser = await launch(name);
  });
  afterEach(async () => {
    for (const context of contexts.splice(0)) await context.close();
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    explorer?.server.kill();
    await browser?.close();
  });
  return async (fragment = "", { width = 1280, url = explorer.url, wait = true, prepare = async () => {} } = {}) => {
    const permissions = name === "chromium" ? ["clipboard-read", "clipboard-write"] : [];
    const context = await browser.newContext({ viewport: { width, height: 900 }, permissions });
    contexts.push(context);
    context.setDefaultTimeout(60_000);
    context.on("request", (request) => request.url().startsWith(url) || faults.push(`request to ${request.url()}`));
    const page = await context.newPage();
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    await prepare(page);
    await page.goto(url + fragment);
    if (wait) await settled(page);
    return page;
  };
}
