import type { Command } from "commander";
import type { MultiPolynomial } from "../polynomials/sparse/multivariate.js";
import { splitParameters } from "../remainders/parameters.js";
import type { AnyDeriveOptions } from "../remainders/problem.js";
import { ZZ } from "../rings/integers.js";
import { QQ } from "../rings/rationals.js";
import { excerpt, InputError } from "../runtime/errors.js";
import { addField, type FieldFlags, monicG, readRing, readWithParameters } from "./inputs.js";
import { integer } from "./options.js";
import { notice } from "./output.js";

/** The flags that derive and verify share. */
export interface ProblemFlags extends FieldFlags {
  e?: number;
  g?: string;
  in?: string;
  d: number;
  force?: boolean;
}

export function addProblem(command: Command): Command {
  command
    .option("-e <degree>", "the degree of a generic g", integer)
    .option("-g <polynomial>", "a fixed g, which may have parameters, as text, @FILE or - for standard input")
    .option("--in <variable>", "the main variable of g (default: the only one, or T, or x)")
    .requiredOption("-d <degree>", "the degree of f, below that of g", integer);
  return addField(command, { rings: true }).option(
    "--force",
    "allow work estimated at over ten minutes, or up to 6 GB",
  );
}

/** Without -q, a g over Z moves to Q if its leading coefficient is a number that does not divide it. */
function divisible(g: MultiPolynomial<unknown>, variable: string, flags: ProblemFlags): MultiPolynomial<unknown> {
  if (flags.q !== undefined || g.ring.id !== ZZ.id || g.isZero()) return g;
  const lead = g.coefficientIn(variable, g.degreeIn(variable));
  return lead.isConstant() && !g.tryDivide(lead) ? g.map<unknown>(QQ, (c) => QQ.from(c as bigint)) : g;
}

export function readDeriveOptions(flags: ProblemFlags): AnyDeriveOptions<unknown> {
  const { e, d, force } = flags;
  if (flags.g === undefined) {
    if (e === undefined) {
      throw new InputError('g is missing. Give its degree, as in -e 7, or the polynomial, as in -g "T^7+T+3".');
    }
    if (flags.in !== undefined) throw new InputError("--in names the main variable of -g, but there is no -g.");
    return { e, d, ring: readRing(flags), force };
  }
  const { polynomials, variable } = readWithParameters([flags.g], flags);
  const whole = divisible(polynomials[0], variable, flags);
  const { g, family } = splitParameters(whole, variable);
  if (g) return { g: monicG(g, d), e, d, force };
  const lead = family?.leadingCoefficient;
  if (lead && !lead.equals(lead.parent.one) && whole.tryDivide(whole.parent.element(lead))) {
    notice(`g is not monic, so it is divided by its leading coefficient ${excerpt(`${lead}`)}.`);
  }
  return { g: whole, variable, e, d, force };
}
