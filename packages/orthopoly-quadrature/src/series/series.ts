import type { ComplexLike } from "@argand/complex-core";
import type { Approximation, ApproximationOptions, Integrand } from "../base/approximation.js";
import { doubleJob } from "../base/job.js";
import type { ConstructionOptions, RecurrenceLike, Rule } from "../base/types.js";
import { ALGEBRAIC_OPTIONS, algebraicSumOf, type AlgebraicOptions } from "./algebraic.js";
import { LAPLACE_OPTIONS, laplaceSumOf, type AlternatingOption } from "./laplace.js";
import { stieltjesTransformOf, type DegreeOption } from "./stieltjes-transform.js";
import { seriesRuleOf, type PowerOption } from "./weights.js";

/**
 * The n-point Gauss rule for Einstein's weight t^power·t/(e^t − 1) on (0, ∞).
 *
 * @example
 * gaussEinstein(4).weights.reduce((sum, w) => sum + w); // ≈ 1.6449340668482
 */
export function gaussEinstein(n: number, options?: PowerOption & ConstructionOptions): Rule {
  return seriesRuleOf(doubleJob("gaussEinstein", options, ["power"]), "einstein", n, options);
}

/**
 * The n-point Gauss rule for Fermi's weight t^power/(e^t + 1) on (0, ∞).
 *
 * @example
 * gaussFermi(4).weights.reduce((sum, w) => sum + w); // ≈ 0.69314718055995
 */
export function gaussFermi(n: number, options?: PowerOption & ConstructionOptions): Rule {
  return seriesRuleOf(doubleJob("gaussFermi", options, ["power"]), "fermi", n, options);
}

/**
 * The sum over k ≥ 1 of the Laplace transforms ∫e^(−kt) t^power g(t) dt, for a smooth g.
 *
 * @param power - Above 0, or above −1 for an alternating series.
 * @example
 * // Σ 1/(k² + 1)
 * sumLaplace((t) => Math.sin(t) / t, 1).value; // ≈ 1.0766740474686
 */
export function sumLaplace(
  g: Integrand,
  power: number,
  options?: AlternatingOption & ApproximationOptions,
): Approximation {
  return laplaceSumOf(doubleJob("sumLaplace", options, LAPLACE_OPTIONS), g, power, options);
}

/**
 * The sum over k ≥ 1 of (k + shift)^(ν−1)/(k + a)^m, for 0 < ν < 1, complex a and m = 1, 2, ….
 *
 * @example
 * // Theodorus's constant, Σ 1/(√k (k + 1))
 * sumAlgebraic(0.5, 1, 1).value; // ≈ 1.8600250792212
 */
export function sumAlgebraic(
  nu: number,
  a: ComplexLike,
  m: number,
  options?: AlgebraicOptions & ApproximationOptions,
): Approximation {
  return algebraicSumOf(doubleJob("sumAlgebraic", options, ALGEBRAIC_OPTIONS), nu, a, m, options);
}

/**
 * The Stieltjes transform ∫p_degree(t)/(z − t) dμ(t) off the support, from all the terms of a recurrence.
 *
 * @example
 * // Chebyshev's second weight, of mass 1: 2(z − √(z² − 1)).
 * const recurrence = { alpha: Array(30).fill(0), beta: [1, ...Array(29).fill(0.25)] };
 * stieltjesTransform(recurrence, 1.25).value; // ≈ 1.0000000000000
 */
export function stieltjesTransform(
  recurrence: RecurrenceLike,
  z: ComplexLike,
  options?: DegreeOption & ConstructionOptions,
): Approximation {
  return stieltjesTransformOf(doubleJob("stieltjesTransform", options, ["degree"]), recurrence, z, options);
}
