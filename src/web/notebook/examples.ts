import { encodeInputs, type Inputs } from "../page/address.js";
import { h } from "../page/dom.js";

/** The name of a cell in the address. The first has that of the one expression in older links. */
const cellKey = (i: number) => (i === 0 ? "expression" : `cell${i + 1}`);

/** From 1; NaN for a name that is no cell's. */
export const cellNumber = (key: string) => (key === cellKey(0) ? 1 : Number(/^cell(\d+)$/.exec(key)?.[1]));

export const cellInputs = (programs: readonly string[]): Inputs =>
  Object.fromEntries(programs.map((program, i) => [cellKey(i), program]));

export const FIRST_EXAMPLE = ["f = s[2,1] * s[2,1]; f", "coefficient(f, [3,2,1])"];

const EXAMPLES: readonly [title: string, programs: string[], settings?: Inputs][] = [
  ["a product", FIRST_EXAMPLE],
  ["a change of basis", ["s[3,2]"], { basis: "p" }],
  ["a skew shape", ["skew(s[4,3,2], s[2,1])"]],
  ["plethysm", ["plethysm(s[3], s[3])", "s[2,1][s[1]*(1-t)]"]],
  ["Hall–Littlewood", ["s(HLP[2,1])", "HLP[2,1] * HLP[1]", "s(HLQp[2,1,1])", "kostkaFoulkes([3,1], [2,1,1])"]],
  ["Jack", ["P = m(JackP[2,1]); P", "subs(P, alpha=1) == s[2,1]", "p(JackJ[2,1])"]],
  ["Macdonald", ["m(McdP[2,1])", "H = s(McdHt[2,2]); H", "subs(H, q=1, t=1) == s[1]^4", "s(nabla(e[3]))"]],
  ["Schur’s P and Q", ["SchurP[3,1] * SchurP[2]", "s(SchurQ[3,1])"]],
  ["Schubert", ["P = schubert([1,4,2,3]) * schubert([2,1,4,3]); P", "schubertExpand(P)", "dividedDifference(P, 1)"]],
  ["tableaux", ["tableaux([3,2])", "rsk([3,1,2,1])", "partitions(5)"]],
  [
    "elimination",
    ["A = x^2 + y^2 - 1\nB = x*y - 2", "resultant(A, B, x)", "discriminant(x^3 + a*x + b)", "gcd(A*B, A^2)"],
  ],
  ["alphabets", ["S[2,2](A-B)"], { alphabets: "A=a,b; B=x,y" }],
  [
    "a leading coefficient",
    ["S[k^(e-d+k)](A-B)"],
    { alphabets: "A=coefficients(a1..a4); B=coefficients(s1..s2)", integers: "e=4,d=2,k=2" },
  ],
];

export function exampleLinks(): HTMLElement[] {
  return EXAMPLES.map(([title, programs, settings]) =>
    h("a", { href: `#${encodeInputs({ tab: "sym", ...cellInputs(programs), ...settings })}` }, title),
  );
}
