// Gcds over prime fields, beside the fastest of FLINT, PARI/GP and Singular.
import { gcdRows } from "../elimination.js";

export default function () {
  for (const q of [32003, "2^61-1", 2]) gcdRows(q);
}
