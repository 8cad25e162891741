import type { Circuit, Format, Gate, Wire } from "./circuit.js";

/** A row holds a wire's value on each line of a block, in this many vectors. */
export const ROW_VECTORS = 10;
export const ROW_BYTES = 16 * ROW_VECTORS;
/** A gate starts with the addresses of its result and its modulus, and of the ends of its doubled and other factors. */
export const HEADER_BYTES = 16;

/** A circuit as it lies in memory: its rows from address 0, then its code. */
export interface Program {
  readonly format: Format;
  /** The address of the row of each input, constant and output. */
  readonly addresses: Int32Array;
  /** The value of each constant row, by address. The row after a modulus has its reciprocal. */
  readonly constants: ReadonlyMap<number, number>;
  readonly start: number;
  readonly code: Int32Array;
}

const operandsOf = ({ doubled, plain }: Gate) => doubled.concat(plain);

/** The last gate that reads each wire on the way to the outputs, or 0 if there is none. */
function lastReaders({ gates }: Circuit, outputs: readonly Wire[]): Int32Array {
  const last = new Int32Array(gates.length);
  for (const wire of outputs) last[wire] = gates.length;
  for (let wire = gates.length - 1; wire >= 0; wire--) {
    const gate = gates[wire];
    if (gate && last[wire] > 0) for (const operand of operandsOf(gate)) last[operand] ||= wire;
  }
  return last;
}

/** Drops the gates that no output needs, and hands a row on as soon as it has been read, so that few are in use. */
export function assemble(circuit: Circuit, outputs: readonly Wire[]): Program {
  const { gates, format } = circuit;
  const last = lastReaders(circuit, outputs);
  const addresses = new Int32Array(gates.length);
  let rows = 0;
  const fresh = () => ROW_BYTES * rows++;
  for (const [wire, gate] of gates.entries()) if (!gate) addresses[wire] = fresh();
  const constants = new Map([...circuit.constants].map(([value, wire]) => [addresses[wire], value]));
  const moduli = new Map<number, number>();
  const free: number[] = [];
  const words: number[] = [];
  const headers: number[] = [];
  for (const [wire, gate] of gates.entries()) {
    if (!gate || last[wire] === 0) continue;
    const { modulus, doubled } = gate;
    if (!moduli.has(modulus)) {
      moduli.set(modulus, ROW_BYTES * rows);
      constants.set(fresh(), modulus).set(fresh(), 1 / modulus);
    }
    const operands = operandsOf(gate);
    for (const operand of operands) {
      if (last[operand] !== wire || !gates[operand]) continue;
      free.push(addresses[operand]);
      last[operand] = 0;
    }
    addresses[wire] = free.pop() ?? fresh();
    const first = 4 * words.length + HEADER_BYTES;
    headers.push(words.length);
    words.push(addresses[wire], moduli.get(modulus) as number, first + 4 * doubled.length, first + 4 * operands.length);
    for (const operand of operands) words.push(addresses[operand]);
  }
  const start = ROW_BYTES * rows;
  for (const header of headers) for (const end of [2, 3]) words[header + end] += start;
  return { format, addresses, constants, start, code: Int32Array.from(words) };
}
