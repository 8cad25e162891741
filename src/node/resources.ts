// What Linux allows this process, which Node 20 does not report. Elsewhere these files are absent, and nothing limits.
import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";

/** The address space that Node takes before any work, and that a worker with its heap and kernels adds. */
const PROCESS_BYTES = 1.5 * 2 ** 30;
const THREAD_BYTES = 0.4 * 2 ** 30;

/** The text of a file of the system; empty if it cannot be read. */
export function systemFile(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

/** A control group and those above it. In a container only some of these exist, since its own group is the root. */
function ancestors(group: string): string[] {
  const names = group.split("/").filter(Boolean);
  return Array.from({ length: names.length + 1 }, (_, i) => ["", ...names.slice(0, i), ""].join("/"));
}

/** The least CPU quota, in cores, of the control groups of version 1 or 2 that hold this process. */
export function cpuQuota(read = systemFile): number {
  const groups = [...read("/proc/self/cgroup").matchAll(/^\d+:([^:]*):(.*)$/gm)];
  const quotas = groups.flatMap(([, controllers, group]) => {
    if (!controllers) return ancestors(group).map((folder) => read(`/sys/fs/cgroup${folder}cpu.max`).split(" "));
    if (!controllers.split(",").includes("cpu")) return [];
    return [controllers, "cpu"].flatMap((mount) =>
      ancestors(group).map((folder) =>
        ["quota", "period"].map((part) => read(`/sys/fs/cgroup/${mount}${folder}cpu.cfs_${part}_us`)),
      ),
    );
  });
  // No quota is written as "max" or −1.
  return Math.min(...quotas.map(([quota, period]) => Number(quota) / Number(period)).filter((cores) => cores > 0));
}

export function coresAllowed(read = systemFile, cores = availableParallelism()): number {
  return Math.min(cores, Math.ceil(cpuQuota(read)));
}

/** The bytes that `ulimit -v` allows. */
export function addressSpace(): number {
  return Number(/^Max address space +(\d+)/m.exec(systemFile("/proc/self/limits"))?.[1] ?? Infinity);
}

export function threadsThatFit(): number {
  return Math.max(1, Math.floor((addressSpace() - PROCESS_BYTES) / THREAD_BYTES));
}
