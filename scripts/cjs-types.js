// The declarations for require, from those for import, since making them takes most of the build.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";

// Under require, fraction.js declares its class as a value only, so the type must be named.
const IMPORT = "import Fraction from 'fraction.js';";

const text = readFileSync("dist/index.d.ts", "utf8");
if (!text.includes(IMPORT)) throw new Error(`dist/index.d.ts lacks the line ${IMPORT}`);
writeFileSync("dist/index.d.cts", text.replace(IMPORT, "type Fraction = InstanceType<typeof import('fraction.js')>;"));
copyFileSync("dist/mathjs.d.ts", "dist/mathjs.d.cts");
