import { readReal, readSoleFlag, type ScaledOption } from "@argand/complex-core/kernel";
import { complexGeneralOrder, isRealValued } from "./general-order.js";

/** The generalised exponential integral E_ν(x), which is NaN on its cut, x < 0. `scaled` returns e^x·E_ν(x). */
export function expIntegralE(nu: number, x: number, options?: ScaledOption): number {
  readReal("expIntegralE", "nu", nu);
  readReal("expIntegralE", "x", x);
  const isScaled = readSoleFlag("expIntegralE", options, "scaled");
  return isRealValued(nu, x) ? complexGeneralOrder(nu, 0, x, 0, isScaled).re : NaN;
}
