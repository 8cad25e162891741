import { memoryText, refusal } from "../limits.js";
import { type Code, flatten, sized, unsigned, vector } from "./encoding.js";

const TYPES = { i32: 0x7f, i64: 0x7e, f32: 0x7d, f64: 0x7c, v128: 0x7b };
const PAGE_BYTES = 1 << 16;

export type ValueType = keyof typeof TYPES;

export interface Local {
  readonly get: Code;
  set(value: Code): Code;
  tee(value: Code): Code;
}

export interface WasmFunction {
  readonly name: string;
  readonly signature: Code;
  readonly body: Code;
}

/** An exported function. `emit` gets a maker of locals, which start at zero, and then the parameters. */
export function func(
  name: string,
  parameters: readonly ValueType[],
  results: readonly ValueType[],
  emit: (local: (type: ValueType) => Local, ...parameters: Local[]) => Code,
): WasmFunction {
  const types: ValueType[] = [];
  const local = (type: ValueType): Local => {
    const index = unsigned(types.push(type) - 1);
    return { get: [0x20, index], set: (value) => [value, 0x21, index], tee: (value) => [value, 0x22, index] };
  };
  const code = emit(local, ...parameters.map(local));
  const encode = (list: readonly ValueType[]) => vector(list.map((type) => TYPES[type]));
  const locals = vector(types.slice(parameters.length).map((type) => [1, TYPES[type]]));
  return { name, signature: [0x60, encode(parameters), encode(results)], body: sized([locals, code, 0x0b]) };
}

/** A module that imports one memory and exports every function. */
export function compile(functions: readonly WasmFunction[]): WebAssembly.Module {
  const text = (name: string) => vector([...name].map((c) => c.charCodeAt(0)));
  const section = (id: number, items: Code[]) => [id, sized(vector(items))];
  const bytes = flatten([
    [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    section(
      1,
      functions.map((f) => f.signature),
    ),
    section(2, [[text("env"), text("memory"), 0x02, 0x00, 0]]),
    section(
      3,
      functions.map((_, i) => unsigned(i)),
    ),
    section(
      7,
      functions.map((f, i) => [text(f.name), 0x00, unsigned(i)]),
    ),
    section(
      10,
      functions.map((f) => f.body),
    ),
  ]);
  return new WebAssembly.Module(Uint8Array.from(bytes));
}

/** The host gave no memory to a kernel. `withKernels` then takes the plain path. */
export class NoMemory extends Error {
  override message = "WebAssembly gets no address space (under ulimit -v, start Node with --disable-wasm-trap-handler)";
}

const pagesOf = (bytes: number) => Math.ceil(bytes / PAGE_BYTES);

/** A zeroed memory of at least `bytes`, which can grow to `most`. */
export function createMemory(bytes: number, most = bytes): WebAssembly.Memory {
  try {
    return new WebAssembly.Memory({ initial: pagesOf(bytes), maximum: pagesOf(most) });
  } catch {
    throw new NoMemory();
  }
}

/** Grows a memory to at least `bytes`. That empties the views on its old buffer. */
export function growMemory(memory: WebAssembly.Memory, bytes: number): void {
  const missing = pagesOf(bytes) - memory.buffer.byteLength / PAGE_BYTES;
  try {
    if (missing > 0) memory.grow(missing);
  } catch {
    throw refusal(`The host cannot give a kernel ${memoryText(bytes)} of memory.`);
  }
}

/** The functions of a module on a memory, which several modules may share. */
export function link<Exports>(module: WebAssembly.Module, memory: WebAssembly.Memory): Exports {
  return new WebAssembly.Instance(module, { env: { memory } }).exports as Exports;
}

/** An instance with a zeroed memory of at least `bytes`, which never grows, so views on `buffer` stay valid. */
export function instantiate<Exports>(
  module: WebAssembly.Module,
  bytes: number,
): { exports: Exports; buffer: ArrayBuffer } {
  const memory = createMemory(bytes);
  return { exports: link<Exports>(module, memory), buffer: memory.buffer };
}

/** Hands out addresses in a memory, each on its own cache line. */
export class Layout {
  bytes = 0;

  reserve(bytes: number): number {
    const address = this.bytes;
    this.bytes += Math.ceil(bytes / 64) * 64;
    return address;
  }
}
