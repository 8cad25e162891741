import { expect, it } from "vitest";
import { kostkaFoulkes } from "../../../src/symmetric/families/hall-littlewood.js";
import { ParametricSym } from "../../../src/symmetric/parametric/makers.js";
import { schubert, schubertExpand } from "../../../src/symmetric/schubert/polynomials.js";
import { schubertProduct } from "../../../src/symmetric/schubert/product.js";
import { fixture } from "../../support.js";
import { element, K, oneMinus, q, readCoefficient, t } from "../parametric/support.js";

const { s, h, e, HLP, JackP, McdP } = ParametricSym;

/** The library's calls for the cases that are more than one element. */
const CALLS = {
  "HLP[2,1]*HLP[1]": () => HLP([2, 1]).mul(HLP([1])),
  "JackP[2]*JackP[2]": () => JackP([2]).pow(2),
  "McdP[1,1]*McdP[2]": () => McdP([1, 1]).mul(McdP([2])),
  "(t*s[1]+s[2]/(1-q))^2": () =>
    s([1])
      .scale(t)
      .add(s([2]).divide(oneMinus(q)))
      .pow(2),
  "s[2,1][s[1]*(1-t)]": () => s([2, 1]).plethysm(s([1]).scale(oneMinus(t))),
  "h[2][s[1]/(1-q)]": () => h([2]).plethysm(s([1]).divide(oneMinus(q))),
  "nabla(e[3])": () => e([3]).nabla(),
  "subs(McdP[2,1], q=0)": () => McdP([2, 1]).subs({ q: 0 }),
  "innerPlethysm(s[2],s[3,1])": () => s([2]).innerPlethysm(s([3, 1])),
  "innerPlethysm(s[1,1],s[3,2])": () => s([1, 1]).innerPlethysm(s([3, 2])),
  "kronecker(s[49,1],s[49,1])": () => s([49, 1]).kronecker(s([49, 1])),
};

const lists = (text) => text.match(/\[.*?\]/g).map((list) => JSON.parse(list));

it.each(fixture("families.json").map(({ args, ...rest }) => [args[1], args[3] ?? "s", rest]))(
  "agrees with Sage on %s in %s",
  (text, basis, { terms, values }) => {
    if (text.startsWith("kostkaFoulkes")) expect([`${kostkaFoulkes(...lists(text))}`]).toEqual(values);
    else if (text.startsWith("schubert(")) expect([`${schubert(...lists(text))}`]).toEqual(values);
    else if (text.startsWith("schubertExpand")) {
      const expected = terms.map(([c, w]) => [BigInt(c), w]);
      const [u, v] = lists(text);
      expect(schubertProduct(u, v)).toEqual(expected);
      expect(schubertExpand(schubert(u).mul(schubert(v)))).toEqual(expected);
    } else {
      const f = CALLS[text]?.() ?? element(text.split("[")[0], lists(text)[0]);
      const ours = f.to(basis).terms();
      expect(ours.map(([c, shape]) => [`${K.element(c)}`, shape]).sort()).toEqual(
        terms.map(([c, shape]) => [`${readCoefficient(c)}`, shape]).sort(),
      );
    }
  },
);
