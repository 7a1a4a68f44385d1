import type { Approximation, ApproximationOptions, Integrand } from "../base/approximation.js";
import { doubleJob } from "../base/job.js";
import type { ConstructionOptions, ListLike, Recurrence, Rule } from "../base/types.js";
import { PERIODIC_OPTIONS, periodicIntegralOf, type NumeratorOption } from "./integral.js";
import { szegoBernsteinRecurrenceOf, szegoBernsteinRuleOf } from "./rules.js";

/**
 * The first n terms of the recurrence for the weight (cosh b − x)^−ν (1 − x²)^−½ on (−1, 1), for a whole number ν.
 *
 * @example
 * szegoBernsteinRecurrence(3, 1, Math.LN2).alpha[1]; // ≈ -0.25000000000000
 */
export function szegoBernsteinRecurrence(n: number, nu: number, b: number, options?: ConstructionOptions): Recurrence {
  return szegoBernsteinRecurrenceOf(doubleJob("szegoBernsteinRecurrence", options), n, nu, b);
}

/**
 * The n-point Gauss rule for the weight (cosh b − x)^−ν (1 − x²)^−½ on (−1, 1), for a whole number ν.
 *
 * @example
 * gaussSzegoBernstein(5, 1, 0.01).weights.reduce((sum, w) => sum + w) * Math.sinh(0.01); // ≈ 3.141592653590
 */
export function gaussSzegoBernstein(n: number, nu: number, b: number, options?: ConstructionOptions): Rule {
  return szegoBernsteinRuleOf(doubleJob("gaussSzegoBernstein", options), n, nu, b);
}

/**
 * The integral of f(t) P(t²)/Π(t² + b²) over the real line, for f of period 2π.
 *
 * @param bs - The b of each factor, positive. They may repeat.
 * @example
 * integratePeriodic(Math.cos, [1]).value; // ≈ 1.1557273497909
 */
export function integratePeriodic(
  f: Integrand,
  bs: ListLike,
  options?: NumeratorOption & ApproximationOptions,
): Approximation {
  return periodicIntegralOf(doubleJob("integratePeriodic", options, PERIODIC_OPTIONS), f, bs, options);
}
