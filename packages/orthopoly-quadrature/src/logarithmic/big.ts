import type { BigFloat, BigRealLike } from "@argand/complex-core/big";
import { bigJob } from "../base/job.js";
import type { BigConstructionOptions, BigRecurrence } from "../base/types.js";
import { logRecurrenceOf, logRuleOf, readJacobi, readLaguerre } from "./construction.js";
import type { LogJacobiOptions, LogLaguerreOptions, LogRule } from "./construction.js";

/** A rule for the weight x^α e^−x ln x on (0, ∞). */
export function gaussLogLaguerre(
  n: number,
  alpha: BigRealLike = 0,
  options?: LogLaguerreOptions & BigConstructionOptions,
): LogRule<BigFloat[]> {
  const job = bigJob("gaussLogLaguerre", options, ["derivative"]);
  return logRuleOf(job, n, readLaguerre(job, alpha), options);
}

/** A rule of degree 2n − 1 for the weight (1 − x)^α (1 + x)^β ln(1 + x) on (−1, 1). */
export function gaussLogJacobi(
  n: number,
  alpha: BigRealLike = 0,
  beta: BigRealLike = 0,
  options?: LogJacobiOptions & BigConstructionOptions,
): LogRule<BigFloat[]> {
  const job = bigJob("gaussLogJacobi", options, ["derivative", "halved"]);
  return logRuleOf(job, n, readJacobi(job, alpha, beta), options);
}

/** The first n terms of the recurrence for the positive weight (x − 1 − ln x) x^α e^−x on (0, ∞). */
export function logLaguerreRecurrence(
  n: number,
  alpha: BigRealLike = 0,
  options?: BigConstructionOptions,
): BigRecurrence {
  const job = bigJob("logLaguerreRecurrence", options);
  return logRecurrenceOf(job, n, readLaguerre(job, alpha));
}

/** The first n terms of the recurrence for the positive weight −ln((1 + x)/2)(1 − x)^α (1 + x)^β on (−1, 1). */
export function logJacobiRecurrence(
  n: number,
  alpha: BigRealLike = 0,
  beta: BigRealLike = 0,
  options?: BigConstructionOptions,
): BigRecurrence {
  const job = bigJob("logJacobiRecurrence", options);
  return logRecurrenceOf(job, n, readJacobi(job, alpha, beta));
}
