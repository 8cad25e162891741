// Counts of zeros, and lists with the text of their entries, on one thread.
import { denseG } from "../counts.js";
import { internals } from "../internals.js";
import { timed } from "../timed.js";

const kit = await internals("zeros", "counting/zeros/zeros");

const QUARTIC = "x^4 + y^4 + 3*x*y + 5*x + 1";
const SURFACE = `${QUARTIC} + w^4 + x*y*w`;

/** [q, polynomials, projective]. */
const COUNTS = [
  [1009, [SURFACE]],
  [3000017, [QUARTIC]],
  [100003, ["(x + 2*y + 3)^25 + x"]],
  ["2^14", [QUARTIC]],
  ["3^11", [QUARTIC]],
  [127, ["a*d - b*c - 1", "a^3 + b^2*d + c"]],
  [2, ["(a+b*c+d*e+f*g+h*i+j*k+l*m)*(n+o*p+r*s+t*u+v*w+x*y) + a*y"]],
  [2003, ["x^1500*y^700 + x^999 + y^1234 + 1"]],
  [1009, ["x^3 + y^3 + w^3 + u^3 + x*y*u"], true],
  [1000003, ["x^500000 + x + 1"]],
  ["2^61-1", ["x^2000 + x + 1"]],
  ["2^521-1", ["(x + 2)^60 + x"]],
];

const LISTS = [
  [100003, [QUARTIC]],
  [163, [SURFACE]],
  [256, [SURFACE, "x + y*w"]],
  [3, ["a*b + c*d + e*f + g*h + i*j + k*l - 1"]],
];

/** [q, e, d]. */
const NON_GENERIC = [
  [2, 24, 16],
  [23, 9, 4],
  [127, 7, 3],
  [20011, 7, 2],
];

const drain = (entries, text) => {
  for (const entry of entries) text(entry);
};

export default async function* () {
  for (const [q, texts, projective] of COUNTS) {
    const options = { polynomials: kit.parseMultiPolynomials(texts, kit.GF(q)), projective };
    yield timed(`zeros of ${texts} over F_${q}`, kit.planZeros(options).seconds, () => kit.countZeros(options));
  }
  for (const [q, texts] of LISTS) {
    const field = kit.GF(q);
    const plan = kit.listZeros({ polynomials: kit.parseMultiPolynomials(texts, field) });
    const run = () => drain(plan, (point) => JSON.stringify(point.map((x) => field.format(x))));
    yield timed(`list of the zeros of ${texts} over F_${q}`, plan.seconds, run);
  }
  for (const [q, e, d] of NON_GENERIC) {
    const plan = kit.listNonGeneric({ g: kit.parsePolynomial(denseG(q, e), kit.GF(q)), d });
    yield timed(`list of the f at (${q}, ${e}, ${d})`, plan.seconds, () => drain(plan, JSON.stringify));
  }
}
