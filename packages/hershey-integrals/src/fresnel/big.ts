import type { BigComplex, BigLike, BigOptions } from "@argand/complex-core/big";
import { evaluateBig, readRequest } from "@argand/complex-core/kernel";
import { ballFresnelC, ballFresnelS } from "./ball.js";
import * as double from "./fresnel.js";

/** The Fresnel integral S(z). */
export function fresnelS(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateBig(readRequest("fresnelS", options), { z }, ballFresnelS, double.fresnelS);
}

/** The Fresnel integral C(z). */
export function fresnelC(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateBig(readRequest("fresnelC", options), { z }, ballFresnelC, double.fresnelC);
}
