/** A row of bench/estimates. */
export async function timed(work, estimated, run) {
  const started = performance.now();
  await run();
  return { work, estimated, measured: (performance.now() - started) / 1000 };
}
