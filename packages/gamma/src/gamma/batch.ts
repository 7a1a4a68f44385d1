import { runBatch, simdModule, type BatchOptions } from "@argand/complex-core/kernel";
import bytes from "simd:gamma";
import { complexGamma, complexReciprocalGamma } from "./gamma.js";
import { complexLogGamma } from "./log-gamma.js";

const module = /* @__PURE__ */ simdModule(bytes);

/** The gamma function Γ(z) at each point. */
export function gamma(z: Float64Array, options?: BatchOptions): Float64Array {
  return runBatch("gamma", z, options, { scalar: complexGamma, simd: { module, kernel: "gamma" } });
}

/** The entire function 1/Γ(z) at each point. */
export function reciprocalGamma(z: Float64Array, options?: BatchOptions): Float64Array {
  return runBatch("reciprocalGamma", z, options, {
    scalar: complexReciprocalGamma,
    simd: { module, kernel: "reciprocalGamma" },
  });
}

/** The logarithm of Γ(z) that is analytic off the negative real axis, at each point. */
export function logGamma(z: Float64Array, options?: BatchOptions): Float64Array {
  return runBatch("logGamma", z, options, { scalar: complexLogGamma, simd: { module, kernel: "logGamma" } });
}
