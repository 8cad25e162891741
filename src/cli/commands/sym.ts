import { type Command, Option } from "commander";
import { type Format, render } from "../../output/formats.js";
import { helpText } from "../../output/sym/help.js";
import { programReport } from "../../output/sym/report.js";
import { type Printed, SymSession } from "../../output/sym/session.js";
import { QQ } from "../../rings/rationals.js";
import { isFiniteField } from "../../rings/ring.js";
import { BASIS_NAMES, type BasisName } from "../../symmetric/bases/table.js";
import { addField, type FieldFlags, readRing } from "../inputs.js";
import { interruptible } from "../interrupt.js";
import { addExamples, addFormats, type FormatFlags, formatOf, integer, onlyFormula } from "../options.js";
import { notice, printPieces } from "../output.js";
import { readText } from "../text-files.js";

interface Flags extends FieldFlags, FormatFlags<Format> {
  basis?: BasisName;
  alphabet?: string[];
  let?: string[];
  rows?: number;
  products?: boolean;
  determinant?: boolean;
  force?: boolean;
}

const append = (text: string, earlier: string[] = []) => [...earlier, text];

async function run(words: string[], flags: Flags): Promise<void> {
  const format = formatOf(flags);
  const ring = readRing(flags);
  const field = ring && isFiniteField(ring) ? ring : undefined;
  const session = new SymSession({
    ...flags,
    alphabets: flags.alphabet,
    field,
    rational: ring === QQ,
    form: flags.products ? "products" : flags.determinant ? "determinant" : "expanded",
    onNotice: notice,
  });
  /** Prints each value as it comes, unless the format holds only the last or all at once. */
  async function show(program: string, isPrompt: boolean): Promise<void> {
    const isStreamed = isPrompt || format === "text" || format === "latex";
    const values = session.values(program, {}, isPrompt ? "nothing" : isStreamed ? "assignments" : "last");
    const batch = (): Printed[] => (isStreamed ? [values.next().value ?? []].flat() : [...values]);
    let count = 0;
    for (let some = interruptible(batch); some.length > 0; some = interruptible(batch)) {
      const pieces = await render(programReport(some, field, count++ === 0 && !isPrompt), format, notice);
      interruptible(() => printPieces(pieces));
    }
    if (count === 0 && !isPrompt) notice("An assignment prints nothing. End with the name to see its value.");
  }
  if (words.length > 0 || !process.stdin.isTTY) {
    return show(readText(words.length > 0 ? onlyFormula("sym", "expression", words) : "-"), false);
  }
  const { converse } = await import("../prompt/prompt.js");
  await converse({ complete: (prefix) => session.complete(prefix), run: (program) => show(program, true) });
}

export function define(command: Command): void {
  command
    .description("Evaluate a program in symmetric functions and polynomials. Without one, open a prompt.")
    .usage("[options] [program]")
    .argument("[program...]", "an expression or several statements, in quotes; or @FILE, or - for standard input")
    .addOption(
      new Option("--basis <basis>", "the basis of the result (default: the left operand's)").choices(BASIS_NAMES),
    )
    .option("--alphabet <declaration>", "A=3, B=x,y, B=coefficients(s1..s3) or A=roots(T^3+T+1); may repeat", append)
    .option("--let <integers>", "integers for use in the expression: e=7,d=3,k=2", append)
    .option("--rows <n>", "work in n variables, so that no shape has more than n rows", integer)
    .option("--products", "expand in products s_λ(A)·s_μ(B) of Schur functions")
    .addOption(new Option("--determinant", "show each Schur function as a determinant").conflicts("products"))
    .option("--force", "allow work estimated at over ten minutes, or up to 6 GB")
    .addHelpText("after", () => `\n${helpText()}`)
    .action(run);
  addFormats(addField(command, { rings: true }), "latex", "rows", "script");
  addExamples(
    command,
    'schurkit sym "s[2,1]*s[2,1]"',
    'schurkit sym "plethysm(s[2], s[3])" --basis h',
    'schurkit sym "McdHt[2,1]" --basis s',
    'schurkit sym "f = s[2] + s[1,1]; f*f == s[1]^4"',
    'schurkit sym "S[2,2;1](A-B;T)" --alphabet A=3 --alphabet B=x,y',
  );
}
