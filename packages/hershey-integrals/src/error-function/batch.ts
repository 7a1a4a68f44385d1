import { runBatch, simdModule, type BatchOptions } from "@argand/complex-core/kernel";
import bytes from "simd:error-function";
import { complexDawson, complexErf, complexErfc, complexErfcx, complexErfi } from "./error-function.js";
import { complexFaddeeva } from "./error-function.js";

const module = /* @__PURE__ */ simdModule(bytes);

/** Faddeeva's function w(z) = e^(−z²)·erfc(−iz) at each point. */
export function faddeeva(z: Float64Array, options?: BatchOptions): Float64Array {
  return runBatch("faddeeva", z, options, { scalar: complexFaddeeva, simd: { module, kernel: "faddeeva" } });
}

/** The error function erf z at each point. */
export function erf(z: Float64Array, options?: BatchOptions): Float64Array {
  return runBatch("erf", z, options, { scalar: complexErf, simd: { module, kernel: "erf" } });
}

/** The complementary error function erfc z = 1 − erf z at each point. */
export function erfc(z: Float64Array, options?: BatchOptions): Float64Array {
  return runBatch("erfc", z, options, { scalar: complexErfc, simd: { module, kernel: "erfc" } });
}

/** The scaled complementary error function e^(z²)·erfc z at each point. */
export function erfcx(z: Float64Array, options?: BatchOptions): Float64Array {
  return runBatch("erfcx", z, options, { scalar: complexErfcx, simd: { module, kernel: "erfcx" } });
}

/** The imaginary error function erfi z = −i·erf(iz) at each point. */
export function erfi(z: Float64Array, options?: BatchOptions): Float64Array {
  return runBatch("erfi", z, options, { scalar: complexErfi, simd: { module, kernel: "erfi" } });
}

/** Dawson's integral F(z) at each point. */
export function dawson(z: Float64Array, options?: BatchOptions): Float64Array {
  return runBatch("dawson", z, options, { scalar: complexDawson, simd: { module, kernel: "dawson" } });
}
