import { readRealVariable, type NoOptions } from "@argand/complex-core/kernel";
import { realFresnel } from "./methods.js";

/** The Fresnel integral S(x). */
export function fresnelS(x: number, options?: NoOptions): number {
  return realFresnel(readRealVariable("fresnelS", x, options), true);
}

/** The Fresnel integral C(x). */
export function fresnelC(x: number, options?: NoOptions): number {
  return realFresnel(readRealVariable("fresnelC", x, options), false);
}
