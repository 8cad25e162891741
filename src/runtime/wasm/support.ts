import { hostNotice } from "../host.js";
import { i32, i32x4 } from "./instructions.js";
import { compile, createMemory, func, NoMemory } from "./module.js";

/** A thread holds about this many memories at once, and V8 reserves 10 GB of address space for each. */
const PROBED_MEMORIES = 4;

let lack: string | undefined;

function probe(): string {
  if (typeof WebAssembly === "undefined") return "This host has no WebAssembly";
  try {
    compile([func("probe", [], ["v128"], () => i32x4.splat(i32.const(0)))]);
  } catch {
    return "This host does not run WebAssembly with SIMD";
  }
  try {
    Array.from({ length: PROBED_MEMORIES }, () => createMemory(1));
  } catch (error) {
    return (error as NoMemory).message;
  }
  return "";
}

/** Whether kernels run here. Estimates and the choice of a method ask, and the first no gives a notice. */
export function hasKernels(): boolean {
  lack ??= probe();
  if (lack) hostNotice(`${lack}, so slower code gives the same results.`);
  return !lack;
}

/** The result of `fast`, which makes or runs a kernel, or of its plain twin where the host cannot. */
export function withKernels<R>(fast: () => R, plain: () => R): R {
  if (!hasKernels()) return plain();
  try {
    return fast();
  } catch (error) {
    if (!(error instanceof NoMemory)) throw error;
    lack = error.message;
    return withKernels(fast, plain);
  }
}
