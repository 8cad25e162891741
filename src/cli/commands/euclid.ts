import type { Command } from "commander";
import { euclidJson, euclidLatex, euclidRows, euclidText } from "../../output/reports/euclid-run.js";
import { excerpt } from "../../runtime/errors.js";
import { euclid } from "../../statistics/euclid.js";
import { addField, type FieldFlags, readPolynomial, requireField } from "../inputs.js";
import { addExamples, addFormats, type FormatFlags, formatOf } from "../options.js";
import { notice, print, printJson, write } from "../output.js";

interface Flags extends FieldFlags, FormatFlags<"latex" | "csv"> {
  g: string;
  f: string;
}

async function run(flags: Flags): Promise<void> {
  const format = formatOf(flags);
  const field = requireField(flags);
  const [g, f] = [readPolynomial(flags.g, field), readPolynomial(flags.f, field)];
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
  if (format === "json") printJson(euclidJson(result));
  else if (format === "csv") write((await import("../../output/csv.js")).toCsv(euclidRows(result)));
  else print(format === "latex" ? euclidLatex(result) : euclidText(result));
}

export function define(command: Command): void {
  command.description(
    "Run Euclid's algorithm on g and f: quotients, remainders, costs, each G_k(f), the gcd and Res(g, f).",
  );
  addField(command, { required: true })
    .requiredOption("-g <polynomial>", "the dividend: a polynomial in T, @FILE, or - for standard input")
    .requiredOption("-f <polynomial>", "the divisor, non-zero and of lower degree; it need not be monic");
  addFormats(command, "latex", "csv").action(run);
  addExamples(command, 'schurkit euclid -q 67 -g "T^7+T+3" -f "T^3+2T+5"');
}
