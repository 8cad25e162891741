// Text as the tokenizer takes it. Every replacement is padded to the old length, so that positions stay true.
import { excerpt, InputError } from "../../runtime/errors.js";
import { requireAtMost } from "../../runtime/limits.js";
import { MAX_TEXT_LENGTH } from "../limits.js";

/** Full-width forms, and the italic, bold and double-struck letters that come with a formula copied from a PDF. */
const STYLED = /[\uff01-\uff5e\u210e\u{1d400}-\u{1d49b}\u{1d538}-\u{1d56b}\u{1d6a8}-\u{1d7ff}]/gu;

/** Comments of ours and of LaTeX, and the prompts of a pasted session. */
const ASIDES = /#[^\r\n]*|^%(?!\d+ ?=)[^\r\n]*|^ *(?:sage:|\.{4}:|>>>|gp ?>)/gm;

/** Mathematica's x_1. */
const SUBSCRIPT = /Subscript\[([A-Za-z]{1,20}), ?(\d{1,20})\]/g;

const SIGNS: readonly [RegExp, string][] = [
  [/\\(?:cdot|times|ast)(?![A-Za-z])|(?<!\\)\\\*|[·⋅∙•×∗]/g, "*"],
  [/\*\*|ˆ/g, "^"],
  [/[‐-―−﹣]/g, "-"],
  [/[÷⁄∕]|\\div(?![A-Za-z])/g, "/"],
  [
    /(?<!\\)\\(?:(?:left|right|[bB]igg?[lr]?|q?quad|displaystyle|allowbreak|(?:no)?limits|nonumber)(?![A-Za-z])|[,;:! ]|(?=[{}]))/g,
    "",
  ],
  [/(?! )[\p{Zs}\u200b-\u200d\u2060\u2062\ufeff]/gu, " "],
];

/** The text with ASCII for the signs of Unicode, Python and LaTeX, and spaces for comments. */
export function plainText(text: string): string {
  if (typeof text !== "string") throw new InputError(`A formula must be text, but it is ${excerpt(String(text))}.`);
  requireAtMost("The number of characters", text.length, MAX_TEXT_LENGTH);
  if (!/[^ -[\]-~]|[#%:>]|\*\*|Subscript/.test(text)) return text;
  const letters = text
    .replace(ASIDES, (found) => " ".repeat(found.length))
    .replace(SUBSCRIPT, (found, letter, index) => `${letter}_{${index}}`.padEnd(found.length))
    .replace(STYLED, (found) => found.normalize("NFKC").padEnd(found.length));
  return SIGNS.reduce((plain, [sign, ascii]) => plain.replace(sign, (found) => ascii.padEnd(found.length)), letters);
}
