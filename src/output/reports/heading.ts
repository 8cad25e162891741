import { monomialText } from "../../polynomials/text.js";
import type { Problem } from "../../remainders/problem.js";
import { modulusText } from "../../rings/gf.js";
import { isFiniteField } from "../../rings/ring.js";

/** The keys with which the JSON of derive and verify states the problem. */
export function problemJson({ g, family, parameters, e, d, ring }: Problem<unknown>): object {
  const field = isFiniteField(ring) ? { q: `${ring.order}`, modulus: modulusText(ring) } : {};
  return { ...field, g: (g ?? family)?.toString(), parameters: family && parameters, e, d };
}

/** Such as T^3 + s1*T^2 + s2*T + s3, with dots for a long one. */
function genericText(letter: string, degree: number): string {
  const term = (i: number) => monomialText([`${letter}${i}`, "T"], [Math.sign(i), degree - i]);
  return (
    degree > 5 ? [term(0), term(1), "...", term(degree)] : Array.from({ length: degree + 1 }, (_, i) => term(i))
  ).join(" + ");
}

function productText(letter: string, count: number): string {
  const factor = (i: number) => `(T - ${letter}${i})`;
  return (count > 3 ? [factor(1), "...", factor(count)] : Array.from({ length: count }, (_, i) => factor(i + 1))).join(
    "*",
  );
}

/** Lines that give the ring, g and f, and so define the variables. */
export function problemLines({ g, family, parameters, e, d, ring, variables }: Problem<unknown>): string[] {
  const generic = {
    coefficients: genericText("a", e),
    complete: `S[${e}](T-A), where hi = S[i](A)`,
    roots: productText("x", e),
  };
  const f = variables === "roots" ? productText("y", d) : genericText("s", d);
  const letters = family ? `, with the parameter${parameters.length > 1 ? "s" : ""} ${parameters.join(", ")}` : "";
  return [`Over ${ring.id}${letters}`, `g = ${g ?? family ?? generic[variables]}`, `f = ${f}`];
}

/** Those lines as a comment in LaTeX. */
export function problemComment(problem: Problem<unknown>): string {
  return problemLines(problem)
    .map((line) => `% ${line}\n`)
    .join("");
}
