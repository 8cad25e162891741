import type { Command } from "commander";
import { polynomialReport } from "../../output/reports/elimination.js";
import { gcdOfAll } from "../../polynomials/elimination/gcd/gcd.js";
import { addAction, addOperands, readOperands } from "../elimination.js";
import { addExamples } from "../options.js";

export function define(command: Command): void {
  command.description(
    "The greatest common divisor of polynomials in any number of variables." +
      " It is monic over Q and F_q. Over Z it has its content, and a positive first coefficient.",
  );
  addAction(addOperands(command, "A B...", { mainVariable: false }), (words, flags) => {
    const operands = readOperands("gcd", words, flags);
    return () =>
      polynomialReport({ name: "gcd", letter: "G", polynomial: gcdOfAll(operands, flags.force) }, !!flags.summary);
  });
  addExamples(command, 'schurkit gcd "6*x^2-6*y^2" "4*x^2+8*x*y+4*y^2"', 'schurkit gcd -q 2 "x^2+y^2" "x*y+y^2"');
}
