// Gcds over Z, beside the fastest of FLINT, PARI/GP and Singular.
import { gcdRows } from "../elimination.js";

export default function () {
  for (const bits of [8, 64]) gcdRows(0, bits);
}
