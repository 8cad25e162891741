import Fraction from "fraction.js";
import { coproductOf } from "../../../symmetric/alphabets/coproduct.js";
import { BASIS_NAMES, type BasisName, isBasisName } from "../../../symmetric/bases/table.js";
import { expandFormula } from "../../../symmetric/products/expand.js";
import { formula } from "../../../symmetric/products/formula.js";
import { formulaCoefficient, formulaInner } from "../../../symmetric/products/pairing.js";
import { tensorTerms } from "../../../symmetric/products/tensors.js";
import { fault } from "../../syntax/places.js";
import { quoted } from "../../syntax/tree.js";
import { deferred, expandParametric } from "../values/parametric.js";
import { asFormulas, asParametrics, coefficientValue, inBasis } from "../values/symmetric.js";
import {
  functionValue,
  isFunctionValue,
  numberValue,
  parametricValue,
  polynomialValue,
  type Value,
  wrongKind,
} from "../values/values.js";
import { combining } from "./combinations.js";
import type { Arguments, FunctionEntry, Topic } from "./entry.js";

/** Sage's p(f). */
export const conversion = (basis: BasisName): FunctionEntry => ({
  name: basis,
  parameters: ["f"],
  summary: `f in the basis ${basis}`,
  example: `${basis}(s[2,1])`,
  operands: "functions",
  gives: "function",
  run: ({ scope, nodes }) => inBasis(scope, scope.inBasis(basis).evaluate(nodes[0]), basis),
});

function omega(args: Arguments): Value {
  const values = args.values();
  const formulas = asFormulas(args.scope, values);
  if (formulas) return functionValue(formula.omega(formulas[0]));
  const [f] = asParametrics(args.scope, values);
  return parametricValue(deferred(f.basis, [f], () => f.terms({}).omega()));
}

function inner(args: Arguments): Value {
  const { scope, nodes } = args;
  const family = nodes[2]?.type === "name" ? nodes[2].name : undefined;
  if (args.has(2) && !isBasisName(family)) {
    throw fault(
      `The scalar product must be that of one of ${BASIS_NAMES.join(", ")}, not ${quoted(nodes[2])}.`,
      nodes[2],
    );
  }
  const values = args.values(2);
  const formulas = family ? undefined : asFormulas(scope, values);
  if (formulas) return numberValue(formulaInner(formulas[0], formulas[1]));
  const [f, g] = asParametrics(scope, values).map((operand) => operand.terms({ basis: "s" }));
  return coefficientValue(scope, f.inner(g, family as BasisName | undefined));
}

/** The bases whose elements vanish in fewer variables than their index has parts, and only there. */
const BY_LENGTH: readonly unknown[] = ["s", "m", "HLP", "HLQ", "JackP", "JackJ", "McdP", "McdQ", "McdJ"];

function coefficient(args: Arguments): Value {
  const { scope } = args;
  if (args.has(2)) {
    const [variable, exponent] = [args.variable(1), args.integer(2, "The exponent")];
    return polynomialValue(args.polynomials(1)[0].coefficientIn(variable, exponent));
  }
  const [value, partition] = [args.value(0), args.list(1)];
  if (!isFunctionValue(value) && value.kind !== "number") throw wrongKind("a symmetric function", value);
  const noteBasis = (basis: BasisName) => {
    if (!scope.basis || scope.basis === basis) return;
    scope.notice(
      `The coefficient is in ${basis}, the basis of f. For ${scope.basis} write coefficient(${scope.basis}(f), …).`,
    );
  };
  const [rational] = asFormulas(scope, [value]) ?? [];
  if (rational) {
    noteBasis(rational.basis);
    return numberValue(formulaCoefficient(rational, partition));
  }
  const [f] = asParametrics(scope, [value]);
  const terms = expandParametric(f, undefined, BY_LENGTH.includes(f.basis) ? partition.length : Infinity);
  noteBasis(terms.basis);
  return coefficientValue(scope, terms.coefficient(partition));
}

function coproduct(args: Arguments): Value {
  const { scope } = args;
  const values = args.values();
  const [rational] = asFormulas(scope, values) ?? [];
  if (!rational) {
    const terms = asParametrics(scope, values)[0].terms({ basis: "s" }).coproduct();
    return { kind: "tensor", value: terms.map(([c, a, b]) => [coefficientValue(scope, c), a, b]) };
  }
  const { sum, denominator } = coproductOf(expandFormula(rational, "s"));
  return {
    kind: "tensor",
    value: tensorTerms(sum).map(([c, [a, b]]) => [numberValue(new Fraction(c, denominator)), a, b]),
  };
}

export const RING: Topic = {
  title: "Symmetric functions",
  functions: [
    combining("skew", "f skewed by g, the adjoint of the product with g", "s[3,2], s[1]", ["skew_by"]),
    combining("plethysm", "f[g], with f outside", "s[2], s[3]"),
    combining("kronecker", "the product of characters of S_n", "s[2,1], s[2,1]", [
      "itensor",
      "kronecker_product",
      "internal_product",
    ]),
    combining("innerPlethysm", "the functor f on the S_n-character g", "s[2], s[3,1]", ["inner_plethysm"]),
    {
      name: "omega",
      aliases: ["omega_involution"],
      parameters: ["f"],
      summary: "the involution that exchanges h and e",
      example: "omega(s[3,1])",
      operands: "functions",
      gives: "function",
      run: omega,
    },
    {
      name: "inner",
      aliases: ["scalar"],
      parameters: ["f", "g", "family?"],
      summary: "Hall's scalar product, or that in which a family such as McdP is orthogonal",
      example: "inner(s[2,1], h[1,1,1])",
      operands: "functions",
      run: inner,
    },
    {
      name: "coefficient",
      parameters: ["f", "index", "n?"],
      summary: "one coefficient of f in its own basis; coefficient(P, T, n) is that of T^n",
      example: "coefficient(s[1]^6, [3,2,1])",
      operands: ({ args }) => (args.length === 2 ? "functions" : "polynomials"),
      run: coefficient,
    },
    {
      name: "coproduct",
      parameters: ["f"],
      summary: "f(A + B) in products of Schur functions",
      example: "coproduct(s[2,1])",
      operands: "functions",
      run: coproduct,
    },
  ],
};
