// How letters and the names of variables are spelled.

const SMALL = "αβγδεζηθικλμνξπρστυφχψωℓ";
const CAPITALS = "ΓΔΘΛΞΠΣΥΦΨΩ";

/** In the order of those letters. Each is also a command of LaTeX. */
const NAMES = (
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega " +
  "ell Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"
).split(" ");

/** The Greek letters and their variants, for a character class. */
export const GREEK_CLASS = `${SMALL}${CAPITALS}ϑϕϖϱϵµ`;

export const isGreekName = (name: string): boolean => NAMES.includes(name);

/** alpha for α, \alpha and Mathematica's \[Alpha]; undefined for any other command. */
export function greekName(letter: string): string | undefined {
  if (letter.length === 1) return NAMES[(SMALL + CAPITALS).indexOf(letter === "ℓ" ? letter : lowered(letter))];
  const name = letter.startsWith("\\[") ? letter.slice(2, -1).toLowerCase() : letter.replace(/^\\(?:var)?/, "");
  return isGreekName(name) ? name : undefined;
}

/** Superscript or subscript characters as ordinary ones. */
export function lowered(text: string): string {
  return text.normalize("NFKC").replaceAll("−", "-");
}

/** x1 for x_1 and x₁. */
export const plainName = (name: string): string =>
  /^[A-Za-z\d]*$/.test(name) ? name : lowered(name).replace(/(?<=[A-Za-z])_(?=\d)/g, "");

/** The factors of a product typed without *, such as zT or s1s2. A Greek name or one with a _ is one factor. */
export function lettersOf(name: string): string[] {
  const stem = name.replace(/\d+$/, "");
  const isOne = stem.length === 1 || /[._]/.test(name) || isGreekName(stem);
  return isOne ? [name] : (name.match(/[A-Za-z]\d*/g) as string[]);
}

/** Four letters in a row are more likely a word than a product. */
export const isLongWord = (name: string): boolean => /[A-Za-z]{4}/.test(name);

/** By letter, then by index: a1, a2, a10, s1, T. */
export function compareNames(a: string, b: string): number {
  const key = (name: string) => name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(16, "0"));
  return key(a) === key(b) ? (a < b ? -1 : 1) : key(a) < key(b) ? -1 : 1;
}
