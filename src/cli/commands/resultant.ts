import type { Command } from "commander";
import { polynomialReport } from "../../output/reports/elimination.js";
import { resultant } from "../../polynomials/elimination/resultant/resultant.js";
import { addAction, addOperands, readOperands, readVariable, without } from "../elimination.js";
import { addExamples } from "../options.js";

export function define(command: Command): void {
  command.description(
    "The resultant of A and B in the main variable: Sylvester's determinant with the rows of A first." +
      " Coefficients lie in Z, in Q if a fraction occurs, or in F_q with -q.",
  );
  addAction(addOperands(command, "A B"), (words, flags) => {
    const [a, b] = readOperands("resultant", words, flags, 2);
    const variable = readVariable([a], flags);
    return () => {
      const polynomial = without(resultant(a, b, { variable, force: flags.force }), variable);
      return polynomialReport({ name: "Res", letter: "R", polynomial }, !!flags.summary, variable);
    };
  });
  addExamples(
    command,
    'schurkit resultant "x^2+y^2-1" "x*y-2" --in x',
    'schurkit resultant -q 9 "T^3+z*y" "T^2+y*T+1"',
  );
}
