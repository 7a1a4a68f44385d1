import type { BigRealLike } from "@argand/complex-core/big";
import { bigJob } from "../base/job.js";
import type { BigConstructionOptions, BigRecurrence, BigRule } from "../base/types.js";
import { PRUDNIKOV_OPTIONS, prudnikovRecurrenceOf, prudnikovRuleOf, type PrudnikovOptions } from "./construction.js";

/** The first n terms of the recurrence for the Prudnikov weight ρ_ν(x) = 2x^(ν/2) K_ν(2√x) on (0, ∞), or a variant. */
export function prudnikovRecurrence(
  n: number,
  nu: BigRealLike,
  options?: PrudnikovOptions<BigRealLike> & BigConstructionOptions,
): BigRecurrence {
  return prudnikovRecurrenceOf(bigJob("prudnikovRecurrence", options, PRUDNIKOV_OPTIONS), n, nu, options);
}

/** The n-point Gauss rule for a Prudnikov weight. */
export function gaussPrudnikov(
  n: number,
  nu: BigRealLike,
  options?: PrudnikovOptions<BigRealLike> & BigConstructionOptions,
): BigRule {
  return prudnikovRuleOf(bigJob("gaussPrudnikov", options, PRUDNIKOV_OPTIONS), n, nu, options);
}
