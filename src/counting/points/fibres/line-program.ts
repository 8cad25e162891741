import { Circuit, type Format, MINUS_ONE, ONE, reducedBound, type Wire, ZERO } from "../circuits/circuit.js";
import { assemble, type Program } from "../circuits/program.js";
import { strideOf } from "../outline.js";
import type { Slot } from "../restriction.js";
import { frobeniusTrace, remainderChain, rootChain, valueAt, type Wires } from "./frobenius.js";

/** Up to this degree the trace is cheaper than a gcd with X^p − X. */
const MAX_TRACE_DEGREE = 7;
/** A polynomial in a power of x keeps the trace up to this degree, since its residues stay sparse. */
const MAX_SPARSE_TRACE_DEGREE = 128;
/** A gcd is read up to this degree. A line with more roots is irregular. */
const MAX_READ_ROOTS = 32;
/** Below this too many lines are irregular. */
export const LEAST_LANE_PRIME = 23;

/** Whether roots are counted by the trace. With n + reducedBound(p) < p, a reduced trace is the number of roots itself. */
export function usesTrace(p: number, n: number, stride: number): boolean {
  return n <= (stride > 1 ? MAX_SPARSE_TRACE_DEGREE : MAX_TRACE_DEGREE) && n + reducedBound(p) < p;
}

/** The leading term in x of a polynomial on a plane. */
export interface Lead {
  /** −1 for the zero polynomial. */
  readonly degree: number;
  /** Whether its coefficient is free of y. The caller then scales the polynomial to make it −1. */
  readonly isUnit: boolean;
}

/** Where a program takes and leaves the values of a block of lines. Each number is the index of a row's first lane. */
export interface LineProgram {
  readonly program: Program;
  readonly y: number;
  /** The coefficient of each slot on the plane. */
  readonly slots: readonly number[];
  /** The coefficients in x of each polynomial, and then of each graph. */
  readonly coefficients: readonly (readonly number[])[];
  /** Zero where a leading coefficient vanishes, or a chain is void. Nothing below holds there. */
  readonly regular: number;
  /** The number of roots of each polynomial of degree 2 or more, and else row 0. For a chain, the caller fills it. */
  readonly roots: readonly number[];
  /** The last remainders on the way to a gcd with X^p − X, as in `remainderChain`. */
  readonly chains: readonly (readonly (readonly number[])[])[];
  /** For two polynomials, a row that is zero where they share a root, and on few other lines. */
  readonly pairs: readonly (readonly [row: number, higher: number, lower: number])[];
  /** Zero where `regular` or a pair is, and where the point of a graph is a root or lies on another graph. */
  readonly apart: number;
  /** For each graph, the value of each polynomial at its point. */
  readonly values: readonly (readonly number[])[];
}

/** The coefficients in x on a line, as sums over the powers of y. They stop at the given degrees. */
function restrict(circuit: Circuit, y: Wire, slots: readonly Slot[], inputs: Wires, degrees: readonly number[]) {
  const power = circuit.powersOf(y);
  const products = degrees.map((degree) => Array.from({ length: degree + 1 }, (): Wire[] => []));
  for (const [i, slot] of slots.entries()) products[slot.polynomial][slot.x]?.push(power(slot.y), inputs[i]);
  return products.map((P) => P.map((sum) => circuit.sum(sum)));
}

function pairsOf<T>(items: readonly T[]): [T, T][] {
  return items.flatMap((a, i) => items.slice(0, i).map((b): [T, T] => [a, b]));
}

/** The program for the planes on which the polynomials have these leading terms. */
export function lineProgram(
  p: number,
  format: Format,
  slots: readonly Slot[],
  leads: readonly Lead[],
  graphCount: number,
): LineProgram {
  const circuit = new Circuit(p, format);
  const degrees = leads.map(({ degree }) => degree);
  const y = circuit.input();
  const inputs = slots.map(() => circuit.input());
  const coefficients = restrict(circuit, y, slots, inputs, [...degrees, ...new Array(graphCount).fill(0)]);
  const polynomials = coefficients.slice(0, degrees.length);
  for (const [k, { degree, isUnit }] of leads.entries()) if (isUnit) polynomials[k][degree] = MINUS_ONE;
  const points = coefficients.slice(degrees.length).flat();

  const byTrace = polynomials.map((P) =>
    usesTrace(p, P.length - 1, strideOf([...P.keys()].filter((j) => P[j] !== ZERO))),
  );
  const gcds = polynomials.map((P, k) => (byTrace[k] ? { chain: [], coprime: ONE } : rootChain(circuit, P)));
  const chains = gcds.map(({ chain }) => chain);
  const roots = polynomials.map((P, k) => {
    if (degrees[k] < 2) return ZERO;
    return byTrace[k] ? frobeniusTrace(circuit, P) : circuit.input();
  });
  const curves = [...degrees.keys()].filter((k) => degrees[k] > 0).sort((j, k) => degrees[j] - degrees[k]);
  const pairs = pairsOf(curves).map(([j, k]) => [remainderChain(circuit, polynomials[j], polynomials[k])[0][0], j, k]);
  const resultants = pairs.map(([wire]) => wire);
  const leading = [...polynomials, ...chains.flatMap((chain) => chain.slice(MAX_READ_ROOTS))].flatMap((P) =>
    P.slice(-1),
  );
  const regular = circuit.product([
    ...leading.filter((wire) => wire !== MINUS_ONE),
    ...gcds.map(({ coprime }) => coprime),
  ]);
  const values = points.map((x) => {
    const power = circuit.powersOf(x);
    return polynomials.map((P) => (P.length > 0 ? valueAt(circuit, P, power) : ONE));
  });
  const gaps = pairsOf(points).map(([a, b]) => circuit.sum([a, ONE, b, MINUS_ONE]));
  const apart = circuit.product([regular, ...resultants, ...values.flat(), ...gaps]);

  const read = chains.map((chain) => chain.slice(0, MAX_READ_ROOTS));
  const program = assemble(circuit, [regular, apart, resultants, roots, coefficients, read, values].flat(3));
  const lane = (wire: Wire) => program.addresses[wire] / format.bytes;
  const lanes = (rows: readonly Wires[]) => rows.map((row) => row.map(lane));
  return {
    program,
    y: lane(y),
    slots: inputs.map(lane),
    coefficients: lanes(coefficients),
    regular: lane(regular),
    roots: roots.map(lane),
    chains: read.map(lanes),
    pairs: pairs.map(([wire, j, k]) => [lane(wire), j, k]),
    apart: lane(apart),
    values: lanes(values),
  };
}
