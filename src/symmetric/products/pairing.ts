import Fraction from "fraction.js";
import { metered } from "../../runtime/meter.js";
import { type Basis, type Expansion, expansion } from "../bases/expansion.js";
import { tableauCount } from "../bases/schemes.js";
import { schurReach } from "../estimates.js";
import { hullOf, keyFits } from "../partitions/bounds.js";
import { centralizer, type Partition, sizeOf, toPartition, transpose } from "../partitions/partitions.js";
import { degreeOf, type Key, keyOf, partsOf, remembered, select, single } from "../partitions/sums.js";
import { multiply, scale, sumOf } from "./arithmetic.js";
import { expandFormula } from "./expand.js";
import { formula } from "./formula.js";
import { planKronecker } from "./kronecker.js";
import { inner, skew } from "./operations.js";
import { schurCoefficient } from "./skews.js";
import { type Formula, operandsOf } from "./tree.js";

// One number from a formula, without the rest of its expansion.

const REMEDY = "Take smaller shapes.";

/** A deeper sum is not taken term by term, since its terms may share their parts exponentially often. */
const MAX_SPLIT_DEPTH = 12;

/** More pairs of terms are multiplied all at once. */
const FEW_PAIRS = 16;

const ZERO = new Fraction(0);

export const element = (basis: Basis, shape: Partition) => expansion(basis, single(keyOf(shape)));

const lookUp = ({ sum, denominator }: Expansion, shape: Partition) =>
  new Fraction(sum.get(keyOf(shape)) ?? 0n, denominator);

/** The c of f = c·s_1^n. */
function multipleOfOnes(f: Formula): Fraction | undefined {
  const [base, n] = f.kind === "power" ? [f.f, f.exponent] : [f, 1];
  return base.leastDegree === 1 && base.degree === 1 ? lookUp(expandFormula(base, "s"), [1]).pow(n) : undefined;
}

/** ⟨g·s_1^n, s_shape⟩ counts the standard tableaux of g^⊥(s_shape), by the hook formula. */
function timesOnes(g: Formula | undefined, n: number, shape: Partition): Fraction {
  const top = element("s", shape);
  const { sum, denominator } = g ? skew(top, expandFormula(g, "s", shape), "s") : top;
  return new Fraction(tableauCount()(select(sum, (key) => degreeOf(key) === n)), denominator);
}

/** The three shapes of a Kronecker coefficient may change places, so that the easiest two are multiplied. */
function kroneckerPairing(f: Formula, g: Formula, shape: Partition): Fraction {
  const n = sizeOf(shape);
  const ofDegree = ({ sum, denominator }: Expansion) =>
    expansion(
      "s",
      select(sum, (key) => degreeOf(key) === n),
      denominator,
    );
  const three = [element("s", shape), ofDegree(expandFormula(f, "s")), ofDegree(expandFormula(g, "s"))];
  const orders = three.map((third, i) => {
    const [a, b] = three.toSpliced(i, 1);
    return { a, b, third, steps: planKronecker(a.sum, b.sum, n, hullOf(third.sum)).steps };
  });
  const { a, b, third } = orders.reduce((best, order) => (order.steps < best.steps ? order : best));
  return inner(expandFormula(formula.kronecker(formula.of(a), formula.of(b)), "s", hullOf(third.sum)), third);
}

/** The coefficient in a product of short sums, from a Littlewood–Richardson coefficient for each pair of terms. */
function byPairs(f: Expansion, g: Expansion, shape: Partition): Fraction {
  let all = 0n;
  for (const [a, c] of f.sum)
    for (const [b, d] of g.sum) all += c * d * schurCoefficient(shape, partsOf(a), partsOf(b));
  return new Fraction(all, f.denominator * g.denominator);
}

function coefficientInSchur(f: Formula, shape: Partition): Fraction {
  if (f.kind === "known") return inner(f.value, element("s", shape));
  if (f.kind === "omega") return coefficientIn(f.f, transpose(shape), "s");
  if (f.kind === "kronecker" && f.f.basis !== "p" && f.g.basis !== "p") return kroneckerPairing(f.f, f.g, shape);
  const factors = f.kind === "product" ? [f.f, f.g].sort((a, b) => b.degree - a.degree) : [f];
  const multiple = multipleOfOnes(factors[0]);
  if (multiple) return multiple.mul(timesOnes(factors[1], factors[0].degree, shape));
  const isSquare = f.kind === "power" && f.exponent === 2;
  if (f.kind === "product" || isSquare) {
    const [a, b = a] = operandsOf(f).map((factor) => expandFormula(factor, "s", shape));
    if (a.sum.size * b.sum.size <= FEW_PAIRS) return byPairs(a, b, shape);
  }
  return lookUp(expandFormula(f, "s", shape), shape);
}

