import type Fraction from "fraction.js";
import { finiteFieldOf } from "../../polynomials/dense/univariate.js";
import { modulusText } from "../../rings/gf.js";
import { excerpt } from "../../runtime/errors.js";
import type { Estimate } from "../../statistics/samples/intervals.js";
import type { Sample } from "../../statistics/samples/sample.js";
import type { Report } from "../formats.js";
import { alignColumns, decimal } from "../layout.js";

function quantities({ mu, beta, gamma, costs }: Sample): [key: string, label: string, Estimate][] {
  return [
    ["mu", "μ  degree of the gcd", mu],
    ["beta", "β  coprime", beta],
    ["gamma", "γ  generic", gamma],
    ["polynomialDivisions", "polynomial divisions", costs.polynomialDivisions],
    ["fieldDivisions", "field divisions", costs.fieldDivisions],
    ["multiplications", "multiplications", costs.multiplications],
  ];
}

/** An estimate and its interval to three digits of the interval's width, with the ends rounded outward. */
export function estimateCells({ estimate, lower, upper }: Omit<Estimate, "sum">): [string, string] {
  const decimals = upper > lower ? Math.max(0, 2 - Math.floor(Math.log10(upper - lower))) : 0;
  const fixed = (x: number, round: (x: number) => number) =>
    (round(x * 10 ** decimals) / 10 ** decimals).toFixed(decimals);
  return [fixed(estimate, Math.round), `[${fixed(lower, Math.floor)}, ${fixed(upper, Math.ceil)}]`];
}

/** A value below 1, which is not shown as 1. */
function chanceText(x: Fraction): string {
  return x.compare(0.9999) > 0 ? `1 − ${decimal(x.neg().add(1))}` : decimal(x);
}

function comparisonLines({ d, k, lambdaK, eps1, eps1Kind, eps2 }: Sample): string {
  if (k === null)
    return `g has no factor of degree at most ${d}: every f is coprime to it, and ε_1 and ε_2 are undefined.`;
  const short = (x: number | null) => `${Number(x?.toPrecision(4))}`;
  return [
    `k = ${k}, λ*_${k} = ${lambdaK}`,
    `ε_1 = ${eps1Kind === "relative" ? "|μ − E_g| / E_g" : "|μ − E_g|"} = ${short(eps1)} (${eps1Kind})`,
    `ε_2 = |β − P_0| / P_0 ${eps2 === null ? "is undefined, since P_0 = 0" : `= ${short(eps2)} (relative)`}`,
  ].join("\n");
}

function sampleText(result: Sample): string {
  const { d, population, samples, seed, Eg, P0, PG } = result;
  const paper: Record<string, string | null> = {
    mu: Eg && `E_g = ${decimal(Eg)}`,
    beta: P0 && `P_0 = ${chanceText(P0)}`,
    gamma: `P_G = ${chanceText(PG)} (a lower bound${population === "monic" ? "" : " for monic f"})`,
  };
  const rows = quantities(result).map(([key, label, value]) => [label, ...estimateCells(value), paper[key] ?? ""]);
  const drawn = population === "monic" ? `monic f of degree ${d}` : `non-zero f of degree at most ${d}`;
  return [
    `${samples} random ${drawn}, seed ${seed}`,
    alignColumns([["", "estimate", "95% interval", "paper"], ...rows]),
    comparisonLines(result),
  ].join("\n\n");
}

function sampleCells(result: Sample): string[][] {
  const rows = quantities(result).map(([key, , { sum, estimate, lower, upper }]) =>
    [key, result.samples, sum, estimate, lower, upper].map(String),
  );
  return [["quantity", "samples", "sum", "estimate", "lower", "upper"], ...rows];
}

export function sampleReport(result: Sample): Report {
  const field = finiteFieldOf(result.g);
  return {
    text: () => `g = ${excerpt(`${result.g}`, 400)} over ${field.id}\n${sampleText(result)}`,
    json: () => ({ ...result, modulus: modulusText(field) }),
    rows: () => sampleCells(result),
  };
}
