import type { ComplexLike } from "@argand/complex-core";
import { readBatchFlag, runBatch, type BatchOptions, type Complex } from "@argand/complex-core/kernel";
import type { RegularizedOption } from "../options.js";
import { hyp2f1For } from "./hyp2f1.js";
import { byGaussKernel } from "./kernel-plan.js";

/** Gauss's hypergeometric function ₂F₁(a, b; c; z) at each point. */
export function hyp2f1(
  a: ComplexLike,
  b: ComplexLike,
  c: ComplexLike,
  z: Float64Array,
  options?: BatchOptions & RegularizedOption,
): Float64Array {
  const plan = hyp2f1For(a, b, c, readBatchFlag("hyp2f1", options, "regularized"));
  const scalar = (re: number, im: number): Complex => plan.at({ re, im });
  return runBatch("hyp2f1", z, options, { scalar, simd: byGaussKernel(plan) }, ["regularized"]);
}
