import { runBatch, simdModule, type BatchOptions } from "@argand/complex-core/kernel";
import bytes from "simd:dilog";
import { complexDilog } from "./dilog.js";

const module = /* @__PURE__ */ simdModule(bytes);

/** The dilogarithm Li₂(z) at each point. */
export function dilog(z: Float64Array, options?: BatchOptions): Float64Array {
  return runBatch("dilog", z, options, { scalar: complexDilog, simd: { module, kernel: "dilog" } });
}
