import type { ComplexLike } from "@argand/complex-core";
import { runBatch, type BatchOptions } from "@argand/complex-core/kernel";
import { meijerGFor, type MeijerParameters } from "./meijer-g.js";

/** Meijer's G-function at each point. */
export function meijerG(
  a: MeijerParameters<ComplexLike>,
  b: MeijerParameters<ComplexLike>,
  z: Float64Array,
  options?: BatchOptions,
): Float64Array {
  const plan = meijerGFor(a, b);
  return runBatch("meijerG", z, options, { scalar: (re, im) => plan.at({ re, im }) });
}
