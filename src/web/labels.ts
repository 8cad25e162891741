import { renameOptions } from "../runtime/options.js";

/** The options of the library that the page has a field for. */
const LABELS: Readonly<Record<string, string>> = {
  alphabets: "Alphabets",
  basis: "Basis of the results",
  field: "Finite field",
  let: "Named integers",
  modulus: "Modulus",
};

/** A message of the library, with the page's fields for its options. The others only the command has. */
export function withLabels(message: string): string {
  return renameOptions(message, (name, value) => {
    if (name.length === 1) return name;
    if (!Object.hasOwn(LABELS, name)) return `“${value ?? name}” (in the command, not on this page)`;
    return value === undefined ? `“${LABELS[name]}”` : `${value} in “${LABELS[name]}”`;
  });
}
