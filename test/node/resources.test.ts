import { expect, it } from "vitest";
import { coresAllowed } from "../../src/node/resources.js";

const ROOT = "/sys/fs/cgroup";

it.each([
  ["no control groups", {}, 64],
  ["version 2 in a container", { "/proc/self/cgroup": "0::/\n", [`${ROOT}/cpu.max`]: "200000 100000\n" }, 2],
  ["version 2 without a quota", { "/proc/self/cgroup": "0::/\n", [`${ROOT}/cpu.max`]: "max 100000\n" }, 64],
  ["half a core", { "/proc/self/cgroup": "0::/\n", [`${ROOT}/cpu.max`]: "50000 100000\n" }, 1],
  ["more than the machine has", { "/proc/self/cgroup": "0::/\n", [`${ROOT}/cpu.max`]: "9000000 100000\n" }, 64],
  [
    "a lower quota on a group above",
    {
      "/proc/self/cgroup": "0::/pods/one\n",
      [`${ROOT}/pods/cpu.max`]: "250000 100000\n",
      [`${ROOT}/pods/one/cpu.max`]: "800000 100000\n",
    },
    3,
  ],
  [
    "version 1 in a container that sees the host's path",
    {
      "/proc/self/cgroup": "5:cpuset:/\n4:cpu,cpuacct:/docker/f00\n",
      [`${ROOT}/cpu,cpuacct/cpu.cfs_quota_us`]: "400000\n",
      [`${ROOT}/cpu,cpuacct/cpu.cfs_period_us`]: "100000\n",
    },
    4,
  ],
  [
    "version 1 without a quota",
    {
      "/proc/self/cgroup": "1:cpu:/\n",
      [`${ROOT}/cpu/cpu.cfs_quota_us`]: "-1\n",
      [`${ROOT}/cpu/cpu.cfs_period_us`]: "100000\n",
    },
    64,
  ],
])("finds the cores of 64 under %s", (_, files, cores) => {
  expect(coresAllowed((path) => files[path] ?? "", 64)).toBe(cores);
});
