import { runBatch, simdModule, type BatchOptions } from "@argand/complex-core/kernel";
import bytes from "simd:trigonometric-integral";
import { complexChi, complexCi, complexShi, complexSi } from "./trigonometric-integral.js";

const module = /* @__PURE__ */ simdModule(bytes);

/** The sine integral Si(z) at each point. */
export function sinIntegral(z: Float64Array, options?: BatchOptions): Float64Array {
  return runBatch("sinIntegral", z, options, { scalar: complexSi, simd: { module, kernel: "sinIntegral" } });
}

/** The cosine integral Ci(z) at each point. */
export function cosIntegral(z: Float64Array, options?: BatchOptions): Float64Array {
  return runBatch("cosIntegral", z, options, { scalar: complexCi, simd: { module, kernel: "cosIntegral" } });
}

/** The hyperbolic sine integral Shi(z) at each point. */
export function sinhIntegral(z: Float64Array, options?: BatchOptions): Float64Array {
  return runBatch("sinhIntegral", z, options, { scalar: complexShi, simd: { module, kernel: "sinhIntegral" } });
}

/** The hyperbolic cosine integral Chi(z) at each point. */
export function coshIntegral(z: Float64Array, options?: BatchOptions): Float64Array {
  return runBatch("coshIntegral", z, options, { scalar: complexChi, simd: { module, kernel: "coshIntegral" } });
}
