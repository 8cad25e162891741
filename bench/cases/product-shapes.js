// Products beside FLINT where its other methods are at their best: higher powers, larger primes and fewer variables.
import { FATEMAN, PEARCE, raceProduct } from "../products.js";

const LINE = ["One variable", "1+3*x-x^2", "2-x+x^2"];
const PLANE = ["Two variables", "1+x-y+x*y", "1-x+2*y+x*y"];
const LARGE_PRIME = 2n ** 61n - 1n;

export default function productShapes() {
  for (const p of [0, 32003]) {
    for (const n of [15, 25, 30]) raceProduct(FATEMAN, n, p, "multiply", 2);
    raceProduct(PEARCE, 14, p, "multiply", 2);
    for (const operation of ["multiply", "divide"]) {
      raceProduct(PLANE, p ? 150 : 80, p, operation);
      raceProduct(LINE, p ? 15000 : 1000, p, operation);
    }
  }
  raceProduct(FATEMAN, 20, LARGE_PRIME, "multiply");
  raceProduct(PEARCE, 10, LARGE_PRIME, "multiply");
}
