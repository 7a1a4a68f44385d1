import type { ComplexLike } from "@argand/complex-core";
import * as alternating from "../methods/alternating.js";
import * as epsilon from "../methods/epsilon.js";
import * as homeier from "../methods/homeier.js";
import * as levinFamily from "../methods/levin.js";
import * as hypergeometric from "../methods/q-hypergeometric.js";
import * as orthogonal from "../methods/q-orthogonal.js";
import * as general from "../methods/q-transform.js";
import type * as Options from "../options.js";
import { start, type Callback, type SeriesResult } from "./entry.js";

/**
 * The sum of an alternating series, by the algorithms of Cohen, Rodriguez Villegas and Zagier. The term includes its sign.
 *
 * @example
 * sumAlternating((k) => (-1) ** k / (k + 1)).value; // ≈ 0.69314718055995
 */
export function sumAlternating(term: Callback, options?: Options.AlternatingOptions<ComplexLike>): SeriesResult {
  return alternating.sumAlternating(start, term, options);
}

/**
 * The sum of a series of one sign, which van Wijngaarden's trick turns into an alternating one.
 *
 * `term` is called at very large k = m·2^j. `terms` and `maxTerms` count the terms of the alternating series.
 *
 * @example
 * sumPositive((k) => k ** -1.5, { from: 1 }).value; // ≈ 2.6123753486855
 */
export function sumPositive(term: Callback, options?: Options.PositiveOptions<ComplexLike>): SeriesResult {
  return alternating.sumPositive(start, term, options);
}

/**
 * The value of b₁/(c₁ + b₂/(c₂ + …)) for positive elements, where `element(k)` is [b_k, c_k].
 *
 * @example
 * continuedFraction((k) => (k === 1 ? [4, 1] : [(2 * k - 3) ** 2, 2])).value; // ≈ 3.1415926535898
 */
export function continuedFraction(
  element: Callback<readonly [b: ComplexLike, c: ComplexLike]>,
  options?: Options.MethodOptions<ComplexLike>,
): SeriesResult {
  return alternating.continuedFraction(start, element, options);
}

/**
 * Wynn's ε algorithm, for remainders that are nearly sums of geometric sequences.
 *
 * @example
 * wynnEpsilon((k) => Math.cos(2 * k) / k, { from: 1 }).value; // ≈ -0.520543434291
 */
export function wynnEpsilon(term: Callback, options?: Options.SequenceOptions<ComplexLike>): SeriesResult {
  return epsilon.wynnEpsilon(start, term, options);
}

/**
 * Aitken's iterated Δ² process, for remainders that are nearly geometric.
 *
 * @example
 * aitken((k) => (-1) ** k / (2 * k + 1)).value; // ≈ 0.785398163397
 */
export function aitken(term: Callback, options?: Options.SequenceOptions<ComplexLike>): SeriesResult {
  return epsilon.aitken(start, term, options);
}

/**
 * Richardson's extrapolation, for remainders that are series in 1/n.
 *
 * @example
 * richardson((k) => 1 / k ** 2, { from: 1, terms: 12 }).value; // ≈ 1.64493407
 */
export function richardson(term: Callback, options?: Options.RichardsonOptions<ComplexLike>): SeriesResult {
  return levinFamily.richardson(start, term, options);
}

/**
 * Levin's t, u or v transformation, for remainders that are a simple estimate times a series in 1/n.
 *
 * @example
 * levin((k) => (-0.9) ** k / k, { from: 1 }).value; // ≈ -0.641853886172
 */
export function levin(term: Callback, options?: Options.LevinOptions<ComplexLike, Callback>): SeriesResult {
  return levinFamily.levin(start, term, options);
}

/**
 * Weniger's transformation: Levin's with factorial series, which suits factorially divergent series.
 *
 * @example
 * const term = (k) => (k === 0 ? 1 : (-k / 3) * term(k - 1));
 * weniger(term, { variant: "t" }).value; // ≈ 0.786251221
 */
export function weniger(term: Callback, options?: Options.LevinOptions<ComplexLike, Callback>): SeriesResult {
  return levinFamily.weniger(start, term, options);
}

/**
 * The transformation of Čížek, Zamastil and Skála: Levin's with the factors n + q(j), j ≥ 1, in place of powers.
 *
 * @example
 * cizek((k) => (-1) ** k / (k + 1), (j) => j * j).value; // ≈ 0.693147180560
 */
