import { doubleJob } from "../base/job.js";
import type { ConstructionOptions, Recurrence, Rule } from "../base/types.js";
import { PRUDNIKOV_OPTIONS, prudnikovRecurrenceOf, prudnikovRuleOf, type PrudnikovOptions } from "./construction.js";

/**
 * The first n terms of the recurrence for the Prudnikov weight ρ_ν(x) = 2x^(ν/2) K_ν(2√x) on (0, ∞), or a variant.
 *
 * @param nu - At least 0 for the kind `"plain"`, above −1 for `"plus"`, and of either sign for `"minus"`.
 * @example
 * prudnikovRecurrence(3, 0).alpha[1]; // ≈ 9.6666666666667
 */
export function prudnikovRecurrence(
  n: number,
  nu: number,
  options?: PrudnikovOptions & ConstructionOptions,
): Recurrence {
  return prudnikovRecurrenceOf(doubleJob("prudnikovRecurrence", options, PRUDNIKOV_OPTIONS), n, nu, options);
}

/**
 * The n-point Gauss rule for a Prudnikov weight, which is chosen as in {@link prudnikovRecurrence}.
 *
 * @example
 * gaussPrudnikov(12, 2, { alpha: 0.5 }).nodes[0]; // ≈ 1.3201974317679
 */
export function gaussPrudnikov(n: number, nu: number, options?: PrudnikovOptions & ConstructionOptions): Rule {
  return prudnikovRuleOf(doubleJob("gaussPrudnikov", options, PRUDNIKOV_OPTIONS), n, nu, options);
}
