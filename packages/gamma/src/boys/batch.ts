import { readInteger, runBatch, type BatchOptions } from "@argand/complex-core/kernel";
import { REDUCED_LOWER } from "../incomplete/form.js";
import { incompleteKernel } from "../incomplete/kernel-plan.js";
import { MAX_ORDER } from "../order.js";
import { isTabulated } from "./taylor-table.js";
import { complexBoys } from "./value.js";

/** Whether all the points are on the positive axis, where the table is quicker than the kernel. */
function areTabulated(m: number, z: Float64Array): boolean {
  if (!ArrayBuffer.isView(z)) return false;
  for (let k = 0; k < z.length; k += 2) if (z[k + 1] !== 0 || !isTabulated(m, z[k])) return false;
  return true;
}

/** The Boys function F_m(z) at each point. */
export function boys(m: number, z: Float64Array, options?: BatchOptions): Float64Array {
  const order = readInteger("boys", "m", m, 0, MAX_ORDER);
  return runBatch("boys", z, options, {
    scalar: (x, y) => complexBoys(order, x, y),
    simd: areTabulated(order, z) ? undefined : incompleteKernel(order + 0.5, 0, REDUCED_LOWER, 0.5),
  });
}
