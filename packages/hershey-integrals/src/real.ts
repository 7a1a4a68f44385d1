export { ConvergenceError } from "@argand/complex-core";
export type { ScaledOption } from "@argand/complex-core/kernel";
export { dilog } from "./dilog/real.js";
export { dawson, erf, erfc, erfcx, erfi } from "./error-function/real.js";
export { expIntegralE1, expIntegralEi } from "./exponential-integral/real.js";
export { fresnelC, fresnelS } from "./fresnel/real.js";
export { expIntegralE } from "./general-order/real.js";
export { cosIntegral, coshIntegral, sinIntegral, sinhIntegral } from "./trigonometric-integral/real.js";
