import type { ComplexLike } from "@argand/complex-core";
import { runBatch, type BatchOptions, type Complex } from "@argand/complex-core/kernel";
import { OWN_OPTIONS, readRegularized, type RegularizedOption } from "../options.js";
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
  const plan = hyp2f1For(a, b, c, readRegularized("hyp2f1", options));
  const scalar = (re: number, im: number): Complex => plan.at({ re, im });
  return runBatch("hyp2f1", z, options, { scalar, simd: byGaussKernel(plan) }, OWN_OPTIONS);
}
