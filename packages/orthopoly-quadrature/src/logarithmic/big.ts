import type { BigFloat, BigRealLike } from "@argand/complex-core/big";
import { bigJob } from "../base/job.js";
import type { BigConstructionOptions, BigRecurrence } from "../base/types.js";
import { logJacobiRecurrenceOf, logJacobiRuleOf, logLaguerreRecurrenceOf, logLaguerreRuleOf } from "./construction.js";
import type { LogJacobiOptions, LogLaguerreOptions, LogRule } from "./construction.js";

/** A rule for the weight x^α e^−x ln x on (0, ∞). */
export function gaussLogLaguerre(
  n: number,
  alpha: BigRealLike = 0,
  options?: LogLaguerreOptions & BigConstructionOptions,
): LogRule<BigFloat[]> {
  return logLaguerreRuleOf(bigJob("gaussLogLaguerre", options, ["derivative"]), n, alpha, options);
}

/** A rule of degree 2n − 1 for the weight (1 − x)^α (1 + x)^β ln(1 + x) on (−1, 1). */
export function gaussLogJacobi(
  n: number,
  alpha: BigRealLike = 0,
  beta: BigRealLike = 0,
  options?: LogJacobiOptions & BigConstructionOptions,
): LogRule<BigFloat[]> {
  return logJacobiRuleOf(bigJob("gaussLogJacobi", options, ["derivative", "halved"]), n, alpha, beta, options);
}

/** The first n terms of the recurrence for the positive weight (x − 1 − ln x) x^α e^−x on (0, ∞). */
export function logLaguerreRecurrence(
  n: number,
  alpha: BigRealLike = 0,
  options?: BigConstructionOptions,
): BigRecurrence {
  return logLaguerreRecurrenceOf(bigJob("logLaguerreRecurrence", options), n, alpha);
}

/** The first n terms of the recurrence for the positive weight −ln((1 + x)/2)(1 − x)^α (1 + x)^β on (−1, 1). */
export function logJacobiRecurrence(
  n: number,
  alpha: BigRealLike = 0,
  beta: BigRealLike = 0,
  options?: BigConstructionOptions,
): BigRecurrence {
  return logJacobiRecurrenceOf(bigJob("logJacobiRecurrence", options), n, alpha, beta);
}
