import { readRealVariable, type NoOptions } from "@argand/complex-core/kernel";
import { realLogGamma } from "./log-gamma.js";
import { realGamma, realReciprocalGamma } from "./real-gamma.js";

/** The gamma function Γ(x). */
export function gamma(x: number, options?: NoOptions): number {
  return realGamma(readRealVariable("gamma", x, options));
}

/** The entire function 1/Γ(x). */
export function reciprocalGamma(x: number, options?: NoOptions): number {
  return realReciprocalGamma(readRealVariable("reciprocalGamma", x, options));
}

/** log|Γ(x)|. */
export function logGamma(x: number, options?: NoOptions): number {
  return realLogGamma(readRealVariable("logGamma", x, options));
}
