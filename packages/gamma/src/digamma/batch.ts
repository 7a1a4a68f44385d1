import { runBatch, simdModule, type BatchOptions } from "@argand/complex-core/kernel";
import bytes from "simd:digamma";
import { complexDigamma } from "./digamma.js";

const module = /* @__PURE__ */ simdModule(bytes);

/** The digamma function ψ(z) at each point. */
export function digamma(z: Float64Array, options?: BatchOptions): Float64Array {
  return runBatch("digamma", z, options, { scalar: complexDigamma, simd: { module, kernel: "digamma" } });
}
