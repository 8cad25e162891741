import fc from "fast-check";
import { fieldOf } from "../../../src/symmetric/parametric/coefficients.js";
import { ParametricFunction } from "../../../src/symmetric/parametric/function.js";
import { allPartitions, shapes } from "../support.js";

export const FAMILIES = ["HLP", "HLQ", "HLQp", "JackP", "JackJ", "McdP", "McdQ", "McdJ", "McdHt"];

export const K = fieldOf(["alpha", "q", "t", "x"]);
export const [alpha, q, t, x] = K.generators();
export const oneMinus = (c) => K.sub(K.one, c);

export const element = ParametricFunction.element;

export const strictPartitions = (n) => allPartitions(n).filter((shape) => new Set(shape).size === shape.length);

/** A rational function as Sage prints it: sums, products, quotients and powers, from left to right. */
export function readCoefficient(text) {
  const tokens = text.match(/\w+|\S/g);
  const take = (token) => tokens[0] === token && tokens.shift();
  const atom = () => {
    if (!take("(")) return /\d/.test(tokens[0][0]) ? K.from(tokens.shift()) : K.variable(tokens.shift());
    const value = sum();
    take(")");
    return value;
  };
  const power = () => {
    const base = atom();
    return take("^") ? K.pow(base, Number(tokens.shift())) : base;
  };
  const product = () => {
    let value = power();
    while (["*", "/"].includes(tokens[0]))
      value = tokens.shift() === "*" ? K.mul(value, power()) : K.divide(value, power());
    return value;
  };
  const sum = () => {
    const terms = [];
    do terms.push(take("-") ? K.neg(product()) : product());
    while (take("+") || tokens[0] === "-");
    return K.sum(terms);
  };
  return sum();
}

export const coefficients = fc.constantFrom(
  ...["1", "-3/2", "t", "q - t", "1/(1 - t)", "x^2/(q + 2)"].map(readCoefficient),
);

/** Sums of mixed degrees with parameters. */
export const functionsIn = (bases, most) =>
  fc
    .tuple(fc.constantFrom(...bases), fc.array(fc.tuple(coefficients, shapes(most)), { maxLength: 2 }))
    .map(([basis, terms]) => ParametricFunction.fromTerms(basis, terms));

/** The terms in a basis as text, so that a failure shows them. */
export const written = (f, basis = "m") => ParametricFunction.from(f).to(basis).toString();
