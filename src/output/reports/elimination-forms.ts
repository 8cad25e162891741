// Subresultants as Schur functions of the roots. For monic polynomials Sres_j is the remainder R_(n−j), and leading
// coefficients a and b add the factor a^(n−j)·b^(m−j).
import { leadingIn } from "../../polynomials/elimination/terms.js";
import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { InputError } from "../../runtime/errors.js";
import { requireAtMost } from "../../runtime/limits.js";
import type { Report } from "../formats.js";
import { latexName, toLatex } from "../latex.js";
import { fieldJson } from "./elimination.js";
import { schurFormOf } from "./schur-form.js";
import { formLatex, formText } from "./unexpanded.js";

type Form = ReturnType<typeof schurFormOf>;

/** A list of forms is for reading, and each takes about a line. */
const MAX_FORMS = 10_000;

/** The first two letters that are no variable name the alphabets. */
function alphabetsBeside(variables: readonly string[]): string[] {
  const spare = Array.from({ length: variables.length }, (_, i) => `A${i + 1}`);
  return [..."ABUVWXYZ", ...spare].filter((name) => !variables.includes(name)).slice(0, 2);
}

function withLetters(form: Form, letters: Readonly<Record<string, string>>): Form {
  const text = (formula: string) => formula.replace(/[ABT]/g, (letter) => letters[letter]);
  const latex = (formula: string) => formula.replace(/[ABT]/g, (letter) => latexName(letters[letter]));
  const { determinant } = form;
  const renamed = determinant && {
    ...determinant,
    entries: determinant.entries.map((row) => row.map(text)),
    latex: latex(determinant.latex),
  };
  return { ...form, text: text(form.text), latex: latex(form.latex), determinant: renamed };
}

/** The form times some powers. Its determinant is kept only where they are all 1. */
function withFactors<T>(form: Form, whole: boolean, powers: readonly [MultiPolynomial<T>, number][]): Form {
  const factors = powers.filter(([base]) => !base.equals(base.parent.one));
  if (factors.length === 0) return form;
  const bracketed = (base: MultiPolynomial<T>, text: string) => (/^\w+$/.test(`${base}`) ? text : `(${text})`);
  const texts = factors.map(([base, n]) => bracketed(base, `${base}`) + (n > 1 ? `^${n}` : ""));
  const latex = factors.map(([base, n]) => bracketed(base, toLatex(base)) + (n > 1 ? `^{${n}}` : ""));
  const wrapped = (formula: string) => (whole ? `(${formula})` : formula);
  return {
    ...form,
    text: [...texts, wrapped(form.text)].join("*"),
    latex: [...latex, wrapped(form.latex)].join(" \\cdot "),
    determinant: undefined,
  };
}

/** The subresultants of two polynomials, or with `principal` their coefficients of X^j, unexpanded. */
export function subresultantFormsReport<T>(
  operands: readonly MultiPolynomial<T>[],
  { variable, principal }: { readonly variable?: string; readonly principal?: boolean },
): Report {
  const { ring, variables, parent } = operands[0];
  const [m, n] = operands.map((p) => (variable && variables.includes(variable) ? p.degreeIn(variable) : 0));
  if (!variable || m < 1 || n < 1) {
    throw new InputError("The Schur form needs two polynomials with roots, but one is constant in the main variable.");
  }
  requireAtMost("The number of Schur forms", Math.min(m, n), MAX_FORMS, "Lower the degrees.");
  const [A, B] = alphabetsBeside(variables);
  const [a, b] = operands.map((p) => leadingIn(p, parent.indexOf(variable)));
  const forms = Array.from({ length: Math.min(m, n) }, (_, j) => {
    const monic = schurFormOf(m, n, n - j, !principal);
    const form = withFactors(withLetters(monic, { A, B, T: variable }), !principal, [
      [a, n - j],
      [b, m - j],
    ]);
    return { ...form, name: `${principal ? "psc" : "Sres"}_${j}` };
  });
  const legend = [
    `Over ${ring.id}`,
    `${A} holds the ${m} roots in ${variable} of ${operands[0]}`,
    `${B} holds the ${n} roots in ${variable} of ${operands[1]}`,
  ];
  return {
    text: () => [`${legend.join("\n")}\nS[i] is the complete function S^i.\n`, ...forms.map(formText)],
    latex: () => [...legend.map((line) => `% ${line}\n`), ...forms.map(formLatex)],
    json: () => ({
      ...fieldJson(ring),
      variable,
      variables,
      alphabets: { [A]: m, [B]: n },
      subresultants: forms.map(({ text, latex, determinant }, index) => ({ index, text, latex, determinant })),
    }),
  };
}
