import type { Complex, ComplexLike } from "@argand/complex-core";
import { doubleJob } from "../base/job.js";
import type { ConstructionOptions, ListLike, Measure, Rule } from "../base/types.js";
import { rationalFunctionOf, rationalRecurrenceOf, rationalRuleOf, stieltjesApproximantOf } from "./construction.js";
import type { RationalLike, RationalRecurrence } from "./construction.js";
import type { StieltjesMeasure } from "./interpolation.js";

/**
 * The recurrence of the orthonormal rational functions with the given poles, for a measure scaled to mass 1.
 *
 * @param poles - Real, not zero, and outside the span of the support. Unless the measure is given by `stieltjes`, they
 * may repeat or be infinite.
 * @example
 * rationalRecurrence([1.1, -1.1], { weight: () => 1, support: [-1, 1] }).e[0]; // ≈ 0.8850958931321
 */
export function rationalRecurrence(
  poles: ListLike,
  measure: Measure | StieltjesMeasure,
  options?: ConstructionOptions,
): RationalRecurrence {
  return rationalRecurrenceOf(doubleJob("rationalRecurrence", options), poles, measure);
}

/**
 * The rational Gauss rule, with one node for each pole a_k.
 *
 * It is exact for polynomials of degree 2n − 1 over (1 − x/a_n)·Π(1 − x/a_k)², where the product runs over k < n.
 * Its weights sum to the mass of the measure.
 *
 * @example
 * const { nodes, weights } = gaussRational([1.001, -1.001], { weight: () => 1, support: [-1, 1] });
 * weights.reduce((sum, w, i) => sum + w / (1.001 - nodes[i]), 0) / Math.log(2001); // ≈ 1.00000000000
 */
export function gaussRational(
  poles: ListLike,
  measure: Measure | StieltjesMeasure,
  options?: ConstructionOptions,
): Rule {
  return rationalRuleOf(doubleJob("gaussRational", options), poles, measure);
}

/**
 * The orthonormal rational function φ_n(z) of a {@link rationalRecurrence}.
 *
 * @example
 * rationalFunction({ poles: [2], e: [1.5], b: [-0.25] }, 1, 1).re; // => 2.5
 */
export function rationalFunction(
  rational: RationalLike,
  n: number,
  z: ComplexLike,
  options?: ConstructionOptions,
): Complex {
  return rationalFunctionOf(doubleJob("rationalFunction", options), rational, n, z);
}

/**
 * The continued fraction of a {@link rationalRecurrence} for ∫dμ(t)/(z − t), which it matches at the poles.
 *
 * @example
 * const rational = rationalRecurrence([2, -2], { weight: () => 1, support: [-1, 1] });
 * stieltjesApproximant(rational, 2).re / Math.log(3); // ≈ 0.5000000000000
 */
export function stieltjesApproximant(rational: RationalLike, z: ComplexLike, options?: ConstructionOptions): Complex {
  return stieltjesApproximantOf(doubleJob("stieltjesApproximant", options), rational, z);
}
