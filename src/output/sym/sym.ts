import type { Result } from "../../language/sym/results.js";
import { InputError } from "../../runtime/errors.js";
import type { BasisName } from "../../symmetric/bases/table.js";
import { Sym, SymmetricFunction } from "../../symmetric/function.js";
import type { ProgramJson, SymJson } from "./json.js";
import { type SymOptions, type SymResult, SymSession, symResultOf } from "./session.js";

function lastValue(program: string, options: SymOptions<BasisName>): Result {
  let last: Result | undefined;
  for (const { result } of new SymSession(options).values(program, {}, "last")) last = result;
  return last as Result;
}

/**
 * Evaluates an expression in the language of the command `sym`. Of a program it gives the last value that is printed,
 * or else the last that is assigned.
 * @example
 * evaluateSym("s[2,1]*s[1]").text; // "s[3,1] + s[2,2] + s[2,1,1]"
 * evaluateSym("S[2](A-B)", { alphabets: "A=a; B=x,y" }).text; // "a^2 - a*x - a*y + x*y"
 * evaluateSym("f = s[2] + s[1,1]; f*f == s[1]^4").json; // { value: true }
 */
export function evaluateSym<Json extends ProgramJson = SymJson>(
  expression: string,
  options: SymOptions<BasisName> = {},
): SymResult<Json> {
  return symResultOf(lastValue(expression, options), options.field) as SymResult<Json>;
}

/**
 * The symmetric function of an expression in the language of `sym`, such as the text of one.
 * @example
 * parseSymmetricFunction("1/2*p[2] + 1/2*p[1,1]").equals(Sym.h([2])); // true
 */
export function parseSymmetricFunction(text: string): SymmetricFunction {
  const result = lastValue(text, {});
  if (result.kind === "function") return new SymmetricFunction(result.value);
  if (result.kind === "number") return Sym.constant(result.value);
  throw new InputError("Expected a symmetric function over Q in s, h, e, m or p. evaluateSym reads other values.");
}
