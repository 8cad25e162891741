// Fateman's and Pearce's products and quotients beside FLINT, also with other signs and powers.
import { FATEMAN, PEARCE, raceProduct } from "../products.js";

const SIGNED_FATEMAN = ["Fateman with signs", "1-x+y-z-t", "1+x-y-z+t", 1];
const SIGNED_PEARCE = ["Pearce with signs", "1-x+y-2*z^2+3*t^3-5*u^5", "1+u-t+2*z^2-3*y^3-5*x^5"];

export default function products() {
  for (const [shape, n] of [
    [FATEMAN, 20],
    [PEARCE, 12],
    [SIGNED_FATEMAN, 22],
    [SIGNED_PEARCE, 10],
  ]) {
    for (const p of [0, 32003]) for (const operation of ["multiply", "divide"]) raceProduct(shape, n, p, operation, 2);
  }
}
