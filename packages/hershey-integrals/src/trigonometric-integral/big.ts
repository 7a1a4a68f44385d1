import type { BigComplex, BigLike, BigOptions } from "@argand/complex-core/big";
import { evaluateBig, readRequest } from "@argand/complex-core/kernel";
import { withJump } from "../exponential-integral/jump.js";
import { ballShi, ballSi, chiFormula, ciFormula } from "./ball.js";
import * as double from "./trigonometric-integral.js";

/** The sine integral Si(z). */
export function sinIntegral(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateBig(readRequest("sinIntegral", options), { z }, ballSi, double.sinIntegral);
}

/** The cosine integral Ci(z). */
export function cosIntegral(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateBig(readRequest("cosIntegral", options), { z }, ciFormula, double.cosIntegral);
}

/** The hyperbolic sine integral Shi(z). */
export function sinhIntegral(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateBig(readRequest("sinhIntegral", options), { z }, ballShi, double.sinhIntegral);
}

/** The hyperbolic cosine integral Chi(z). */
export function coshIntegral(z: BigLike, options?: BigOptions): BigComplex {
  const request = readRequest("coshIntegral", options);
  return withJump(request, z, evaluateBig(request, { z }, chiFormula, double.coshIntegral), 1);
}
