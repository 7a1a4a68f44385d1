import { doubleJob } from "../base/job.js";
import type { ConstructionOptions, Recurrence, Rule, Weight } from "../base/types.js";
import type { Moment, RecurrenceLike, RuleLike } from "../base/types.js";
import { fromData, fromModifiedMoments, fromMoments, fromWeight, recurrenceOf, ruleOf } from "./constructions.js";

/**
 * The n-point Gauss rule of a weight, given as a function or as its logarithm.
 *
 * @example
 * gaussFromWeight(2, { weight: (x) => -Math.log(x), support: [0, 1] }).nodes[0]; // ≈ 0.112008806167
 */
export function gaussFromWeight(n: number, weight: Weight, options?: ConstructionOptions): Rule {
  return ruleOf(doubleJob("gaussFromWeight", options), n, fromWeight(weight));
}

/**
 * The first n recurrence coefficients of a weight, given as a function or as its logarithm.
 *
 * @example
 * recurrenceFromWeight(3, { logWeight: (x) => -x, support: [0, Infinity] }).alpha[2]; // ≈ 5.000000000000
 */
export function recurrenceFromWeight(n: number, weight: Weight, options?: ConstructionOptions): Recurrence {
  return recurrenceOf(doubleJob("recurrenceFromWeight", options), n, fromWeight(weight));
}

/**
 * The n-point Gauss rule of the measure whose moments are `moment(k)` = ∫x^k dμ.
 *
 * @example
 * gaussFromMoments(2, (k) => `1/${k + 1}`).nodes[0]; // ≈ 0.211324865405
 */
export function gaussFromMoments(n: number, moment: Moment, options?: ConstructionOptions): Rule {
  return ruleOf(doubleJob("gaussFromMoments", options), n, fromMoments(moment));
}

/**
 * The first n recurrence coefficients of the measure whose moments are `moment(k)` = ∫x^k dμ.
 *
 * @example
 * recurrenceFromMoments(2, (k) => `1/${k + 1}`).beta[1]; // ≈ 0.0833333333333
 */
export function recurrenceFromMoments(n: number, moment: Moment, options?: ConstructionOptions): Recurrence {
  return recurrenceOf(doubleJob("recurrenceFromMoments", options), n, fromMoments(moment));
}

/**
 * The n-point Gauss rule of the measure with `moment(k)` = ∫p_k dμ, for the monic p_k of `basis`, which has 2n − 1
 * terms.
 *
 * @example
 * gaussFromModifiedMoments(1, (k) => [2, 1][k], { alpha: [3], beta: [1] }).nodes[0]; // => 3.5
 */
export function gaussFromModifiedMoments(
  n: number,
  moment: Moment,
  basis: RecurrenceLike,
  options?: ConstructionOptions,
): Rule {
  return ruleOf(doubleJob("gaussFromModifiedMoments", options), n, fromModifiedMoments(moment, basis));
}

/**
 * The first n recurrence coefficients of the measure with `moment(k)` = ∫p_k dμ, for the monic p_k of `basis`, which
 * has 2n − 1 terms.
 *
 * @example
 * recurrenceFromModifiedMoments(1, (k) => [2, 1][k], { alpha: [3], beta: [1] }).alpha[0]; // => 3.5
 */
export function recurrenceFromModifiedMoments(
  n: number,
  moment: Moment,
  basis: RecurrenceLike,
  options?: ConstructionOptions,
): Recurrence {
  return recurrenceOf(doubleJob("recurrenceFromModifiedMoments", options), n, fromModifiedMoments(moment, basis));
}

/**
 * The n-point Gauss rule of weighted points, which may repeat and be in any order.
 *
 * @example
 * gaussFromDiscrete(2, { nodes: [1, 2, 3], weights: [1, 1, 1] }).nodes[1]; // ≈ 2.816496580928
 */
export function gaussFromDiscrete(n: number, data: RuleLike, options?: ConstructionOptions): Rule {
  return ruleOf(doubleJob("gaussFromDiscrete", options), n, fromData(data));
}

/**
 * The first n recurrence coefficients of weighted points, which may repeat and be in any order.
 *
 * @example
 * recurrenceFromDiscrete(2, { nodes: [1, 2, 3], weights: [1, 1, 1] }).beta[1]; // ≈ 0.666666666667
 */
export function recurrenceFromDiscrete(n: number, data: RuleLike, options?: ConstructionOptions): Recurrence {
  return recurrenceOf(doubleJob("recurrenceFromDiscrete", options), n, fromData(data));
}
