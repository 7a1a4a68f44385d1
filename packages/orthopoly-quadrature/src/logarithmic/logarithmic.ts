import { doubleJob } from "../base/job.js";
import type { ConstructionOptions, Recurrence } from "../base/types.js";
import { logRecurrenceOf, logRuleOf, readJacobi, readLaguerre } from "./construction.js";
import type { LogJacobiOptions, LogLaguerreOptions, LogRule } from "./construction.js";

/**
 * A rule for the weight x^α e^−x ln x on (0, ∞).
 *
 * It has 2n nodes and degree 2n − 2 or, with `derivative`, n nodes and degree 2n − 1.
 *
 * @example
 * gaussLogLaguerre(5).weights.reduce((sum, w) => sum + w); // ≈ -0.577215664902
 */
export function gaussLogLaguerre(n: number, alpha = 0, options?: LogLaguerreOptions & ConstructionOptions): LogRule {
  const job = doubleJob("gaussLogLaguerre", options, ["derivative"]);
  return logRuleOf(job, n, readLaguerre(job, alpha), options);
}

/**
 * A rule of degree 2n − 1 for the weight (1 − x)^α (1 + x)^β ln(1 + x) on (−1, 1).
 *
 * It has 2n nodes, or n with `derivative` or `halved`.
 *
 * @example
 * gaussLogJacobi(5, 0, 0).weights.reduce((sum, w) => sum + w); // ≈ -0.613705638880
 */
export function gaussLogJacobi(
  n: number,
  alpha = 0,
  beta = 0,
  options?: LogJacobiOptions & ConstructionOptions,
): LogRule {
  const job = doubleJob("gaussLogJacobi", options, ["derivative", "halved"]);
  return logRuleOf(job, n, readJacobi(job, alpha, beta), options);
}

/**
 * The first n terms of the recurrence for the positive weight (x − 1 − ln x) x^α e^−x on (0, ∞).
 *
 * @example
 * logLaguerreRecurrence(3).beta[0]; // ≈ 0.57721566490153
 */
export function logLaguerreRecurrence(n: number, alpha = 0, options?: ConstructionOptions): Recurrence {
  const job = doubleJob("logLaguerreRecurrence", options);
  return logRecurrenceOf(job, n, readLaguerre(job, alpha));
}

/**
 * The first n terms of the recurrence for the positive weight −ln((1 + x)/2)(1 − x)^α (1 + x)^β on (−1, 1).
 *
 * @example
 * logJacobiRecurrence(3, 0, 0).alpha[0]; // ≈ -0.50000000000000
 */
export function logJacobiRecurrence(n: number, alpha = 0, beta = 0, options?: ConstructionOptions): Recurrence {
  const job = doubleJob("logJacobiRecurrence", options);
  return logRecurrenceOf(job, n, readJacobi(job, alpha, beta));
}