export function cizek(
  term: Callback,
  q: Callback,
  options?: Options.LevinOptions<ComplexLike, Callback>,
): SeriesResult {
  return levinFamily.cizek(start, term, q, options);
}

/**
 * Homeier's H transformation, for Fourier series of angle α. `remainder(n)` is the amplitude of the remainder after n terms.
 *
 * @example
 * homeierH((k) => Math.cos(2 * k) / (k + 1), Math.cos(2), (n) => 1 / (n + 1)).value; // ≈ 0.735646134662
 */
export function homeierH(
  term: Callback,
  cosAlpha: ComplexLike,
  remainder: Callback,
  options?: Options.HomeierOptions<ComplexLike>,
): SeriesResult {
  return homeier.homeierH(start, [term, cosAlpha, remainder], options);
}

/**
 * Homeier's K transformation, for series in functions with κf_n + λf_(n+1) + μf_(n+2) = 0.
 *
 * `remainder(n)` is the amplitude of the remainder after n terms.
 *
 * @example
 * const term = (k) => Math.cos(2 * k) / (k + 1);
 * homeierK(term, () => [1, -2 * Math.cos(2), 1], (n) => 1 / (n + 1)).value; // ≈ 0.735646134662
 */
export function homeierK(
  term: Callback,
  recurrence: Callback<readonly [kappa: ComplexLike, lambda: ComplexLike, mu: ComplexLike]>,
  remainder: Callback,
  options?: Options.SeriesOptions<ComplexLike>,
): SeriesResult {
  return homeier.homeierK(start, [term, recurrence, remainder], options);
}

/**
 * Woźny and Nowak's Q transformation, from a linear recurrence that the terms satisfy.
 *
 * @example
 * qTransform((k) => (-1) ** k / Math.sqrt(k + 1)).value; // ≈ 0.604898643422
 */
export function qTransform(
  term: Callback,
  options?: Options.QOptions<ComplexLike, Callback<readonly ComplexLike[]>>,
): SeriesResult {
  return general.qTransform(start, term, options);
}

/**
 * The series ₚ₊₁Fₚ(as; bs; z), by the closed form of the Q transformation.
 *
 * @example
 * qHypergeometric([1, 1, 1], [2, 2], 1).value; // ≈ 1.6449340668482
 */
export function qHypergeometric(
  as: readonly ComplexLike[],
  bs: readonly ComplexLike[],
  z: ComplexLike,
  options?: Options.MethodOptions<ComplexLike>,
): SeriesResult {
  return hypergeometric.qHypergeometric(start, [as, bs, z], options);
}

/**
 * The basic hypergeometric series ₚ₊₁φₚ(as; bs; q, z) for |q| < 1, by the closed form of the Q transformation.
 *
 * @example
 * qBasicHypergeometric([0.25], [], 0.5, 0.99).value; // ≈ 198.019801980
 */
export function qBasicHypergeometric(
  as: readonly ComplexLike[],
  bs: readonly ComplexLike[],
  q: ComplexLike,
  z: ComplexLike,
  options?: Options.MethodOptions<ComplexLike>,
): SeriesResult {
  return hypergeometric.qBasicHypergeometric(start, [as, bs, q, z], options);
}

/**
 * The sum of coefficient(k)·P_k(x) over k ≥ 0 for classical orthogonal polynomials, by the Q transformation.
 *
 * @example
 * qOrthogonal((k) => 1 / (k + 1), -0.5, { family: "legendre" }).value; // ≈ 0.767651753
 */
export function qOrthogonal(
  coefficient: Callback,
  x: ComplexLike,
  options: Options.OrthogonalOptions<ComplexLike>,
): SeriesResult {
  return orthogonal.qOrthogonal(start, coefficient, x, options);
}

/**
 * The sum of coefficient(k)·cos kθ or coefficient(k)·sin kθ over k ≥ 0, by the Q transformation.
 *
 * @example
 * qTrigonometric((k) => (k % 2 === 1 ? 4 / k : 0), 1, { kind: "sin" }).value; // ≈ 3.14159265359
 */
export function qTrigonometric(
  coefficient: Callback,
  theta: ComplexLike,
  options?: Options.TrigonometricOptions<ComplexLike>,
): SeriesResult {
  return orthogonal.qTrigonometric(start, coefficient, theta, options);
}
