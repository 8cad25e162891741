import type { Pool } from "./task.js";

/** One worker of a platform. */
export interface Member {
  run(name: string, input: unknown): Promise<unknown>;
  close(): unknown;
}

/** A task goes to the worker that has the fewest. */
export function poolOf(size: number, start: () => Member): Pool {
  const members = Array.from({ length: size }, () => ({ worker: start(), load: 0 }));
  return {
    size,
    run(name, input) {
      const member = members.reduce((a, b) => (b.load < a.load ? b : a));
      member.load++;
      return member.worker.run(name, input).finally(() => member.load--);
    },
    async close() {
      await Promise.all(members.map(({ worker }) => worker.close()));
    },
  };
}
