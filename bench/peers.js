// Where the peers are. bench/install-peers.sh puts them in bench/build; PEERS, SAGE and RELEASED name other folders.
import { execFileSync, execSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { BUILD, installed, path } from "./harness.js";

const PEERS = process.env.PEERS ?? `${BUILD}peers`;
const SAGE = process.env.SAGE ?? `${BUILD}sage`;
const RELEASED = process.env.RELEASED ?? `${BUILD}released`;

/** The path of gp, Singular, lrcalc, schubmult or sage from conda-forge, or of Debian's lie; undefined if missing. */
export function peer(name) {
  const program = `${name === "sage" ? SAGE : PEERS}/bin/${name}`;
  if (existsSync(program)) return program;
  return name === "lie" && installed(name) ? name : undefined;
}

const programs = new Map();

/** The path of the program built from peers/NAME.c on FLINT 3; undefined without gcc and FLINT. */
export function compiled(name) {
  if (!programs.has(name)) {
    const found = installed("gcc") && existsSync(`${PEERS}/include/flint/flint.h`);
    const flint = [`-I${PEERS}/include`, `-L${PEERS}/lib`, `-Wl,-rpath,${PEERS}/lib`, "-lflint", "-lgmp", "-lm"];
    if (found) execFileSync("gcc", ["-O2", "-march=native", "-o", BUILD + name, path(`peers/${name}.c`), ...flint]);
    programs.set(name, found ? BUILD + name : undefined);
  }
  return programs.get(name);
}

/** The folder with cli.js and index.js of release 0.1.0, built from git on first use. */
export function released() {
  if (!existsSync(`${RELEASED}/dist/cli.js`)) {
    mkdirSync(RELEASED, { recursive: true });
    const options = { cwd: path(".."), env: { ...process.env, RELEASED }, stdio: "ignore" };
    execSync('git archive 3d7e16c | tar -x -C "$RELEASED" && cd "$RELEASED" && npm ci', options);
  }
  return `${RELEASED}/dist`;
}
