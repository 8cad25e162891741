// G_d for a given g, dense, sparse or with parameters, beside the resultants of FLINT, PARI and Singular.
import { writeFileSync } from "node:fs";
import { GF, parseMultiPolynomials, ZZ } from "../../dist/index.js";
import { BUILD, measure, report, round, schurkit } from "../harness.js";
import { compiled, peer } from "../peers.js";

const LIMIT = 6;
const FILE = `${BUILD}derive-given.txt`;

/** The characteristic, g in x, and d. */
const CASES = [
  [211, "x^14+3*x^13+x^12+4*x^11+x^10+5*x^9+9*x^8+2*x^7+6*x^6+5*x^5+3*x^4+5*x^3+8*x^2+9*x+7", 5],
  [0, "x^10-x^9+4*x^8-5*x^7+9*x^6+2*x^5-6*x^4+5*x^3+3*x^2-5*x+8", 4],
  [101, "x^101-x", 3],
  [0, "x^7+a*x+b", 3],
  [0, "x^16+a*x+b", 5],
  [0, "x^11+a*x^8+b*x^5+c*x^2+t", 5],
];

/** Each prints the seconds of the resultant alone, and then the resultant. */
function peersOf(p, g, f, variables) {
  const singular = (statements) => ({
    command: [peer("Singular"), ["-q", "--ticks-per-sec=1000"]],
    input: `ring r = ${p}, (${variables}), dp; short = 0; poly g = ${g}; poly f = ${f}; int t0 = rtimer; ${statements}
      print(string(rtimer - t0) + "e-3"); print(R); quit;`,
  });
  return {
    FLINT: { command: [compiled("elimination"), ["resultant", FILE, p, ...variables]] },
    "Singular's resultant": singular("poly R = resultant(g, f, x);"),
    // The determinant of multiplication by g modulo f, which has only d rows.
    "Singular's det": singular(`int d = nrows(coeffs(f, x)) - 1; matrix M[d][d]; poly h = g; int i; int j; matrix C;
      for (j = 1; j <= d; j++) {
        C = coeffs(h, x);
        while (nrows(C) > d) { h = h - C[nrows(C), 1] * x^(nrows(C) - 1 - d) * f; C = coeffs(h, x); }
        for (i = 1; i <= nrows(C); i++) { M[i, j] = C[i, 1]; }
        h = h * x;
      }
      poly R = det(M);`),
    PARI: {
      command: [peer("gp"), ["-q", "-f", "-s", "2G"]],
      input: `g = (${g}) * ${p ? `Mod(1, ${p})` : 1}; f = ${f}; gettime(); R = polresultant(g, f, x);
        print(gettime(), "e-3"); print(lift(R))\n`,
    },
  };
}

export default function deriveGiven() {
  for (const [p, g, d] of CASES) {
    const ours = schurkit(["derive", "-g", g, "-d", d, "-k", d, ...(p ? ["-q", p] : []), "--json"]);
    const { e, variables: own, polynomials } = JSON.parse(ours.stdout);
    const variables = ["x", ...own];
    const read = (text) => parseMultiPolynomials([text], p ? GF(p) : ZZ, { variables })[0];
    const expected = read(polynomials[0].text);
    const f = `x^${d}${Array.from({ length: d }, (_, i) => `+s${i + 1}*x^${d - 1 - i}`).join("")}`;
    writeFileSync(FILE, `${read(g)}\n${read(f)}\n`);
    const work = `G_${d} of ${g.length > 40 ? `a dense g of degree ${e}` : g} ${p ? `mod ${p}` : "over Z"}`;
    const row = {
      work: `${work}, ${expected.termCount} terms`,
      ours: `${round(ours.seconds)} s`,
      megabytes: ours.megabytes,
    };
    for (const [name, { command, input }] of Object.entries(peersOf(p, g, f, variables))) {
      const run = command[0] && measure(...command, { input, limit: LIMIT });
      if (!run || run.timedOut) {
        report({ ...row, peer: run ? `${name}: over ${LIMIT} s` : `${name} is not installed` });
        continue;
      }
      const [seconds, ...lines] = run.stdout.trim().split("\n");
      // Res(f, g) has the other sign when e·d is odd.
      const theirs = read(lines.join(""));
      if (!theirs.equals(expected) && !((e * d) % 2 && theirs.neg().equals(expected)))
        throw new Error(`${work} differs from ${name}`);
      report({ ...row, peer: `${name}: ${round(Number(seconds))} s`, ratio: seconds / ours.seconds });
    }
  }
}
