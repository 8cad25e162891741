import { type Command, Option } from "commander";
import { evaluateSym } from "../../output/sym/sym.js";
import { modulusText } from "../../rings/gf.js";
import { BASES, type Basis } from "../../symmetric/bases/expansion.js";
import { addField, type FieldFlags, readField, readText } from "../inputs.js";
import { addExamples, addFormats, type FormatFlags, formatOf, integer, onlyFormula } from "../options.js";
import { notice, print } from "../output.js";

interface Flags extends FieldFlags, FormatFlags<"latex"> {
  basis?: Basis;
  alphabet?: string[];
  let?: string[];
  rows?: number;
  products?: boolean;
  determinant?: boolean;
}

const LANGUAGE = `
Expressions:
  s[2,1] h[…] e[…] m[…] p[…]   the five bases, with decreasing indices; 2^3 in an index is 2,2,2
  + - * / ^                    exact arithmetic, in the basis of the left operand
  skew(f, g)  plethysm(f, g)  kronecker(f, g)  omega(f)  inner(f, g)
  lr([3,2,1], [2,1], [2,1])  kostka([3,2], [2,2,1])  character([2,1], [3])
  partitions(n)  conjugate([…])  hooks([…])  contains([…], […])  dominates([…], […])
  f(A-B)  f(A*B)  f(2A+x)      a function on an alphabet, as a polynomial
  S[1,2](A)  S[2,2;1](A-B;T)   the paper's Schur and multi-Schur functions, with increasing indices
  S^i(A)  Lambda^i(A)          complete and elementary functions
  symmetric(x^2+y^2)           a symmetric polynomial, back in a basis
  coefficient(P, T, n)         the coefficient of T^n`;

const append = (text: string, earlier: string[] = []) => [...earlier, text];

function run(words: string[], flags: Flags): void {
  const format = formatOf(flags);
  const field = readField(flags);
  const result = evaluateSym(readText(onlyFormula("sym", "expression", words)), {
    basis: flags.basis,
    alphabets: flags.alphabet,
    let: flags.let,
    rows: flags.rows,
    field,
    form: flags.products ? "products" : flags.determinant ? "determinant" : "expanded",
    onNotice: notice,
  });
  const modulus = field && modulusText(field);
  if (format === "json") print(JSON.stringify(result.json));
  else {
    // As a comment, which leaves the output fit to be read back.
    if (modulus) print(`${format === "latex" ? "%" : "#"} ${field.name}, where z is a root of ${modulus}`);
    print(format === "latex" ? result.displayLatex : result.text);
  }
}

export function define(command: Command): void {
  command
    .description("Evaluates an expression in symmetric functions, or in Schur functions on alphabets.")
    .usage("[options] <expression>")
    .argument("<expression...>", "the expression, in quotes; or @FILE, or - for standard input")
    .allowUnknownOption()
    .addOption(new Option("--basis <basis>", "the basis of the result (default: the left operand's)").choices(BASES))
    .option("--alphabet <declaration>", "A=3, B=x,y, B=coefficients(s1..s3) or A=roots(T^3+T+1); may repeat", append)
    .option("--let <integers>", "integers for use in the expression: e=7,d=3,k=2", append)
    .option("--rows <n>", "work in n variables, so that no shape has more than n rows", integer)
    .option("--products", "expand in products s_λ(A)·s_μ(B) of Schur functions")
    .addOption(new Option("--determinant", "show each Schur function as a determinant").conflicts("products"))
    .addHelpText("after", LANGUAGE)
    .action(run);
  addFormats(addField(command), "latex");
  addExamples(
    command,
    'schurkit sym "s[2,1]*s[2,1]"',
    'schurkit sym "plethysm(s[2], s[3])" --basis h',
    'schurkit sym "S[2,2;1](A-B;T)" --alphabet A=3 --alphabet B=x,y',
  );
}
