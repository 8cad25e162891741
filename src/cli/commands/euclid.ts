import type { Command } from "commander";
import type { Format, Report } from "../../output/formats.js";
import { euclidReport } from "../../output/reports/euclid-run.js";
import type { Polynomial } from "../../polynomials/dense/univariate.js";
import { overFractions } from "../../polynomials/elimination/over-fractions.js";
import { ZZ } from "../../rings/integers.js";
import { QQ } from "../../rings/rationals.js";
import { excerpt } from "../../runtime/errors.js";
import { euclid } from "../../statistics/euclid.js";
import { addField, type FieldFlags, readWithParameters } from "../inputs.js";
import { interruptible } from "../interrupt.js";
import { addExamples, addFormats, type FormatFlags, formatOf } from "../options.js";
import { notice, printReport } from "../output.js";

interface Flags extends FieldFlags, FormatFlags<Format> {
  g: string;
  f: string;
  in?: string;
}

function run(g: Polynomial<unknown>, f: Polynomial<unknown>, variable: string): Report {
  const field = g.ring;
  const result = euclid({ g: g.monic(), f });
  if (!g.isMonic()) {
    const typed = field.mul(field.pow(g.leadingCoefficient, f.degree), result.resultant);
    notice(
      `g is not monic, so it is divided by its leading coefficient ${excerpt(field.format(g.leadingCoefficient))}. ` +
        `For g as typed, Res(g, f) = ${field.format(typed)}.`,
    );
  }
  if (!f.isMonic() && f.degree > 0) {
    notice(
      "f is not monic. The steps and Res(g, f) are for f as typed, and the G_k for f divided by its leading coefficient.",
    );
  }
  return euclidReport(result, variable);
}

function action(flags: Flags): Promise<void> {
  const format = formatOf(flags);
  const { dense, polynomials, variable } = readWithParameters([flags.g, flags.f], flags);
  const overField = (p: Polynomial<unknown>) => (p.ring.id === ZZ.id ? p.map(QQ, (c) => QQ.from(c as bigint)) : p);
  const [g, f] = dense?.map(overField) ?? overFractions(polynomials[0], polynomials[1], variable);
  return printReport(
    interruptible(() => run(g, f, variable)),
    format,
  );
}

export function define(command: Command): void {
  command.description(
    "Run Euclid's algorithm on g and f: quotients, remainders, costs, each G_k(f), the gcd and Res(g, f)." +
      " It works over Q, or over F_q with -q. Other letters are parameters, and coefficients are fractions in them.",
  );
  addField(command, { rings: true })
    .requiredOption("-g <polynomial>", "the dividend: a polynomial in T, @FILE, or - for standard input")
    .requiredOption("-f <polynomial>", "the divisor, non-zero and of lower degree; it need not be monic")
    .option("--in <variable>", "the main variable (default: the only one, or T, or x)");
  addFormats(command, "latex", "rows").action(action);
  addExamples(command, 'schurkit euclid -q 67 -g "T^7+T+3" -f "T^3+2T+5"', 'schurkit euclid -g "T^3+a*T+b" -f "T^2+c"');
}
