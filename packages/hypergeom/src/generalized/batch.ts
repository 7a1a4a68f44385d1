import type { Complex, ComplexLike } from "@argand/complex-core";
import { readBatchFlag, runBatch, type BatchOptions } from "@argand/complex-core/kernel";
import { byGaussKernel } from "../gauss/kernel-plan.js";
import type { RegularizedOption } from "../options.js";
import { hypPfqFor } from "./hyp-pfq.js";
import { bySeriesKernel } from "./kernel-plan.js";

/** The generalized hypergeometric function pFq(as; bs; z) at each point. */
export function hypPfq(
  as: readonly ComplexLike[],
  bs: readonly ComplexLike[],
  z: Float64Array,
  options?: BatchOptions & RegularizedOption,
): Float64Array {
  const plan = hypPfqFor("hypPfq", as, bs, readBatchFlag("hypPfq", options, "regularized"));
  const scalar = (re: number, im: number): Complex => plan.at({ re, im });
  const simd = plan.gauss ? byGaussKernel(plan.gauss) : bySeriesKernel(plan);
  return runBatch("hypPfq", z, options, { scalar, simd }, ["regularized"]);
}

/** The principal logarithm of pFq(as; bs; z) at each point. */
export function logHypPfq(
  as: readonly ComplexLike[],
  bs: readonly ComplexLike[],
  z: Float64Array,
  options?: BatchOptions & RegularizedOption,
): Float64Array {
  const plan = hypPfqFor("logHypPfq", as, bs, readBatchFlag("logHypPfq", options, "regularized"));
  const scalar = (re: number, im: number): Complex => plan.logAt({ re, im });
  return runBatch("logHypPfq", z, options, { scalar }, ["regularized"]);
}
