import { renameOptions } from "../runtime/options.js";

/** The options whose flag is not their own name. */
const FLAGS: Readonly<Record<string, string>> = {
  alphabets: "--alphabet",
  field: "-q",
  "form: determinant": "--determinant",
  "form: products": "--products",
  "symmetry: false": "--no-symmetry",
  variable: "--in",
};

function flagOf(name: string): string {
  if (Object.hasOwn(FLAGS, name)) return FLAGS[name];
  return name.length === 1 ? `-${name}` : `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** A message of the library, with the command's flags for its options. */
export function withFlags(message: string): string {
  return renameOptions(message, (name, value) =>
    value === undefined ? flagOf(name) : (FLAGS[`${name}: ${value}`] ?? `${flagOf(name)} ${value}`),
  );
}
