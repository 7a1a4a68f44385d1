import type { BigRealLike } from "@argand/complex-core/big";
import type { BigApproximation, BigApproximationOptions, BigIntegrand } from "../base/approximation.js";
import { bigJob } from "../base/job.js";
import type { BigConstructionOptions, BigRecurrence, BigRule, ListLike } from "../base/types.js";
import { PERIODIC_OPTIONS, periodicIntegralOf, type NumeratorOption } from "./integral.js";
import { szegoBernsteinRecurrenceOf, szegoBernsteinRuleOf } from "./rules.js";

/** The first n terms of the recurrence for the weight (cosh b − x)^−ν (1 − x²)^−½ on (−1, 1), for a whole number ν. */
export function szegoBernsteinRecurrence(
  n: number,
  nu: number,
  b: BigRealLike,
  options?: BigConstructionOptions,
): BigRecurrence {
  return szegoBernsteinRecurrenceOf(bigJob("szegoBernsteinRecurrence", options), n, nu, b);
}

/** The n-point Gauss rule for the weight (cosh b − x)^−ν (1 − x²)^−½ on (−1, 1), for a whole number ν. */
export function gaussSzegoBernstein(n: number, nu: number, b: BigRealLike, options?: BigConstructionOptions): BigRule {
  return szegoBernsteinRuleOf(bigJob("gaussSzegoBernstein", options), n, nu, b);
}

/** The integral of f(t) P(t²)/Π(t² + b²) over the real line, for f of period 2π. */
export function integratePeriodic(
  f: BigIntegrand,
  bs: ListLike<BigRealLike>,
  options?: NumeratorOption<BigRealLike> & BigApproximationOptions,
): BigApproximation {
  return periodicIntegralOf(bigJob("integratePeriodic", options, PERIODIC_OPTIONS), f, bs, options);
}
