import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { build } from "esbuild";
import { describe, expect, it } from "vitest";
import { CLI, ROOT, scratchFolder, underLimit } from "../support.js";
import { COUNTS, program } from "./support.js";

const path = scratchFolder();
const WATCH = `${ROOT}test/package/installed/watch-threads.cjs`;
const SLOWER = "slower code gives the same results";
const command = (d) => [CLI, "count", "-q", "251", "-g", "T^7+T+3", "-d", `${d}`, "--threads", "2", "--json"];
const inline = (d) => ["--input-type=module", "-e", program(d)];

function node(args, limit = "unlimited") {
  const line = underLimit(`-v ${limit}`, process.execPath, "--require", WATCH, ...args);
  const { status, stdout, stderr } = spawnSync("sh", line, { cwd: ROOT, encoding: "utf8", maxBuffer: 2 ** 26 });
  expect(status, stderr).toBe(0);
  return { json: JSON.parse(stdout), stderr, threads: stderr.match(/thread online/g)?.length ?? 0 };
}

describe.skipIf(process.platform !== "linux").each([16, 4])("under ulimit -v of %i GB", (gigabytes) => {
  it("the command counts on the fast path", () => {
    const { json, stderr, threads } = node(command(3), gigabytes * 2 ** 20);
    expect([json.generic, threads]).toEqual([COUNTS[3], 2]);
    expect(stderr).not.toContain(SLOWER);
  });

  it("the library falls back, and says so once", () => {
    const { json, stderr } = node(inline(3), gigabytes * 2 ** 20);
    expect(json.generic).toBe(COUNTS[3]);
    expect(stderr.split(SLOWER)).toHaveLength(2);
    expect(stderr).toContain("--disable-wasm-trap-handler");
  });
});

describe.skipIf(process.platform === "win32")("without WebAssembly", () => {
  it("the command counts under --jitless, with a notice", () => {
    const { json, stderr } = node(["--jitless", ...command(2)]);
    expect(json.generic).toBe(COUNTS[2]);
    expect(stderr).toContain(`note: This host has no WebAssembly, so ${SLOWER}`);
  });

  it("the command counts where SIMD does not compile", () => {
    writeFileSync(path("no-simd.cjs"), "WebAssembly.Module = function () { throw new WebAssembly.CompileError(); };");
    const { json, stderr } = node(["--require", path("no-simd.cjs"), ...command(2), "--threads", "1"]);
    expect(json.generic).toBe(COUNTS[2]);
    expect(stderr).toContain("SIMD");
  });

  it.each([
    "count -q 31 -g T^6+T+1 -d 3 --sequences",
    "count -q 10007 -g T^5+T+1 -d 2 --shard 1/100",
    "sample -q 67 -g T^7+T+3 -d 3 -n 2000",
    "survey -q 3 -e 4 -d 3 --histogram",
    "zeros -q 61 x^4+y^4+w^4+1",
    "factor -q 1009 T^80+T+1",
    "derive -e 8 -d 4 -k 4",
    "resultant (x+y+1)^8+x (x-2y+3)^7+y",
    "gcd (x+y+1)^6*(x-y)^5 (x+y+1)^4*(x+3)^6",
    "discriminant --generic 6",
    "sym (1+x+y+z)^8*(2+x-y+z)^8",
    "sym s[4,3,2,1]^2+plethysm(s[4],s[5])",
    "sym McdHt[3,2,1] --basis s",
  ])("%s gives what it gives with it", (line) => {
    const result = (...flags) => {
      const {
        methods: _,
        checked: __,
        checksum: ___,
        ...json
      } = node([...flags, CLI, ...line.split(" "), "--json"]).json;
      return json;
    };
    expect(result("--no-expose-wasm")).toEqual(result());
  });
});

it.skipIf(process.platform === "win32").each(["esm", "cjs"])(
  "counts on threads in an esbuild bundle of format %s",
  async (format) => {
    const outfile = path(`bundle.${format === "esm" ? "mjs" : "cjs"}`);
    const stdin = { contents: program(3), resolveDir: ROOT };
    const { warnings } = await build({
      stdin,
      outfile,
      format,
      bundle: true,
      platform: "node",
      tsconfigRaw: {},
      logLevel: "silent",
    });
    // esbuild remarks on the imports between our chunks only outside node_modules.
    expect(warnings.filter(({ id }) => id !== "ignored-bare-import")).toEqual([]);
    expect(node([outfile])).toMatchObject({ json: { generic: COUNTS[3] }, threads: 2 });
  },
);

it.skipIf(process.platform !== "linux")(
  "takes as many threads as the CPU quota gives, on a machine of 64 cores",
  () => {
    const container = `const fs = require("fs");
    const files = { "/proc/self/cgroup": "0::/", "/sys/fs/cgroup/cpu.max": "300000 100000" };
    const { readFileSync } = fs;
    fs.readFileSync = (name, ...rest) => files[name] ?? readFileSync(name, ...rest);
    require("os").availableParallelism = () => 64;
    require("module").syncBuiltinESMExports();`;
    writeFileSync(path("container.cjs"), container);
    const args = [CLI, "sample", "-q", "211", "-g", "T^17+T^3+2", "-d", "7", "-n", "3000000", "--json"];
    expect(node(["--require", path("container.cjs"), ...args]).threads).toBe(3);
  },
);
