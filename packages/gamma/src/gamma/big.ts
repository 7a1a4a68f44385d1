import type { BigComplex, BigLike, BigOptions } from "@argand/complex-core/big";
import { evaluateBig, readRequest } from "@argand/complex-core/kernel";
import { ballReciprocalGamma, gammaFormula, logGammaFormula } from "./ball.js";
import * as double from "./gamma.js";
import { logGamma as doubleLogGamma } from "./log-gamma.js";

/** The gamma function Γ(z). */
export function gamma(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateBig(readRequest("gamma", options), { z }, gammaFormula, double.gamma);
}

/** The entire function 1/Γ(z). */
export function reciprocalGamma(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateBig(readRequest("reciprocalGamma", options), { z }, ballReciprocalGamma, double.reciprocalGamma);
}

/** The logarithm of Γ(z) that is analytic off the negative real axis. */
export function logGamma(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateBig(readRequest("logGamma", options), { z }, logGammaFormula, doubleLogGamma);
}
