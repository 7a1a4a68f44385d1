import { readReal, readSoleFlag, type ScaledOption } from "@argand/complex-core/kernel";
import { realE1, realEi } from "./real-kernels.js";

/** The exponential integral E₁(x), which is NaN for x < 0. `scaled` returns e^x·E₁(x). */
export function expIntegralE1(x: number, options?: ScaledOption): number {
  return realE1(readReal("expIntegralE1", "x", x), readSoleFlag("expIntegralE1", options, "scaled"));
}

/** The exponential integral Ei(x). `scaled` returns e^−x·Ei(x). */
export function expIntegralEi(x: number, options?: ScaledOption): number {
  return realEi(readReal("expIntegralEi", "x", x), readSoleFlag("expIntegralEi", options, "scaled"));
}
