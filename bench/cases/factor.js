// Factoring beside PARI/GP and FLINT, without start-up. The ratio is our time over the peer's.
import { GF, Polynomial, parsePolynomial } from "../../dist/index.js";
import { requireEqual } from "../counts.js";
import { measure, report, round } from "../harness.js";
import { peer } from "../peers.js";
import { besideFlint, monicCodes } from "../univariate.js";

/** [q, a degree or a polynomial, the target beside PARI]. */
const SHAPES = [
  ["1009", 2000, 1.2],
  ["2", 2000, 1.2],
  ["2^2203-1", "T^20 - 1", 4],
  ["2^2203+695", "T^20 - 1"],
  ["2", 8000],
  ["3", 1000],
  ["1009", 200],
  ["1009", "T^1009 - T"],
  ["2^31-1", 1000],
  ["2^61-1", 500],
  ["2^255-19", 100],
  ["256", 500],
  ["243", 300],
  ["65537^2", 100],
  ["2^100", 30],
  ["3^40", 30],
];

/** The best seconds of three runs, or of one long run, and the sum of the codes in the factors. */
function pari(f) {
  const { characteristic: p, degree, modulus } = f.ring;
  const one = degree === 1 ? `Mod(1, ${p})` : `(z = ffgen(Mod(1, ${p}) * Polrev([${modulus}], 'z), 'z))^0`;
  const code = degree === 1 ? "lift(c)" : `subst((c * z^0).pol, 'z, ${p})`;
  const input = `T; one = ${one}; f = one * (${f}); best = oo;
    for(i = 1, 3, t = getwalltime(); F = factor(f); best = min(best, getwalltime() - t); if(best > 500, break));
    print(best / 1000., " ", vecsum([vecsum([${code} | c <- Vec(P)]) | P <- F[, 1]~]) % 1000003)`;
  const [seconds, check] = measure(peer("gp"), ["-q", "-f", "-s", "500M"], { input }).stdout.split(" ").map(Number);
  return { seconds, check };
}

export default function () {
  for (const [q, shape, most] of SHAPES) {
    const field = GF(q);
    const isDense = typeof shape === "number";
    const f = isDense ? new Polynomial(field, monicCodes(field.order, shape)) : parsePolynomial(shape, field);
    const work = `factor ${isDense ? `degree ${shape}` : shape}, q = ${q}`;
    const { ours, flint } = besideFlint("factor", [f], 3);
    const gp = peer("gp") && pari(f);
    if (gp) requireEqual(ours.check, gp.check, work);
    const ratio = gp && ours.seconds / gp.seconds;
    const peers = [gp && `PARI/GP ${round(gp.seconds)} s`, flint && `FLINT ${round(flint.seconds)} s`];
    report({
      work,
      ours: `${round(ours.seconds)} s (first call ${round(ours.first)} s)`,
      megabytes: ours.megabytes,
      peer: peers.filter(Boolean).join(", ") || "none is installed",
      ratio,
      ...(most && gp && { target: `at most ${most}× PARI`, met: ratio <= most }),
    });
  }
}
