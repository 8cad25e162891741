import { parseArgs } from "node:util";
import { expect } from "vitest";
import { parseField } from "../../src/language/fields.js";
import { evaluateSym } from "../../src/output/sym/sym.js";

/** The result of a program, with its notices. `q` is the order of a field. */
export function sym(program, { q, ...options } = {}) {
  const notices = [];
  const result = evaluateSym(program, {
    field: q && parseField(q),
    onNotice: (text) => notices.push(text),
    ...options,
  });
  return Object.assign(result, { notices });
}

/** The same for a command line of `sym`, without starting a process. */
export function symCommand([, program, ...args]) {
  const text = { type: "string" };
  const options = { basis: text, q: text, let: text, alphabet: { ...text, multiple: true } };
  const { alphabet, ...values } = parseArgs({ args, options }).values;
  return sym(program, { ...values, alphabets: alphabet });
}

export function expectRefusal(work, kind, cause) {
  expect(work).toThrow(expect.objectContaining({ name: kind.name, message: expect.stringContaining(cause) }));
}
