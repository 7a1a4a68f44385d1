import { readInteger, runBatch, type BatchOptions } from "@argand/complex-core/kernel";
import { REDUCED_LOWER } from "../incomplete/form.js";
import { incompleteKernel } from "../incomplete/simd-plan.js";
import { MAX_ORDER } from "../order.js";
import { complexBoys } from "./value.js";

/** The Boys function F_m(z) at each point. */
export function boys(m: number, z: Float64Array, options?: BatchOptions): Float64Array {
  const order = readInteger("boys", "m", m, 0, MAX_ORDER);
  return runBatch("boys", z, options, {
    scalar: (x, y) => complexBoys(order, x, y),
    simd: incompleteKernel(order + 0.5, 0, REDUCED_LOWER, 0.5),
  });
}
