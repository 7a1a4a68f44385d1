// Sums of powers × gamma ratios × pFq, given as data. Most connection formulas have this shape.
import { Ball, ballPowOf, Exact, type BallLike, type ExactLike, type Precision } from "@argand/complex-core/kernel";
import { ballGamma } from "@argand/gamma/kernel";
import { ballPfqSeries, ballRegularized, type PfqMethod } from "./power-series.js";
import { reachesPole } from "./terminating.js";

/** A pFq. */
export interface Series {
  readonly upper: readonly Exact[];
  readonly lower: readonly Exact[];
  readonly z: Exact | Ball;
  /** Divides by Γ of each lower parameter. */
  readonly regularized?: boolean;
  /** How to evaluate it at an exact z, if not by its power series. */
  readonly method?: PfqMethod<Exact>;
}

/** The product of whichever of these are given. */
export interface Term {
  /** Anything without a pole. A function is called only if the term is needed. */
  readonly factor?: BallLike | (() => Ball);
  /** Principal powers. On the cut a base takes its `side`. */
  readonly powers?: readonly (readonly [base: BallLike, exponent: ExactLike])[];
  readonly gammas?: readonly Exact[];
  readonly reciprocalGammas?: readonly Exact[];
  readonly series?: Series;
}

/** The terms of a formula, as a function of the parameters in which it is continuous. */
type Combination = (precision: Precision, ...parameters: Exact[]) => readonly Term[];

// Parameter j moves by NUDGE_BASE^j steps, so that no combination with coefficients up to ±2 stays where it was.
const NUDGE_BASE = 5n;

function countPoles(parameters: readonly Exact[] = []): number {
  return parameters.filter((x) => x.isNonPositiveInteger).length;
}

function polesOf({ gammas, series }: Term): number {
  return countPoles(gammas) + (series && !series.regularized ? countPoles(series.lower) : 0);
}

/** The order of the term's pole, at most. It is negative if the term vanishes. */
function orderOf(term: Term): number {
  return polesOf(term) - countPoles(term.reciprocalGammas);
}

function seriesValue(precision: Precision, { upper, lower, z, regularized, method }: Series): Ball {
  const evaluate: PfqMethod<Exact | Ball> =
    z instanceof Exact && method ? (p, a, b) => method(p, a, b, z) : ballPfqSeries;
  if (regularized) return ballRegularized(precision, upper, lower, z, evaluate);
  if (reachesPole(upper, lower)) precision.giveUp("a lower parameter is a pole of the series");
  return evaluate(precision, upper, lower, z);
}

function sumOfTerms(precision: Precision, terms: readonly Term[]): Ball {
  // The terms of a connection formula share many of their gamma factors.
  const known: [Exact, Ball][] = [];
  const gamma = (x: Exact): Ball => {
    if (x.isNonPositiveInteger) precision.giveUp("the formula has a pole at these parameters");
    let entry = known.find(([y]) => y.equals(x));
    if (!entry) known.push((entry = [x, ballGamma(precision, x)]));
    return entry[1];
  };
  let sum = Ball.from(precision, 0);
  for (const term of terms) {
    if (orderOf(term) < 0) continue;
    const { factor = 1, powers = [], gammas = [], reciprocalGammas = [], series } = term;
    let product = Ball.from(precision, typeof factor === "function" ? factor() : factor);
    for (const [base, exponent] of powers) product = product.mul(ballPowOf(precision, base, exponent));
    if (series && !product.isZero) product = product.mul(seriesValue(precision, series));
    if (product.isZero) continue;
    if (!product.isKnown) return product;
    for (const x of gammas) product = product.mul(gamma(x));
    for (const x of reciprocalGammas) product = product.div(gamma(x));
    sum = sum.add(product);
  }
  return sum;
}

/**
 * The sum of the terms. Where they have poles that cancel, it is the limit: `parameters` move off the poles by a real
 * step h below the precision, and then by 2h, and the difference between the two sums measures the error of having
 * moved. A pole that does not cancel never gives a narrow ball, so the caller must look for those first.
 */
export function ballCombination(precision: Precision, parameters: readonly Exact[], combination: Combination): Ball {
  const terms = combination(precision, ...parameters);
  const order = terms.reduce((most, term) => (polesOf(term) > 0 ? Math.max(most, orderOf(term)) : most), -1);
  if (order < 0 || parameters.length === 0) return sumOfTerms(precision, terms);

  const stepBits = precision.bits + 3 * parameters.length;
  const wide = precision.raised(order * stepBits);
  const [near, far] = [stepBits, stepBits - 1].map((bits) => {
    const moved = parameters.map((x, j) => x.add(Exact.from(NUDGE_BASE ** BigInt(j)).scaled(-bits)).withSide(x.side));
    return sumOfTerms(wide, combination(wide, ...moved));
  });
  const drift = near.sub(far);
  return Ball.from(precision, near.add(drift).widened(drift));
}
