// Resultants over prime fields, beside the fastest of FLINT, PARI/GP and Singular.
import { resultantRows } from "../elimination.js";

export default function () {
  for (const q of [32003, "2^61-1", 2]) resultantRows(q);
}
