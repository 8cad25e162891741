// Resultants over Z, beside the fastest of FLINT, PARI/GP and Singular.
import { resultantRows } from "../elimination.js";

export default function () {
  for (const bits of [8, 64]) resultantRows(0, bits);
}
