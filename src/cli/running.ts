import type { SingleBar } from "cli-progress";
import type { Command } from "commander";
import { saveCheckpoints } from "../counting/runs/checkpoint.js";
import { threadWorkers } from "../node/threads.js";
import type { Progress, RunOptions } from "../runtime/task.js";
import { Interrupted } from "./interrupt.js";
import { integer } from "./options.js";
import { notice } from "./output.js";
import { onStop, PROGRESS_SIGNAL } from "./signals.js";

export interface ThreadFlags {
  threads?: number;
}

export function addThreads(command: Command): Command {
  return command.option(
    "--threads <n>",
    "the number of threads (default: every core that the process may use)",
    integer,
  );
}

/** A bar with rate and time left, on a terminal and after the first second. */
function progressBar(unit: string): { update(progress: Progress): void; stop(): void } {
  const started = performance.now();
  const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });
  let first: bigint | undefined;
  let bar: SingleBar | undefined;
  let state: "waiting" | "shown" | "stopped" = "waiting";
  const show = async () => {
    state = "shown";
    const { SingleBar } = (await import("cli-progress")).default;
    if (state !== "shown") return;
    bar = new SingleBar({ format: "{bar} {percentage}%  {rate}  {left}", clearOnComplete: true, barsize: 30 });
    bar.start(1, 0, { rate: "", left: "" });
  };
  return {
    update({ done, total }) {
      first ??= done;
      const seconds = (performance.now() - started) / 1000;
      if (state === "waiting" && seconds > 1) void show();
      if (!bar || done === first) return;
      const rate = Number(done - first) / seconds;
      const left = Math.ceil(Number(total - done) / rate);
      const clock = [Math.floor(left / 3600), Math.floor(left / 60) % 60, left % 60];
      bar.update(Number(done) / Number(total), {
        rate: `${compact.format(rate)} ${unit}/s`,
        left: `${clock.map((part) => `${part}`.padStart(2, "0")).join(":")} left`,
      });
    },
    stop() {
      state = "stopped";
      bar?.stop();
    },
  };
}

function progressText({ done, total }: Progress, unit: string): string {
  const percent = total > 0n ? Number((1000n * done) / total) / 10 : 100;
  return `progress: ${done} of ${total} ${unit} (${percent}%).`;
}

/** Runs long work on threads with a progress bar in `unit`. A signal to stop aborts it. */
export async function running<R>(
  flags: ThreadFlags,
  unit: string,
  work: (options: RunOptions) => Promise<R>,
): Promise<R> {
  const controller = new AbortController();
  const bar = process.stderr.isTTY ? progressBar(unit) : undefined;
  const endWatch = onStop(() => controller.abort(new Interrupted("interrupted.")));
  let latest: Progress | undefined;
  const tell = () => {
    try {
      for (const path of saveCheckpoints()) notice(`saved ${path}.`);
    } catch (error) {
      controller.abort(error);
    }
    notice(latest ? progressText(latest, unit) : "the work is being prepared.");
  };
  process.on(PROGRESS_SIGNAL, tell);
  try {
    return await work({
      threads: flags.threads,
      signal: controller.signal,
      onProgress(progress) {
        latest = progress;
        bar?.update(progress);
      },
      workers: threadWorkers(),
    });
  } finally {
    bar?.stop();
    endWatch();
    process.off(PROGRESS_SIGNAL, tell);
  }
}
