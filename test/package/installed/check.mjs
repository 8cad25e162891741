// .ci/package runs this in a project that has installed schurkit and nothing else.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";

const COMMAND = "node_modules/.bin/schurkit";
const PROGRAMS = {
  "the command": [COMMAND, "count", "-q", "67", "-g", "T^7+T+3", "-d", "3", "--json", "--threads"],
  "the ES module": [process.execPath, "count.mjs"],
  "the CommonJS module": [process.execPath, "count.cjs"],
};

function count([program, ...args], threads) {
  const env = { ...process.env, NODE_OPTIONS: "--require ./watch-threads.cjs" };
  const { status, stdout, stderr } = spawnSync(program, [...args, threads], { env, encoding: "utf8", timeout: 60_000 });
  assert.equal(status, 0, stderr);
  return { generic: JSON.parse(stdout).generic, started: stderr.match(/thread online/g)?.length ?? 0 };
}

for (const [name, program] of Object.entries(PROGRAMS)) {
  // The count is that of test/fixtures/counts.json.
  assert.deepEqual(count(program, "1"), { generic: "291889", started: 0 }, `${name} on one thread`);
  const { generic, started } = count(program, "2");
  assert.equal(generic, "291889");
  assert.ok(started >= 2, `${name} started ${started} worker threads`);
  console.log(`ok: ${name} counts on ${started} worker threads`);
}

for (const load of ["await import", 'createRequire(process.cwd() + "/")']) {
  const program = `import { createRequire } from "node:module";
    const [{ all, create }, { install }, { Sym }] = [${["mathjs", "schurkit/mathjs", "schurkit"].map((name) => `${load}("${name}")`)}];
    console.log(String(install(create(all)).evaluate("Sym.s([1]) * f", { f: Sym.s([1]) })));`;
  const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module", "-e", program], { encoding: "utf8" });
  assert.equal(stdout, "s[2] + s[1,1]\n", stderr);
}
console.log("ok: schurkit/mathjs computes in mathjs");

const server = spawn(COMMAND, ["explore", "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
try {
  const [url] = await once(createInterface(server.stdout), "line", { signal: AbortSignal.timeout(60_000) });
  assert.match(await (await fetch(url)).text(), /<title>schurkit/);
  for (const file of ["main.js", "worker.js", "style.css", "fonts/KaTeX_Main-Regular.woff2"]) {
    assert.equal((await fetch(url + file, { method: "HEAD" })).status, 200, file);
  }
  console.log("ok: the command serves the explorer");
} finally {
  server.kill();
}
