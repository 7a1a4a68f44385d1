// What the kernel in `simd/whole-order.ts` needs to know of the order.
import { EULER_GAMMA, simdModule, type BatchPlan } from "@argand/complex-core/kernel";
import bytes from "simd:whole-order";

const module = /* @__PURE__ */ simdModule(bytes);

const MAX_ORDER = 40;
const SERIES_TERMS = 120;

export function isKernelOrder(n: number): boolean {
  return Number.isInteger(n) && n >= 2 && n <= MAX_ORDER;
}

/** The parameters are n, whether to scale, ψ(n) and 1/(n − 1)!, then 1/(k!·(k + 1 − n)) for k from 1. */
export function wholeOrderKernel(n: number, isScaled: boolean): BatchPlan["simd"] {
  const prepare = (parameters: Float64Array): boolean => {
    let harmonic = 0;
    let factorial = 1;
    for (let k = 1; k <= SERIES_TERMS; k++) {
      factorial *= k;
      harmonic += 1 / k;
      parameters[3 + k] = k === n - 1 ? 0 : 1 / (factorial * (k + 1 - n));
      if (k === n - 1) parameters.set([n, +isScaled, harmonic - EULER_GAMMA, 1 / factorial]);
    }
    return true;
  };
  return { module, kernel: "wholeOrder", prepare };
}
