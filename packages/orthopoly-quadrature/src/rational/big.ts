import type { BigComplex, BigFloat, BigLike, BigRealLike } from "@argand/complex-core/big";
import { bigJob } from "../base/job.js";
import type { BigConstructionOptions, BigMeasure, BigRule, ListLike } from "../base/types.js";
import { rationalFunctionOf, rationalRecurrenceOf, rationalRuleOf, stieltjesApproximantOf } from "./construction.js";
import type { RationalLike, RationalRecurrence } from "./construction.js";
import type { StieltjesMeasure } from "./interpolation.js";

/** The recurrence of the orthonormal rational functions with the given poles, for a measure scaled to mass 1. */
export function rationalRecurrence(
  poles: ListLike<BigRealLike>,
  measure: BigMeasure | StieltjesMeasure,
  options?: BigConstructionOptions,
): RationalRecurrence<BigFloat[]> {
  return rationalRecurrenceOf(bigJob("rationalRecurrence", options), poles, measure);
}

/** The rational Gauss rule, with one node for each pole. */
export function gaussRational(
  poles: ListLike<BigRealLike>,
  measure: BigMeasure | StieltjesMeasure,
  options?: BigConstructionOptions,
): BigRule {
  return rationalRuleOf(bigJob("gaussRational", options), poles, measure);
}

/** The orthonormal rational function φ_n(z) of a {@link rationalRecurrence}. */
export function rationalFunction(
  rational: RationalLike<BigRealLike>,
  n: number,
  z: BigLike,
  options?: BigConstructionOptions,
): BigComplex {
  return rationalFunctionOf(bigJob("rationalFunction", options), rational, n, z);
}

/** The continued fraction of a {@link rationalRecurrence} for ∫dμ(t)/(z − t), which it matches at the poles. */
export function stieltjesApproximant(
  rational: RationalLike<BigRealLike>,
  z: BigLike,
  options?: BigConstructionOptions,
): BigComplex {
  return stieltjesApproximantOf(bigJob("stieltjesApproximant", options), rational, z);
}
