import type { BigRealLike } from "@argand/complex-core/big";
import { bigJob } from "../base/job.js";
import type { BigConstructionOptions, BigRecurrence, BigRule, BigWeight } from "../base/types.js";
import type { Moment, RecurrenceLike, RuleLike } from "../base/types.js";
import { fromData, fromModifiedMoments, fromMoments, fromWeight, recurrenceOf, ruleOf } from "./constructions.js";

/** The n-point Gauss rule of a weight, given as a function or as its logarithm. */
export function gaussFromWeight(n: number, weight: BigWeight, options?: BigConstructionOptions): BigRule {
  return ruleOf(bigJob("gaussFromWeight", options), n, fromWeight(weight));
}

/** The first n recurrence coefficients of a weight, given as a function or as its logarithm. */
export function recurrenceFromWeight(n: number, weight: BigWeight, options?: BigConstructionOptions): BigRecurrence {
  return recurrenceOf(bigJob("recurrenceFromWeight", options), n, fromWeight(weight));
}

/** The n-point Gauss rule of the measure whose moments are `moment(k)` = ∫x^k dμ. */
export function gaussFromMoments(n: number, moment: Moment, options?: BigConstructionOptions): BigRule {
  return ruleOf(bigJob("gaussFromMoments", options), n, fromMoments(moment));
}

/** The first n recurrence coefficients of the measure whose moments are `moment(k)` = ∫x^k dμ. */
export function recurrenceFromMoments(n: number, moment: Moment, options?: BigConstructionOptions): BigRecurrence {
  return recurrenceOf(bigJob("recurrenceFromMoments", options), n, fromMoments(moment));
}

/**
 * The n-point Gauss rule of the measure with `moment(k)` = ∫p_k dμ, for the monic p_k of `basis`, which has 2n − 1
 * terms.
 */
export function gaussFromModifiedMoments(
  n: number,
  moment: Moment,
  basis: RecurrenceLike<BigRealLike>,
  options?: BigConstructionOptions,
): BigRule {
  return ruleOf(bigJob("gaussFromModifiedMoments", options), n, fromModifiedMoments(moment, basis));
}

/**
 * The first n recurrence coefficients of the measure with `moment(k)` = ∫p_k dμ, for the monic p_k of `basis`, which
 * has 2n − 1 terms.
 */
export function recurrenceFromModifiedMoments(
  n: number,
  moment: Moment,
  basis: RecurrenceLike<BigRealLike>,
  options?: BigConstructionOptions,
): BigRecurrence {
  return recurrenceOf(bigJob("recurrenceFromModifiedMoments", options), n, fromModifiedMoments(moment, basis));
}

/** The n-point Gauss rule of weighted points, which may repeat and be in any order. */
export function gaussFromDiscrete(n: number, data: RuleLike<BigRealLike>, options?: BigConstructionOptions): BigRule {
  return ruleOf(bigJob("gaussFromDiscrete", options), n, fromData(data));
}

/** The first n recurrence coefficients of weighted points, which may repeat and be in any order. */
export function recurrenceFromDiscrete(
  n: number,
  data: RuleLike<BigRealLike>,
  options?: BigConstructionOptions,
): BigRecurrence {
  return recurrenceOf(bigJob("recurrenceFromDiscrete", options), n, fromData(data));
}