/** Whether the parts of a word are among those of another. */
function divides(word: Key, other: Key): boolean {
  let at = 0;
  for (let i = 0; i < other.length; i++) if (other[i] === word[at]) at++;
  return at === word.length;
}

/** In h, e and p only the words that divide an index lead to it, and in m only the indices that fit in it. */
function factorCoefficient(top: Formula, shape: Partition, basis: Basis): Fraction {
  const rows = basis === "m" ? shape.length : basis === "e" ? (shape[0] ?? 0) : Infinity;
  const leadsThere = (key: Key) => (basis === "m" ? keyFits(key, shape) : divides(key, keyOf(shape)));
  const kept = (f: Expansion) => ({ ...f, sum: select(f.sum, leadsThere) });
  const times = (a: Expansion, b: Expansion) => kept(multiply(a, b, rows));
  const part: (f: Formula) => Expansion = remembered((f: Formula) => {
    if (f.kind === "sum") return sumOf(f.terms.map(part));
    if (f.kind === "scale") return scale(part(f.f), f.numerator, f.denominator);
    if (f.kind === "product") return times(part(f.f), part(f.g));
    if (f.kind !== "power") return kept(expandFormula(f, basis, rows));
    let power = part(f.f);
    for (let i = 1; i < f.exponent; i++) power = times(power, part(f.f));
    return power;
  });
  return lookUp(part(top), shape);
}

function coefficientIn(f: Formula, shape: Partition, basis: Basis): Fraction {
  const n = sizeOf(shape);
  if (n < f.leastDegree || n > f.degree) return ZERO;
  if (f.kind === "known" && f.basis === basis) return lookUp(f.value, shape);
  if (f.kind === "scale") return coefficientIn(f.f, shape, basis).mul(new Fraction(f.numerator, f.denominator));
  if (f.kind === "sum" && f.depth <= MAX_SPLIT_DEPTH) {
    return f.terms.reduce((all, term) => all.add(coefficientIn(term, shape, basis)), ZERO);
  }
  if (basis === "s") return coefficientInSchur(f, shape);
  const isRing = f.kind === "product" || f.kind === "power" || f.kind === "sum";
  if (isRing || basis === "e" || (basis === "p" && f.basis === "p")) return factorCoefficient(f, shape, basis);
  if (basis === "h") return factorCoefficient(formula.omega(f), shape, "e");
  const dual = element(basis === "m" ? "h" : "p", shape);
  const value = inner(f.kind === "known" ? f.value : expandFormula(f, "s", schurReach(dual)), dual);
  return basis === "m" ? value : value.div(centralizer(shape));
}

/** One coefficient of a formula in a basis. */
export function formulaCoefficient(f: Formula, partition: Partition, basis: Basis = f.basis): Fraction {
  const shape = toPartition(partition);
  return metered({ name: "This coefficient", remedy: REMEDY }, () => coefficientIn(f, shape, basis));
}

/** About the most rows of a term in the basis s. */
function heightOf(top: Formula): number {
  const height: (f: Formula) => number = remembered((f: Formula) => {
    if (f.kind === "known") return schurReach(f.value).length;
    const heights = operandsOf(f).map(height);
    if (f.kind === "power") return f.exponent * heights[0];
    if (f.kind === "plethysm") return f.f.degree * heights[1];
    if (f.kind === "product") return sizeOf(heights);
    return f.kind === "sum" || f.kind === "scale" || f.kind === "skew"
      ? heights.reduce((a, b) => Math.max(a, b))
      : f.degree;
  });
  return height(top);
}

const DUALS: Partial<Record<Basis, Basis>> = { s: "s", h: "m", m: "h", p: "p" };

/** The Hall inner product. The simpler side is expanded, and the other only as far as its terms reach. */
export function formulaInner(left: Formula, right: Formula): Fraction {
  if (left.kind === "known" && right.kind === "known") return inner(left.value, right.value);
  if (left.degree < right.leastDegree || right.degree < left.leastDegree) return ZERO;
  const rank = (f: Formula) => (f.kind === "known" ? -1 : heightOf(f));
  const [simple, f] = rank(left) < rank(right) ? [left, right] : [right, left];
  const probe = expandFormula(simple);
  const dual = DUALS[probe.basis];
  if (probe.sum.size === 1 && dual && (dual === "s" || dual === f.basis)) {
    const shape = partsOf([...probe.sum.keys()][0]);
    return formulaCoefficient(f, shape, dual)
      .mul(lookUp(probe, shape))
      .mul(dual === "p" ? centralizer(shape) : 1n);
  }
  return inner(dual === f.basis && dual !== "s" ? expandFormula(f) : expandFormula(f, "s", schurReach(probe)), probe);
}
