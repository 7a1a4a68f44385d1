import type { ComplexLike } from "@argand/complex-core";
import { readComplex, readFlag, ROUNDOFF, runBatch, sumError } from "@argand/complex-core/kernel";
import type { BatchOptions, BatchPlan, ScaledOption } from "@argand/complex-core/kernel";
import { incompleteKernel, REDUCED_UPPER } from "@argand/gamma/kernel";
import { firstOrderKernel } from "../exponential-integral/batch.js";
import { complexGeneralOrder } from "./general-order.js";
import { isKernelOrder, wholeOrderKernel } from "./whole-order.js";

function chooseKernel(re: number, im: number, isScaled: boolean): BatchPlan["simd"] {
  if (im === 0 && re === 1) return firstOrderKernel("expIntegralE1", isScaled);
  if (im === 0 && isKernelOrder(re)) return wholeOrderKernel(re, isScaled);
  // The incomplete gamma function's kernel takes 1 − ν as exact. Its margin covers one unit of rounding, and no more.
  return isScaled || Math.abs(sumError(1, -re, 1 - re)) > ROUNDOFF
    ? undefined
    : incompleteKernel(1 - re, -im, REDUCED_UPPER);
}

/** The generalised exponential integral E_ν(z) at each point. `scaled` returns e^z·E_ν(z). */
export function expIntegralE(nu: ComplexLike, z: Float64Array, options?: BatchOptions & ScaledOption): Float64Array {
  const { re, im } = readComplex("expIntegralE", "nu", nu);
  const isScaled = readFlag("expIntegralE", "scaled", options?.scaled);
  const plan = {
    scalar: (x: number, y: number) => complexGeneralOrder(re, im, x, y, isScaled),
    simd: chooseKernel(re, im, isScaled),
  };
  return runBatch("expIntegralE", z, options, plan, ["scaled"]);
}
