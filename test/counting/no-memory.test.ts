// A worker may be told to run a kernel for which it gets no memory.
import { afterEach, expect, test, vi } from "vitest";
import { fixture } from "../support.js";

afterEach(() => vi.restoreAllMocks());

const expected = fixture("counts.json").find(({ q, g }) => q === "67" && g === "T^7 + T + 3");

/** The modules as a new thread has them, with kernels found to work, and then no memory to be had. */
async function starved() {
  vi.resetModules();
  const modules = {
    ...(await import("../../src/rings/gf.js")),
    ...(await import("../../src/polynomials/dense/univariate.js")),
    ...(await import("../../src/runtime/wasm/support.js")),
    ...(await import("../../src/counting/methods.js")),
  };
  expect(modules.hasKernels()).toBe(true);
  const notices = vi.spyOn(console, "warn").mockImplementation(() => {});
  vi.spyOn(WebAssembly, "Memory").mockImplementation(() => {
    throw new RangeError("could not allocate memory");
  });
  const g = new modules.Polynomial(modules.GF(67), [3n, 1n, 0n, 0n, 0n, 0n, 0n, 1n]);
  return { ...modules, notices, problem: { g, d: 3, sequences: false } };
}

test.each(["sieve", "fibres", "euclid"])("%s then gives the same count, with a notice", async (kernel) => {
  const { counterOf, routesOf, problem, notices } = await starved();
  expect(`${counterOf(kernel, problem)(0n, 67n ** 3n).generic}`).toBe(expected.generic);
  expect(notices).toHaveBeenCalledWith(expect.stringMatching(/no address space/));
  expect(routesOf(problem)("points", [[0n, 67n ** 3n]]).kernel).toBe("pointwise");
});
