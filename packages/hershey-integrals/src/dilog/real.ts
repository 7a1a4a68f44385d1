import { readRealVariable, type NoOptions } from "@argand/complex-core/kernel";
import { realDilog } from "./bernoulli-series.js";

/** The dilogarithm Li₂(x), which is NaN for x > 1. */
export function dilog(x: number, options?: NoOptions): number {
  return realDilog(readRealVariable("dilog", x, options));
}
