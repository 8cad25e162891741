// Each kind of result as text, JSON, LaTeX and the rows of a table.

import type { Products } from "../../language/sym/alphabets/products.js";
import type { Result } from "../../language/sym/results.js";
import type { Poly } from "../../language/sym/values/polynomials.js";
import type { Data } from "../../language/sym/values/values.js";
import type { RationalFunction } from "../../polynomials/elimination/rational-functions.js";
import { signedTerm } from "../../polynomials/text.js";
import { SymmetricFunction } from "../../symmetric/function.js";
import type { Tableau } from "../../symmetric/tableaux/tableaux.js";
import type { Row } from "../formats.js";
import { escapeLatex, latexEquations, toLatex, typeset } from "../latex.js";
import { termHeader, termRows, termsJson, unclosed } from "../reports/polynomial.js";
import { determinantForms } from "./determinants.js";
import { helpText } from "./help.js";
import type { ProgramJson } from "./json.js";
import { displayedSum } from "./latex.js";
import { tableauxDisplay, tableauxLatex, tableauxText } from "./tableaux.js";

/** The forms of a result, each made only when it is asked for. */
export interface Forms {
  text(): string;
  json(): ProgramJson;
  latex(): string;
  /** LaTeX for a document, ending in a newline. */
  display(): Iterable<string>;
  /** The text, and the keys of the JSON, for a result that may be too long for one string. */
  readonly streams?: { text(): Iterable<string>; json(head: object): Iterable<string> };
  /** A header, and a row for each term. */
  rows?(): Iterable<Row>;
}

const ofPieces = (pieces: () => readonly string[], json: Forms["json"]): Forms => ({
  text: () => pieces().join(""),
  json,
  latex: () => pieces().map(typeset).join(""),
  display: () => displayedSum(pieces()),
});

/** A sum of terms whose index `element` writes out. */
function ofTerms<Index>(
  terms: readonly (readonly [string, Index])[],
  element: (index: Index) => string,
  json: (text: string) => ProgramJson,
): Forms {
  const pieces = () =>
    terms.length > 0 ? terms.map(([c, index], i) => signedTerm(c, element(index), i === 0)) : ["0"];
  return {
    ...ofPieces(pieces, () => json(pieces().join(""))),
    rows: () => [["coefficient", "element"], ...terms.map(([c, index]) => [c, element(index) || "1"])],
  };
}

type BasisJson = { basis: string; parameters?: string[]; terms: [string, number[]][] };

const functionForms = (json: BasisJson): Forms => ({
  ...ofTerms(
    json.terms,
    (index) => `${json.basis}[${index}]`,
    () => json,
  ),
  json: () => json,
});

/** In JSON a number is also a function of degree 0. */
function numberForms(value: string, basis: string): Forms {
  return {
    ...ofPieces(
      () => [value],
      () => ({ basis, terms: value === "0" ? [] : [[value, []]], value }),
    ),
    rows: () => [["value"], [value]],
  };
}

function dataForms(value: Data): Forms {
  return {
    ...ofPieces(
      () => JSON.stringify(value).split(/(?<=\],)/),
      () => ({ value: value as boolean | number[] }),
    ),
    rows: () => [["value"], ...(Array.isArray(value) ? value : [value]).map((item) => [JSON.stringify(item)])],
  };
}

const tableauxForms = (tableaux: readonly Tableau[]): Forms => ({
  ...dataForms(tableaux),
  text: () => tableauxText(tableaux),
  latex: () => tableauxLatex(tableaux),
  display: () => tableauxDisplay(tableaux),
});

function polynomialForms(polynomial: Poly): Forms {
  const { ring, variables, termCount } = polynomial;
  return {
    text: () => polynomial.toString(),
    json: () => ({
      variables: [...variables],
      termCount,
      text: polynomial.toString(),
      terms: polynomial.terms().map(([c, exponents]) => [ring.format(c), exponents]),
    }),
    streams: {
      text: () => polynomial.textPieces(),
      *json(head) {
        yield unclosed({ ...head, variables, termCount });
        yield* termsJson(polynomial);
        yield "}\n";
      },
    },
    latex: () => toLatex(polynomial),
    display: () => latexEquations([["P", polynomial]]),
    *rows() {
      yield termHeader(variables, [], []);
      yield* termRows(polynomial);
    },
  };
}

function quotientForms(quotient: RationalFunction): Forms {
  const [text, numerator, denominator] = [quotient, quotient.numerator, quotient.denominator].map(String);
  return {
    ...ofPieces(
      () => [text],
      () => ({ variables: [...quotient.parent.variables], text, numerator, denominator }),
    ),
    rows: () => [
      ["numerator", "denominator"],
      [numerator, denominator],
    ],
  };
}

function productsForms({ factors, parameters, terms }: Products): Forms {
  const factorText = (shape: number[], i: number) => {
    const { name, isLetter } = factors[i];
    if (shape.length === 0) return [];
    return isLetter ? name + (shape[0] > 1 ? `^${shape[0]}` : "") : `s[${shape}](${name})`;
  };
  return ofTerms(
    terms,
    (shapes) => shapes.flatMap(factorText).join("*"),
    (text) => ({
      alphabets: factors.map(({ name }) => name),
      ...(parameters && { parameters }),
      termCount: terms.length,
      text,
      terms,
    }),
  );
}

function listForms(items: readonly Forms[]): Forms {
  const pieces = () => ["[", ...items.map((item, i) => (i > 0 ? ", " : "") + item.text()), "]"];
  return {
    ...ofPieces(pieces, () => ({ text: pieces().join(""), items: items.map((item) => item.json()) })),
    rows: () => [["index", "value"], ...items.map((item, i) => [`${i}`, item.text()])],
  };
}

function helpForms(text: string): Forms {
  const latex = () => `\\text{${escapeLatex(text)}}`;
  return { text: () => text, json: () => ({ text }), latex, display: () => [`\\[\n${latex()}\n\\]\n`] };
}

export function formsOf(result: Result): Forms {
  switch (result.kind) {
    case "number":
      return numberForms(
        typeof result.value === "bigint" ? `${result.value}` : result.value.toFraction(),
        result.basis,
      );
    case "polynomial":
      return polynomialForms(result.value);
    case "quotient":
      return quotientForms(result.value);
    case "function":
      return functionForms(new SymmetricFunction(result.value).toJSON());
    case "parametric":
      return functionForms({ basis: result.basis, parameters: result.parameters, terms: result.terms });
    case "schubert":
      return ofTerms(
        result.terms,
        (w) => `schubert([${w}])`,
        () => ({ basis: "schubert", terms: result.terms }),
      );
    case "products":
      return productsForms(result);
    case "determinants":
      return determinantForms(result.root, result.matrices);
    case "data":
      return result.picture === "tableaux" ? tableauxForms(result.value as Tableau[]) : dataForms(result.value);
    case "list":
      return listForms(result.items.map(formsOf));
    case "help":
      return helpForms(helpText(result.topic));
  }
}
