import { readRealVariable, type NoOptions } from "@argand/complex-core/kernel";
import { realChi, realCi, realShi, realSi } from "./real-kernels.js";

/** The sine integral Si(x). */
export function sinIntegral(x: number, options?: NoOptions): number {
  return realSi(readRealVariable("sinIntegral", x, options));
}

/** The cosine integral Ci(x), which is NaN for x < 0. */
export function cosIntegral(x: number, options?: NoOptions): number {
  return realCi(readRealVariable("cosIntegral", x, options));
}

/** The hyperbolic sine integral Shi(x). */
export function sinhIntegral(x: number, options?: NoOptions): number {
  return realShi(readRealVariable("sinhIntegral", x, options));
}

/** The hyperbolic cosine integral Chi(x), which is NaN for x < 0. */
export function coshIntegral(x: number, options?: NoOptions): number {
  return realChi(readRealVariable("coshIntegral", x, options));
}
