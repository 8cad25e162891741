/** The limits on the text of a polynomial. docs/input.md states them. */

/** Characters: about a million terms of a G_k. */
export const MAX_TEXT_LENGTH = 2 ** 25;

/** Terms of the outermost sum. */
export const MAX_TERMS = 2 ** 20;

/** Numbers and names in one term of the outermost sum, whose tree is built whole. */
export const MAX_TERM_OPERANDS = 2 ** 20;

/** Open brackets, signs and powers at one place. mathjs takes about 25 stack frames for each. */
export const MAX_NESTING = 100;

export const MAX_VARIABLES = 1024;

/** The size of a coefficient over Z or Q, and of an integer as it is typed. */
export const MAX_INTEGER_BITS = 2 ** 20;

/** The size of an exponent: enough for q^2 in the largest field. */
export const MAX_EXPONENT_BITS = 2 ** 14;

/** Products of two word-sized terms spent on expanding brackets and powers: about a second. */
export const MAX_EXPANSION_STEPS = 2 ** 23;
