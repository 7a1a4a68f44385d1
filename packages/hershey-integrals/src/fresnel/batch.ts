import { runBatch, simdModule, type BatchOptions } from "@argand/complex-core/kernel";
import bytes from "simd:fresnel";
import { complexFresnel } from "./fresnel.js";

const module = /* @__PURE__ */ simdModule(bytes);

/** The Fresnel integral S(z) at each point. */
export function fresnelS(z: Float64Array, options?: BatchOptions): Float64Array {
  return runBatch("fresnelS", z, options, {
    scalar: (x, y) => complexFresnel(x, y, true),
    simd: { module, kernel: "fresnelS" },
  });
}

/** The Fresnel integral C(z) at each point. */
export function fresnelC(z: Float64Array, options?: BatchOptions): Float64Array {
  return runBatch("fresnelC", z, options, {
    scalar: (x, y) => complexFresnel(x, y, false),
    simd: { module, kernel: "fresnelC" },
  });
}
