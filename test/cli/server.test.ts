import { once } from "node:events";
import { get } from "node:http";
import { afterAll, beforeAll, expect, it } from "vitest";
import { serve } from "../../src/cli/server.js";
import { run } from "../support.js";
import { startExplorer } from "../web/browser.js";

let explorer = {};
beforeAll(async () => {
  explorer = await startExplorer();
});
afterAll(() => explorer.server?.kill());

/** Unlike fetch, this sends the path as it is. */
async function statusOf(path, headers = {}) {
  const [response] = await once(
    get({ host: "127.0.0.1", port: new URL(explorer.url).port, path, headers }),
    "response",
  );
  return response.resume().statusCode;
}

it("prints a loopback address and serves the page there", async () => {
  expect(explorer.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const response = await fetch(explorer.url);
  expect(await response.text()).toContain("<title>schurkit explorer</title>");
  expect(response.headers.get("content-security-policy")).toContain("default-src 'self'");
});

it("listens on loopback only", async () => {
  const server = await serve("dist/web", 0);
  const { address } = server.address();
  server.close();
  expect(address).toBe("127.0.0.1");
});

it.each(["/../cli.js", "/%2e%2e/cli.js", "/fonts/../../cli.js", "/missing", "/%", "/%00", "/fonts"])(
  "has nothing at %s, and goes on serving",
  async (path) => {
    expect(await statusOf(path)).toBe(404);
    expect(await statusOf("/main.js")).toBe(200);
  },
);

it.each(["bytes=10-5", "bytes=-1", "bytes=99999999-", "bytes=0-1e99", "lines"])(
  "outlives the range %s",
  async (range) => {
    expect(await statusOf("/main.js", { range })).toBe(200);
  },
);

it.each(["//", "*", "http://[", "/\\", `/${"a".repeat(5000)}`, "/main.js/", "/%ff", "/?%"])(
  "outlives the odd path %#",
  async (path) => {
    await statusOf(path);
    expect(await statusOf("/main.js")).toBe(200);
  },
);

it("only answers reads", async () => {
  expect((await fetch(explorer.url, { method: "POST" })).status).toBe(405);
});

it("names a busy port", () => {
  const { port } = new URL(explorer.url);
  const { status, stdout, stderr } = run(["explore", "--port", port], { timeout: 60_000 });
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(`port ${port}: it is in use`);
});

it.each([
  ["65536", "from 0 to 65535"],
  ["http", "whole number"],
])("refuses the port %s", (port, cause) => {
  const { status, stderr } = run(["explore", "--port", port], { timeout: 60_000 });
  expect(status).toBe(2);
  expect(stderr).toContain(cause);
});

it("says when the page is not built", async () => {
  await expect(serve("test/fixtures", 0)).rejects.toThrow(/not built.*npm run build/);
});

it("ends with status 130 on Ctrl-C", async () => {
  const { server } = await startExplorer();
  server.kill("SIGINT");
  expect(await once(server, "exit")).toEqual([130, null]);
});
