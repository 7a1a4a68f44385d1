import type { ComplexLike } from "@argand/complex-core";
import { readComplex, readFlag, runBatch, sumError, type BatchOptions } from "@argand/complex-core/kernel";
import { incompleteKernel, REDUCED_UPPER } from "@argand/gamma/kernel";
import type { ScaledOption } from "../options.js";
import { complexGeneralOrder } from "./general-order.js";

/** The generalised exponential integral E_ν(z) at each point. `scaled` returns e^z·E_ν(z). */
export function expIntegralE(nu: ComplexLike, z: Float64Array, options?: BatchOptions & ScaledOption): Float64Array {
  const { re, im } = readComplex("expIntegralE", "nu", nu);
  const isScaled = readFlag("expIntegralE", "scaled", options?.scaled);
  // The kernel takes 1 − ν as exact.
  const suitsKernel = !isScaled && sumError(1, -re, 1 - re) === 0;
  const plan = {
    scalar: (x: number, y: number) => complexGeneralOrder(re, im, x, y, isScaled),
    simd: suitsKernel ? incompleteKernel(1 - re, -im, REDUCED_UPPER) : undefined,
  };
  return runBatch("expIntegralE", z, options, plan, ["scaled"]);
}
