import { WORD_SECONDS } from "../../../../runtime/limits.js";
import type { Workspace } from "../workspace.js";
import { Arena } from "./arena.js";
import { HEADER } from "./cells.js";
import { DOUBLES, PAIRS } from "./double-cells.js";
import { DoubleWorkspace, PairWorkspace } from "./double-workspaces.js";
import type { KernelWorkspace, SmallField } from "./kernel-workspace.js";
import { montgomery } from "./word-cells.js";
import { MontgomeryWorkspace } from "./word-workspace.js";

/** The primes below this fit in doubles. */
export const DOUBLE_BOUND = 2 ** 26;

/** The kinds of workspace, each with the fields that it serves and the measured price of a product and a sum. */
const KINDS = [
  { degree: 1, bound: DOUBLE_BOUND, seconds: WORD_SECONDS / 5, cells: () => DOUBLES, type: DoubleWorkspace },
  { degree: 1, bound: 2 ** 31, seconds: WORD_SECONDS, cells: () => montgomery(32), type: MontgomeryWorkspace },
  { degree: 1, bound: 2 ** 63, seconds: WORD_SECONDS * 2.7, cells: () => montgomery(64), type: MontgomeryWorkspace },
  { degree: 2, bound: 2 ** 25, seconds: WORD_SECONDS * 1.4, cells: () => PAIRS, type: PairWorkspace },
];

type Kind = (typeof KINDS)[number];

export function kernelKind({ characteristic, degree }: SmallField): Kind | undefined {
  return KINDS.find((kind) => kind.degree === degree && characteristic < kind.bound);
}

const workspaces = new WeakMap<Arena, Map<Kind, KernelWorkspace>>();

/** An empty workspace in WebAssembly. */
export function kernelWorkspace(kind: Kind, field: SmallField): Workspace {
  const arena = Arena.current();
  const known = workspaces.get(arena) ?? new Map<Kind, KernelWorkspace>();
  const w = known.get(kind) ?? new kind.type(arena, kind.cells(), kind.seconds);
  if (!known.has(kind)) workspaces.set(arena, known.set(kind, w));
  w.top = HEADER.length;
  w.open(field);
  return w;
}
