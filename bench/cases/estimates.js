// Holds every estimate to the clock. Each file in bench/estimates yields { work, estimated, measured } in seconds.
// AREAS=count,zeros runs only those files.
import { readdirSync } from "node:fs";
import { path, report, round } from "../harness.js";

const TOLERANCE = 3;

export default async function () {
  const all = readdirSync(path("estimates")).map((file) => file.replace(/\.js$/, ""));
  for (const area of process.env.AREAS?.split(",") ?? all) {
    const ratios = [];
    for await (const { work, estimated, measured } of (await import(`../estimates/${area}.js`)).default()) {
      const ratio = estimated / measured;
      ratios.push(ratio);
      report({
        work,
        ours: `${round(measured)} s`,
        peer: `estimated ${round(estimated)} s`,
        ratio,
        target: `within ${TOLERANCE}×`,
        met: ratio <= TOLERANCE && ratio >= 1 / TOLERANCE,
      });
    }
    const range = `${round(Math.min(...ratios))}× to ${round(Math.max(...ratios))}×`;
    report({ work: `**${area}**, ${ratios.length} cases`, ours: "", peer: `estimated at ${range}` });
  }
}
