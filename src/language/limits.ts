// The limits on a text. The time and memory of its expansion are the meter's.

/** Characters: about a million terms of a G_k. */
export const MAX_TEXT_LENGTH = 2 ** 25;

/** Terms of the outermost sum of a polynomial, which are held until they are sorted. */
export const MAX_TERMS = 2 ** 20;

/** Numbers and names in one tree, at about 120 bytes each: a statement, or a term of the outermost sum. */
export const MAX_OPERANDS = 2 ** 22;

/** Open brackets, signs and powers at one place. The grammar and the evaluators recurse on each. */
export const MAX_NESTING = 100;

/** Every term holds an exponent of each. */
export const MAX_VARIABLES = 1024;

/** The size of a coefficient over Z or Q, and of an integer as it is typed. */
export const MAX_INTEGER_BITS = 2 ** 20;

/** The size of an exponent: enough for q^2 in the largest field. */
export const MAX_EXPONENT_BITS = 2 ** 14;

/** The rows of a determinant in `sym`, which takes up to n^4/4 products. */
export const MAX_COLUMNS = 256;
